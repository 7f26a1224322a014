// The report's map, as SVG.

import { grouped, sum } from '../../base/lists.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import { sceneOf } from '../../cartography/scene.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { usesWorldGround } from '../../terrain/ground-model.ts';
import { counted, type Units } from '../../text/display.ts';
import { basemapOf, labelPlaces, numberRunways, runwayMarkup, runwaysIn } from './basemap.ts';
import { drawLayers, type Drawing, type Layer } from './drawing.ts';
import { frameResults, type Extent } from './extent.ts';
import { graticuleMarkup, graticuleOf, labelGraticule, scaleBar } from './guides.ts';
import { labelGap, labelResults } from './labels.ts';
import { MapLabels } from './map-labels.ts';
import { markup, type Markup } from './markup.ts';
import { pathData, pixelOf } from './paths.ts';
import { reliefOf } from './relief.ts';
import type { AppFileReader } from './tiles.ts';
import { viewOf, type Frame, type View } from './view.ts';

/** Natural Earth’s finest lines are off by a kilometre or more, which shows with fewer metres to a pixel than this. */
const ROUGH_COAST_M = 250;
const MARGIN_PX = { usual: 46, forGap: 66 };

export interface MapLayer extends Layer {
  readonly terrain: readonly ElevationGrid[];
}

export interface DrawnMap {
  readonly svg: Markup;
  /** Sentences: its projection, and what it leaves out. */
  readonly caption: readonly string[];
  readonly drawings: readonly Drawing[];
}

interface MapOptions {
  readonly id: string;
  readonly title: string;
  readonly units: Units;
  readonly readAppFile: AppFileReader;
  readonly frame?: Frame;
  /** When absent, the map shows what its results are about. */
  readonly extent?: Extent | undefined;
}

/** A site that several layers have counts once. */
function describeUnseen(view: View, layers: readonly Layer[]): string[] {
  const counts = new Map<string, number>();
  for (const { result } of layers) {
    const unseen = sceneOf(result).points.filter(
      ({ style, shape }) => !style.framing && !style.setting && !pixelOf(view, shape),
    );
    for (const twins of grouped(
      unseen.map(({ shape }) => shape.join()),
      String,
    ))
      counts.set(twins[0]!, Math.max(twins.length, counts.get(twins[0]!) ?? 0));
  }
  const count = sum([...counts.values()]);
  return count > 0
    ? [`${counted(count, 'point')} of the results ${count > 1 ? 'lie' : 'lies'} beyond the map.`]
    : [];
}

/** `id` must be unique in the page. There must be at least one feature to draw. */
export async function mapOf(
  layers: readonly MapLayer[],
  { id, title, units, readAppFile, frame, extent: asked }: MapOptions,
): Promise<DrawnMap> {
  const results = layers.map(({ result }) => result);
  const points = results.flatMap((result) => sceneOf(result).points);
  const subject =
    points.length <= 12 ? points.toSorted((a, b) => b.style.radius! - a.style.radius!)[0] : undefined;
  const hasGap = layers.some(({ result, isAside }) => result.comparison?.gap && !isAside);
  const extent = asked ?? frameResults(results);
  const view = viewOf(
    extent.points,
    extent.isTight ? 0 : MARGIN_PX[hasGap ? 'forGap' : 'usual'],
    subject && { lon: subject.shape[0], lat: subject.shape[1] },
    frame,
  );
  const { width, height } = view;
  const [ground, runways] = await Promise.all([basemapOf(view, readAppFile), runwaysIn(view)]);
  const hasWorldGround = results.some(({ input }) => usesWorldGround(input));
  const world = hasWorldGround ? [(await (await import('../../terrain/world.ts')).loadWorld()).grid] : [];
  const drawings = drawLayers(view, layers);
  const graticule = graticuleOf(view);

  const placer = new MapLabels(width, height);
  const [lines, dots] = [drawings.flatMap((each) => each.lines), drawings.flatMap((each) => each.dots)];
  for (const line of lines) placer.avoidLine(line);
  for (const { at, radiusPx } of dots) placer.reserve(at, 2 * radiusPx);
  const centres = dots.map(({ at }) => at);
  const scale = scaleBar(view, units, [...lines.flat(), ...centres], placer);
  results.forEach((result, index) => labelGap(view, result, drawings[index]!, units, placer));
  labelResults(view, layers, units, dots, placer);
  numberRunways(view, runways, placer);
  labelGraticule(view, graticule, placer);
  const places = await labelPlaces(view, placer);

  const outline = pathData([view.outline], 'ring');
  const svg = markup`<svg class="map" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}">
    <clipPath id="${id}"><path d="${outline}"/></clipPath>
    <g clip-path="url(#${id})" fill="none" stroke-linecap="round" stroke-linejoin="round">
    ${ground}${reliefOf(view, [
      ...layers.flatMap(({ terrain }) => terrain),
      ...world,
    ])}${graticuleMarkup(graticule)}
    ${drawings.map(({ fills }) => fills)}${drawings.toReversed().map(({ crowdRings }) => crowdRings)}${drawings.map(({ crowd }) => crowd)}${runways.map(runwayMarkup)}${drawings.map(({ strokes }) => strokes)}
    </g>
    <path d="${outline}" fill="none" stroke="${LIGHT.coast}"/>
    <g fill="none" stroke-linecap="round">${places}${drawings.toReversed().map(({ rings }) => rings)}${drawings.map(({ marks }) => marks)}</g>
    ${placer.written}${scale}</svg>`;
  return {
    svg,
    caption: [
      `${view.projection.title}.`,
      ...(extent.caption ? [extent.caption] : []),
      ...describeUnseen(view, layers),
      ...(view.metresPerPixel < ROUGH_COAST_M ? ['At this scale, coasts and borders are only rough.'] : []),
      ...drawings.flatMap(({ omissions }) => omissions),
    ],
    drawings,
  };
}
