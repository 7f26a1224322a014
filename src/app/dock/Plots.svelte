<script lang="ts">
  import { panoramaOf, type Drawing } from '../../plots/panorama.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import PlotCard from '../plots/PlotCard.svelte';
  import type { Entry } from '../state/workspace.svelte.ts';
  import { arrange, hasSpareWidth, type Shape } from './arrange.ts';

  let { entry, result }: { entry: Entry; result: Result } = $props();

  let scroller: HTMLDivElement;
  let widthPx = $state(0);
  let heightPx = $state(0);
  const shapeOf = ({ view, panorama }: Drawing): Shape =>
    (view === 'sky' && !panorama) || view === 'pattern' ? 'square' : 'wide';
  const room = $derived({ widthPx, heightPx });
  /** Where there is the width, the sky is shown unrolled too. */
  const unrolled = $derived(
    hasSpareWidth(result.plots.map(shapeOf), room)
      ? result.plots.find(({ view }) => view === 'sky')
      : undefined,
  );
  const plots = $derived(
    result.plots.flatMap((plot) => (plot === unrolled ? [plot, panoramaOf(plot)] : plot)),
  );
  const boxes = $derived(widthPx > 0 && heightPx > 0 ? arrange(plots.map(shapeOf), room) : []);
  const firstId = $derived(result.plots[0]?.id);

  // A plot that arrives in front, as the comparison's does, is the one to look at.
  $effect(() => void (firstId && scroller.scrollTo(0, 0)));
</script>

<div class="plots" bind:this={scroller} bind:clientWidth={widthPx} bind:clientHeight={heightPx}>
  {#each plots.slice(0, boxes.length) as plot, index (plot.id)}
    {@const box = boxes[index]!}
    <div style:width="{box.widthPx}px" style:height="{box.heightPx}px">
      <PlotCard {entry} {result} {plot} heightPx={box.heightPx} isBare={plot === unrolled} />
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
