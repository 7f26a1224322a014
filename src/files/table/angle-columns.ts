import { InputError, quoted } from '../../base/input-error.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { parseAngle, type Axis } from '../../text/coordinates.ts';
import { lenientNumber, plainSigns, strictNumber } from '../../text/numbers.ts';
import { readAngleHeading, type Part } from './angle-headings.ts';
import { columnName } from './columns.ts';
import { countsBackwards, isSignWord, namesBothEnds } from './hemisphere-headings.ts';
import { meaningOfO, withPlainHemisphere, type MeaningOfO } from './hemisphere-words.ts';
import { unpacked, type Packing } from './packed-angles.ts';

/** A latitude or longitude, in one column or spread over several. */
export interface AngleColumns {
  readonly axis: Axis;
  /** The heading's other words: `dme` in `dme_latitude_deg`, `1` in `lat1`. */
  readonly qualifier: string;
  /** This and the next three are column indices. */
  readonly degrees: number;
  minutes?: number;
  seconds?: number;
  hemisphere?: number | undefined;
  /** The heading, if it says that the column counts southwards or westwards. */
  reversedBy?: string | undefined;
  readonly packing?: Packing | undefined;
  /** The heading that may explain a letter O: the hemisphere's, or else that of the degrees. */
  heading?: string;
  readonly letterO?: MeaningOfO;
  /** Other columns that hold the same angle. They serve in rows where this one is empty. */
  readonly repeats?: readonly AngleColumns[];
}

type Rows = readonly { readonly cells: readonly string[] }[];

const SAMPLED_ROWS = 2000;

/** A column of minutes, seconds or hemispheres. */
interface PartColumn {
  readonly index: number;
  readonly part: Exclude<Part, 'degrees'>;
  readonly axis: Axis | undefined;
  /** The axis whose two hemispheres the heading names. */
  readonly bothOf: Axis | undefined;
  readonly qualifier: string;
  /** The column as an angle of its own, if it can be one. */
  readonly alone: AngleColumns | undefined;
}

/** The angle that a part belongs to. */
function ownerOf(
  { index, part, axis, bothOf, qualifier }: PartColumn,
  angles: readonly AngleColumns[],
): AngleColumns | undefined {
  const isBefore = ({ degrees }: AngleColumns): boolean => degrees < index;
  if (!axis && qualifier !== '') return undefined;
  const lacking = angles.filter(
    (angle) => angle[part] === undefined && angle.axis === (axis ?? bothOf ?? angle.axis),
  );
  // A bare `N/S` may stand before its angle, or after both.
  if (!axis && bothOf) return nearestTo(index, lacking);
  if (!axis) {
    // Bare headings such as "min" and "sec" belong to the angle just before them.
    const previous = angles.findLast(isBefore);
    return previous && lacking.includes(previous) && index - previous.degrees <= 3 ? previous : undefined;
  }
  const alike = lacking.filter((angle) => angle.qualifier === qualifier);
  // Beside a decimal column, seconds and hemispheres go with the minutes. A register may prefix its codes differently.
  const split = (alike.length === 0 && part === 'hemisphere' ? lacking : alike).filter(
    ({ minutes }) => minutes !== undefined,
  );
  const owners = split.length > 0 ? split : alike;
  return owners.findLast(isBefore) ?? owners[0];
}

