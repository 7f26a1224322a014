<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import X from '@lucide/svelte/icons/x';
  import type { Plot, PlotPoint } from '../../engine/result.ts';
  import type { Result } from '../../scenario/analyse.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { workspace, type Entry } from '../state/workspace.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Modal from '../widgets/Modal.svelte';
  import Chart from './Chart.svelte';
  import { renderPlot } from '../../plots/render.ts';

  const SAVED_WIDTH_PX = 720;

  let { entry, result, plot, height }: { entry: Entry; result: Result; plot: Plot; height?: number } =
    $props();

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
      height: plot.view === 'xy' || plot.view === 'diagram' ? 420 : 680,
      units: workspace.work.units,
      colour: entry.colour,
      isDark: false,
      standsAlone: true,
    };
    (await import('../files/export.ts')).exportPlot(entry, result, plot.id, renderPlot(plot, look));
  }
</script>

<figure>
  <figcaption>
    <h2 title={plot.title}>{plot.title}</h2>
    <button class="quiet soft" aria-label="Save {plot.title} as SVG" onclick={() => notices.attempt(save)}>
      SVG
    </button>
    <IconButton label="Enlarge {plot.title}" icon={Maximize2} onclick={() => (isEnlarged = true)} />
  </figcaption>
  <Chart {...shared} {height} />
</figure>
{#if isEnlarged}
  <Modal label={plot.title} onclose={() => (isEnlarged = false)}>
    <header>
      <h2>{plot.title}</h2>
      <IconButton label="Close" icon={X} onclick={() => (isEnlarged = false)} />
    </header>
    <div class="large"><Chart {...shared} height={Math.min(760, innerHeight - 150)} /></div>
  </Modal>
{/if}

<style>
  figure {
    min-width: 0;
  }
  figcaption,
  header {
    display: flex;
    align-items: center;
  }
  h2 {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .large {
    width: min(1000px, 100vw - 56px);
  }
</style>
