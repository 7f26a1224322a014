import type { Earth, Geodesic, GeodesicLine } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { Curve } from './sample.ts';

/** The shortest path as a curve, which ends exactly on the two points given. */
export function geodesicCurve(
  earth: Earth,
  from: LatLon,
  to: LatLon,
): { geodesic: Geodesic; line: GeodesicLine; curve: Curve } {
  const geodesic = earth.inverse(from, to);
  // Most callers need only the curve, and setting a line up costs as much as several points on it.
  let known: GeodesicLine | undefined;
  const line: GeodesicLine = (distanceM) => (known ??= earth.line(from, geodesic.azimuth1Deg))(distanceM);
  const track = earth.track(from, geodesic.azimuth1Deg);
  const curve: Curve = (fraction) =>
    fraction === 0 ? from : fraction === 1 ? to : track(fraction * geodesic.distanceM);
  return { geodesic, line, curve };
}
