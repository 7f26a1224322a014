<script lang="ts" generics="Value">
  import { messageOf } from '../../geodesy/input-error.ts';
  import { withoutMentions } from '../../text/mentions.ts';
  import type { Notation } from '../../text/notations.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Labelled from './Labelled.svelte';

  /** Results follow the typing closely. An error waits longer, since half-typed text is often wrong. */
  const PAUSE_MS = { apply: 250, complain: 1200 };

  interface Props {
    label: string;
    value: Value | undefined;
    notation: Notation<Value>;
    /** Gets undefined when the field is emptied, and may throw. */
    onchange: (value: Value | undefined, key: string) => void;
    placeholder?: string | undefined;
    explanation?: string | undefined;
    /** The path of the field that it edits, so that it can show an error that names that field. */
    path?: string;
    isLabelHidden?: boolean;
  }
  let { label, value, notation, onchange, placeholder, explanation, path, isLabelHidden }: Props = $props();

  const id = $props.id();
  let draft = $state<string>();
  let error = $state<string>();
  let applied: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let input = $state<HTMLInputElement>();
  const shown = $derived(value === undefined ? '' : notation.format(value, workspace.work.units));

  // An undo, or a drag on the map, replaces whatever was left in the field.
  $effect(() => {
    if (shown !== undefined && document.activeElement !== input) draft = error = undefined;
  });

  function apply(): string | undefined {
    clearTimeout(timer);
    if (draft === undefined || draft === applied) return undefined;
    try {
      onchange(draft.trim() === '' ? undefined : notation.parse(draft), id);
      [applied, ui.errorFieldId] = [draft, id];
      return undefined;
    } catch (thrown) {
      return withoutMentions(messageOf(thrown));
    }
  }

  function type(typed: string): void {
    [draft, error] = [typed, undefined];
    clearTimeout(timer);
    timer = setTimeout(() => {
      const message = apply();
      timer = setTimeout(() => (error = message), PAUSE_MS.complain - PAUSE_MS.apply);
    }, PAUSE_MS.apply);
  }

  function finish(): void {
    error = apply();
    if (!error) draft = applied = undefined;
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') finish();
    if (key === 'Escape') draft = error = undefined;
  }
</script>

<Labelled {id} {label} {explanation} {path} {error} {isLabelHidden}>
  {#snippet control(attributes)}
    <input
      {...attributes}
      bind:this={input}
      type="text"
      autocomplete="off"
      spellcheck="false"
      {placeholder}
      value={draft ?? shown}
      oninput={(event) => type(event.currentTarget.value)}
      onblur={finish}
      {onkeydown}
    />
  {/snippet}
</Labelled>
