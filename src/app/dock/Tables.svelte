<script lang="ts">
  import { untrack } from 'svelte';
  import type { Table } from '../../engine/result.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace, type Entry } from '../state/workspace.svelte.ts';
  import { tableSheet } from './sheet.ts';
  import SheetView from './SheetView.svelte';
  import { chosenTables } from './table-view.svelte.ts';

  let { entry, result }: { entry: Entry; result: Result } = $props();

  const table = $derived(
    result.tables.find(({ id }) => id === chosenTables.get(entry.kind)) ?? result.tables[0],
  );

  // What is selected elsewhere brings up the table that has its row.
  $effect(() => {
    const key = ui.selection?.key;
    const holds = (each?: Table): boolean =>
      each?.identities?.some((identity) => identity.key === key) ?? false;
    untrack(() => {
      const holder = key === undefined || holds(table) ? undefined : result.tables.find(holds);
      if (holder) chosenTables.set(entry.kind, holder.id);
    });
  });
</script>

{#if table}
  <SheetView {entry} {result} sheet={tableSheet(table, workspace.work.units)}>
    {#if result.tables.length > 1}
      <div role="group" aria-label="Tables">
        {#each result.tables as { id, title } (id)}
          <button aria-pressed={id === table.id} onclick={() => chosenTables.set(entry.kind, id)}>
            {title}
          </button>
        {/each}
      </div>
    {:else}
      <h2>{table.title}</h2>
    {/if}
  </SheetView>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  button {
    min-height: 28px;
    border-radius: 14px;
    white-space: nowrap;
  }
  @media (max-width: 760px) {
    div {
      flex-wrap: nowrap;
      overflow-x: auto;
      scrollbar-width: none;
    }
  }
</style>
