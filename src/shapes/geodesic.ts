import { wrap180 } from '../geodesy/angles.ts';
import type { Earth, Geodesic, GeodesicLine } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import { samplingFor, type Drawing } from './geometry.ts';
import type { Curve, Sampling } from './sample.ts';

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

/** Between opposite latitudes there are two shortest paths, unless the two azimuths are equal. */
export function hasTwin(
  from: LatLon,
  to: LatLon,
  { azimuth1Deg, azimuth2Deg, distanceM }: Geodesic,
  earth: Earth,
): boolean {
  if (Math.abs(from.lat + to.lat) > 1e-9 || distanceM < 3 * earth.equatorialRadiusM) return false;
  return Math.abs(from.lat) === 90 || Math.abs(wrap180(azimuth1Deg - azimuth2Deg)) > 1e-6;
}

export function legSampling(drawing: Drawing, distanceM: number): Sampling {
  const { toleranceM, radiusM } = samplingFor(drawing, distanceM);
  return { toleranceM, radiusM, stretches: distanceM > 5e6 ? 2 : 1, isSmooth: true };
}
