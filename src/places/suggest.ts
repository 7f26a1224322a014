import { airportOf, findAirport, majorAirports, minorAirports, type Airport } from './airports.ts';
import { linesOf, once } from './data-table.ts';
import type { Place } from './place.ts';

export interface Suggestion {
  readonly place: Place & { readonly name: string };
  readonly kind: 'airport' | 'city';
  readonly detail: string;
}

const cities = once(async () => (await import('#data/cities')).default);

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function airportSuggestion({ iata, icao, title, city, country, lat, lon }: Airport): Suggestion {
  return {
    place: { name: iata || icao, lat, lon },
    kind: 'airport',
    detail: [title, city, country].filter(Boolean).join(', '),
  };
}

function citySuggestion([name = '', country = '', lat, lon]: string[]): Suggestion {
  return { place: { name, lat: Number(lat), lon: Number(lon) }, kind: 'city', detail: `City, ${country}` };
}

/** A table's rows, and a search for those in which each word starts a word. Tables are sorted by size. */
function searchable(load: () => Promise<string>): (words: string[], most: number) => Promise<string[][]> {
  const index = once(async () => {
    const table = await load();
    return { lines: linesOf(table), folded: linesOf(fold(table)) };
  });
  return async (words, most) => {
    const { lines, folded } = await index();
    const starts = words.map((word) => new RegExp(`(?:^|[^\\p{L}\\p{N}.])${word}`, 'u'));
    const found: string[][] = [];
    for (let row = 0; row < lines.length && found.length < most; row++) {
      const line = folded[row]!;
      if (line.includes(words[0]!) && starts.every((start) => start.test(line)))
        found.push(lines[row]!.split('\t'));
    }
    return found;
  };
}

const searchMajor = searchable(majorAirports);
const searchMinor = searchable(minorAirports);
const searchCities = searchable(cities);

/** An exact code comes first, then large airports before small. `prefer` says whether cities lead or follow. */
export async function suggestPlaces(
  query: string,
  prefer: Suggestion['kind'] = 'airport',
  most = 8,
): Promise<Suggestion[]> {
  const words = fold(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  if (words.join('').length < 2) return [];
  const [major, towns] = await Promise.all([searchMajor(words, most), searchCities(words, 200)]);
  const named = towns
    .filter(([name = '']) => fold(name).includes(words[0]!))
    .slice(0, 2)
    .map(citySuggestion);
  const minor = major.length + named.length === 0 ? await searchMinor(words, most) : [];
  const airports = [...major, ...minor].map((fields) => airportSuggestion(airportOf(fields)));
  const exact =
    query.trim().length <= 3 || airports.length > 0 ? await exactAmong(query, [...major, ...minor]) : [];
  const ordered =
    prefer === 'city' ? [...named, ...airports] : [...airports.slice(0, most - named.length), ...named];
  const others = ordered.filter((other) => other.detail !== exact[0]?.detail);
  return [...exact, ...others].slice(0, most);
}

async function exactAmong(query: string, rows: string[][]): Promise<Suggestion[]> {
  const code = query.trim().toUpperCase();
  const row = rows.find(([icao]) => icao === code);
  const airport = /^[A-Z]{3}$/.test(code) ? await findAirport(code) : row && airportOf(row);
  return airport ? [airportSuggestion(airport)] : [];
}

/** One letter wrong, missing or extra, or two neighbours swapped. */
function nearlyEqual(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  const swapped = restA.length > 1 && restA[1]! + restA[0]! + restA.slice(2) === restB;
  return swapped || restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1);
}

/** Airports that a mistyped code, or a name, may have meant. */
export async function nearAirports(text: string, most = 5): Promise<Suggestion[]> {
  const code = text.trim().toUpperCase();
  const named = (await suggestPlaces(text)).filter(({ kind }) => kind === 'airport');
  if (!/^[A-Z0-9]{2,5}$/.test(code)) return named.slice(0, most);
  const letters = (word: string): string => [...word].sort().join('');
  const likelihood = ({ iata, icao, sizeRank }: Airport): number =>
    sizeRank -
    ([iata, icao].some((other) => letters(other) === letters(code)) ? 0.8 : 0) -
    (iata && code.startsWith(iata.slice(0, 2)) ? 0.4 : 0);
  const near = linesOf(await majorAirports())
    .map((line) => airportOf(line.split('\t')))
    .filter(({ iata, icao }) => nearlyEqual(code, iata) || nearlyEqual(code, icao))
    .sort((a, b) => likelihood(a) - likelihood(b))
    .map(airportSuggestion);
  const all = [...near.slice(0, most - Math.min(2, named.length)), ...named];
  return [...new Map(all.map((suggestion) => [suggestion.place.name, suggestion])).values()].slice(0, most);
}
