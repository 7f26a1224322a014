import { InputError, quoted } from '../../geodesy/input-error.ts';
import { parseAngle, type Axis } from '../../text/coordinates.ts';
import { columnName } from './columns.ts';

/** A latitude or longitude, in one column or spread over several. */
export interface AngleColumns {
  readonly axis: Axis;
  /** The heading's other words: `dme` in `dme_latitude_deg`, `1` in `lat1`. */
  readonly qualifier: string;
  readonly degrees: number;
  minutes?: number;
  seconds?: number;
  hemisphere?: number;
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
  const extras: { axis: Axis; qualifier: string; part: Part; index: number }[] = [];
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
    const rest = words.filter((word) => word !== axis && word !== 'd' && word !== 'n' && word !== 'e');
    const part = unit === 'm' ? 'minutes' : rest.map(partNamed).find(Boolean);
    const qualifier = rest.filter((word) => !partNamed(word)).join('');
    const previous = found.at(-1);
    if (axis && part) extras.push({ axis, qualifier, part, index });
    else if (axis && unit !== 'rad') found.push({ axis, qualifier, degrees: index });
    // Bare headings such as "min", "sec" and "N/S" belong to the angle just before them.
    else if (part && qualifier === '' && previous && index - previous.degrees <= 3) previous[part] ??= index;
  });
  for (const { axis, qualifier, part, index } of extras) {
    const owner =
      found.findLast(
        (angle) => angle.axis === axis && angle.qualifier === qualifier && angle.degrees < index,
      ) ?? found.find((angle) => angle.axis === axis && angle.qualifier === qualifier);
    if (owner) owner[part] ??= index;
  }
  return found;
}

export function columnsOf({ degrees, minutes, seconds, hemisphere }: AngleColumns): number[] {
  return [degrees, minutes, seconds, hemisphere].filter((index) => index !== undefined);
}

export function angleIn(cells: readonly string[], columns: AngleColumns): number {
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
