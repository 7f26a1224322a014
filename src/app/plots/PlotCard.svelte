<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import type { PlotPoint } from '../../engine/result.ts';
  import type { Drawing } from '../../plots/panorama.ts';
  import { requireCurrent } from '../state/answers.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { Entry } from '../state/entry.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Modal from '../widgets/Modal.svelte';
  import Chart from './Chart.svelte';
  import { renderPlot } from '../../plots/render.ts';
  import { encodeImage } from './encode-image.ts';

  const SAVED_WIDTH_PX = 720;

  const CAPTION_PX = 30;

  interface Props {
    entry: Entry;
    plot: Drawing;
    /** With the caption. */
    heightPx: number;
    isBare: boolean;
  }
  let { entry, plot, heightPx, isBare }: Props = $props();

  /** A circle leaves its corners free for the caption. */
  const isRound = $derived(plot.view === 'sky' && !plot.panorama);
  let isEnlarged = $state(false);
  const press = $derived(plot.view === 'pattern' ? entry.analysis.editing.pressPattern : undefined);
  const shared = $derived({
    plot,
    colour: entry.colour,
    entryId: entry.id,
    onpress: press && ((point: PlotPoint, key: string) => workspace.edit(entry.id, press(point), key)),
  });

  /** Always on white, since it is bound for a report. */
  async function save(): Promise<void> {
    const look = {
      width: SAVED_WIDTH_PX,
      height: isRound || plot.view === 'pattern' ? 680 : 420,
      units: workspace.work.units,
      colour: entry.colour,
      isDark: false,
      standsAlone: true,
    };
    const result = requireCurrent(entry);
    const title = result.shareDone === undefined ? plot.title : `${plot.title} (partial)`;
    const svg = renderPlot({ ...plot, title }, { ...look, encodeImage });
    (await import('../files/export.ts')).exportPlot(entry, result, plot.id, svg);
  }
</script>

<figure class:round={isRound}>
  <figcaption>
    <h2 class="clipped" title={plot.title}>{plot.title}</h2>
    <button class="quiet soft" aria-label="Save {plot.title} as SVG" onclick={() => notices.attempt(save)}>
      SVG
    </button>
    <IconButton label="Enlarge {plot.title}" icon={Maximize2} onclick={() => (isEnlarged = true)} />
  </figcaption>
  <Chart {...shared} {isBare} height={heightPx - (isRound ? 8 : CAPTION_PX + 2)} />
</figure>
{#if isEnlarged}
  <Modal title={plot.title} widthPx={1000} hasCloseButton onclose={() => (isEnlarged = false)}>
    <Chart {...shared} height={Math.min(760, innerHeight - 150)} />
  </Modal>
{/if}

<style>
  .round figcaption {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;
    pointer-events: none;
  }
  figcaption :global(button) {
    /* A finger's height takes no more room from the plot. */
    margin-block: min(0px, (30px - var(--finger)) / 2);
    padding-inline: 4px;
    pointer-events: auto;
  }
  .round {
    padding-top: 2px;
  }
  figure {
    position: relative;
    min-width: 0;
  }
  figcaption {
    display: flex;
    align-items: center;
  }
  h2 {
    flex: 1;
  }
</style>
