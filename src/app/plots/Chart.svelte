<script lang="ts">
  import type { PlotPoint } from '../../engine/result.ts';
  import { clamp } from '../../geodesy/angles.ts';
  import { linkedPoints, runsOf } from '../../plots/link.ts';
  import type { Drawing } from '../../plots/panorama.ts';
  import { projector } from '../../plots/project.ts';
  import { renderPlot } from '../../plots/render.ts';
  import { paletteColour } from '../../text/colours.ts';
  import { formatCell } from '../../text/display.ts';
  import { ui, type Highlight } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { encodeImage } from './encode-image.ts';

  const REACH_PX = 28;
  /** The keys cross a long line in about this many steps. */
  const KEY_STEPS = 120;

  interface Props {
    plot: Drawing;
    colour?: string | undefined;
    height?: number | undefined;
    isBare?: boolean | undefined;
    /** Links the plot to that analysis's rows and features. */
    entryId?: string;
    onpress?: ((point: PlotPoint, key: string) => void) | undefined;
  }
  let { plot, colour = paletteColour(0), height, isBare, entryId, onpress }: Props = $props();

  let width = $state(0);
  let holder: HTMLDivElement;
  const { units } = $derived(workspace.work);
  const svg = $derived(
    width > 0
      ? renderPlot(plot, { width, height, units, colour, isBare, isDark: ui.isDark, encodeImage })
      : undefined,
  );
  const project = $derived(projector(plot, units));
  const scale = $derived(plot.series.find((series) => series.scale)?.scale);
  const runs = $derived(runsOf(plot));
  const points = $derived(runs.flat());
  /** What the keys step through, from left to right: the named points, or if there are few of those, the lines too. */
  const stops = $derived.by(() => {
    const named = points.filter(({ name }) => name);
    const stride = Math.ceil(points.length / KEY_STEPS);
    const all = named.length > 3 ? named : points.filter(({ name }, index) => name || index % stride === 0);
    return all.toSorted((a, b) => project(a)[0] - project(b)[0]);
  });

  const pointsOf = (link: Highlight | undefined): PlotPoint[] =>
    link && link.entryId === entryId ? linkedPoints(runs, link) : [];
  const [hovered, selected] = $derived([pointsOf(ui.hovered), pointsOf(ui.selection)]);
  const tipPoint = $derived([hovered, selected].find(({ length }) => length === 1)?.[0]);

  // eslint-disable-next-line svelte/no-dom-manipulating -- Observable Plot makes the element, and Svelte owns nothing inside this one.
  $effect(() => holder.replaceChildren(...(svg ? [svg] : [])));

  function pixelOf(point: PlotPoint): [number, number] {
    const [x, y] = project(point);
    return [Number(svg!.scale('x')!.apply(x)), Number(svg!.scale('y')!.apply(y))];
  }

  const linkTo = (point: PlotPoint | undefined): Highlight | undefined =>
    point && entryId ? { entryId, key: point.key, at: point.at, point } : undefined;

  function offsetOf({ clientX, clientY }: MouseEvent): [number, number] {
    const { left, top } = holder.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function pointAt(event: MouseEvent): PlotPoint | undefined {
    if (!svg) return undefined;
    const [x, y] = offsetOf(event);
    const [scaleX, scaleY] = [svg.scale('x')!, svg.scale('y')!];
    let [nearest, nearestPx] = [undefined as PlotPoint | undefined, REACH_PX];
    for (const point of points) {
      const [plotX, plotY] = project(point);
      // A named point wins over the line that runs through it.
      const gapPx =
        Math.hypot(Number(scaleX.apply(plotX)) - x, Number(scaleY.apply(plotY)) - y) - (point.name ? 8 : 0);
      if (gapPx < nearestPx) [nearest, nearestPx] = [point, gapPx];
    }
    return nearest;
  }

  let presses = 0;
  function onpointer(event: PointerEvent): void {
    if (!svg) return;
    const [x, y] = offsetOf(event);
    if (event.type === 'pointerdown') presses++;
    if (event.buttons === 1)
      onpress?.(
        { x: Number(svg.scale('x')!.invert!(x)), y: Number(svg.scale('y')!.invert!(y)) },
        `drag marker ${presses}`,
      );
    const point = pointAt(event);
    if (point !== ui.hovered?.point) ui.hovered = linkTo(point);
  }

  function onclick(event: MouseEvent): void {
    const point = pointAt(event);
    if (!onpress) ui.selection = point === ui.selection?.point ? undefined : linkTo(point);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: -1, End: Infinity, Home: -Infinity }[event.key];
    if (!step || stops.length === 0) return;
    event.preventDefault();
    const [from] = selected;
    let index = from ? stops.indexOf(from) : -1;
    if (from && index < 0)
      index = stops.findLastIndex((stop) => project(stop)[0] < project(from)[0]) + (step < 0 ? 1 : 0);
    [ui.selection, ui.hovered] = [linkTo(stops[clamp(index + step, 0, stops.length - 1)]), undefined];
  }
