import leven from 'leven';
import { fold } from '../text/fold.ts';
import {
  airportOf,
  airportPlace,
  airportTitle,
  findAirport,
  listMajorAirports,
  majorAirports,
  minorAirports,
  type Airport,
} from './airports.ts';
import { citiesByName, citiesNamed, cityOf, cityTable, cityTitle, nameKey, type City } from './cities.ts';
import { airportsServing } from './city-airports.ts';
import { cityAbbreviated, cityCoded } from './city-codes.ts';
import { linesOf, once } from './data-table.ts';
import type { Place } from './place.ts';

export interface Suggestion {
  readonly place: Place & { readonly name: string };
  readonly kind: 'airport' | 'city';
  readonly detail: string;
}

function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

function airportSuggestion(airport: Airport): Suggestion {
  return {
    place: airportPlace(airport, airport.iata || airport.icao),
    kind: 'airport',
    detail: airportTitle(airport),
  };
}

function citySuggestion(city: City): Suggestion {
  const { name, lat, lon, state, country } = city;
  return {
    place: { name, lat, lon, notes: [{ text: `${name} is the city of ${cityTitle(city)}.`, level: 'fact' }] },
    kind: 'city',
    detail: ['City', state, country].filter(Boolean).join(', '),
  };
}

/**
 * Makes a search for the rows in which every query word is the start of a word. Tables list the largest places first.
 */
function searchable(load: () => Promise<string>): (words: string[], most: number) => Promise<string[][]> {
  const index = once(async () => {
    const table = await load();
    // Each row ends in its numbers, which are not words to search for.
    return { lines: linesOf(table), folded: linesOf(fold(table).replace(/\t-?\d[-\d.\t]*$/gm, '')) };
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
const searchCities = searchable(cityTable);

/** The city that a code such as NYC stands for, and the airports that serve it. */
async function codedCitySuggestions(query: string): Promise<Suggestion[]> {
  const city = (await cityCoded(query)) ?? (await cityAbbreviated(query));
  if (!city) return [];
  // In lower case, "par" may be only the start of another name, which needs the room.
  const airports = query === query.toUpperCase() ? await airportsServing(city) : [];
  return [citySuggestion(city), ...airports.map(airportSuggestion)];
}

/** An exact code comes first, then large airports before small. `prefer` says whether cities lead or follow. */
export async function suggestPlaces(
  query: string,
  prefer: Suggestion['kind'] = 'airport',
  most = 8,
): Promise<Suggestion[]> {
  const words = wordsOf(query);
  if (words.join('').length < 2 || /^[^\p{L}]*$/u.test(query)) return [];
  const [major, towns] = await Promise.all([searchMajor(words, most), searchCities(words, 200)]);
  const started = towns.map(cityOf).filter(({ name }) => fold(name).includes(words[0]!));
  const exactCities = await citiesNamed(query);
  const named = distinct([...exactCities, ...started].map(citySuggestion)).slice(0, 2);
  const minor = major.length + named.length === 0 ? await searchMinor(words, most) : [];
  const airports = [...major, ...minor].map((fields) => airportSuggestion(airportOf(fields)));
  // The table of minor airports is large, so it is not loaded to test each name that is typed.
  const isCode =
    query.trim().length <= 3 ||
    [...major, ...minor].some((row) => row.slice(0, 3).includes(query.trim().toUpperCase()));
  const exact = isCode ? await findAirport(query) : undefined;
  const ordered =
    prefer === 'city' ? [...named, ...airports] : [...airports.slice(0, most - named.length), ...named];
  const coded = exact ? [airportSuggestion(exact)] : await codedCitySuggestions(query);
  return distinct([...coded, ...ordered]).slice(0, most);
}

function distinct(suggestions: readonly Suggestion[]): Suggestion[] {
  return [...new Map(suggestions.map((each) => [`${each.place.name} ${each.detail}`, each])).values()];
}

/** One letter wrong, missing or extra, or two neighbours swapped. */
function nearlyEqual(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  const swapped = restA.length > 1 && restA[1]! + restA[0]! + restA.slice(2) === restB;
  return swapped || restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1);
}

/** Airports whose code is one typo away, the likeliest first. */
async function nearCodes(code: string): Promise<Suggestion[]> {
  const letters = (word: string): string => [...word].sort().join('');
  const rankOf = ({ iata, icao, sizeRank }: Airport): number =>
    sizeRank -
    ([iata, icao].some((other) => letters(other) === letters(code)) ? 0.8 : 0) -
    (iata && code.startsWith(iata.slice(0, 2)) ? 0.4 : 0);
  return (await listMajorAirports())
    .filter(({ iata, icao }) => nearlyEqual(code, iata) || nearlyEqual(code, icao))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(airportSuggestion);
}

/** Cities whose name is one typo away, or two in a long name. */
async function nearCities(text: string): Promise<Suggestion[]> {
  const key = nameKey(text);
  const isNear = (other: string): boolean =>
    nearlyEqual(key, other) ||
    (key.length > 7 && Math.abs(key.length - other.length) <= 2 && leven(key, other) <= 2);
  return [...(await citiesByName())]
    .filter(([other]) => isNear(other))
    .map(([, [city]]) => citySuggestion(city!));
}

/**
 * Suggestions for text that named no place. Near spellings are offered only if no place has all of its words in its
 * name.
 */
export async function nearPlaces(text: string, wanted: 'airport' | 'place', most = 5): Promise<string[]> {
  const typed = text.trim();
  const started = (await suggestPlaces(typed)).filter(({ kind }) => wanted === 'place' || kind === 'airport');
  const named = started.filter(({ place, detail }) =>
    wordsOf(typed).every((word) => wordsOf(`${place.name} ${detail}`).includes(word)),
  );
  const isCode = /^(?=.*[A-Z])[A-Z0-9]{3,5}$|^(?=.*[a-z])[a-z0-9]{3,4}$/.test(typed);
  const isName = wanted === 'place' && /^\p{L}\D{3,60}$/u.test(typed);
  const alike = async (): Promise<Suggestion[]> =>
    isCode ? nearCodes(typed.toUpperCase()) : isName ? nearCities(typed) : [];
  const near =
    named.length > 0 ? named : [...(await alike()).slice(0, most - Math.min(2, started.length)), ...started];
  return distinct(near)
    .slice(0, most)
    .map(
      ({ place, kind, detail }) =>
        `${place.name} (${kind === 'city' ? detail.split(', ').at(-1) : detail.split(',')[0]})`,
    );
}
