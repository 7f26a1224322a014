<script lang="ts">
  import { messageOf } from '../../geodesy/input-error.ts';
  import { withoutMentions } from '../../text/mentions.ts';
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
  }
  let { label, value = '', detail, placeholder, isLabelHidden, suggest, isEager }: Props = $props();

  const id = $props.id();
  let draft = $state<string>();
  let options = $state.raw<Option[]>([]);
  let active = $state(0);
  let error = $state<string>();
  let pending: Promise<Option[]> = Promise.resolve([]);

  function close(): void {
    draft = error = undefined;
    options = [];
    pending = Promise.resolve([]);
  }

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
      await option.choose();
      close();
      ui.errorFieldId = id;
    } catch (thrown) {
      [options, error] = [[], withoutMentions(messageOf(thrown))];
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

  /** Text that can mean only one thing is taken on leaving. Anything else needs choosing. */
  function onblur(): void {
    if (draft && options.length === 1) void choose(0);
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
    margin-top: -32px;
    padding: 0 9px;
    column-gap: 10px;
    font-size: 0.85rem;
    white-space: nowrap;
    pointer-events: none;
  }
  .detail :first-child {
    flex: 1 1 auto;
    height: 32px;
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
    top: 36px;
    width: 100%;
    min-width: min(300px, 80vw);
    max-height: 300px;
    padding: 4px;
    overflow-y: auto;
  }
  li {
    padding: 6px 8px;
    border-radius: 5px;
    cursor: pointer;
  }
  li:hover,
  li[aria-selected='true'] {
    background: var(--chosen);
  }
</style>
