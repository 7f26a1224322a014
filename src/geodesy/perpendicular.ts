import { least } from '../base/lists.ts';
import { abeamOf, MAX_STEPS, ROUNDING_M, SAME_POINT_M, sight, type Curve } from './curves.ts';
import { circuitM, meanRadiusM, type Earth, type Waypoint } from './earth.ts';
import type { LatLon } from './position.ts';

/** The foot of a perpendicular, with the line's azimuth there. */
export interface Foot extends Waypoint {
  /** From the line's start to the foot. Negative is behind. */
  readonly alongM: number;
  /** From the foot to the point. Positive is to the right. */
  readonly acrossM: number;
}

/** Farther than this from a geodesic, a point nears the geodesic's pole and may have several feet. */
export const MAX_ACROSS_CIRCUITS = 0.2;

/** The foot that is reached from `alongM` by solving a right spherical triangle again and again. */
export function footNear(earth: Earth, line: Curve, point: LatLon, alongM: number, steps = MAX_STEPS): Foot {
  for (;;) {
    const foot = line(alongM);
    const { distanceM, aheadM, rightM, upM } = sight(earth, foot, point);
    const stepM = meanRadiusM(earth) * Math.atan2(aheadM, upM);
    if (Math.abs(stepM) < ROUNDING_M || steps-- === 0) {
      const acrossM = distanceM < ROUNDING_M ? rightM + 0 : rightM < 0 ? -distanceM : distanceM;
      return { lat: foot.lat, lon: foot.lon, azimuthDeg: foot.azimuthDeg, alongM, acrossM };
    }
    alongM += stepM;
  }
}

/** Searches the whole line. Of feet that are equally near the point, it takes the nearest to the start. */
function nearestFoot(earth: Earth, line: Curve, point: LatLon): Foot {
  const halfM = circuitM(earth) / 2;
  const footAt = (alongM: number): Foot => footNear(earth, line, point, alongM, 0);
  const isDip = (alongM: number): boolean => sight(earth, line(alongM + 1000), point).aheadM < 0;
  const dipsM = abeamOf(earth, line, point, -1.5 * halfM, 1.5 * halfM)
    .filter(isDip)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  const feet = dipsM.filter((alongM, index) => index === 0 || Math.abs(alongM) <= halfM).map(footAt);
  const leastM = least(feet.map(({ acrossM }) => Math.abs(acrossM)));
  return feet.find(({ acrossM }) => Math.abs(acrossM) < leastM + SAME_POINT_M) ?? footAt(0);
}

/** The nearest foot of a perpendicular from a point to a geodesic. If all of it is equally near, its start. */
export function perpendicularFoot(earth: Earth, from: LatLon, azimuthDeg: number, point: LatLon): Foot {
  const line = earth.line(from, azimuthDeg);
  const foot = footNear(earth, line, point, 0);
  const isOnlyFoot =
    Math.abs(foot.acrossM) < MAX_ACROSS_CIRCUITS * circuitM(earth) &&
    Math.abs(foot.alongM) < 0.48 * circuitM(earth);
  return isOnlyFoot ? foot : nearestFoot(earth, line, point);
}
