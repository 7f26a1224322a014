// Where some features are, for the camera: as a box on the flat map, and about a centre on the globe.
import { greatest, least, sampled } from '../../base/lists.ts';
import { styleOf } from '../../cartography/styles/styles.ts';
import type { Feature } from '../../engine/result.ts';
import { clamp } from '../../geodesy/angles.ts';
import { capOf, directionOf } from '../../geodesy/directions.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { strokesOf } from '../../shapes/outline.ts';
import type { Point } from '../../shapes/planar.ts';
import { MAX_MAP_LAT } from './map-scale.ts';

const MAX_FEATURES = 3000;
const MAX_POINTS = 2000;

export function hasPatch(features: readonly Feature[]): boolean {
  return features.some((feature) => styleOf(feature).framing === 'patch');
}

/** The points to keep in view. The edges that cutting at 180° or closing over a pole gave a region are not among them. */
export function framedPoints(features: readonly Feature[]): Point[] {
  const leftOut = hasPatch(features) ? ['outlying', 'never'] : ['never'];
  const framed = features.filter((each) => !leftOut.includes(styleOf(each).framing ?? ''));
  return sampled(framed, MAX_FEATURES).flatMap(({ geometry }) =>
    geometry.type === 'Point' ? [geometry.coordinates as Point] : strokesOf(geometry).flat(),
  );
}

/** The narrowest box. It leaves out the widest empty stretch of longitude, which may not be at 180°. */
export function boundsOf(
  points: readonly Point[],
): [west: number, south: number, east: number, north: number] {
  const lats = points.map(([, lat]) => clamp(lat, -MAX_MAP_LAT, MAX_MAP_LAT));
  const lons = Float64Array.from(points, ([lon]) => lon).sort();
  let [west, east] = [lons[0]!, lons.at(-1)!];
  for (let index = 1; index < lons.length; index++) {
    const gapDeg = lons[index]! - lons[index - 1]!;
    if (gapDeg > 30 && gapDeg > 360 - (east - west)) [west, east] = [lons[index]!, lons[index - 1]! + 360];
  }
  return [west, least(lats), east, greatest(lats)];
}

/** The middle of some points on the globe. Undefined if no hemisphere holds them. */
export function centreOf(points: readonly Point[]): LatLon | undefined {
  const { centre, radiusDeg } = capOf(
    sampled(points, MAX_POINTS).map(([lon, lat]) => directionOf({ lat, lon })),
  );
  return radiusDeg < 90 ? centre : undefined;
}
