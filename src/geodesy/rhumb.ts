// The line of constant azimuth, which is straight in longitude and isometric latitude. Differences between two
// latitudes are written as products, so a line that nearly follows a parallel loses no digits.
import { InputError, requireFinite } from '../base/input-error.ts';
import {
  atan2Deg,
  clamp,
  cosDeg,
  DEGREES_PER_RADIAN,
  RADIANS_PER_DEGREE,
  sinCosDeg,
  sinDeg,
  wrap180,
  wrap360,
} from './angles.ts';
import { radiiOfCurvature } from './curvature.ts';
import { eccentricitySquared, type Ellipsoid } from './earth.ts';
import { requireLatLon, type LatLon } from './position.ts';

export interface Rhumb {
  readonly distanceM: number;
  readonly azimuthDeg: number;
}

/** A line that passes a pole by no more than this ends on it. */
const ROUNDING_M = 1e-6;

/** Northwards along a meridian, by Helmert's series in the third flattening. It is good to 0.1 µm. */
function meridianArcM({ equatorialRadiusM, flattening }: Ellipsoid, fromLat: number, toLat: number): number {
  const n = flattening / (2 - flattening);
  const harmonic = (k: number): number => 2 * cosDeg(k * (toLat + fromLat)) * sinDeg(k * (toLat - fromLat));
  const rectifyingRadiusM = (equatorialRadiusM / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64);
  const rectifiedRad =
    (toLat - fromLat) * RADIANS_PER_DEGREE -
    ((3 / 2) * n - (9 / 16) * n ** 3) * harmonic(1) +
    ((15 / 16) * n ** 2 - (15 / 32) * n ** 4) * harmonic(2) -
    (35 / 48) * n ** 3 * harmonic(3) +
    (315 / 512) * n ** 4 * harmonic(4);
  return rectifyingRadiusM * rectifiedRad;
}

/** Metres of easting for each radian of longitude: the meridian arc over the change in isometric latitude. */
function meanParallelRadiusM(earth: Ellipsoid, fromLat: number, toLat: number): number {
  const [from, to] = [sinCosDeg(fromLat), sinCosDeg(toLat)];
  if (from.cos === 0 || to.cos === 0) return 0;
  if (Math.abs(toLat - fromLat) < Number.EPSILON)
    return radiiOfCurvature(earth, fromLat).primeVerticalM * from.cos;
  const squared = eccentricitySquared(earth);
  const eccentricity = Math.sqrt(squared);
  const sineChange = 2 * cosDeg((toLat + fromLat) / 2) * sinDeg((toLat - fromLat) / 2);
  const isometricChange =
    Math.asinh(sineChange / (from.cos * to.cos)) -
    eccentricity * Math.atanh((eccentricity * sineChange) / (1 - squared * from.sin * to.sin));
  return meridianArcM(earth, fromLat, toLat) / isometricChange;
}

/** The shortest rhumb line between two points. To or from a pole it is the other point's meridian. */
export function rhumbInverse(earth: Ellipsoid, from: LatLon, to: LatLon): Rhumb {
  requireLatLon(from);
  requireLatLon(to);
  const northM = meridianArcM(earth, from.lat, to.lat);
  const eastM =
    wrap180(to.lon - from.lon) * RADIANS_PER_DEGREE * meanParallelRadiusM(earth, from.lat, to.lat);
  return { distanceM: Math.hypot(eastM, northM), azimuthDeg: wrap360(atan2Deg(eastM, northM)) };
}

/** Newton's method. Each pass doubles the digits, from the two of a sphere. */
function latitudeAfter(earth: Ellipsoid, fromLat: number, northM: number): number {
  let lat = fromLat;
  for (let pass = 0; pass < 4; pass++) {
    const shortRad = (northM - meridianArcM(earth, fromLat, lat)) / radiiOfCurvature(earth, lat).meridianM;
    lat = clamp(lat + shortRad * DEGREES_PER_RADIAN, -90, 90);
  }
  return lat;
}

/** Where a constant azimuth leads. A rhumb line ends at a pole, and leaves one only along `from`'s meridian. */
export function rhumbDirect(earth: Ellipsoid, from: LatLon, azimuthDeg: number, distanceM: number): LatLon {
  requireLatLon(from);
  requireFinite(azimuthDeg, 'azimuth');
  requireFinite(distanceM, 'distance');
  const { sin, cos } = sinCosDeg(azimuthDeg);
  const [eastM, northM] = [distanceM * sin, distanceM * cos];
  if (Math.abs(from.lat) === 90 && eastM !== 0) {
    throw new InputError(
      `From a pole, the azimuth ${azimuthDeg}° fixes no longitude. Give ${from.lat > 0 ? 180 : 0}°, or start beside the pole.`,
    );
  }
  const toPoleM = meridianArcM(earth, from.lat, northM < 0 ? -90 : 90);
  if (Math.abs(northM) > Math.abs(toPoleM) + ROUNDING_M) {
    throw new InputError(
      `On azimuth ${azimuthDeg}° from latitude ${from.lat}° the rhumb line ends at the pole after ${Math.abs(toPoleM / cos).toFixed(3)} m, short of ${Math.abs(distanceM)} m. Give a shorter distance.`,
    );
  }
  const lat = latitudeAfter(earth, from.lat, northM);
  const radiusM = meanParallelRadiusM(earth, from.lat, lat);
  return { lat, lon: wrap180(from.lon + (radiusM === 0 ? 0 : (eastM / radiusM) * DEGREES_PER_RADIAN)) };
}
