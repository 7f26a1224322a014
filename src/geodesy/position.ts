import { InputError, quoted, requireFinite } from '../base/input-error.ts';

/** Geodetic latitude and longitude, in degrees. */
export interface LatLon {
  readonly lat: number;
  readonly lon: number;
}

/** A point with its height above the Earth model's surface, 0 m when absent. */
export interface Location extends LatLon {
  readonly heightM?: number | undefined;
}

function refuse({ lat, lon }: LatLon): never {
  requireFinite(lon, 'longitude');
  throw new InputError(`The latitude ${quoted(lat)} is not between -90° and 90°. Give the latitude first.`);
}

export function requireLatLon(position: LatLon): void {
  const { lat, lon } = position;
  if (!(typeof lat === 'number' && lat >= -90 && lat <= 90 && Number.isFinite(lon))) refuse(position);
}
