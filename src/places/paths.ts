import { InputError, quoted } from '../geodesy/input-error.ts';
import { plainSigns } from '../text/numbers.ts';
import { findPlace } from './find.ts';
import type { Place } from './place.ts';
import { looksLikePosition } from './typed-position.ts';

/** Coordinates hold at most this many commas and dashes, with the text between them. */
const MOST_TOKENS_IN_COORDINATES = 19;

/** Dashes join stops and commas part paths, except inside coordinates, which use both. */
function splitStops(text: string): string[][] {
  const tokens = text.split(/([,-])/);
  const paths: string[][] = [[]];
  for (let start = 0; start < tokens.length;) {
    let end = Math.min(tokens.length, start + MOST_TOKENS_IN_COORDINATES);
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
    .replace(/[,; ]+$/, '')
    .split(/ to | ?(?:→|->|>) ?/i)) {
    const lists = looksLikePosition(stretch) ? [[stretch]] : stretch.split(';').flatMap(splitStops);
    paths.at(-1)!.push(...lists[0]!);
    paths.push(...lists.slice(1));
  }
  return paths;
}

/** Reads `BOS-NRT-SYD, LHR-JNB` or `42.36,-71.01 to NRT`. */
export async function findPaths(text: string): Promise<Place[][]> {
  const paths: Place[][] = [];
  for (const stops of splitPaths(text)) {
    const places: Place[] = [];
    for (const stop of stops.filter(Boolean)) places.push(await findPlace(stop));
    if (places.length < 2 || places.length < stops.length) {
      throw new InputError(
        `The path ${quoted(stops.join('-'))} needs a place at each end, as in BOS-NRT or "42.36,-71.01 to NRT".`,
      );
    }
    paths.push(places);
  }
  return paths;
}

/** The same from a command's arguments, where `BOS to NRT` arrives as three. */
export async function findPathsInWords(words: readonly string[]): Promise<Place[][]> {
  const texts =
    words.length === 0
      ? []
      : words
          .join('\n')
          .replace(/\nto\n/gi, ' to ')
          .split('\n');
  return (await Promise.all(texts.map(findPaths))).flat();
}
