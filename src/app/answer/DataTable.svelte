<script lang="ts">
  import type { Row, Table } from '../../engine/result.ts';
  import { formatCell } from '../../text/display.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Grid from './Grid.svelte';

  let { table, entryId, onsave }: { table: Table; entryId: string; onsave: () => void } = $props();

  let order = $state<{ key: string; sign: 1 | -1 }>();
  const { units } = $derived(workspace.work);
  /** One or two wide rows read better turned on their side. */
  const isTurned = $derived(table.rows.length <= 2 && table.columns.length > 4);
  const sorted = $derived.by(() => {
    if (!order) return table.rows;
    const { key, sign } = order;
    return table.rows.toSorted(({ [key]: a = null }, { [key]: b = null }) =>
      a === null || b === null
        ? Number(a === null) - Number(b === null)
        : sign *
          (typeof a === 'string'
            ? a.localeCompare(String(b), 'en', { numeric: true })
            : Number(a) - Number(b)),
    );
  });

  const light = (row: Row | undefined): void =>
    void (ui.highlight = row && { entryId, name: String(row.name) });
  const isLit = (row: Row): boolean =>
    ui.highlight?.entryId === entryId && ui.highlight.name !== undefined && ui.highlight.name === row.name;
  const sortBy = (key: string): void =>
    void (order = { key, sign: order?.key === key && order.sign === 1 ? -1 : 1 });
</script>

{#snippet turned()}
  <tbody>
    {#each table.columns as column (column.key)}
      <tr>
        <th scope="row" class="soft">{column.label}</th>
        {#each table.rows as row, index (index)}
          <td class="wraps" onmouseenter={() => light(row)} onmouseleave={() => light(undefined)}>
            {formatCell(row[column.key], column, units)}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
{/snippet}

{#snippet upright(count: number)}
  <thead>
    <tr>
      {#each table.columns as { key, label } (key)}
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
    {#each sorted.slice(0, count) as row, index (index)}
      <tr
        class:lit={isLit(row)}
        class:flagged={table.columns.some(
          ({ key, alertIf }) => alertIf !== undefined && row[key] === alertIf,
        )}
        onmouseenter={() => light(row)}
        onmouseleave={() => light(undefined)}
      >
        {#each table.columns as column (column.key)}<td>
            {formatCell(row[column.key], column, units)}
          </td>{/each}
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
