import * as Observable from '@observablehq/plot';
import type { HeatMap, PlotPoint, Series } from '../engine/result.ts';
import { ALERT, paletteColour, rampColour, themedColour } from '../text/colours.ts';
import type { Units } from '../text/display.ts';
import { frameOf } from './frame.ts';
import { heatMapKey, heatMapMark, type EncodeImage } from './heat-map.ts';
import { namesMark } from './names.ts';
import type { Drawing } from './panorama.ts';
import { pathsOf, projector } from './project.ts';
import { stripsMark } from './strips.ts';
import { CHARACTER_PX, svgElement } from './svg.ts';

export interface Appearance {
  readonly width: number;
  /** Includes the legend. When absent, each kind of plot has its own default. */
  readonly height?: number | undefined;
  readonly units: Units;
  readonly colour: string;
  readonly isDark: boolean;
  /** Adds a title and a background, for saving as a file. */
  readonly standsAlone?: boolean;
  /** Leaves out the names and the legend, where another view beside it has them. */
  readonly isBare?: boolean | undefined;
  /** For a heat map. */
  readonly encodeImage: EncodeImage;
  /** The DOM to create elements in, outside a browser. */
  readonly document?: Document | undefined;
}

export type Rendered = SVGSVGElement & Observable.Plot;

const LIGHT = { paper: '#ffffff', ink: '#18202c', muted: '#667180', ground: '#9a8866' };
const DARK = { paper: '#151c25', ink: '#e8eef5', muted: '#a0adbd', ground: '#a89a7c' };
const LEGEND_ROW_PX = 18;
/** With more, nobody could tell which dot a name belongs to. */
const MAX_NAMED_DOTS = 24;
const MIN_FRAME_PX = 90;
const GAP: [number, number] = [NaN, NaN];

function toneColour({ tone }: Series, { colour, isDark }: Appearance): string {
  if (typeof tone === 'number' || tone === 'main')
    return themedColour(tone === 'main' ? colour : paletteColour(tone), isDark);
  return tone === 'alert' ? ALERT : (isDark ? DARK : LIGHT)[tone];
}

function marksOf(series: Series, plot: Drawing, look: Appearance, floor: number): Observable.Markish[] {
  const project = projector(plot, look.units);
  const colour = toneColour(series, look);
  const { paper } = look.isDark ? DARK : LIGHT;
  const points = series.parts.flat();
  // One path with gaps, so that a region's holes are cut out of it.
  const path = pathsOf(series, plot, look.units).flatMap((part) => [...part, GAP]);
  const clip = plot.panorama ? 'frame' : undefined;
  const position = { x: (point: PlotPoint) => project(point)[0], y: (point: PlotPoint) => project(point)[1] };
  switch (series.mark) {
    case 'line':
      return [Observable.line(path, { stroke: colour, strokeWidth: 2, clip })];
    case 'dashes':
      return [Observable.line(path, { stroke: colour, strokeWidth: 1.2, strokeDasharray: '4 3', clip })];
    case 'region':
      return [
        Observable.line(path, {
          fill: colour,
          fillOpacity: series.tone === 'ground' ? 0.6 : 0.24,
          stroke: colour,
          strokeWidth: 0.8,
          strokeOpacity: 0.8,
          clip,
        }),
      ];
    case 'area':
      return [
        Observable.areaY(points, {
          x: position.x,
          y1: floor,
          y2: position.y,
          fill: colour,
          fillOpacity: series.tone === 'ground' ? 0.4 : 0.16,
        }),
        Observable.line(path, { stroke: colour, strokeWidth: 1.4 }),
      ];
    case 'strips':
    case 'thin-strips':
      return [stripsMark(series, position.x, colour)];
    case 'bars':
      return [
        Observable.rect(series.parts, {
          x1: (bar: PlotPoint[]) => position.x(bar[0]!),
          x2: (bar: PlotPoint[]) => position.x(bar[1]!),
          y1: 0,
          y2: (bar: PlotPoint[]) => position.y(bar[0]!),
          fill: colour,
          insetRight: 0.5,
        }),
      ];
    case 'dots': {
      const { scale } = series;
      const fill = ({ value = 0 }: PlotPoint): string =>
        scale ? `rgb(${rampColour(value, scale).join()})` : colour;
      return [Observable.dot(points, { ...position, r: points.length > 150 ? 2 : 3, fill })];
    }
    case 'labels':
      return [Observable.dot(points, { ...position, r: 3.8, fill: colour, stroke: paper })];
  }
}

function namesOf(series: readonly Series[], plot: Drawing, look: Appearance): Observable.Markish {
  const project = projector(plot, look.units);
  const isFewInSky = ({ mark, scale, parts }: Series): boolean =>
    plot.view === 'sky' && mark === 'dots' && !scale && parts.flat().length <= MAX_NAMED_DOTS;
  const names = series
    .filter((each) => each.mark === 'labels' || isFewInSky(each))
    // What is drawn on top has the first choice of place.
    .toReversed()
    .flatMap((each) =>
      each.parts
        .flat()
        .flatMap((point) =>
          point.name ? { text: point.name, colour: toneColour(each, look), at: project(point) } : [],
        ),
    );
  if (names.length === 0 || look.isBare) return null;
  const lines = series
    .filter(({ mark }) => mark !== 'labels' && mark !== 'dots')
    .flatMap((each) => pathsOf(each, plot, look.units));
  return namesMark(names, lines, (look.isDark ? DARK : LIGHT).paper);
}

