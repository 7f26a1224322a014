import { along, length, lineString } from '@turf/turf';
import type { Feature as GeoJsonFeature, Geometry } from 'geojson';
import type { Feature, Findings } from '../src/engine/result.ts';
import { formatAngle, formatCell, type Units } from '../src/text/display.ts';
import { strokesOf } from '../src/shapes/outline.ts';
import { CROWD, sceneOf } from './scene.ts';

/** With more contours than this, only their unions are labelled. */
const MOST_LABELLED_LINES = 40;

const FEW_POINTS = 40;

/** A crowd's names are small, and wait until the map is zoomed in. */
export const LABEL_RANK = { main: 0, minor: 1, crowd: 2 } as const;

export type Label = GeoJsonFeature<Geometry, { text: string; rank: number }>;

function isLeg({ properties }: Feature): boolean {
  return properties.role === 'leg';
}

/** Two fifths of the way along, where it is unlikely to sit on the vertex. */
function middleOf({ geometry }: Feature): number[] {
  const lines = strokesOf(geometry).map((stroke) => lineString(stroke));
  const longest = lines.reduce((a, b) => (length(b) > length(a) ? b : a));
  return along(longest, 0.4 * length(longest)).geometry.coordinates;
}

function lineText({ properties: { role, label, distanceM, kind, name } }: Feature, units: Units): string {
  if (role !== 'leg') return role === 'smooth-coverage' ? '' : String(label ?? '');
  return kind === 'route'
    ? formatCell(distanceM, { measure: 'distance', decimals: Number(distanceM) < 1e5 ? 1 : 0 }, units)
    : name;
}

/** Text for the map's own symbol layers, which keep labels apart and follow the globe. */
export function labelsOf(findings: Findings, units: Units): Label[] {
  const { points, strokes } = sceneOf(findings);
  const label = (geometry: Geometry, text: string, rank: number = LABEL_RANK.main): Label => ({
    type: 'Feature',
    geometry,
    properties: { text, rank },
  });
  const arcs = findings.features.filter(({ properties }) => properties.role === 'gso-arc');
  const arcEnds =
    arcs.length === 1 ? [arcs[0]!.properties.westLonDeg, arcs[0]!.properties.eastLonDeg].map(Number) : [];
  const lines = strokes.filter(
    ({ feature }) =>
      strokes.length <= MOST_LABELLED_LINES ||
      (feature.properties.role === 'union' && strokes.length < CROWD),
  );
  const named =
    strokes.length > 10 * CROWD
      ? []
      : points.filter(
          ({ style, feature }) =>
            style.named || (feature.properties.kind === 'station' && feature.properties.role === 'satellite'),
        );
  return [
    ...named.map(({ feature, style }) =>
      label(
        feature.geometry,
        feature.properties.name.slice(0, 60),
        named.length > FEW_POINTS ? LABEL_RANK.crowd : style.named ? LABEL_RANK.main : LABEL_RANK.minor,
      ),
    ),
    ...arcEnds.map((lon) => label({ type: 'Point', coordinates: [lon, 0] }, formatAngle(lon, 'lon', 1))),
    ...lines
      .filter(({ feature }) => !isLeg(feature))
      .map(({ feature, shape }) =>
        label({ type: 'LineString', coordinates: shape }, lineText(feature, units)),
      ),
    ...[...new Set(lines.map(({ feature }) => feature).filter(isLeg))].map((leg) =>
      label({ type: 'Point', coordinates: middleOf(leg) }, lineText(leg, units), LABEL_RANK.minor),
    ),
  ].filter(({ properties }) => properties.text);
}
