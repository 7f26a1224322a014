<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Scan from '@lucide/svelte/icons/scan';
  import { tick } from 'svelte';
  import { countPassing } from '../../scenario/filtered.ts';
  import { outcomes } from '../state/results.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { titleOf, type Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu, { type MenuItem } from '../widgets/Menu.svelte';

  let renamingId = $state<string>();
  let drag = $state<{ from: number; over: number }>();

  function rename(entry: Entry, name: string): void {
    if (renamingId === entry.id && name.trim() !== titleOf(entry))
      workspace.update(entry.id, { name: name.trim() || undefined });
    renamingId = undefined;
  }

  function startDrag(event: DragEvent, from: number): void {
    // Firefox starts no drag that carries nothing.
    event.dataTransfer?.setData('application/x-sightline-layer', String(from));
    drag = { from, over: from };
  }

  function dragOver(event: DragEvent, index: number): void {
    if (!drag) return;
    event.preventDefault();
    drag.over = index;
  }

  function drop(): void {
    if (drag) workspace.move(workspace.entries[drag.from]!.id, drag.over);
    drag = undefined;
  }

  async function moveByKey(
    event: KeyboardEvent & { currentTarget: HTMLElement },
    { id }: Entry,
    index: number,
  ): Promise<void> {
    const [step, button] = [{ ArrowUp: -1, ArrowDown: 1 }[event.key], event.currentTarget];
    if (!step || !event.altKey) return;
    event.preventDefault();
    workspace.move(id, index + step);
    // An element that is moved loses the focus.
    await tick();
    button.focus();
  }

  function actionsFor(entry: Entry, index: number): MenuItem[] {
    const moves = [
      { label: 'Move up, under the layer before', to: index - 1 },
      { label: 'Move down, over the next layer', to: index + 1 },
    ];
    return [
      { label: 'Rename', run: () => (renamingId = entry.id) },
      { label: 'Duplicate', run: () => workspace.duplicate(entry, `${titleOf(entry)} (copy)`) },
      ...moves
        .filter(({ to }) => workspace.entries[to])
        .map(({ label, to }) => ({ label, run: () => workspace.move(entry.id, to) })),
      { label: 'Delete', run: () => workspace.remove(entry.id) },
    ];
  }
</script>

<ul aria-label="Analyses">
  {#each workspace.entries as entry, index (entry.id)}
    {@const filter = entry.where && outcomes.get(entry.id)?.result?.filter}
    {@const title = titleOf(entry)}
    {@const isSelected = entry.id === workspace.selectedId && !ui.armed}
    <li
      class:selected={isSelected}
      class:before={drag?.over === index && drag.from > index}
      class:after={drag?.over === index && drag.from < index}
      draggable={renamingId !== entry.id}
      ondragstart={(event) => startDrag(event, index)}
      ondragenter={(event) => dragOver(event, index)}
      ondragover={(event) => dragOver(event, index)}
      ondrop={drop}
      ondragend={() => (drag = undefined)}
      {@attach (item) => void (isSelected && item.scrollIntoView({ block: 'nearest' }))}
    >
      <input
        type="color"
        aria-label="Colour of {title}"
        value={entry.colour}
        oninput={(event) => workspace.update(entry.id, { colour: event.currentTarget.value }, 'colour')}
      />
      {#if renamingId === entry.id}
        <input
          type="text"
          aria-label="Name"
          value={title}
          {@attach (input) => input.select()}
          onblur={(event) => rename(entry, event.currentTarget.value)}
          onkeydown={(event) =>
            event.key === 'Enter'
              ? event.currentTarget.blur()
              : event.key === 'Escape' && (renamingId = undefined)}
        />
      {:else}
        <button
          class="quiet name"
          class:soft={entry.hidden}
          aria-current={isSelected}
          draggable="true"
          {title}
          onclick={() => workspace.select(entry.id)}
          ondblclick={() => (renamingId = entry.id)}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          onkeydown={(event) => moveByKey(event, entry, index)}
        >
          <span class="clipped">{title}</span>
        </button>
        {#if filter}<small class="soft" title={filter.where}>{countPassing(filter)}</small>{/if}
      {/if}
      <IconButton
        label="Zoom to {title}"
        icon={Scan}
        onclick={() => (ui.move = { type: 'entry', id: entry.id })}
      />
      <IconButton
        label="{entry.hidden ? 'Show' : 'Hide'} {title}"
        icon={entry.hidden ? EyeOff : Eye}
        onclick={() => workspace.update(entry.id, { hidden: !entry.hidden })}
      />
      <Menu
        label="More for {title}"
        isLabelHidden
        icon={Ellipsis}
        groups={{ '': actionsFor(entry, index) }}
      />
    </li>
  {/each}
</ul>

<style>
  ul {
    flex: none;
    max-height: 140px;
    padding: 6px 8px;
    overflow-y: auto;
    border-bottom: 1px solid var(--line);
  }
  ul:empty {
    display: none;
  }
  li {
    display: flex;
    align-items: center;
    padding-left: 2px;
    border-radius: 6px;
  }
  .selected {
    background: var(--chosen);
  }
  .before {
    box-shadow: 0 -2px var(--accent);
  }
  .after {
    box-shadow: 0 2px var(--accent);
  }
  small {
    padding: 0 4px;
    white-space: nowrap;
  }
  .selected .name {
    font-weight: 600;
  }
  .name {
    flex: 1;
    justify-content: start;
    min-width: 0;
    padding: 0 4px;
    font-size: 1rem;
  }
  input[type='color'] {
    flex: none;
    width: 24px;
    height: 24px;
    padding: 5px;
    border: 0;
    background: none;
    cursor: pointer;
  }
  input[type='color']::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  input[type='color']::-webkit-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  input[type='color']::-moz-color-swatch {
    border: 0;
    border-radius: 50%;
  }
  @media (max-width: 760px) {
    /* A part of the next row shows that there are more. */
    ul {
      max-height: 66px;
      padding: 1px 6px;
    }
    input[type='color'] {
      width: var(--finger);
      height: var(--finger);
      padding: 15px;
    }
  }
</style>
