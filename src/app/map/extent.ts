// Where some features are, for the camera: as a box on the flat map, and about a centre on the globe.
import { styleOf } from '../../cartography/styles/styles.ts';
import type { Feature } from '../../engine/result.ts';
import { clamp } from '../../geodesy/angles.ts';
import { greatest, least } from '../../geodesy/numeric.ts';
import { add, combine, dot, norm, unit, type Vector } from '../../geodesy/vector.ts';
import { strokesOf } from '../../shapes/outline.ts';
import type { Point } from '../../shapes/planar.ts';
import { MOST_MAP_LAT } from './map-scale.ts';

const MOST_FEATURES = 3000;
const MOST_POINTS = 5000;
const CENTRING_STEPS = 200;

function every<Item>(items: readonly Item[], most: number): Item[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, index) => index % stride === 0);
}

export function hasPatch(features: readonly Feature[]): boolean {
  return features.some((feature) => styleOf(feature).framing === 'patch');
}

/** The points to keep in view. The edges that cutting at 180° or closing over a pole gave a region are not among them. */
export function framedPoints(features: readonly Feature[]): Point[] {
  const framed = hasPatch(features)
    ? features.filter((each) => styleOf(each).framing !== 'outlying')
    : features;
  return every(framed, MOST_FEATURES).flatMap(({ geometry }) =>
    geometry.type === 'Point' ? [geometry.coordinates as Point] : strokesOf(geometry).flat(),
  );
}

/** The narrowest box. It leaves out the widest empty stretch of longitude, which may not be at 180°. */
export function boundsOf(
  points: readonly Point[],
): [west: number, south: number, east: number, north: number] {
  const lats = points.map(([, lat]) => clamp(lat, -MOST_MAP_LAT, MOST_MAP_LAT));
  const lons = Float64Array.from(points, ([lon]) => lon).sort();
  let [west, east] = [lons[0]!, lons.at(-1)!];
  for (let index = 1; index < lons.length; index++) {
    const gapDeg = lons[index]! - lons[index - 1]!;
    if (gapDeg > 30 && gapDeg > 360 - (east - west)) [west, east] = [lons[index]!, lons[index - 1]! + 360];
  }
  return [west, least(lats), east, greatest(lats)];
}

/**
 * The centre of the smallest cap that holds some directions, by Bădoiu and Clarkson's steps towards the farthest
 * ("Smaller core-sets for balls", 2003). Undefined if no hemisphere holds them.
 */
export function capCentre(all: readonly Vector[]): Vector | undefined {
  const directions = every(all, MOST_POINTS);
  const total = directions.reduce(add);
  if (norm(total) < 1e-9) return undefined;
  let centre = unit(total);
  const farthest = (): Vector => directions.reduce((a, b) => (dot(b, centre) < dot(a, centre) ? b : a));
  for (let step = 2; step < CENTRING_STEPS; step++)
    centre = combine(centre, 1 - 1 / step, farthest(), 1 / step);
  return dot(farthest(), centre) > 0 ? unit(centre) : undefined;
}