/** Drawn inside the SVG, so that a saved plot keeps it. */
function legendMarks(
  series: readonly Series[],
  heatMap: HeatMap | undefined,
  look: Appearance,
): { rows: number; widthPx: number; at(top: number): Observable.Markish } {
  const listed = series.filter(({ mark, scale }) => mark !== 'labels' && !scale);
  let [x, row] = [8, 0];
  const items = ((listed.length > 1 || heatMap) && !look.isBare ? listed : []).map((each) => {
    const widthPx = 32 + CHARACTER_PX * each.name.length;
    if (x + widthPx > look.width && x > 8) [x, row] = [8, row + 1];
    return { each, x: (x += widthPx) - widthPx, row };
  });
  const seriesRows = items.length > 0 ? row + 1 : 0;
  const draw = (top: number, page: Document): SVGElement => {
    const element = svgElement.bind(undefined, page);
    const group = element('g', { 'text-anchor': 'start' });
    for (const { each, x: left, row: line } of items) {
      const [y, colour] = [top + (line + 0.5) * LEGEND_ROW_PX, toneColour(each, look)];
      const isBlock = ['region', 'area', 'bars'].includes(each.mark);
      const swatch = {
        x1: left,
        x2: left + 15,
        y1: y,
        y2: y,
        stroke: colour,
        'stroke-width': isBlock || each.mark === 'strips' ? 10 : each.mark === 'thin-strips' ? 4 : 2,
        'stroke-opacity': isBlock && each.mark !== 'bars' ? 0.4 : 1,
        'stroke-dasharray': each.mark === 'dashes' ? '4 3' : 'none',
      };
      group.append(
        each.mark === 'dots'
          ? element('circle', { cx: left + 8, cy: y, r: 3, fill: colour })
          : element('line', swatch),
        element('text', { x: left + 20, y: y + 4 }, each.name),
      );
    }
    if (heatMap) group.append(...heatMapKey(heatMap, look, top + (seriesRows + 0.5) * LEGEND_ROW_PX, page));
    return group;
  };
  return {
    widthPx: x,
    rows: seriesRows + (heatMap ? 1 : 0),
    at:
      (top): Observable.RenderFunction =>
      (_index, _scales, _values, _dimensions, context) =>
        draw(top, context.document),
  };
}

/** The label of the y axis is written level, above the axis. A round sky plot has none. */
function yLabelMark(plot: Drawing, { y, marginTop }: Observable.PlotOptions): Observable.Markish {
  if (plot.view === 'sky' && !plot.panorama) return null;
  return Observable.text([String(y!.label)], {
    frameAnchor: 'top-left',
    dx: -42,
    dy: 4 - marginTop!,
    clip: false,
  });
}

function titleMark(title: string, marginTop: number): Observable.Markish {
  return Observable.text([title], {
    frameAnchor: 'top',
    dy: 8 - marginTop,
    fontSize: 14,
    fontWeight: 600,
    clip: false,
  });
}

/** Observable puts an aria-label on each group, which a plain SVG group may not have. The whole is named instead. */
function setAccessibleName(svg: SVGSVGElement, title: string): void {
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', title);
}

export function renderPlot(plot: Drawing, look: Appearance): Rendered {
  const { paper, ink, muted } = look.isDark ? DARK : LIGHT;
  const project = projector(plot, look.units);
  const series = plot.series.filter(({ parts }) => parts.some((part) => part.length > 0));
  const points = series.flatMap(({ parts }) => parts.flat().map(project));
  const legend = legendMarks(series, plot.heatMap, look);
  // A short legend shares its line with the label of the axis, which stands at the right.
  const isInline =
    (plot.view === 'xy' || plot.panorama !== undefined) &&
    legend.rows === 1 &&
    legend.widthPx + CHARACTER_PX * (plot.x.label.length + 10) < look.width;
  const [legendPx, titlePx] = [isInline ? 6 : legend.rows * LEGEND_ROW_PX, look.standsAlone ? 28 : 0];
  const height = look.height && Math.max(MIN_FRAME_PX, look.height - legendPx);
  const { options, guides } = frameOf(plot, { width: look.width, height, units: look.units, muted }, points);
  const floor = plot.view === 'diagram' ? (options.y!.domain as number[])[0]! : 0;
  const marginTop = options.marginTop! + titlePx;
  const svg = Observable.plot({
    ...options,
    document: look.document,
    width: look.width,
    height: options.height + legendPx + titlePx,
    marginTop,
    marginBottom: options.marginBottom! + legendPx,
    x: { ...options.x, labelOffset: 30 },
    y: { ...options.y, label: null },
    color: { type: 'identity' },
    style: { color: ink, background: look.standsAlone ? paper : 'none', fontSize: '11px', maxWidth: 'none' },
    marks: [
      plot.heatMap ? heatMapMark(plot.heatMap, look) : null,
      ...guides,
      ...series.flatMap((each) => marksOf(each, plot, look, floor)),
      namesOf(series, plot, look),
      yLabelMark(plot, options),
      look.standsAlone ? titleMark(plot.title, marginTop) : null,
      legend.at(options.height + titlePx + legendPx - legend.rows * LEGEND_ROW_PX),
    ],
  }) as Rendered;
  setAccessibleName(svg, plot.title);
  return svg;
}
