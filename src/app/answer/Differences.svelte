<script lang="ts">
  import type { Comparison, Result } from '../../scenario/analyse.ts';
  import { formatDifference } from '../../export/differences.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Grid from './Grid.svelte';

  let { result, comparison, onsave }: { result: Result; comparison: Comparison; onsave: () => void } =
    $props();

  const { differences } = $derived(comparison);
</script>

{#snippet rows(count: number)}
  <thead>
    <tr>
      <th scope="col">Quantity</th><th scope="col">{result.earth}</th><th scope="col">
        {comparison.earth}
      </th><th scope="col">Difference</th>
    </tr>
  </thead>
  <tbody>
    {#each differences.slice(0, count) as row, index (index)}
      {#if row.item !== differences[index - 1]?.item}<tr>
          <th scope="rowgroup" colspan="4"><strong>{row.item}</strong></th>
        </tr>{/if}
      <tr>
        <th scope="row" class="wraps soft">{row.label}</th>
        {#each formatDifference(row, workspace.work.units) as cell, column (column)}<td>{cell}</td>{/each}
      </tr>
    {:else}
      <tr><td colspan="4">No difference.</td></tr>
    {/each}
  </tbody>
{/snippet}

<Grid title="Compared with {comparison.earth}" rowCount={differences.length} {onsave} {rows} />

<style>
  th.wraps.wraps {
    white-space: normal;
  }
  strong {
    font-weight: 600;
  }
</style>
