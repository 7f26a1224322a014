import type { LatLon } from '../geodesy/position.ts';
import { fold } from '../text/fold.ts';
import { once, splitRows } from './data-table.ts';

export interface City extends LatLon {
  readonly name: string;
  readonly country: string;
  readonly countryCode: string;
  /** The postal code of a state of the USA. Empty elsewhere. */
  readonly state: string;
}

/** Capitals, and towns of 40,000 people or more. The largest come first. */
export const cityTable = once(async () => (await import('#data/cities')).default);

const COUNTRY_CODES: Readonly<Record<string, string>> = { uk: 'gb', usa: 'us', uae: 'ae' };

export function cityOf([name = '', country = '', countryCode = '', state = '', lat, lon]: string[]): City {
  return { name, country, countryCode, state, lat: Number(lat), lon: Number(lon) };
}

export function cityTitle({ name, state, country }: City): string {
  return [name, state, country].filter(Boolean).join(', ');
}

/** A key for comparing names. It ignores accents, case, punctuation, and "Saint" against "St.". */
export function nameKey(name: string): string {
  return fold(name)
    .replace(/[.'’]/g, '')
    .replace(/[\s,-]+/g, ' ')
    .replace(/\bsaint\b/, 'st')
    .trim();
}

/** As people say it: Frankfurt for Frankfurt am Main. */
export function shortName({ name }: City): string {
  return name.split(
    /,| \(| (?:am|an der|im|upon) |(?<=^(?:New York|Mexico|Kuwait|Guatemala|Ho Chi Minh)) City$/,
  )[0]!;
}

/** Cities by the `nameKey` of both their full and their short names. */
export const citiesByName = once(async () => {
  const index = new Map<string, City[]>();
  for (const city of splitRows(await cityTable()).map(cityOf)) {
    for (const key of new Set([city.name, shortName(city)].map(nameKey)))
      index.set(key, [...(index.get(key) ?? []), city]);
  }
  return index;
});

/** The cities that `Boston`, `Boston, UK` or `Portland, ME` can mean, the largest first. */
export async function citiesNamed(text: string): Promise<City[]> {
  if (!/^\s*\p{L}/u.test(text)) return [];
  const index = await citiesByName();
  const [name = '', ...regions] = text.split(',').map(nameKey);
  const isIn = ({ country, countryCode, state }: City, region: string): boolean =>
    [country, countryCode, state].map(nameKey).includes(COUNTRY_CODES[region] ?? region);
  return (
    index.get(nameKey(text)) ??
    (index.get(name) ?? []).filter((city) => regions.every((region) => region && isIn(city, region)))
  );
}
