import { requireFinite } from '../base/input-error.ts';
import { atan2Deg, wrap360 } from './angles.ts';
import { meanRadiusM, type Earth, type Waypoint } from './earth.ts';
import type { LatLon } from './position.ts';

/**
 * The curve `offsetM` to the right of a geodesic, or to its left if negative, by the distance along the geodesic.
 * It is not itself a geodesic. With `splay`, the offset grows by that many metres for each metre along.
 */
export function parallelOffset(
  earth: Earth,
  from: LatLon,
  azimuthDeg: number,
  offsetM: number,
  splay = 0,
): (alongM: number) => Waypoint {
  requireFinite(offsetM, 'offset');
  requireFinite(splay, 'splay');
  const line = earth.line(from, azimuthDeg);
  return (alongM) => {
    requireFinite(alongM, 'distance');
    const foot = line(alongM);
    const acrossM = offsetM + splay * alongM;
    const point = earth.direct(foot, foot.azimuthDeg + 90, acrossM);
    // Perpendiculars converge, so the curve advances less than the geodesic does.
    const splayDeg = atan2Deg(splay, Math.cos(acrossM / meanRadiusM(earth)));
    return { ...point, azimuthDeg: wrap360(point.azimuthDeg - 90 + splayDeg) };
  };
}
