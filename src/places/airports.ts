import type { LatLon } from '../geodesy/position.ts';
import { once, rowsWith } from './data-table.ts';

export interface Airport extends LatLon {
  /** The ICAO code, or the local one where there is none. */
  readonly icao: string;
  readonly iata: string;
  readonly title: string;
  readonly city: string;
  readonly country: string;
  /** 0 large, 1 medium, 2 small, 3 heliports and the rest. */
  readonly sizeRank: number;
}

/** Those with an IATA code or of some size: a seventh of all, and nearly all that people ask for. */
export const majorAirports = once(async () => (await import('#data/major-airports')).default);
export const minorAirports = once(async () => (await import('#data/minor-airports')).default);

export function airportOf(fields: readonly string[]): Airport {
  const [icao = '', iata = '', title = '', city = '', country = '', lat, lon, sizeRank] = fields;
  return { icao, iata, title, city, country, lat: Number(lat), lon: Number(lon), sizeRank: Number(sizeRank) };
}

/** Three letters are only ever an IATA code: local codes of three letters would shadow retired ones. */
export async function findAirport(text: string): Promise<Airport | undefined> {
  const code = text.trim().toUpperCase();
  if (!/^[A-Z0-9-]{3,8}$/.test(code)) return undefined;
  const row = /^[A-Z]{3}$/.test(code)
    ? rowsWith(await majorAirports(), code, '\t').find((fields) => fields[1] === code)
    : (rowsWith(await majorAirports(), code, '\n')[0] ?? rowsWith(await minorAirports(), code, '\n')[0]);
  return row && airportOf(row);
}
