<script lang="ts">
  import type { Plot } from '../../engine/result.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import PlotCard from '../plots/PlotCard.svelte';
  import type { Entry } from '../state/workspace.svelte.ts';
  import { arrange, CAPTION_PX, type Shape } from './arrange.ts';

  let { entry, result }: { entry: Entry; result: Result } = $props();

  let scroller: HTMLDivElement;
  let widthPx = $state(0);
  let heightPx = $state(0);
  const shapeOf = ({ view }: Plot): Shape => (view === 'sky' || view === 'pattern' ? 'square' : 'wide');
  const boxes = $derived(
    widthPx > 0 && heightPx > 0 ? arrange(result.plots.map(shapeOf), { widthPx, heightPx }) : [],
  );
  const firstId = $derived(result.plots[0]?.id);

  // A plot that arrives in front, as the comparison's does, is the one to look at.
  $effect(() => void (firstId && scroller.scrollTo(0, 0)));
</script>

<div class="plots" bind:this={scroller} bind:clientWidth={widthPx} bind:clientHeight={heightPx}>
  {#each result.plots.slice(0, boxes.length) as plot, index (plot.id)}
    {@const box = boxes[index]!}
    <div style:width="{box.widthPx}px" style:height="{box.heightPx}px">
      <PlotCard {entry} {result} {plot} height={box.heightPx - CAPTION_PX - 4} />
    </div>
  {/each}
</div>

<style>
  .plots {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    overflow: hidden auto;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .plots > div {
    padding: 0 6px 0 14px;
  }
</style>
