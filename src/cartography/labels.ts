import { along, length, lineString } from '@turf/turf';
import type { Feature as GeoJsonFeature, Geometry } from 'geojson';
import { greatest, least, pairs } from '../base/lists.ts';
import type { Feature } from '../engine/result.ts';
import { strokesOf } from '../shapes/outline.ts';
import { isRegion, pointBetween, polygonsOf, signedArea, type Point, type Region } from '../shapes/planar.ts';
import { formatAngle, type Units } from '../text/display.ts';
import { CROWD, sceneOf, type Scene } from './scene.ts';
import type { Styled } from './styling.ts';
import { DENSE_CROWD } from './weights.ts';

/** With more contours than this, only their unions are labelled. */
const MAX_LABELLED_LINES = 40;

const FEW_POINTS = 40;
const MAX_CHARACTERS = 60;

/** Lower ranks are placed first. `crowd` labels are small, and appear only when the map is zoomed in. */
export const LABEL_RANK = { gap: -1, main: 0, minor: 1, crowd: 2 } as const;

export type Label = GeoJsonFeature<Geometry, { text: string; rank: number }>;

export function label(geometry: Geometry, text: string, rank: number = LABEL_RANK.main): Label {
  return { type: 'Feature', geometry, properties: { text, rank } };
}

/** Two fifths of the way along, where it is unlikely to sit on the vertex. */
function middleOf({ geometry }: Feature): number[] {
  const lines = strokesOf(geometry).map((stroke) => lineString(stroke));
  const longest = lines.reduce((a, b) => (length(b) > length(a) ? b : a));
  return along(longest, 0.4 * length(longest)).geometry.coordinates;
}

function pointLabels({ points, strokes }: Scene, inView: Scene['points']): Label[] {
  // A place with two roles, such as a waypoint that is also an alternate, is named once.
  const seen = new Set<string>();
  const named = (strokes.length > 10 * CROWD ? [] : inView).filter(({ style, shape, feature }) => {
    const key = `${shape.join()} ${feature.properties.name}`;
    return (style.named ?? style.chosen?.label) && !seen.has(key) && seen.add(key);
  });
  // Background sites are not counted against the result's own points, so that those keep their rank.
  const ownCount = named.filter(({ style }) => style.framing !== 'never').length;
  return named.map(({ feature, style }) =>
    label(
      feature.geometry,
      [
        (style.chosen?.label ?? feature.properties.name).slice(0, MAX_CHARACTERS),
        ...(style.subtitle ? [style.subtitle(feature.properties)] : []),
      ].join('\n'),
      inView === points && (style.framing === 'never' ? named.length : ownCount) <= FEW_POINTS
        ? LABEL_RANK[style.named ?? 'minor']
        : LABEL_RANK[style.chosen?.label ? 'minor' : 'crowd'],
    ),
  );
}

function endLabels({ strokes }: Scene): Label[] {
  const [only, second] = new Set(
    strokes.filter(({ style }) => style.hasEndLabels).map(({ feature }) => feature.properties),
  );
  const lons = only && !second ? [only.westLonDeg, only.eastLonDeg].map(Number) : [];
  return lons.map((lon) => label({ type: 'Point', coordinates: [lon, 0] }, formatAngle(lon, 'lon', 1)));
}

/**
 * A magnified gap is drawn beside its contour. So with a gap, a caption is anchored at a point, where it can move
 * aside.
 */
function captions({ strokes }: Scene, units: Units, hasGap: boolean): Label[] {
  const captioned = new Set<Feature>();
  return strokes.flatMap(({ feature, shape, style: { caption, inCrowd, chosen } }) => {
    const hasRoom = strokes.length <= MAX_LABELLED_LINES || (inCrowd === 'bold' && strokes.length < CROWD);
    if (!caption || !hasRoom || chosen?.label !== undefined || captioned.has(feature)) return [];
    const text = caption.text(feature.properties, units);
    if (caption.at === 'along' && !hasGap) return label({ type: 'LineString', coordinates: shape }, text);
    captioned.add(feature);
    return label({ type: 'Point', coordinates: middleOf(feature) }, text, LABEL_RANK.minor);
  });
}

/** The middle of the widest stretch of its largest polygon, along the parallel that halves that polygon's height. */
function insideOf(region: Region): number[] {
  const rings = polygonsOf(region).reduce((a, b) => (signedArea(b[0]!) > signedArea(a[0]!) ? b : a));
  const lats = rings[0]!.map(([, lat]) => lat);
  const lat = (least(lats) + greatest(lats)) / 2;
  const crossings = rings
    .flatMap((ring) => pairs(ring))
    .filter(([from, to]) => from[1] > lat !== to[1] > lat)
    .map(([from, to]) => pointBetween(from, to, (lat - from[1]) / (to[1] - from[1]))[0])
    .sort((a, b) => a - b);
  const [west = rings[0]![0]![0], east = west] =
    pairs(crossings)
      .filter((_, index) => index % 2 === 0)
      .sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0] ?? [];
  return [(west + east) / 2, lat];
}

/** Those that a layer's style gives to lines and regions. A dense network would have no room for any. */
function chosenLabels({ strokes, dashes }: Scene, isOnEdges: boolean): Label[] {
  const texts = new Map([...strokes, ...dashes].map(({ feature, style }) => [feature, style.chosen?.label]));
  return [...texts].flatMap(([feature, text]) => {
    const { geometry } = feature;
    const isArea = isRegion(geometry);
    if (!text || (!isArea && texts.size > DENSE_CROWD)) return [];
    const shown = text.slice(0, MAX_CHARACTERS);
    if (isArea && isOnEdges)
      return strokesOf(geometry).map((coordinates) => label({ type: 'LineString', coordinates }, shown));
    const coordinates = isArea ? insideOf(geometry) : middleOf(feature);
    return label({ type: 'Point', coordinates }, shown, LABEL_RANK.minor);
  });
}

/** Text for the map's own symbol layers, which keep labels apart and follow the globe. `inView` are the points to name. */
export function labelsOf(
  findings: Styled,
  units: Units,
  hasGap = false,
  inView = sceneOf(findings).points,
): Label[] {
  const scene = sceneOf(findings);
  const ofStyle =
    findings.style?.labelBy === undefined ? [] : chosenLabels(scene, findings.style.labelAt === 'edge');
  return [
    ...pointLabels(scene, inView),
    ...ofStyle,
    ...endLabels(scene),
    ...captions(scene, units, hasGap),
  ].filter(({ properties }) => properties.text);
}

/** What labels must keep off. A crowd of lines would leave them no room at all. */
export function obstaclesOf(lines: readonly Point[][], points: readonly Point[]): GeoJsonFeature[] {
  const obstacle = (geometry: Geometry): GeoJsonFeature => ({
    type: 'Feature',
    geometry,
    properties: { isObstacle: true },
  });
  return [
    ...(lines.length > CROWD ? [] : [obstacle({ type: 'MultiLineString', coordinates: [...lines] })]),
    ...(points.length > CROWD ? [] : [obstacle({ type: 'MultiPoint', coordinates: [...points] })]),
  ];
}
