// How each kind of value is typed and shown back, alike in a flag and in a panel's field.
import { parseLengthLike, type LengthUnit } from '../geodesy/lengths.ts';
import type { LatLon } from '../geodesy/position.ts';
import { parseAngle, parseCoordinates, type Axis } from './coordinates.ts';
import {
  formatAngle,
  formatDuration,
  formatFrequency,
  formatLength,
  formatSpeed,
  trimmed,
  type Measure,
  type Units,
} from './display.ts';
import { parseDurationS } from './durations.ts';
import { asListItem, splitList } from './lists.ts';
import { parseDecibels, parseFrequencyHz, parseNumber, parseRatio, parseSpeedMps } from './numbers.ts';

export interface Notation<Value> {
  /** Stands for a value in the command's help, as in `--mask <deg>`. */
  readonly hint: string;
  /** Throws an `InputError` whose message is for the user. */
  parse(text: string): Value;
  format(value: Value, units: Units): string;
}

const angle: Notation<number> = {
  hint: 'deg',
  parse: (text) => parseNumber(text, 'angle'),
  format: (value) => `${trimmed(value, 6)}°`,
};

/** The unit that an error suggests for a length, unless its field has another. */
const USUAL_UNITS = { distance: 'km', height: 'm', altitude: 'ft' } as const;

/** What a field says of how its values are usually typed. */
export interface Usage {
  /** For a length: the unit that an error suggests, where that of its measure does not suit. */
  readonly usualUnit?: LengthUnit | undefined;
  readonly example?: string | undefined;
}

function lengthNotation(
  measure: keyof typeof USUAL_UNITS,
  { usualUnit, example }: Usage = {},
): Notation<number> {
  return {
    hint: 'length',
    parse: (text) => parseLengthLike(text, { unit: usualUnit ?? USUAL_UNITS[measure], example }),
    format: (valueM, units) => formatLength(valueM, measure === 'altitude' ? 'ft' : units),
  };
}

function angleOn(axis: Axis): Notation<number> {
  return {
    hint: axis,
    parse: (text) => parseAngle(text, axis),
    format: (value) => formatAngle(value, axis, 6),
  };
}

/** The measures that can be typed. */
export const NOTATIONS = {
  angle,
  lat: angleOn('lat'),
  lon: angleOn('lon'),
  distance: lengthNotation('distance'),
  height: lengthNotation('height'),
  altitude: lengthNotation('altitude'),
  duration: { hint: 'time', parse: parseDurationS, format: formatDuration },
  speed: { hint: 'speed', parse: parseSpeedMps, format: formatSpeed },
  frequency: { hint: 'frequency', parse: parseFrequencyHz, format: formatFrequency },
  decibels: { hint: 'dB', parse: parseDecibels, format: (valueDb) => `${trimmed(valueDb, 3)} dB` },
  count: {
    hint: 'n',
    parse: (text) => parseNumber(text.replace(/,(?=\d{3}\b)/g, ''), 'count'),
    format: String,
  },
  number: {
    hint: 'ratio',
    parse: (text) => parseRatio(text, 'value'),
    format: (value) => (value === 4 / 3 ? '4/3' : trimmed(value, 6)),
  },
} satisfies Partial<Record<Measure, Notation<number>>>;

export type TypedMeasure = keyof typeof NOTATIONS;

export function notationFor(measure: TypedMeasure, usage: Usage = {}): Notation<number> {
  const isLength = measure === 'distance' || measure === 'height' || measure === 'altitude';
  return isLength ? lengthNotation(measure, usage) : NOTATIONS[measure];
}

export const COORDINATES: Notation<LatLon> = {
  hint: 'lat,lon',
  parse: parseCoordinates,
  format: ({ lat, lon }) => `${trimmed(lat, 7)}, ${trimmed(lon, 7)}`,
};

export function textNotation(hint: string, settle = (text: string): string => text): Notation<string> {
  return { hint, parse: (text) => settle(text.trim()), format: (value) => value };
}

export function listNotation(measure: TypedMeasure, usage?: Usage): Notation<number[]> {
  const item = notationFor(measure, usage);
  const items = measure === 'angle' || measure === 'lat' || measure === 'lon' ? 'numbers' : 'quantities';
  return {
    hint: `${item.hint}s`,
    parse: (text) => splitList(text, items).map((each) => item.parse(each)),
    format: (values, units) => values.map((value) => asListItem(item.format(value, units))).join(', '),
  };
}