/** Finds every latitude and longitude in a header, with the minutes, seconds and hemisphere of each. */
export function findAngleColumns(header: readonly string[]): AngleColumns[] {
  const found: AngleColumns[] = [];
  const parts: PartColumn[] = [];
  const hasBothEnds = { lat: namesBothEnds(header, 'lat'), lon: namesBothEnds(header, 'lon') };
  header.forEach((heading, index) => {
    const {
      axis,
      part = 'degrees',
      words,
      otherWords,
      packing,
      bothOf,
      isRadians,
    } = readAngleHeading(heading);
    const saysSign = !(axis && hasBothEnds[axis]);
    const qualifier = otherWords.filter((word) => !(saysSign && isSignWord(word))).join('');
    const isReversed = axis && saysSign && countsBackwards(heading, words, axis);
    // After minutes, a final S is the seconds.
    const reversedBy = isReversed && !/(?<![a-z])m[\W_]*s\W*$/i.test(heading) ? heading : undefined;
    const angle = axis && { axis, qualifier, degrees: index, reversedBy, packing, heading };
    if (part === 'degrees') {
      if (angle && !isRadians) found.push(angle);
      return;
    }
    // With no column of degrees beside it, `Latitude (S)` or `Latitude (N/S)` is itself the degrees.
    const canStandAlone = reversedBy || bothOf || /\([^(]*\b[NSEW]\b/.test(heading);
    parts.push({ index, part, axis, bothOf, qualifier, alone: canStandAlone ? angle : undefined });
  });
  const minutesFirst = parts.toSorted((a, b) => Number(b.part === 'minutes') - Number(a.part === 'minutes'));
  for (const column of minutesFirst) {
    const { index, part, alone } = column;
    const owner = ownerOf(column, found);
    if (owner) owner[part] = index;
    else if (alone) found.push(alone);
    if (owner && part === 'hemisphere') owner.heading = header[index]!;
  }
  return found;
}

function nearestTo(index: number, angles: readonly AngleColumns[]): AngleColumns | undefined {
  const gap = (angle: AngleColumns): number =>
    Math.min(...columnsOf(angle).map((column) => Math.abs(column - index)));
  return angles.toSorted((a, b) => gap(a) - gap(b))[0];
}

export function columnsOf({ degrees, minutes, seconds, hemisphere, repeats = [] }: AngleColumns): number[] {
  return [degrees, minutes, seconds, hemisphere, ...repeats.flatMap(columnsOf)].filter(
    (index) => index !== undefined,
  );
}

/** Settles from the cells whether the hemisphere column is one, and what a letter O means. */
function withLettersSettled(columns: AngleColumns, rows: Rows): AngleColumns {
  const cellsOf = (column: number | undefined, some: Rows): string[] =>
    some.map(({ cells }) => cells[column ?? -1] ?? '');
  const sample = rows.slice(0, SAMPLED_ROWS);
  // A column headed `h` or `direction` may hold heights or courses.
  const numbers = cellsOf(columns.hemisphere, sample).filter(
    (cell) => Math.abs(lenientNumber(cell) ?? 0) > 1,
  );
  const hemisphere = 2 * numbers.length > sample.length ? undefined : columns.hemisphere;
  const lettered = hemisphere ?? columns.degrees;
  const hasLetters = columns.axis === 'lon' && cellsOf(lettered, sample).some((cell) => /\p{L}/u.test(cell));
  return {
    ...columns,
    hemisphere,
    letterO: hasLetters ? meaningOfO(columns.heading ?? '', cellsOf(lettered, rows)) : undefined,
  };
}

/**
 * Under `Longitude (W)`, most people write 70.8 for 70.8°W, but some write -70.8. If every value is negative, the
 * values are taken as already signed, and are not reversed.
 */
export function withSignsSettled(
  given: AngleColumns,
  rows: Rows,
  warn: (message: string) => void,
): AngleColumns {
  const columns = withLettersSettled(given, rows);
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
  const { axis, reversedBy, degrees, hemisphere, letterO, repeats } = columns;
  const cell = cells[degrees]?.trim() ?? '';
  if (cell === '') {
    const repeat = repeats?.find((each) => cells[each.degrees]?.trim());
    if (repeat) return angleIn(cells, repeat);
    throw new InputError(`The ${axis === 'lat' ? 'latitude' : 'longitude'} is empty. Fill it in.`);
  }
  const isNumber = strictNumber(cell) !== undefined;
  const first = isNumber ? cell : withPlainHemisphere(cell, axis, letterO);
  const angleDeg = writtenAngle(first, cells, columns);
  if (!reversedBy || hemisphere !== undefined) return angleDeg;
  const hasLetter = !isNumber && /[NSEW]/.test(first.toUpperCase().replace(/DEG\w*/, ''));
  return hasLetter ? angleDeg : wrap180(0 - angleDeg);
}

function writtenAngle(cell: string, cells: readonly string[], columns: AngleColumns): number {
  const { axis, minutes, seconds, hemisphere, packing, letterO } = columns;
  const first = packing ? unpacked(cell, packing) : cell;
  if (minutes === undefined && hemisphere === undefined) return parseAngle(first, axis);
  const [minute = '', second = '', word = ''] = [minutes, seconds, hemisphere].map((index) =>
    (cells[index ?? -1] ?? '').trim(),
  );
  if (hemisphere !== undefined && word === '' && !/^[-+]/.test(first)) {
    throw new InputError(`The hemisphere of ${quoted(cell)} is empty. Give N, S, E or W.`);
  }
  const letter = withPlainHemisphere(word, axis, letterO).toUpperCase();
  // A register may sign its degrees and give the hemisphere too.
  const unsigned = letter === 'S' || letter === 'W' ? first.replace(/^-/, '') : first;
  return parseAngle([unsigned, minute || (second && '0'), second, letter].filter(Boolean).join(' '), axis);
}

export function isAxisHeading(heading: string): boolean {
  return findAngleColumns([heading]).length > 0 || /^(x|y|easting|northing)$/.test(columnName(heading).key);
}
