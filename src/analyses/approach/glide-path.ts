import { InputError } from '../../base/input-error.ts';
import type { SpaceLine, SpacePosition } from '../../engine/result.ts';
import { RADIANS_PER_DEGREE, wrap360 } from '../../geodesy/angles.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { fromAltitudeAndElevation, fromElevationAndGround } from '../../geodesy/vertical-plane.ts';
import { nameOf } from '../../places/place.ts';
import { formatLength, formatNumber, trimmed } from '../../text/display.ts';
import type { ApproachInput } from './input.ts';

export type PathPoint = {
  readonly distanceM: number;
  readonly lat: number;
  readonly lon: number;
  readonly altitudeM: number;
  readonly baroAltitudeM: number;
};

export interface GlidePath {
  readonly courseDeg: number;
  readonly thresholdM: number;
  at(distanceM: number): PathPoint;
  distanceToM(altitudeM: number, fixName: string): number;
}

export function inSpace({ lon, lat, altitudeM }: LatLon & { readonly altitudeM: number }): SpacePosition {
  return [lon, lat, altitudeM];
}

/** A vertical line in space, from sea level up to the path. */
export function plumbLine(
  { name, lat, lon }: LatLon & { readonly name: string },
  altitudeM: number,
): SpaceLine {
  return { role: 'plumb', name, positions: [0, altitudeM].map((heightM) => [lon, lat, heightM]) };
}

export function formatFeet(altitudeM: number): string {
  return `${formatNumber(altitudeM / METRES_PER.ft)} ft`;
}

export function formatMiles(distanceM: number): string {
  return `${trimmed(distanceM / METRES_PER.nm, 1)} NM`;
}

/** `track` gives the ground's point at a distance from the threshold, where the way in is not one straight line. */
export function glidePath(
  earth: Earth,
  input: ApproachInput,
  track?: (distanceM: number) => LatLon,
): GlidePath {
  const { threshold, thresholdM, farEnd, glideDeg } = input;
  if (farEnd && input.courseDeg === undefined && earth.inverse(threshold, farEnd).distanceM < 1)
    throw new InputError(
      `The runway's far end is at its threshold, ${nameOf(threshold)}, and so gives no course. Give the other end, or the inbound true course.`,
      { fields: ['courseDeg'], path: ['farEnd'] },
    );
  const courseDeg = input.courseDeg ?? (farEnd && earth.inverse(threshold, farEnd).azimuth1Deg);
  if (courseDeg === undefined)
    throw new InputError(`${nameOf(threshold)} has no course. Give the inbound true course.`, {
      fields: ['courseDeg'],
      path: ['courseDeg'],
    });
  if (thresholdM === undefined)
    throw new InputError(
      `${nameOf(threshold)} has no elevation in the data. Give the threshold's elevation.`,
      { fields: ['thresholdM'], path: ['thresholdM'] },
    );
  const outbound = track ?? earth.line(threshold, courseDeg + 180);
  const radiusM = radiiOfCurvature(earth, threshold.lat, courseDeg).alongAzimuthM;
  const plane = { radiusM, observerM: thresholdM + input.tchM };
  return {
    courseDeg: wrap360(courseDeg),
    thresholdM,
    at(distanceM) {
      const { lat, lon } = outbound(distanceM);
      // A straight line in space (Volpe Eq. 52), and a path at a constant angle to the local horizontal.
      const { altitudeM } = fromElevationAndGround(plane, glideDeg, distanceM)[0]!;
      const climb = Math.expm1((distanceM * Math.tan(glideDeg * RADIANS_PER_DEGREE)) / radiusM);
      return {
        distanceM,
        lat,
        lon,
        altitudeM,
        baroAltitudeM: plane.observerM + (radiusM + plane.observerM) * climb,
      };
    },
    distanceToM(altitudeM, fixName) {
      if (altitudeM >= plane.observerM)
        return fromAltitudeAndElevation(plane, altitudeM, glideDeg)[0]?.groundRangeM ?? 0;
      throw new InputError(
        `The fix ${fixName}, at ${formatLength(altitudeM, 'ft')}, is below the path's crossing of the threshold. Give more than ${Math.ceil(plane.observerM / METRES_PER.ft)} ft.`,
      );
    },
  };
}
