import { InputError, requireFinite } from '../base/input-error.ts';
import { acosDeg, atan2Deg, cosDeg, sinDeg, wrap180 } from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import type { Earth } from '../geodesy/earth.ts';
import { localFrame, lookAt, type Look } from '../geodesy/frames.ts';
import type { Location } from '../geodesy/position.ts';
import { dot, type Vector } from '../geodesy/vector.ts';

/** The off-axis limits protect satellites up to this latitude from the arc (ETSI TR 102 375, clause 4). */
export const GSO_BAND_DEG = 3;
/** The limit on a station's height. Below it, elevation falls steadily towards both ends of the arc. */
const HIGHEST_STATION_M = 10_000_000;

export interface GsoSatellite {
  readonly name?: string | undefined;
  readonly lon: number;
}

export interface SatelliteList {
  readonly satellites: GsoSatellite[];
  /** What was assumed to read it. */
  readonly warnings: string[];
}

export function gsoHeightM(earth: Earth): number {
  return earth.gsoRadiusM - earth.equatorialRadiusM;
}

/** A point on the sphere that holds the GSO. `lat` is geocentric. */
export function gsoPosition({ gsoRadiusM }: Earth, lon: number, lat = 0): Vector {
  const fromAxisM = gsoRadiusM * cosDeg(lat);
  return { x: fromAxisM * cosDeg(lon), y: fromAxisM * sinDeg(lon), z: gsoRadiusM * sinDeg(lat) };
}

export interface GsoLook extends Look {
  /** The turn of a linear feed, atan(sin(lon - satLon) / tan lat), as installers' calculators give it. */
  readonly skewDeg: number;
}

export function skewDeg({ lat, lon }: Location, satelliteLon: number): number {
  const across = sinDeg(lon - satelliteLon) * cosDeg(lat);
  return atan2Deg(lat < 0 ? -across : across, Math.abs(sinDeg(lat))) + 0;
}

/** How to point a dish at a geostationary satellite. The elevation is negative if it is below the horizon. */
export function lookAtGso(earth: Earth, station: Location, satelliteLon: number): GsoLook {
  requireFinite(satelliteLon, "satellite's longitude");
  const look = lookAt(localFrame(earth, station), gsoPosition(earth, satelliteLon));
  return { ...look, skewDeg: skewDeg(station, satelliteLon) };
}

export interface VisibleArc {
  /** 180° when the whole ring is above the mask. */
  readonly halfWidthDeg: number;
  readonly westLonDeg: number;
  readonly eastLonDeg: number;
}

/**
 * Half the span of longitude that is above a station's mask, on a circle of latitude of the GSO's sphere.
 * The circle at latitude 0 is the GSO itself. Undefined if none of the circle is visible.
 */
export function visibleHalfWidth(
  earth: Earth,
  station: Location,
  maskDeg: number,
): (ringLat: number) => number | undefined {
  requireFinite(maskDeg, 'elevation mask');
  const { lat, heightM = 0 } = station;
  if (Math.abs(heightM) > HIGHEST_STATION_M) {
    throw new InputError(`A station at ${heightM} m is out of range. Give a height below 10,000 km.`);
  }
  const { origin, up } = localFrame(earth, station);
  const toAxisM = radiiOfCurvature(earth, lat).primeVerticalM + heightM;
  const planeM = dot(origin, up);
  const sinMask = sinDeg(maskDeg);
  const constantM2 = earth.gsoRadiusM ** 2 + dot(origin, origin) - 2 * toAxisM * planeM;
  // Along the ring, both the rise above the horizontal plane and the squared range are linear in
  // the cosine of the longitude offset. Eliminating it leaves a quadratic in the range at the mask.
  return (ringLat) => {
    const ringZ = earth.gsoRadiusM * sinDeg(ringLat);
    const tiltM2 = 2 * ringZ * (toAxisM * up.z - origin.z);
    const rangeM = Math.sqrt((toAxisM * sinMask) ** 2 + constantM2 + tiltM2) - toAxisM * sinMask;
    const cosOffset =
      (rangeM * sinMask + planeM - ringZ * up.z) / (earth.gsoRadiusM * cosDeg(ringLat) * cosDeg(lat));
    return cosOffset <= 1 ? acosDeg(cosOffset) : undefined;
  };
}

/** The part of the GSO above an elevation mask, or undefined if there is none. */
export function visibleArc(earth: Earth, station: Location, maskDeg = 0): VisibleArc | undefined {
  const { lon } = station;
  const halfWidthDeg = visibleHalfWidth(earth, station, maskDeg)(0);
  if (halfWidthDeg === undefined) return undefined;
  return { halfWidthDeg, westLonDeg: wrap180(lon - halfWidthDeg), eastLonDeg: wrap180(lon + halfWidthDeg) };
}
