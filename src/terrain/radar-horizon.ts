// Radar horizons on a smooth Earth: Volpe 2.3.2 and 3.6.1, with Eq. 50(b) corrected.
import { RADIANS_PER_DEGREE } from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import type { Earth } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import {
  fromAltitudeAndElevation,
  fromElevationAndGround,
  horizonElevationDeg,
  type VerticalPlane,
} from '../geodesy/vertical-plane.ts';
import { antipodalDistanceM } from '../shapes/disc.ts';

export interface Limits {
  readonly k: number;
  readonly minElevationDeg?: number | undefined;
  readonly coneDeg?: number | undefined;
  readonly maxRangeM?: number | undefined;
}

export interface Radar extends LatLon {
  readonly name: string;
  readonly antennaM: number;
  /** The height of the smooth Earth's surface, for a site where that is below sea level. */
  readonly surfaceM?: number;
}

export interface SmoothPlane extends VerticalPlane {
  readonly surfaceM: number;
}

/**
 * The effective radius is k times the radius of curvature along the azimuth, or the Gaussian mean if none is given.
 */
export function planeOf(earth: Earth, radar: Radar, k: number, azimuthDeg?: number): SmoothPlane {
  const radii = radiiOfCurvature(earth, radar.lat, azimuthDeg);
  return {
    radiusM: k * (azimuthDeg === undefined ? radii.gaussianM : radii.alongAzimuthM),
    observerM: radar.antennaM,
    surfaceM: radar.surfaceM ?? 0,
  };
}

function horizonDeg({ radiusM, surfaceM }: SmoothPlane, heightM: number): number {
  return horizonElevationDeg({ radiusM: radiusM + surfaceM, observerM: heightM - surfaceM });
}

function horizonRangeM(plane: SmoothPlane, heightM: number): number {
  return -horizonDeg(plane, heightM) * RADIANS_PER_DEGREE * plane.radiusM;
}

export function lowestElevationDeg(plane: SmoothPlane, { minElevationDeg = -90 }: Limits): number {
  return Math.max(horizonDeg(plane, plane.observerM), minElevationDeg);
}

/** The nearest and farthest ground range at which an altitude is seen. They are equal if it never is. */
export function rangeLimitsM(
  plane: SmoothPlane,
  altitudeM: number,
  limits: Limits,
): [innerM: number, outerM: number] {
  if (altitudeM < plane.surfaceM) return [0, 0];
  const { minElevationDeg, coneDeg, maxRangeM = Infinity } = limits;
  const rangesAt = (elevationDeg: number): number[] =>
    fromAltitudeAndElevation(plane, altitudeM, elevationDeg).map(({ groundRangeM }) => groundRangeM);
  let innerM = coneDeg !== undefined && altitudeM > plane.observerM ? rangesAt(coneDeg)[0]! : 0;
  let outerM = Math.min(maxRangeM, horizonRangeM(plane, plane.observerM) + horizonRangeM(plane, altitudeM));
  if (minElevationDeg !== undefined && minElevationDeg > -90) {
    // An altitude below the antenna is above the lowest beam only between the two places where the beam meets it.
    const meetingsM = rangesAt(minElevationDeg);
    if (altitudeM < plane.observerM) innerM = meetingsM[0] ?? 0;
    outerM = Math.min(outerM, meetingsM.at(-1) ?? 0);
  }
  return [Math.min(innerM, outerM), outerM];
}

export function farthestDrawableM(earth: Earth): number {
  return 0.95 * antipodalDistanceM(earth);
}

/** Where the cone of silence begins over a range. Infinite where the cone does not reach. */
export function highestAltitudeM(plane: SmoothPlane, rangeM: number, { coneDeg }: Limits): number {
  if (coneDeg === undefined) return Infinity;
  return fromElevationAndGround(plane, coneDeg, rangeM)[0]?.altitudeM ?? Infinity;
}

/** Null beyond the maximum range, or where no altitude is in sight. */
export function lowestAltitudeM(plane: SmoothPlane, rangeM: number, limits: Limits): number | null {
  if (rangeM > (limits.maxRangeM ?? Infinity)) return null;
  const alongBeamM = (elevationDeg: number): number =>
    fromElevationAndGround(plane, elevationDeg, rangeM)[0]?.altitudeM ?? Infinity;
  const overHorizonM =
    rangeM <= horizonRangeM(plane, plane.observerM)
      ? plane.surfaceM
      : alongBeamM(horizonDeg(plane, plane.observerM));
  const { minElevationDeg = -90 } = limits;
  const lowestM = Math.max(
    plane.surfaceM,
    overHorizonM,
    minElevationDeg > -90 ? alongBeamM(minElevationDeg) : -Infinity,
  );
  return lowestM === Infinity || lowestM > highestAltitudeM(plane, rangeM, limits) ? null : lowestM;
}

/** The lowest antenna that has an altitude in line of sight at a range (Volpe Eq. 24). */
export function antennaNeededM(plane: SmoothPlane, altitudeM: number, rangeM: number): number | null {
  const { radiusM, surfaceM } = plane;
  if (altitudeM < surfaceM) return null;
  const arc = Math.max(0, rangeM - horizonRangeM(plane, altitudeM)) / radiusM;
  return arc < Math.PI / 2
    ? surfaceM + (2 * (radiusM + surfaceM) * Math.sin(arc / 2) ** 2) / Math.cos(arc)
    : null;
}
