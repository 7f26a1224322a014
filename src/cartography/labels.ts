import { along, length, lineString } from '@turf/turf';
import type { Feature as GeoJsonFeature, Geometry } from 'geojson';
import type { Feature, Findings } from '../engine/result.ts';
import { strokesOf } from '../shapes/outline.ts';
import type { Point } from '../shapes/planar.ts';
import { formatAngle, type Units } from '../text/display.ts';
import { CROWD, sceneOf, type Scene } from './scene.ts';

/** With more contours than this, only their unions are labelled. */
const MAX_LABELLED_LINES = 40;

const FEW_POINTS = 40;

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

function pointLabels({ points, strokes }: Scene): Label[] {
  // A place with two roles, such as a waypoint that is also an alternate, is named once.
  const seen = new Set<string>();
  const named = (strokes.length > 10 * CROWD ? [] : points).filter(({ style, shape, feature }) => {
    const key = `${shape.join()} ${feature.properties.name}`;
    return style.named && !seen.has(key) && seen.add(key);
  });
  // Background sites are not counted against the result's own points, so that those keep their rank.
  const ownCount = named.filter(({ style }) => style.framing !== 'never').length;
  return named.map(({ feature, style }) =>
    label(
      feature.geometry,
      [
        feature.properties.name.slice(0, 60),
        ...(style.subtitle ? [style.subtitle(feature.properties)] : []),
      ].join('\n'),
      LABEL_RANK[(style.framing === 'never' ? named.length : ownCount) > FEW_POINTS ? 'crowd' : style.named!],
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
  return strokes.flatMap(({ feature, shape, style: { caption, inCrowd } }) => {
    const hasRoom = strokes.length <= MAX_LABELLED_LINES || (inCrowd === 'bold' && strokes.length < CROWD);
    if (!caption || !hasRoom || captioned.has(feature)) return [];
    const text = caption.text(feature.properties, units);
    if (caption.at === 'along' && !hasGap) return label({ type: 'LineString', coordinates: shape }, text);
    captioned.add(feature);
    return label({ type: 'Point', coordinates: middleOf(feature) }, text, LABEL_RANK.minor);
  });
}

/** Text for the map's own symbol layers, which keep labels apart and follow the globe. */
export function labelsOf(findings: Findings, units: Units, hasGap = false): Label[] {
  const scene = sceneOf(findings);
  return [...pointLabels(scene), ...endLabels(scene), ...captions(scene, units, hasGap)].filter(
    ({ properties }) => properties.text,
  );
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
