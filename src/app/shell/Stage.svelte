<script lang="ts">
  import { outcomes } from '../state/results.svelte.ts';
  import type { Entry } from '../state/workspace.svelte.ts';

  /** Room for a plot's caption, its legend and the padding. */
  const CHROME_PX = 84;

  let { entry }: { entry: Entry } = $props();

  let heightPx = $state(0);
  const result = $derived(outcomes.get(entry.id)?.result);
</script>

<section aria-label="Plots" bind:clientHeight={heightPx}>
  {#await import('../plots/PlotCard.svelte') then { default: PlotCard }}
    {#if result?.plots[0]}<PlotCard {entry} {result} plot={result.plots[0]} height={Math.max(220, heightPx - CHROME_PX)} />{/if}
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
</style>
