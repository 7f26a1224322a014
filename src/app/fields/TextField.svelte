<script lang="ts" generics="Value">
  import { onDestroy, untrack } from 'svelte';
  import type { Notation } from '../../text/notations.ts';
  import { refusals } from '../state/refusals.svelte.ts';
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
    /** How long after a keystroke the text is applied. */
    pauseMs?: number | undefined;
  }
  let {
    label,
    value,
    notation,
    onchange,
    placeholder,
    explanation,
    path,
    isLabelHidden,
    pauseMs = PAUSE_MS.apply,
  }: Props = $props();

  const id = $props.id();
  let draft = $state<string>();
  let applied: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let input = $state<HTMLInputElement>();
  const shown = $derived(value === undefined ? '' : notation.format(value, workspace.work.units));

  const typed = {
    id,
    apply(): void {
      const text = draft ?? shown;
      onchange(text.trim() === '' ? undefined : notation.parse(text), id);
    },
    release(): void {
      clearTimeout(timer);
      draft = applied = undefined;
    },
  };

  // A drag on the map replaces whatever was left in the field.
  $effect(() => {
    if (shown !== undefined && document.activeElement !== input) untrack(() => refusals.release([typed]));
  });
  onDestroy(() => refusals.release([typed]));

  /** Returns why the text was refused. */
  function offer(): string | undefined {
    clearTimeout(timer);
    if (draft === undefined || draft === applied) return void refusals.drop(id);
    const fault = refusals.offer(id, typed.apply);
    if (!fault) [applied, ui.errorFieldId] = [draft, id];
    return fault;
  }

  function type(text: string): void {
    draft = text;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (offer()) timer = setTimeout(finish, PAUSE_MS.complain - pauseMs);
    }, pauseMs);
  }

  function finish(): void {
    const fault = offer();
    if (fault) refusals.hold(typed, fault);
    else typed.release();
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') finish();
    if (key === 'Escape') refusals.release([typed]);
  }
</script>

<Labelled {id} {label} {explanation} {path} error={refusals.messageAt(id)} {isLabelHidden}>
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
