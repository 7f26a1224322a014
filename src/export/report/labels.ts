// The results' own labels, of which the most important are placed first.
import type { Geometry } from 'geojson';
import { gapLabel } from '../../cartography/gap.ts';
import { LABEL_RANK, labelsOf, type Label } from '../../cartography/labels.ts';
import { CROWD, sceneOf } from '../../cartography/scene.ts';
import { DENSE_CROWD } from '../../cartography/weights.ts';
import { penaliseAmbiguous, spotsAlong, spotsAround, textWidthPx } from '../../plots/label-placer.ts';
import type { Result } from '../../scenario/analyse.ts';
import { strokesOf } from '../../shapes/outline.ts';
import type { Point } from '../../shapes/planar.ts';
import type { Units } from '../../text/display.ts';
import { listInFrame, type Dot, type Drawing, type Layer } from './drawing.ts';
import type { MapLabels, TextStyle } from './map-labels.ts';
import { shortened } from './markup.ts';
import { pixelOf, clipToFrame } from './paths.ts';
import type { View } from './view.ts';

const LONGEST_LABEL = 40;
const MARK_RADIUS_PX = 5;
/** Points of one name that are closer than this share a label. */
const NAMESAKE_PX = 12;
const MAX_IN_BOLD = 15;

const MAIN: TextStyle = { sizePx: 11.5, look: 'main' };
const MINOR: TextStyle = { sizePx: 10, look: 'minor' };
const CROWDED: TextStyle = { sizePx: 9, look: 'minor', avoidsLines: true };

export function labelGap(
  view: View,
  { comparison }: Result,
  { compared }: Drawing,
  units: Units,
  placer: MapLabels,
): void {
  const at = compared?.ends && (pixelOf(view, compared.ends[1]) ?? pixelOf(view, compared.ends[0]));
  if (at) placer.write(gapLabel(comparison!.gap!, units), MAIN, spotsAround(at, MARK_RADIUS_PX, MAIN));
}

function positionsOf(geometry: Geometry): Point[] {
  return geometry.type === 'Point' ? [geometry.coordinates as Point] : strokesOf(geometry).flat();
}

/**
 * Drops a label that shares its text and a position with an earlier one: a waypoint of two legs, a ring and its
 * union, or two halves cut at 180°.
 */
function distinct(labels: readonly Label[]): Label[] {
  const seen = new Set<string>();
  return labels.filter(({ geometry, properties }) => {
    const keys = positionsOf(geometry).map(
      ([lon, lat]) => `${properties.text} ${lon === -180 ? 180 : lon} ${lat}`,
    );
    if (keys.some((key) => seen.has(key))) return false;
    for (const key of keys) seen.add(key);
    return true;
  });
}

/** `dots` are every point on the map. */
export function labelResults(
  view: View,
  layers: readonly Layer[],
  units: Units,
  dots: readonly Dot[],
  placer: MapLabels,
): void {
  const marks = dots.map(({ at }) => at);
  const radiiPx = new Map(
    dots.toSorted((a, b) => a.radiusPx - b.radiusPx).map(({ at, radiusPx }) => [at.join(), radiusPx]),
  );
  const written = new Map<string, Point[]>();
  const isMain = ({ geometry, properties }: Label): boolean =>
    geometry.type === 'Point' && properties.rank <= LABEL_RANK.main;
  const labels = layers
    .flatMap(({ result, isAside }) => {
      const scene = sceneOf(result);
      const named = scene.points.length > DENSE_CROWD ? listInFrame(view, scene) : scene.points;
      if (named.length > (named === scene.points ? DENSE_CROWD : CROWD)) return [];
      return labelsOf(result, units, false, named).filter((each) => !isAside || isMain(each));
    })
    .sort((a, b) => a.properties.rank - b.properties.rank);
  const hasBold = labels.filter(isMain).length <= MAX_IN_BOLD;
  for (const label of distinct(labels)) {
    const { geometry, properties } = label;
    const text = shortened(properties.text, LONGEST_LABEL);
    const type = properties.rank >= LABEL_RANK.crowd ? CROWDED : hasBold && isMain(label) ? MAIN : MINOR;
    const at = geometry.type === 'Point' && pixelOf(view, geometry.coordinates as Point);
    const namesakes = written.get(text) ?? [];
    if (at && namesakes.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < NAMESAKE_PX)) continue;
    const radiusPx = Math.max(MARK_RADIUS_PX, (at && radiiPx.get(at.join())) || 0);
    const spots = at
      ? penaliseAmbiguous(spotsAround(at, radiusPx, type), textWidthPx(text, type.sizePx), at, marks)
      : strokesOf(geometry)
          .flatMap((line) => clipToFrame(view, line, 'line'))
          .flatMap((line) => spotsAlong(line, type));
    if (placer.write(text, type, spots) && at) written.set(text, [...namesakes, at]);
  }
}
