<script lang="ts">
  import { panoramaOf, type Drawing } from '../../plots/panorama.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import PlotCard from '../plots/PlotCard.svelte';
  import type { Entry } from '../state/entry.ts';
  import { arrange, hasSpareWidth, leadWidthPx, type Box, type Shape } from './arrange.ts';

  let { entry, result }: { entry: Entry; result: Result } = $props();

  let scroller: HTMLDivElement;
  let widthPx = $state(0);
  let heightPx = $state(0);
  const shapeOf = ({ view, panorama }: Drawing): Shape =>
    (view === 'sky' && !panorama) || view === 'pattern' ? 'square' : 'wide';
  const leadPx = $derived(
    entry.analysis.stage ? leadWidthPx(result.plots.map(shapeOf), { widthPx, heightPx }) : 0,
  );
  const room = $derived({ widthPx: widthPx - leadPx, heightPx });
  const isGap = ({ id }: Drawing): number => Number(id === 'gap');
  const others = $derived(result.plots.slice(leadPx > 0 ? 1 : 0).toSorted((a, b) => isGap(b) - isGap(a)));
  /** Where there is the width, the sky is shown unrolled too. */
  const unrolled = $derived(
    hasSpareWidth(others.map(shapeOf), room) ? others.find(({ view }) => view === 'sky') : undefined,
  );
  const plots = $derived(others.flatMap((plot) => (plot === unrolled ? [plot, panoramaOf(plot)] : plot)));
  const boxes = $derived(arrange(plots.map(shapeOf), room));
  const firstId = $derived(others[0]?.id);

  // A plot that arrives in front, as the comparison's does, is the one to look at.
  $effect(() => void (firstId && scroller.scrollTo(0, 0)));
</script>

{#snippet card(plot: Drawing, box: Box)}
  <div class="box" style:width="{box.widthPx}px" style:height="{box.heightPx}px">
    <PlotCard {entry} {plot} heightPx={box.heightPx} isBare={plot === unrolled} />
  </div>
{/snippet}

<div class="plots" bind:this={scroller} bind:clientWidth={widthPx} bind:clientHeight={heightPx}>
  {#if widthPx > 0 && heightPx > 0}
    {#if leadPx > 0}{@render card(result.plots[0]!, { widthPx: leadPx, heightPx })}{/if}
    <div class="others" style:width="{room.widthPx}px">
      {#each plots as plot, index (plot.id)}{@render card(plot, boxes[index]!)}{/each}
    </div>
  {/if}
</div>

<style>
  .plots {
    display: flex;
    align-items: start;
    overflow: hidden auto;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .others {
    display: flex;
    flex: none;
    flex-wrap: wrap;
  }
  .box {
    flex: none;
    padding: 0 6px 0 14px;
  }
</style>
