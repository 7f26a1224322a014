// What the constructions share. Each measures on the Earth that it is given, and uses a sphere only to choose its
// next step, so the answer is that Earth's own.
import { InputError, quoted } from '../base/input-error.ts';
import { sinCosDeg, sinDeg, wrap180, wrap360 } from './angles.ts';
import { circuitM, meanRadiusM, type Earth, type Waypoint } from './earth.ts';
import { spread, zerosBetween } from './numeric.ts';
import type { LatLon } from './position.ts';

/** The points of a smooth curve, each with the curve's forward azimuth there. */
export type Curve = (parameter: number) => Waypoint;

/** An iteration stops at a step this short. Curves this close count as touching. */
export const ROUNDING_M = 1e-6;
/** Solutions this close count as the same. */
export const SAME_POINT_M = 1e-3;
export const MAX_STEPS = 20;

/** A point as seen from a waypoint. The three components are of its direction from the centre of a sphere. */
export interface Sighting {
  readonly distanceM: number;
  readonly aheadM: number;
  readonly rightM: number;
  readonly upM: number;
}

export function sight(earth: Earth, from: Waypoint, point: LatLon): Sighting {
  const { distanceM, azimuth1Deg } = earth.inverse(from, point);
  const radiusM = meanRadiusM(earth);
  const levelM = radiusM * Math.sin(distanceM / radiusM);
  const { sin, cos } = sinCosDeg(azimuth1Deg - from.azimuthDeg);
  return {
    distanceM,
    aheadM: levelM * cos,
    rightM: levelM * sin,
    upM: radiusM * Math.cos(distanceM / radiusM),
  };
}

/** Where a point is abeam of a curve that goes about once round: its distance is least or greatest there. */
export function abeamOf(earth: Earth, curve: Curve, point: LatLon, from: number, to: number): number[] {
  return zerosBetween((at) => sight(earth, curve(at), point).aheadM, spread(from, to, 24), ROUNDING_M);
}

/** Carries an azimuth to a point a rounding error away. Near a pole, north differs greatly between the two. */
export function azimuthAtDeg(waypoint: Waypoint, point: LatLon): number {
  return wrap360(waypoint.azimuthDeg + wrap180(point.lon - waypoint.lon) * sinDeg(point.lat));
}

/** Keeps the first of the solutions that are the same. */
export function distinct<Solution>(
  solutions: readonly Solution[],
  isSame: (a: Solution, b: Solution) => boolean,
): Solution[] {
  return solutions.filter(
    (solution, index) => !solutions.slice(0, index).some((earlier) => isSame(earlier, solution)),
  );
}

export function isSamePoint(earth: Earth, a: LatLon, b: LatLon): boolean {
  return earth.inverse(a, b).distanceM < SAME_POINT_M;
}

/** Refuses a radius that is not above 0 and within a share of the way round the Earth. */
export function requireRadius(earth: Earth, radiusM: number, mostCircuits: number): void {
  const mostM = Math.floor((mostCircuits * circuitM(earth)) / 1000) * 1000;
  if (!(Number.isFinite(radiusM) && radiusM > 0 && radiusM <= mostM))
    throw new InputError(`The radius is ${quoted(radiusM)}. Give more than 0 m, and at most ${mostM} m.`);
}
