// Headings such as `Longitude (W)`, under which a positive number is south or west.
import type { Axis } from '../../text/coordinates.ts';
import { columnName } from './columns.ts';

const HEMISPHERES: Record<Axis, [forwards: RegExp, backwards: RegExp]> = {
  lat: [/^n(orth)?$/, /^s(outh)?$/],
  lon: [/^e(ast)?$/, /^w(est)?$/],
};

export function isSignWord(word: string): boolean {
  return /^([nsew]|north|south|east|west|pos|positive|neg|negative|is|plus|minus)$/.test(word);
}

/** Whether the header has a pair such as `west_lon` and `east_lon`. Those are bounds, and say nothing about signs. */
export function namesBothEnds(header: readonly string[], axis: Axis): boolean {
  const own = header.map((heading) => columnName(heading).words).filter((words) => words.includes(axis));
  const namesOnly = (wanted: RegExp, other: RegExp): boolean =>
    own.some(
      (words) =>
        words.some((word) => word.length > 1 && wanted.test(word)) && !words.some((word) => other.test(word)),
    );
  const [forwards, backwards] = HEMISPHERES[axis];
  return namesOnly(forwards, backwards) && namesOnly(backwards, forwards);
}

/**
 * Whether positive values are west or south: true of `Longitude (W)` and `lat_south`, but not of `Longitude (W
 * negative)` or `Lon (+E, -W)`.
 */
export function countsBackwards(heading: string, words: readonly string[], axis: Axis): boolean {
  const [forwards, backwards] = HEMISPHERES[axis].map((pattern) => words.some((word) => pattern.test(word)));
  if (!backwards) return false;
  if (forwards) return /[(,;/ ]\+(s|w|south|west)\b|\b(s|w|south|west)(\+| (is )?pos)/i.test(heading);
  return !/neg|minus|[(\s]-\s*[sw]|\b[sw]\s*-\s*\)/i.test(heading);
}
