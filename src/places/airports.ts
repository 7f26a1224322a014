import { METRES_PER } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { citiesNamed } from './cities.ts';
import { once, searchBy, splitRows } from './data-table.ts';
import type { Place } from './place.ts';

export interface Airport extends LatLon {
  /** The ICAO code, or the local one where there is none. */
  readonly icao: string;
  readonly iata: string;
  /** The current code of an airport that the data lists under a former one. Otherwise empty. */
  readonly otherCode: string;
  readonly title: string;
  readonly city: string;
  readonly country: string;
  /** 0 large, 1 medium, 2 small, 3 heliports and the rest. */
  readonly sizeRank: number;
  readonly elevationFt: number | undefined;
}

/** Those with an IATA code or of some size: a seventh of all, and nearly all that people ask for. */
export const majorAirports = once(async () => (await import('#data/major-airports')).default);
export const minorAirports = once(async () => (await import('#data/minor-airports')).default);

export function airportOf(fields: readonly string[]): Airport {
  const [icao = '', iata = '', otherCode = '', title = '', city = '', country = '', ...numbers] = fields;
  const [lat, lon, sizeRank, elevationFt] = numbers.map((field) => (field ? Number(field) : undefined));
  return {
    icao,
    iata,
    otherCode,
    title,
    city,
    country,
    lat: lat!,
    lon: lon!,
    sizeRank: sizeRank!,
    elevationFt,
  };
}

export async function listMajorAirports(): Promise<Airport[]> {
  return splitRows(await majorAirports()).map(airportOf);
}

export function airportTitle({ title, city, country }: Airport): string {
  return [title, city, country].filter(Boolean).join(', ');
}

/** An airport as a place, with a note that gives its full name. */
export function airportPlace(airport: Airport, name: string): Place & { readonly name: string } {
  const { lat, lon, elevationFt } = airport;
  return {
    name,
    lat,
    lon,
    ...(elevationFt !== undefined && { groundM: elevationFt * METRES_PER.ft }),
    notes: [{ text: `${name} is ${airportTitle(airport)}.`, level: 'fact' }],
  };
}

const MAJOR = {
  icao: searchBy(majorAirports, 0),
  iata: searchBy(majorAirports, 1),
  otherCode: searchBy(majorAirports, 2),
};
const MINOR = { icao: searchBy(minorAirports, 0), otherCode: searchBy(minorAirports, 2) };

/** The airports that have this code. One whose main code it is comes before one that has it as `otherCode`. */
export async function airportsCoded(text: string): Promise<Airport[]> {
  const code = text.trim().toUpperCase();
  if (!/^[A-Z0-9-]{3,8}$/.test(code)) return [];
  // Three letters are only ever an IATA code: local codes of three letters would shadow retired ones.
  if (/^[A-Z]{3}$/.test(code)) return (await MAJOR.iata(code)).map(airportOf);
  const own = await MAJOR.icao(code);
  const rows =
    own.length > 0
      ? [own, await MAJOR.otherCode(code)]
      : [await MINOR.icao(code), await MAJOR.otherCode(code), await MINOR.otherCode(code)];
  return rows.flat().map(airportOf);
}

/**
 * Text in capitals is a code, and otherwise a city of that name wins: `LIMA` is an airfield in Italy, and `Lima` is
 * no airport. Text in lower case is still a code if it is an IATA code, or names a large or medium airport that has
 * one.
 */
export async function findAirport(text: string): Promise<Airport | undefined> {
  const code = text.trim();
  const [airport] = await airportsCoded(code);
  if (!airport || code === code.toUpperCase()) return airport;
  const isKnownCode =
    code === code.toLowerCase() && (code.length === 3 || (airport.iata !== '' && airport.sizeRank < 2));
  return isKnownCode || (await citiesNamed(code)).length === 0 ? airport : undefined;
}
