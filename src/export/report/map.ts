// The report's map, as SVG.

import { sampled } from '../../base/lists.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import { findDrawnFeatures, sceneOf } from '../../cartography/scene.ts';
import type { RoleStyle } from '../../cartography/styles/role-style.ts';
import { styleOf } from '../../cartography/styles/styles.ts';
import type { Result } from '../../scenario/analyse.ts';
import { strokesOf } from '../../shapes/outline.ts';
import { polygonsOf, type Point } from '../../shapes/planar.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { usesWorldGround } from '../../terrain/ground-model.ts';
import type { Units } from '../../text/display.ts';
import { basemapOf, labelPlaces, numberRunways, runwayMarkup, runwaysIn } from './basemap.ts';
import { drawingOf, type Layer } from './drawing.ts';
import { graticuleMarkup, graticuleOf, labelGraticule, scaleBar } from './guides.ts';
import { labelGap, labelResults } from './labels.ts';
import { LabelPlacer } from './label-placer.ts';
import { markup, type Markup } from './markup.ts';
import { densified, pathData } from './paths.ts';
import { reliefOf } from './relief.ts';
import type { AppFileReader } from './tiles.ts';
import { viewOf } from './view.ts';

const MAX_FRAMED = { features: 20_000, points: 20_000 };
const FRAMING_STEP_DEG = 5;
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
  /** How many times each layer's gap is magnified. */
  readonly gapFactors: readonly number[];
}

/** A region's edges along 180° and the poles count too, since they show how much of the Earth it covers. */
function framedPoints(result: Result): Point[] {
  const some = sampled(findDrawnFeatures(result), MAX_FRAMED.features);
  const hasPatch = some.some((feature) => styleOf(feature).framing === 'patch');
  // A page cannot be panned, so features coloured by a ramp are framed even when they are outlying.
  const isFramed = ({ framing, ramp }: RoleStyle): boolean =>
    framing !== 'never' && (!hasPatch || framing !== 'outlying' || ramp !== undefined);
  const points = some
    .filter((feature) => isFramed(styleOf(feature)))
    .flatMap(({ geometry }) => {
      if (geometry.type === 'Point') return [geometry.coordinates as Point];
      const isRegion = geometry.type === 'Polygon' || geometry.type === 'MultiPolygon';
      const lines = isRegion ? polygonsOf(geometry).flat() : strokesOf(geometry);
      return lines.flatMap((line) => densified(line, FRAMING_STEP_DEG));
    });
  const widest = result.comparison?.gap?.greatest.from;
  return [...sampled(points, MAX_FRAMED.points), ...(widest ? [[widest.lon, widest.lat] as Point] : [])];
}

/** `id` must be unique in the page. There must be at least one feature to draw. */
export async function mapOf(
  layers: readonly MapLayer[],
  { id, title, units, readAppFile }: { id: string; title: string; units: Units; readAppFile: AppFileReader },
): Promise<DrawnMap> {
  const results = layers.map(({ result }) => result);
  const points = results.flatMap((result) => sceneOf(result).points);
  const subject =
    points.length <= 12 ? points.toSorted((a, b) => b.style.radius! - a.style.radius!)[0] : undefined;
  const hasGap = layers.some(({ result, isAside }) => result.comparison?.gap && !isAside);
  const view = viewOf(
    results.flatMap(framedPoints),
    MARGIN_PX[hasGap ? 'forGap' : 'usual'],
    subject && { lon: subject.shape[0], lat: subject.shape[1] },
  );
  const { width, height } = view;
  const [ground, runways] = await Promise.all([basemapOf(view, readAppFile), runwaysIn(view)]);
  const hasWorldGround = results.some(({ input }) => usesWorldGround(input));
  const world = hasWorldGround ? [(await (await import('../../terrain/world.ts')).loadWorld()).grid] : [];
  const drawings = layers.map((layer) => drawingOf(view, layer));
  const graticule = graticuleOf(view);

  const placer = new LabelPlacer(width, height);
  const [lines, dots] = [drawings.flatMap((each) => each.lines), drawings.flatMap((each) => each.dots)];
  for (const line of lines) placer.avoidLine(line);
  for (const { at, radiusPx } of dots) placer.reserve(at, 2 * radiusPx);
  const centres = dots.map(({ at }) => at);
  const scale = scaleBar(view, units, [...lines.flat(), ...centres], placer);
  results.forEach((result, index) => labelGap(view, result, drawings[index]!, units, placer));
  labelResults(view, layers, units, centres, placer);
  numberRunways(view, runways, placer);
  labelGraticule(view, graticule, placer);
  const places = await labelPlaces(view, placer);

  const outline = pathData([view.outline], 'ring');
  const svg = markup`<svg class="map" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}">
    <clipPath id="${id}"><path d="${outline}"/></clipPath>
    <g clip-path="url(#${id})" fill="none" stroke-linecap="round" stroke-linejoin="round">
    ${ground}${reliefOf(view, [
      ...layers.flatMap(({ terrain }) => terrain),
      ...world,
    ])}${graticuleMarkup(graticule)}
    ${drawings.map(({ fills }) => fills)}${runways.map(runwayMarkup)}${drawings.map(({ strokes }) => strokes)}
    </g>
    <path d="${outline}" fill="none" stroke="${LIGHT.coast}"/>
    <g fill="none" stroke-linecap="round">${places}${drawings.map(({ marks }) => marks)}</g>
    ${placer.written}${scale}</svg>`;
  return {
    svg,
    caption: [
      `${view.projection.title}.`,
      ...(view.metresPerPixel < ROUGH_COAST_M ? ['At this scale, coasts and borders are only rough.'] : []),
      ...drawings.flatMap(({ omissions }) => omissions),
    ],
    gapFactors: drawings.map(({ compared }) => compared?.factor ?? 1),
  };
}
