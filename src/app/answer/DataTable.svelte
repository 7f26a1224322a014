<script lang="ts">
  import { readableColumns } from '../../engine/file-columns.ts';
  import type { Identity } from '../../engine/identity.ts';
  import { identityAt, type Quantity, type Row, type Table } from '../../engine/result.ts';
  import { formatCell } from '../../text/display.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Grid from './Grid.svelte';
  import RowName from './RowName.svelte';

  let { table, entryId, onsave }: { table: Table; entryId: string; onsave: () => void } = $props();

  let order = $state<{ key: string; sign: 1 | -1 }>();
  const { units } = $derived(workspace.work);
  const columns = $derived(readableColumns(table));
  /** One or two wide rows read better turned on their side. */
  const isTurned = $derived(table.rows.length <= 2 && columns.length > 4);
  const sortedIndexes = $derived.by(() => {
    const indexes = [...table.rows.keys()];
    if (!order) return indexes;
    const { key, sign } = order;
    return indexes.sort((first, second) => {
      const [a = null, b = null] = [table.rows[first]![key], table.rows[second]![key]];
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return (
        sign *
        (typeof a === 'string' ? a.localeCompare(String(b), 'en', { numeric: true }) : Number(a) - Number(b))
      );
    });
  });

  const light = (identity: Identity | undefined): void =>
    void (ui.highlight = identity && { entryId, key: identity.key });
  const isLit = ({ key }: Identity): boolean => ui.highlight?.entryId === entryId && ui.highlight.key === key;
  const isAlert = (row: Row): boolean =>
    columns.some(({ key, alertIf }) => alertIf !== undefined && row[key] === alertIf);
  const sortBy = (key: string): void =>
    void (order = { key, sign: order?.key === key && order.sign === 1 ? -1 : 1 });
</script>

{#snippet cell(index: number, column: Quantity)}
  {@const text = formatCell(table.rows[index]![column.key], column, units)}
  {#if column === columns[0]}<RowName {text} member={identityAt(table, index).member} />{:else}{text}{/if}
{/snippet}

{#snippet turned()}
  <tbody>
    {#each columns as column (column.key)}
      <tr>
        <th scope="row" class="soft">{column.label}</th>
        {#each sortedIndexes as index (index)}
          <td
            class="wraps"
            onmouseenter={() => light(identityAt(table, index))}
            onmouseleave={() => light(undefined)}
          >
            {@render cell(index, column)}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
{/snippet}

{#snippet upright(count: number)}
  <thead>
    <tr>
      {#each columns as { key, label } (key)}
        <th
          scope="col"
          aria-sort={order?.key === key ? (order.sign === 1 ? 'ascending' : 'descending') : undefined}
        >
          <button class="quiet" onclick={() => sortBy(key)}>
            {label}{order?.key === key ? (order.sign === 1 ? ' ↑' : ' ↓') : ''}
          </button>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each sortedIndexes.slice(0, count) as index (index)}
      {@const identity = identityAt(table, index)}
      <tr
        class:lit={isLit(identity)}
        class:flagged={isAlert(table.rows[index]!)}
        onmouseenter={() => light(identity)}
        onmouseleave={() => light(undefined)}
      >
        {#each columns as column (column.key)}<td>{@render cell(index, column)}</td>{/each}
      </tr>
    {/each}
  </tbody>
{/snippet}

<Grid
  title={table.title}
  rowCount={table.rows.length}
  {onsave}
  rows={table.bulky ? undefined : isTurned ? turned : upright}
/>

<style>
  button {
    min-height: 24px;
    padding: 0;
    border: 0;
    text-align: inherit;
  }
  .lit {
    background: var(--chosen);
  }
  .flagged {
    color: var(--alert);
  }
  td.wraps.wraps {
    white-space: normal;
  }
</style>
