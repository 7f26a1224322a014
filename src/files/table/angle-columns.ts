import { wrap180 } from '../../geodesy/angles.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { parseAngle, type Axis } from '../../text/coordinates.ts';
import { plainSigns, strictNumber } from '../../text/numbers.ts';
import { columnName } from './columns.ts';
import { countsBackwards, isSignWord, namesBothEnds } from './hemisphere-headings.ts';

/** A latitude or longitude, in one column or spread over several. */
export interface AngleColumns {
  readonly axis: Axis;
  /** The heading's other words: `dme` in `dme_latitude_deg`, `1` in `lat1`. */
  readonly qualifier: string;
  /** This and the next three are column indices. */
  readonly degrees: number;
  minutes?: number;
  seconds?: number;
  hemisphere?: number;
  /** The heading, if it says that the column counts southwards or westwards. */
  reversedBy?: string | undefined;
}

const PARTS = {
  minutes: /^(min|mins|minutes?)$/,
  seconds: /^(s|sec|secs|seconds?)$/,
  hemisphere: /^(dir|direction|h|hem|hemi|hemisphere|ns|ew|ref)$/,
} as const;
type Part = keyof typeof PARTS;

function partNamed(word: string): Part | undefined {
  return (Object.keys(PARTS) as Part[]).find((part) => PARTS[part].test(word));
}

/** Finds every latitude and longitude in a header, with the minutes, seconds and hemisphere of each. */
export function findAngleColumns(header: readonly string[]): AngleColumns[] {
  const found: AngleColumns[] = [];
  const extras: (AngleColumns & { part: Part })[] = [];
  const hasBothEnds = { lat: namesBothEnds(header, 'lat'), lon: namesBothEnds(header, 'lon') };
  header.forEach((heading, index) => {
    // Headings in one case lose their word breaks: LATDEG, satlon.
    const spaced = heading
      .replace(/^(sat|radar|beam|target|site)(?=lat|lon)/i, '$1 ')
      .replace(/^(lat|lon|long)(?=(d|deg|m|min|s|sec|dir|hem)$)/i, '$1 ')
      .replace(/\b([NE])\s?\/\s?([SW])\b/i, (_, first: string, second: string) =>
        (first + second).toLowerCase(),
      );
    const { words, unit } = columnName(spaced);
    const axis = words.find((word): word is Axis => word === 'lat' || word === 'lon');
    const rest = words.filter((word) => word !== axis);
    const part = unit === 'm' ? 'minutes' : rest.map(partNamed).find(Boolean);
    const saysSign = !(axis && hasBothEnds[axis]);
    const qualifier = rest
      .filter((word) => !partNamed(word) && word !== 'd' && !(saysSign && isSignWord(word)))
      .join('');
    const reversedBy = axis && saysSign && countsBackwards(heading, words, axis) ? heading : undefined;
    const previous = found.at(-1);
    if (axis && part) extras.push({ axis, qualifier, degrees: index, reversedBy, part });
    else if (axis && unit !== 'rad') found.push({ axis, qualifier, degrees: index, reversedBy });
    // Bare headings such as "min", "sec" and "N/S" belong to the angle just before them.
    else if (part && qualifier === '' && previous && index - previous.degrees <= 3) previous[part] ??= index;
  });
  for (const { part, ...own } of extras) {
    const { axis, qualifier, degrees: index } = own;
    const owner =
      found.findLast(
        (angle) => angle.axis === axis && angle.qualifier === qualifier && angle.degrees < index,
      ) ?? found.find((angle) => angle.axis === axis && angle.qualifier === qualifier);
    if (owner) owner[part] ??= index;
    // With no column of degrees beside it, `Latitude (S)` or `Latitude (N/S)` is itself the degrees.
    else if (own.reversedBy || /\(.*\b[NSEW]\b.*\)/.test(header[index]!)) found.push(own);
  }
  return found;
}

export function columnsOf({ degrees, minutes, seconds, hemisphere }: AngleColumns): number[] {
  return [degrees, minutes, seconds, hemisphere].filter((index) => index !== undefined);
}

/**
 * Under `Longitude (W)`, most people write 70.8 for 70.8°W, but some write -70.8. If every value is negative, the
 * values are taken as already signed, and are not reversed.
 */
export function withSignsSettled(
  columns: AngleColumns,
  rows: readonly { readonly cells: readonly string[] }[],
  warn: (message: string) => void,
): AngleColumns {
  const { axis, degrees, reversedBy } = columns;
  const values = reversedBy
    ? rows.map(({ cells }) => plainSigns(cells[degrees] ?? '')).filter((text) => /[1-9]/.test(text))
    : [];
  const negatives = values.filter((text) => text.startsWith('-')).length;
  if (negatives === 0) return columns;
  const [forwards, backwards] = axis === 'lat' ? ['north', 'south'] : ['east', 'west'];
  const isSigned = negatives === values.length;
  warn(
    `The negative values in ${quoted(reversedBy)} are taken as ${isSigned ? backwards : forwards}. If they are ${isSigned ? forwards : backwards}, write that letter after each in place of its sign.`,
  );
  return isSigned ? { ...columns, reversedBy: undefined } : columns;
}

export function angleIn(cells: readonly string[], columns: AngleColumns): number {
  const { reversedBy, degrees, hemisphere } = columns;
  const angleDeg = writtenAngle(cells, columns);
  if (!reversedBy || hemisphere !== undefined) return angleDeg;
  const hasLetter =
    strictNumber(cells[degrees]!.trim()) === undefined &&
    /[NSEW]/.test(cells[degrees]!.toUpperCase().replace(/DEG\w*/, ''));
  return hasLetter ? angleDeg : wrap180(0 - angleDeg);
}

function writtenAngle(cells: readonly string[], columns: AngleColumns): number {
  const { axis, degrees, minutes, seconds, hemisphere } = columns;
  const first = cells[degrees] ?? '';
  if (first.trim() === '')
    throw new InputError(`The ${axis === 'lat' ? 'latitude' : 'longitude'} is empty. Fill it in.`);
  if (minutes === undefined && hemisphere === undefined) return parseAngle(first, axis);
  const [minute = '', second = '', letter = ''] = [minutes, seconds, hemisphere].map((index) =>
    (cells[index ?? -1] ?? '').trim(),
  );
  if (hemisphere !== undefined && letter === '' && !/^\s*[-+]/.test(first)) {
    throw new InputError(`The hemisphere of ${quoted(first)} is empty. Give N, S, E or W.`);
  }
  return parseAngle(
    [first.trim(), minute || (second && '0'), second, letter].filter(Boolean).join(' '),
    axis,
  );
}

export function isAxisHeading(heading: string): boolean {
  return findAngleColumns([heading]).length > 0 || /^(x|y|easting|northing)$/.test(columnName(heading).key);
}
