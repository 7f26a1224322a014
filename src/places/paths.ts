import { InputError, quoted } from '../base/input-error.ts';
import { plainSigns } from '../text/numbers.ts';
import { findAirport } from './airports.ts';
import { citiesNamed } from './cities.ts';
import { cityCoded } from './city-codes.ts';
import { withNamesJoined } from './find.ts';
import { withDoubtsNoted } from './path-doubts.ts';
import type { Place } from './place.ts';
import { findRouteString } from './route-string.ts';
import { findStop } from './stops.ts';
import { looksLikePosition } from './typed-position.ts';

/** The most tokens that one position can span, counting its commas, its dashes and the text between them. */
const MAX_TOKENS_IN_COORDINATES = 19;

/**
 * A flight plan's word for "direct". It is also Duncan Town's code, which it stays at an end of a path, after "to", and
 * between dashes with no ICAO code beside it.
 */
const DIRECT =
  /(?<![-,;>→]|\bto)(?: DCT)+ (?![-,;>→]|to )|(?<=\b[A-Z]{4}) ?- ?DCT ?- ?| ?- ?DCT ?- ?(?=[A-Z]{4}\b)/gi;

/** Dashes separate stops and commas separate paths, except inside coordinates, which use both. */
function splitStops(text: string): string[][] {
  const tokens = text.split(/([,-])/);
  const paths: string[][] = [[]];
  for (let start = 0; start < tokens.length;) {
    let end = Math.min(tokens.length, start + MAX_TOKENS_IN_COORDINATES);
    while (end > start + 1 && !looksLikePosition(tokens.slice(start, end).join(''))) end -= 2;
    paths.at(-1)!.push(tokens.slice(start, end).join('').trim());
    if (tokens[end] === ',') paths.push([]);
    start = end + 1;
  }
  return paths;
}

export function splitPaths(text: string): string[][] {
  const paths: string[][] = [[]];
  for (const stretch of plainSigns(text)
    .replace(/(?<![,; ])[,; ]+$/, '')
    .replace(DIRECT, ' to ')
    .split(/ to | ?(?:→|->|>) ?/i)) {
    const lists = looksLikePosition(stretch) ? [[stretch]] : stretch.split(';').flatMap(splitStops);
    paths.at(-1)!.push(...lists[0]!);
    paths.push(...lists.slice(1));
  }
  return paths;
}

/** `BOS NRT` is two stops, unless it is a name or a position. */
async function codesIn(stop: string): Promise<string[] | undefined> {
  const words = looksLikePosition(stop) ? [] : stop.split(/\s+/);
  const isCode = async (word: string): Promise<boolean> =>
    Boolean((await findAirport(word)) ?? (await cityCoded(word)));
  const areCodes = words.length > 1 && (await Promise.all(words.map(isCode))).every(Boolean);
  return areCodes ? withNamesJoined(words, ' ') : undefined;
}

async function stopsIn(parts: readonly string[]): Promise<string[]> {
  const stops: string[] = [];
  // Among other stops only capitals are split, so that "san jose" stays a name.
  for (const stop of await withNamesJoined(parts, '-'))
    stops.push(...(((parts.length === 1 || stop === stop.toUpperCase()) && (await codesIn(stop))) || [stop]));
  return stops;
}

export interface PathOptions {
  /** The places among which a flight plan's fixes are looked up, by a column such as `ident` or else by name. */
  readonly navaids?: readonly Place[] | undefined;
}

/** Reads `BOS-NRT-SYD, LHR-JNB`, `42.36,-71.01 to NRT`, or a flight plan's `EINN DCT 52N020W CYQX`. */
export async function findPaths(text: string, { navaids = [] }: PathOptions = {}): Promise<Place[][]> {
  const plan = await findRouteString(text, navaids);
  if (plan) return [plan];
  const paths: Place[][] = [];
  for (const parts of splitPaths(text)) {
    const stops = await stopsIn(parts);
    const places: Place[] = [];
    for (const stop of stops.filter(Boolean)) places.push(await findStop(stop));
    if (places.length < 2 || places.length < stops.length) {
      throw new InputError(
        `The path ${quoted(stops.join('-'))} needs a place at each end, as in BOS-NRT or "42.36,-71.01 to NRT".`,
      );
    }
    paths.push(withDoubtsNoted(stops, places));
  }
  return paths;
}

export async function isOnePlace(text: string, { navaids = [] }: PathOptions): Promise<boolean> {
  if (await findRouteString(text, navaids)) return false;
  return splitPaths(text).flat().length === 1 || (await citiesNamed(text)).length > 0;
}

/** As `findPaths`, for a command's arguments: `BOS to NRT` arrives as three words, and `BOS NRT` is one path. */
export async function findPathsInWords(
  words: readonly string[],
  options: PathOptions = {},
): Promise<Place[][]> {
  if (words.length === 0) return [];
  // An argument with spaces in it is a whole path, or a whole name.
  const plan =
    !words.some((word) => /\s/.test(word)) && (await findRouteString(words.join(' '), options.navaids ?? []));
  if (plan) return [plan];
  if (words.length === 1) return findPaths(words[0]!, options);
  const isLink = (word: string | undefined): boolean => word === undefined || /^(to|[-–>→]|->)$/i.test(word);
  const isDirect = (word: string, index: number): boolean =>
    /^DCT$/i.test(word) && !isLink(words[index - 1]) && !isLink(words[index + 1]);
  const texts = (
    await withNamesJoined(
      words.filter((word, index) => !isDirect(word, index)),
      ' ',
    )
  )
    .join('\n')
    .replace(/\n(?:to|[-–>→]|->)\n/gi, ' to ')
    .split('\n');
  const areStops =
    texts.length > 1 && (await Promise.all(texts.map((text) => isOnePlace(text, options)))).every(Boolean);
  if (areStops) return [withDoubtsNoted(texts, await Promise.all(texts.map(findStop)))];
  return (await Promise.all(texts.map((text) => findPaths(text, options)))).flat();
}
