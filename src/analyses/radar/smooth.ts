// Radar horizons on a smooth Earth: Volpe 2.3.2 and 3.6.1, with Eq. 50(b) corrected.
import { RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import {
  fromAltitudeAndElevation,
  fromElevationAndGround,
  horizonElevationDeg,
  type VerticalPlane,
} from '../../geodesy/vertical-plane.ts';
import { antipodalDistanceM } from '../../shapes/disc.ts';
import type { RadarInput } from './input.ts';

export type Limits = Pick<RadarInput, 'k' | 'minElevationDeg' | 'coneDeg' | 'maxRangeM'>;

export interface Radar extends LatLon {
  readonly name: string;
  readonly antennaM: number;
}

/** Along an azimuth, or with none, the mean over all of them. */
export function planeOf(earth: Earth, radar: Radar, k: number, azimuthDeg?: number): VerticalPlane {
  const radii = radiiOfCurvature(earth, radar.lat, azimuthDeg);
  return {
    radiusM: k * (azimuthDeg === undefined ? radii.gaussianM : radii.alongAzimuthM),
    observerM: radar.antennaM,
  };
}

function horizonRangeM(radiusM: number, heightM: number): number {
  return -horizonElevationDeg({ radiusM, observerM: heightM }) * RADIANS_PER_DEGREE * radiusM;
}

export function lowestElevationDeg(plane: VerticalPlane, { minElevationDeg = -90 }: Limits): number {
  return Math.max(horizonElevationDeg(plane), minElevationDeg);
}

/** The nearest and farthest ground range at which an altitude is seen. They are equal if it never is. */
export function rangeLimitsM(
  plane: VerticalPlane,
  altitudeM: number,
  limits: Limits,
): [innerM: number, outerM: number] {
  const { minElevationDeg, coneDeg, maxRangeM = Infinity } = limits;
  const rangesAt = (elevationDeg: number): number[] =>
    fromAltitudeAndElevation(plane, altitudeM, elevationDeg).map(({ groundRangeM }) => groundRangeM);
  let innerM = coneDeg !== undefined && altitudeM > plane.observerM ? rangesAt(coneDeg)[0]! : 0;
  let outerM = Math.min(
    maxRangeM,
    horizonRangeM(plane.radiusM, plane.observerM) + horizonRangeM(plane.radiusM, altitudeM),
  );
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
export function highestAltitudeM(plane: VerticalPlane, rangeM: number, { coneDeg }: Limits): number {
  if (coneDeg === undefined) return Infinity;
  return fromElevationAndGround(plane, coneDeg, rangeM)[0]?.altitudeM ?? Infinity;
}

/** Null beyond the maximum range, or where no altitude is in sight. */
export function lowestAltitudeM(plane: VerticalPlane, rangeM: number, limits: Limits): number | null {
  if (rangeM > (limits.maxRangeM ?? Infinity)) return null;
  const alongBeamM = (elevationDeg: number): number =>
    fromElevationAndGround(plane, elevationDeg, rangeM)[0]?.altitudeM ?? Infinity;
  const overHorizonM =
    rangeM <= horizonRangeM(plane.radiusM, plane.observerM) ? 0 : alongBeamM(horizonElevationDeg(plane));
  const { minElevationDeg = -90 } = limits;
  const lowestM = Math.max(0, overHorizonM, minElevationDeg > -90 ? alongBeamM(minElevationDeg) : 0);
  return lowestM === Infinity || lowestM > highestAltitudeM(plane, rangeM, limits) ? null : lowestM;
}

/** The lowest antenna that has an altitude in line of sight at a range (Volpe Eq. 24). */
export function antennaNeededM(radiusM: number, altitudeM: number, rangeM: number): number | null {
  const arc = Math.max(0, rangeM - horizonRangeM(radiusM, altitudeM)) / radiusM;
  return arc < Math.PI / 2 ? (2 * radiusM * Math.sin(arc / 2) ** 2) / Math.cos(arc) : null;
}