</script>

{#snippet marked(some: readonly PlotPoint[], isSelected: boolean)}
  {#if some.length === 1}
    {@const [cx, cy] = pixelOf(some[0]!)}
    <circle {cx} {cy} r="7" class:selected={isSelected} />
  {:else if some.length > 1}
    <polyline points={some.map(pixelOf).join(' ')} />
  {/if}
{/snippet}

<!-- The arrow keys step through its points. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="chart"
  class:pressable={onpress}
  role="application"
  aria-label="Points of {plot.title}. The left and right arrows select them."
  tabindex={entryId && points.length > 0 ? 0 : undefined}
  bind:clientWidth={width}
  onpointermove={onpointer}
  onpointerdown={onpointer}
  onpointerleave={() => (ui.hovered = undefined)}
  {onclick}
  {onkeydown}
>
  <div bind:this={holder}></div>
  {#if svg}
    <svg class="marks" aria-hidden="true">
      {@render marked(selected, true)}{@render marked(hovered, false)}
    </svg>
  {/if}
  <div aria-live="polite">
    {#if tipPoint && svg && !isBare && !onpress}
      {@const [x, y] = pixelOf(tipPoint)}
      <span
        class="card tip"
        style:top="{y}px"
        style:left="{clamp(x, 0, width)}px"
        style:translate="{(-100 * x) / width}% {y > (height ?? 220) - 95 ? 'calc(-100% - 14px)' : '14px'}"
      >
        {#if tipPoint.name}<strong>{tipPoint.name}</strong><br />{/if}
        {plot.x.label}
        {formatCell(tipPoint.x, plot.x, units)}
        {#if plot.x.also}<br />{plot.x.also.label}
          {formatCell(tipPoint.x * plot.x.also.factor, plot.x.also, units)}{/if}
        {#if !plot.y.lanes}<br />{plot.y.label} {formatCell(tipPoint.y, plot.y, units)}{/if}
        {#if scale && tipPoint.value !== undefined}<br />{scale.label}
          {formatCell(tipPoint.value, scale, units)}{/if}
      </span>
    {/if}
  </div>
</div>

<style>
  .chart {
    position: relative;
    min-height: 90px;
    outline-offset: -2px;
    user-select: none;
  }
  .chart > div {
    overflow: hidden;
  }
  .pressable {
    cursor: crosshair;
  }
  .marks,
  .tip {
    position: absolute;
    pointer-events: none;
  }
  .marks {
    inset: 0;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--ink);
    stroke-width: 2;
  }
  .selected {
    stroke-width: 3;
  }
  polyline {
    stroke: var(--accent);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-opacity: 0.3;
    stroke-width: 9;
  }
  .tip {
    z-index: 2;
    padding: 4px 8px;
    font-size: 0.88rem;
    white-space: nowrap;
  }
</style>
