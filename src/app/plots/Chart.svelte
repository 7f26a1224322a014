<script lang="ts">
  import type { Plot, PlotPoint } from '../../engine/result.ts';
  import { paletteColour } from '../../text/colours.ts';
  import { formatCell } from '../../text/display.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { projector } from '../../plots/project.ts';
  import { renderPlot } from '../../plots/render.ts';

  const REACH_PX = 28;
  /** On the map, a hovered spot this near a point of the plot lights that point. */
  const NEAR_DEG = 0.75;

  interface Props {
    plot: Plot;
    colour?: string | undefined;
    height?: number | undefined;
    /** Links the plot to that analysis's rows and features. */
    entryId?: string;
    onpress?: ((point: PlotPoint, key: string) => void) | undefined;
  }
  let { plot, colour = paletteColour(0), height, entryId, onpress }: Props = $props();

  let width = $state(0);
  let holder: HTMLDivElement;
  let hovered = $state.raw<PlotPoint>();
  const { units } = $derived(workspace.work);
  const svg = $derived(
    width > 0 ? renderPlot(plot, { width, height, units, colour, isDark: ui.isDark }) : undefined,
  );
  const project = $derived(projector(plot, units));
  const scale = $derived(plot.series.find((series) => series.scale)?.scale);
  const points = $derived(
    plot.view === 'pattern'
      ? []
      : plot.series.flatMap(({ mark, parts }) =>
          mark === 'region' || mark === 'dashes' ? [] : parts.flat(),
        ),
  );

  const lit = $derived.by(() => {
    const { highlight } = ui;
    if (hovered || !highlight || highlight.entryId !== entryId) return hovered;
    const { key, near } = highlight;
    const gapDeg = ({ at }: PlotPoint): number =>
      at && near ? Math.hypot(at.lat - near.lat, at.lon - near.lon) : Infinity;
    const nearest = points.reduce<PlotPoint | undefined>(
      (best, point) => (gapDeg(point) < (best ? gapDeg(best) : NEAR_DEG) ? point : best),
      undefined,
    );
    return points.find((point) => key !== undefined && point.key === key) ?? nearest;
  });

  // eslint-disable-next-line svelte/no-dom-manipulating -- Observable Plot makes the element, and Svelte owns nothing inside this one.
  $effect(() => holder.replaceChildren(...(svg ? [svg] : [])));

  function pixelOf(point: PlotPoint): [number, number] {
    const [x, y] = project(point);
    return [Number(svg!.scale('x')!.apply(x)), Number(svg!.scale('y')!.apply(y))];
  }

  function hover(point: PlotPoint | undefined): void {
    if (point === hovered) return;
    hovered = point;
    if (entryId) ui.hovered = point && { entryId, key: point.key, at: point.at };
  }

  let presses = 0;
  function onpointer(event: PointerEvent): void {
    if (!svg) return;
    const { left, top } = holder.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];
    if (event.type === 'pointerdown') presses++;
    if (event.buttons === 1)
      onpress?.(
        { x: Number(svg.scale('x')!.invert!(x)), y: Number(svg.scale('y')!.invert!(y)) },
        `drag marker ${presses}`,
      );
    const [scaleX, scaleY] = [svg.scale('x')!, svg.scale('y')!];
    let [nearest, nearestPx] = [undefined as PlotPoint | undefined, REACH_PX];
    for (const point of points) {
      const [plotX, plotY] = project(point);
      // A named point wins over the line that runs through it.
      const gapPx =
        Math.hypot(Number(scaleX.apply(plotX)) - x, Number(scaleY.apply(plotY)) - y) - (point.name ? 8 : 0);
      if (gapPx < nearestPx) [nearest, nearestPx] = [point, gapPx];
    }
    hover(nearest);
  }
</script>

<div
  class="chart"
  class:pressable={onpress}
  role="presentation"
  bind:clientWidth={width}
  onpointermove={onpointer}
  onpointerdown={onpointer}
  onpointerleave={() => hover(undefined)}
>
  <div bind:this={holder}></div>
  {#if lit && svg}
    {@const [x, y] = pixelOf(lit)}
    <span class="ring" style:left="{x}px" style:top="{y}px"></span>
    <span class="card tip" style:top="{y + 14}px" style:left="{Math.max(0, Math.min(x - 70, width - 190))}px">
      {#if lit.name}<strong>{lit.name}</strong><br />{/if}
      {plot.x.label}
      {formatCell(lit.x, plot.x, units)}<br />{plot.y.label}
      {formatCell(lit.y, plot.y, units)}
      {#if scale && lit.value !== undefined}<br />{scale.label} {formatCell(lit.value, scale, units)}{/if}
    </span>
  {/if}
</div>

<style>
  .chart {
    position: relative;
    min-height: 120px;
    user-select: none;
  }
  .chart > div {
    overflow: hidden;
  }
  .pressable {
    cursor: crosshair;
  }
  span {
    position: absolute;
    pointer-events: none;
  }
  .ring {
    width: 14px;
    height: 14px;
    border: 2px solid var(--ink);
    border-radius: 50%;
    translate: -50% -50%;
  }
  .tip {
    z-index: 2;
    padding: 4px 8px;
    font-size: 0.88rem;
    white-space: nowrap;
  }
</style>
