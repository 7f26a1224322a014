import { InputError, quoted, requireFinite } from './input-error.ts';

/** Geodetic latitude and longitude, in degrees. */
export interface LatLon {
  readonly lat: number;
  readonly lon: number;
}

/** A point with its height above the Earth model's surface, 0 m when absent. */
export interface Location extends LatLon {
  readonly heightM?: number | undefined;
}

export function requireLatLon({ lat, lon }: LatLon): void {
  if (!(typeof lat === 'number' && lat >= -90 && lat <= 90)) {
    throw new InputError(`The latitude ${quoted(lat)} is not between -90° and 90°. Give the latitude first.`);
  }
  requireFinite(lon, 'longitude');
}
