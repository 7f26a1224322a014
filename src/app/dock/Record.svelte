<script lang="ts">
  import { ui } from '../state/ui.svelte.ts';
  import type { Sheet } from './sheet.ts';

  /** A lone wide row, turned on its side and set in columns so that all of it is in view. */
  let { sheet, entryId }: { sheet: Sheet; entryId: string } = $props();

  const { key } = $derived(sheet.identity(0));
  const isSelected = $derived(ui.selection?.entryId === entryId && ui.selection.key === key);
</script>

<!-- It may scroll, so the keyboard has to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div tabindex="0" role="group" aria-label={sheet.title}>
  <ul
    class:flagged={sheet.isAlert(0)}
    onmouseenter={() => (ui.hovered = { entryId, key })}
    onmouseleave={() => (ui.hovered = undefined)}
  >
    {#each sheet.columns as column, index (index)}
      <li class:lit={index === 0 && ui.highlight?.entryId === entryId && ui.highlight.key === key}>
        <span class="soft">{column.label}</span>
        {#if index === 0}
          <button
            class="quiet"
            aria-pressed={isSelected}
            onclick={() => (ui.selection = isSelected ? undefined : { entryId, key })}
          >
            {column.text(0)}
          </button>
        {:else}{column.text(0)}{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    padding: 0 14px 10px;
    overflow-y: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  ul {
    columns: 260px;
    column-gap: 32px;
  }
  li {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
    padding: 4px 0;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
    text-align: right;
    break-inside: avoid;
  }
  span {
    flex: none;
    max-width: 65%;
    text-align: left;
  }
  button {
    min-height: 0;
    padding: 0;
    border: 0;
    font-weight: 600;
  }
  .lit {
    background: var(--chosen);
  }
</style>
