import { requireFinite } from '../base/input-error.ts';
import { cosDeg, sinDeg } from './angles.ts';
import { eccentricitySquared, type Ellipsoid } from './earth.ts';
import { requireLatLon } from './position.ts';

export interface RadiiOfCurvature {
  readonly meridianM: number;
  readonly primeVerticalM: number;
  readonly gaussianM: number;
  readonly alongAzimuthM: number;
}

/** Volpe Eq. 18 to 20. */
export function radiiOfCurvature(earth: Ellipsoid, lat: number, azimuthDeg = 0): RadiiOfCurvature {
  requireLatLon({ lat, lon: 0 });
  requireFinite(azimuthDeg, 'azimuth');
  const squared = eccentricitySquared(earth);
  const shrink = 1 - squared * sinDeg(lat) ** 2;
  const primeVerticalM = earth.equatorialRadiusM / Math.sqrt(shrink);
  const meridianM = (primeVerticalM * (1 - squared)) / shrink;
  return {
    meridianM,
    primeVerticalM,
    gaussianM: Math.sqrt(meridianM * primeVerticalM),
    alongAzimuthM: 1 / (cosDeg(azimuthDeg) ** 2 / meridianM + sinDeg(azimuthDeg) ** 2 / primeVerticalM),
  };
}
