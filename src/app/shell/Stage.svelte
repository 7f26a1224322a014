<script lang="ts">
  import { outcomes } from '../state/results.svelte.ts';
  import type { Entry } from '../state/workspace.svelte.ts';

  /** Room for a plot's caption, its legend and the padding. */
  const CHROME_PX = 74;

  let { entry, isBelowMap }: { entry: Entry; isBelowMap: boolean } = $props();

  let heightPx = $state(0);
  const result = $derived(outcomes.get(entry.id)?.result);
</script>

<section aria-label="Plots" class:below={isBelowMap} bind:clientHeight={heightPx}>
  {#await import('../plots/PlotCard.svelte') then { default: PlotCard }}
    {#if result}
      {#each result.plots.slice(0, isBelowMap ? 3 : 1) as plot, index (plot.id)}
        <PlotCard
          {entry}
          {result}
          {plot}
          height={Math.max(150, (index === 0 ? heightPx : heightPx / 2 + 18) - CHROME_PX)}
        />
      {/each}
    {/if}
  {/await}
</section>

<style>
  section {
    position: absolute;
    z-index: 4;
    inset: 0;
    padding: 10px 20px;
    overflow: hidden auto;
    background: var(--paper);
  }
  .below {
    top: 42%;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0 16px;
    border-top: 1px solid var(--line);
  }
  .below :global(figure:first-child) {
    grid-row: span 2;
  }
</style>
