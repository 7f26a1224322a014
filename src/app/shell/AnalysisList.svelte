<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Scan from '@lucide/svelte/icons/scan';
  import { ui } from '../state/ui.svelte.ts';
  import { titleOf, workspace, type Entry } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu, { type MenuItem } from '../widgets/Menu.svelte';

  let renamingId = $state<string>();

  function rename(entry: Entry, name: string): void {
    if (renamingId === entry.id && name.trim() !== titleOf(entry))
      workspace.update(entry.id, { name: name.trim() || undefined });
    renamingId = undefined;
  }

  function actionsFor(entry: Entry): MenuItem[] {
    return [
      { label: 'Rename', run: () => (renamingId = entry.id) },
      { label: 'Duplicate', run: () => workspace.duplicate(entry, `${titleOf(entry)} (copy)`) },
      { label: 'Delete', run: () => workspace.remove(entry.id) },
    ];
  }
</script>

<ul aria-label="Analyses">
  {#each workspace.work.entries as entry (entry.id)}
    {@const title = titleOf(entry)}
    {@const isSelected = entry.id === workspace.selectedId && !ui.armed}
    <li
      class:selected={isSelected}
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
          {title}
          onclick={() => workspace.select(entry.id)}
          ondblclick={() => (renamingId = entry.id)}
        >
          <span>{title}</span>
        </button>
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
      <Menu label="More for {title}" isLabelHidden icon={Ellipsis} groups={{ '': actionsFor(entry) }} />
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
  .name span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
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
