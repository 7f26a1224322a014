<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { sentenceOf } from '../../base/input-error.ts';
  import { refusals } from '../state/refusals.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import Labelled from './Labelled.svelte';
  import type { Option } from './suggestions.ts';

  interface Props {
    label: string;
    /** Shown while nothing is being typed. */
    value?: string;
    /** Stands beside the value, or under a long one. */
    detail?: string | undefined;
    placeholder?: string;
    isLabelHidden?: boolean | undefined;
    /** What it throws is shown only if the user presses Enter. */
    suggest: (text: string) => Promise<Option[]> | Option[];
    /** Offers its options as soon as it has the focus. */
    isEager?: boolean;
    /** It only finds things, so what is typed in it is no input of the answer. */
    isFinder?: boolean;
  }
  let { label, value = '', detail, placeholder, isLabelHidden, suggest, isEager, isFinder }: Props = $props();

  const id = $props.id();
  let draft = $state<string>();
  let options = $state.raw<Option[]>([]);
  const shown = $derived(`${value} ${detail}`);
  let active = $state(0);
  let error = $state<string>();
  let pending: Promise<Option[]> = Promise.resolve([]);

  function close(): void {
    draft = error = undefined;
    options = [];
    pending = Promise.resolve([]);
    refusals.drop(id);
  }

  // A click on the map, say, replaces whatever was left in the field.
  $effect(() => {
    void shown;
    untrack(() => error !== undefined && close());
  });
  onDestroy(() => refusals.drop(id));

  function type(text: string): void {
    [draft, error, active] = [text, undefined, 0];
    const mine = (pending =
      text.trim() === '' && !isEager ? Promise.resolve([]) : Promise.resolve(text).then(suggest));
    void mine.catch(() => []).then((found) => pending === mine && (options = found));
  }

  async function choose(index: number): Promise<void> {
    try {
      const option = (await pending)[index];
      if (!option) return;
      // Choosing may remove this field, and losing the focus must not choose again.
      options = [];
      await option.choose();
      close();
      ui.errorFieldId = id;
    } catch (thrown) {
      [options, error] = [[], sentenceOf(thrown)];
      if (value && !isFinder) refusals.hold({ id, release: close }, error);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && options.length > 0) {
      event.preventDefault();
      active = (active + step + options.length) % options.length;
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') void choose(active);
    else if (event.key === 'Escape') close();
  }

  /** A position, or a name in full, is taken on leaving. Anything that was only completed needs choosing. */
  function onblur(): void {
    const text = draft?.trim().toLowerCase() ?? '';
    const isExact =
      options.length === 1 && (/^[^a-z]*\d/.test(text) || options[0]!.title.toLowerCase() === text);
    if (isExact && !isFinder) void choose(0);
    else if (!error) close();
  }
</script>

<Labelled {id} {label} {error} {isLabelHidden}>
  {#snippet control(attributes)}
    <div class="box">
      <input
        {...attributes}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls="{id}-list"
        aria-activedescendant={options.length > 0 ? `${id}-${active}` : undefined}
        {placeholder}
        value={draft ?? value}
        oninput={(event) => type(event.currentTarget.value)}
        onfocus={(event) => (isEager ? type('') : event.currentTarget.select())}
        onclick={() => isEager && draft === undefined && type('')}
        {onkeydown}
        {onblur}
      />
      {#if detail}
        <p class="soft detail" class:typing={draft !== undefined}>
          <span aria-hidden="true">{value}</span><span>{detail}</span>
        </p>
      {/if}
      <ul id="{id}-list" class="card" role="listbox" aria-label="Suggestions" hidden={options.length === 0}>
        {#each options as { title, detail }, index (index)}
          <li
            id="{id}-{index}"
            role="option"
            aria-selected={index === active}
            onmousedown={(event) => {
              event.preventDefault();
              void choose(index);
            }}
          >
            <strong>{title}</strong> <span class="soft">{detail}</span>
          </li>
        {/each}
      </ul>
    </div>
  {/snippet}
</Labelled>

<style>
  .box {
    position: relative;
  }
  /* An unseen copy of the value lies over the field, and pushes the detail to the next line if both do not fit. */
  .detail {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-top: calc(-1 * var(--field-height));
    padding: 0 9px;
    column-gap: 10px;
    font-size: 0.85rem;
    white-space: nowrap;
    pointer-events: none;
  }
  .detail :first-child {
    flex: 1 1 auto;
    height: var(--field-height);
    overflow: hidden;
    font-size: var(--field-type);
    visibility: hidden;
  }
  .typing {
    visibility: hidden;
  }
  ul {
    position: absolute;
    z-index: 10;
    top: calc(var(--field-height) + 4px);
    width: 100%;
    min-width: min(300px, 80vw);
    max-height: 300px;
    padding: 4px;
    overflow-y: auto;
  }
  li {
    padding: max(6px, (var(--finger) - 1lh) / 2) 8px;
    border-radius: 5px;
    cursor: pointer;
  }
  li:hover,
  li[aria-selected='true'] {
    background: var(--chosen);
  }
</style>
