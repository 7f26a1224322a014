// Each radar's own range, mast and lowest elevation, from the columns of its file that the user names.
import type * as z from 'zod';
import { attempt, InputError, quoted } from '../../../base/input-error.ts';
import { headingsIn } from '../../../engine/file-columns.ts';
import { fieldOf, parseAs } from '../../../engine/input/field.ts';
import { gatherAll, type Part } from '../../../engine/result.ts';
import { columnName } from '../../../files/table/columns.ts';
import { DEGREES_PER_RADIAN } from '../../../geodesy/angles.ts';
import { METRES_PER } from '../../../geodesy/lengths.ts';
import { facts, type Note } from '../../../places/note.ts';
import { nameOf, type Place } from '../../../places/place.ts';
import { abridgedList } from '../../../text/display.ts';
import { mention } from '../../../text/mentions.ts';
import { strictNumber } from '../../../text/numbers.ts';
import { suggestionFor } from '../../../text/spelling.ts';
import { ANTENNA, RADAR_LIMITS } from './radar-fields.ts';

export interface RadarColumns {
  readonly rangeColumn?: string | undefined;
  readonly mastColumn?: string | undefined;
  readonly minElevationColumn?: string | undefined;
}

type ColumnKey = keyof RadarColumns;

/** `common` is the field that a column stands in for. `example` is a heading with a unit. */
const COLUMNS: Record<ColumnKey, { noun: string; common: z.ZodType<number | undefined>; example?: string }> =
  {
    rangeColumn: { noun: 'maximum range', common: RADAR_LIMITS.maxRangeM, example: 'range_km' },
    mastColumn: { noun: 'mast', common: ANTENNA.antennaM, example: 'mast_m' },
    minElevationColumn: { noun: 'minimum elevation', common: RADAR_LIMITS.minElevationDeg },
  };

function findHeading(headings: readonly string[], typed: string): string | undefined {
  const wanted = typed.trim().toLowerCase();
  return headings.includes(typed) ? typed : headings.find((heading) => heading.toLowerCase() === wanted);
}

/** A bare number has its heading's unit. Any other cell is read as it would be typed. */
function parseCell(text: string, heading: string, key: ColumnKey): number {
  const { common, example } = COLUMNS[key];
  const [value, { unit }] = [strictNumber(text), columnName(heading)];
  const isLengthUnit = unit !== undefined && unit !== 'deg' && unit !== 'rad';
  if (!example) {
    if (isLengthUnit) throw new InputError(`The column holds lengths. Choose one of angles.`);
    return parseAs(common, text) * (unit === 'rad' && value !== undefined ? DEGREES_PER_RADIAN : 1);
  }
  if (value !== undefined && !isLengthUnit)
    throw new InputError(
      `${quoted(text)} has no unit. Put one in the heading, as in ${example}, or in each cell.`,
    );
  if (!isLengthUnit) return parseAs(common, text);
  return value === undefined
    ? parseAs(common, /\d$/.test(text) ? text + unit : text)
    : value * METRES_PER[unit];
}

/** In metres or degrees. Undefined if no column is named, or this radar's cell is empty. */
export function readOwnValue(place: Place, columns: RadarColumns, key: ColumnKey): number | undefined {
  const { properties = {} } = place;
  const heading = columns[key] && findHeading(Object.keys(properties), columns[key]);
  const text = heading ? String(properties[heading] ?? '').trim() : '';
  if (!heading || text === '') return undefined;
  const { noun, common } = COLUMNS[key];
  const { range, notation } = fieldOf(common)!;
  const [least, most] = [key === 'mastColumn' ? 0 : range![0], range![1]];
  const value = attempt(() => parseCell(text, heading, key));
  if (typeof value === 'number' && value >= least && value <= most) return value;

  const show = (each: number): string => notation!.format(each, 'km');
  const fault =
    value instanceof InputError
      ? value.sentence
      : `${show(value)} is out of range. Give ${show(least)} to ${show(most)}.`;
  throw new InputError(`The ${noun} of ${nameOf(place)}, in ${quoted(heading)}: ${fault}`, { fields: [key] });
}

function listNamed(columns: RadarColumns): [ColumnKey, string][] {
  return (Object.keys(COLUMNS) as ColumnKey[]).flatMap((key) => (columns[key] ? [[key, columns[key]]] : []));
}

/** Radars that were typed or clicked have no columns to choose from, and are only warned of. */
export function requireColumns(places: readonly Place[], columns: RadarColumns): void {
  for (const [key, typed] of listNamed(columns)) {
    const headings = [...headingsIn(places.map(({ properties }) => properties))];
    if (headings.length > 0 && !findHeading(headings, typed))
      throw new InputError(`The radars have no column ${quoted(typed)}. ${suggestionFor(typed, headings)}`, {
        fields: [key],
      });
  }
}

/** Only a heading that can hardly mean anything else. A bare `elevation` is usually a height. */
const LIKELY_HEADINGS: Record<ColumnKey, RegExp> = {
  rangeColumn: /^(max|maximum)?range$/,
  mastColumn: /^(mast|tower)(height)?$/,
  minElevationColumn: /^(tilt|(min|minimum|lowest)(el|tilt)(angle)?)$/,
};

/** A column is never taken by its heading alone, since that would change the answer to a released input. */
export function suggestColumns(places: readonly Place[], columns: RadarColumns): Part {
  const headings = [...headingsIn(places.map(({ properties }) => properties))];
  const notes = (Object.keys(COLUMNS) as ColumnKey[]).flatMap((key): Note | [] => {
    const heading = headings.find((each) => LIKELY_HEADINGS[key].test(columnName(each).key));
    if (columns[key] || heading === undefined) return [];
    const text = `The column ${quoted(heading)} is not used. Choose it, if it is each radar’s ${COLUMNS[key].noun}${mention(key)}.`;
    return { text, level: 'guess' };
  });
  return { notes };
}

/** Says which columns were used, and which radars have nothing in one. */
export function describeColumns(places: readonly Place[], columns: RadarColumns): Part {
  return gatherAll<never>(
    listNamed(columns).map(([key, typed]) => {
      const { noun } = COLUMNS[key];
      const blank = places.filter((place) => readOwnValue(place, columns, key) === undefined).map(nameOf);
      const fallback =
        key === 'mastColumn'
          ? 'the antenna height is found as if no column were named'
          : `the ${noun} given for all radars holds there, if there is one`;
      // A mast's note is made with the others about the antenna.
      const isNoted = key !== 'mastColumn' && blank.length < places.length;
      return {
        notes: facts(isNoted && `Each radar has its own ${noun}, from ${quoted(typed)}.`),
        warnings:
          blank.length > 0
            ? [`${quoted(typed)} gives no ${noun} for ${abridgedList(blank)}, so ${fallback}.`]
            : [],
      };
    }),
  );
}
