import { InputError, quoted } from '../geodesy/input-error.ts';
import { parseGsoSatellite, wellKnownSatellite } from '../orbit/well-known.ts';
import { findAirport, type Airport } from './airports.ts';
import type { Place } from './place.ts';
import { readPosition } from './typed-position.ts';

export async function requireAirport(text: string): Promise<Airport> {
  const airport = await findAirport(text);
  if (airport) return airport;
  const { nearAirports } = await import('./suggest.ts');
  const near = (await nearAirports(text)).map(
    ({ place, detail }) => `${place.name} (${detail.split(',')[0]})`,
  );
  const hint = near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
  throw new InputError(
    `${quoted(text.trim())} is not an airport code or a pair of coordinates.${hint} Give an IATA or ICAO code, or latitude and longitude such as 42.36,-71.01.`,
  );
}

/** What a satellite stands over: a GSO longitude, a well-known satellite's name, or any place. */
export async function findSatellitePlace(text: string): Promise<Place> {
  const isLongitude = /^\s*(?:[EW]\s*[\d.]+°?|[-+−]?[\d.]+\s*°?\s*[EW]?)\s*$/i.test(text);
  return isLongitude || wellKnownSatellite(text) ? { lat: 0, ...parseGsoSatellite(text) } : findPlace(text);
}

/** An IATA or ICAO code, or coordinates with the latitude first. */
export async function findPlace(text: string): Promise<Place> {
  const position = await readPosition(text);
  if (position) return position;
  const { lat, lon } = await requireAirport(text);
  return { name: text.trim().toUpperCase(), lat, lon };
}
