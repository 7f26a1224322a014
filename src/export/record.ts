// What made a result, in words: its inputs, its Earths and what was assumed. The workbook and the report both give it.
import type * as z from 'zod';
import { loadAnalysis, REGISTRY } from '../analyses/registry.ts';
import { fieldOf, isRequired, isSetIn, schemaAt, shapeOf, type Values } from '../engine/input/field.ts';
import { isRecord } from '../files/json.ts';
import { getEarth } from '../geodesy/earth-models.ts';
import type { Result } from '../scenario/analyse.ts';
import { describeFiltering } from '../scenario/filtered.ts';
import { counted, formatNumber, formatPosition, trimmed, type Units } from '../text/display.ts';
import { withoutMentions } from '../text/mentions.ts';
import { loadedList } from './provenance.ts';

/** The most items of one list that are written out. */
const MAX_LISTED = 24;

export interface InputLine {
  readonly label: string;
  /** One for each item of a list. */
  readonly values: readonly string[];
  /** It was left out, and the value says what that means. */
  readonly isAbsent: boolean;
}

export interface ResultRecord {
  /** The title of its kind of analysis. */
  readonly heading: string;
  /** What tells it from others of its kind. */
  readonly title: string;
  readonly inputs: readonly InputLine[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

const EARTH_TITLES: Readonly<Record<string, string>> = {
  wgs84: 'WGS-84, with Karney’s geodesics',
  vincenty: 'WGS-84, with Vincenty’s geodesics',
  sphere: 'A sphere of the Earth’s mean radius',
  terps: 'The sphere of TERPS',
  itu: 'The sphere of the ITU-R',
  etsi: 'The sphere of ETSI',
};

export function describeEarth(name: string): string {
  const { equatorialRadiusM, flattening } = getEarth(name);
  const radius = `${formatNumber(equatorialRadiusM, 3).replace(/\.?0+$/, '')} m`;
  const shape = flattening ? `a = ${radius}, f = 1/${trimmed(1 / flattening, 9)}` : `R = ${radius}`;
  return `${EARTH_TITLES[name] ?? (flattening ? 'An ellipsoid' : 'A sphere')} (${shape})`;
}

function fileText({ name, bytes, columns, rows }: Values): string | undefined {
  if (ArrayBuffer.isView(bytes)) return `${String(name)} (${counted(bytes.byteLength, 'byte')})`;
  if (typeof columns !== 'number' || typeof rows !== 'number') return undefined;
  return `${String(name)} (${formatNumber(columns)} × ${formatNumber(rows)} heights)`;
}

function objectText(schema: z.ZodType, value: Values, units: Units): string {
  const { name, lat, lon } = value;
  const isPlace = typeof lat === 'number' && typeof lon === 'number';
  const others = Object.entries(shapeOf(schema)).flatMap(([key, own]) => {
    // `groundM` is an airport's elevation, which the user did not give. A note reports it where it is used.
    const isSaid = key === 'name' || (isPlace && ['lat', 'lon', 'groundM'].includes(key));
    const label = fieldOf(own)?.label;
    return label && !isSaid && value[key] !== undefined
      ? `${label[0]!.toLowerCase()}${label.slice(1)} ${textOf(own, value[key], units)}`
      : [];
  });
  const details = [...(isPlace ? [formatPosition({ lat, lon }, 7)] : []), ...others].join(', ');
  if (!name) return details;
  return details ? `${String(name)} (${details})` : String(name);
}

function itemTexts(schema: z.ZodType, items: readonly unknown[], units: Units): string[] {
  const listed = items.slice(0, MAX_LISTED).map((item) => textOf(schemaAt(schema, [0]), item, units));
  const more = items.length - listed.length;
  return more > 0 ? [...listed, `and ${formatNumber(more)} more`] : listed;
}

function textOf(schema: z.ZodType | undefined, value: unknown, units: Units): string {
  if (!schema) return String(value);
  if (isRecord(value)) return fileText(value) ?? objectText(schema, value, units);
  const { notation, choices } = fieldOf(schema) ?? {};
  if (notation) return notation.format(value, units);
  if (Array.isArray(value)) return itemTexts(schema, value, units).join(' → ');
  return value === true ? 'yes' : (choices?.[String(value)] ?? String(value));
}

function inputLines(shape: Record<string, z.ZodType>, input: Values, units: Units): InputLine[] {
  return Object.entries(shape).flatMap(([key, own]): InputLine | [] => {
    const [field, value] = [fieldOf(own), input[key]];
    if (!field || value === false || (Array.isArray(value) && value.length === 0)) return [];
    const { label, whenAbsent, needs, onlyWith, notation } = field;
    if ((needs && input[needs] === undefined) || (onlyWith && input[onlyWith[0]] !== onlyWith[1])) return [];
    if (value === undefined) return whenAbsent ? { label, values: [whenAbsent], isAbsent: true } : [];
    if (!Array.isArray(value) || notation)
      return { label, values: [textOf(own, value, units)], isAbsent: false };
    const loaded = loadedList(value.length === 1 ? key.replace(/s$/, '') : key, value);
    const [only, ...others] = value as unknown[];
    const items =
      Array.isArray(only) && others.length === 0
        ? itemTexts(schemaAt(own, [0])!, only, units)
        : loaded && value.length > MAX_LISTED
          ? []
          : itemTexts(own, value, units);
    return { label, values: loaded ? [loaded, ...items] : items, isAbsent: false };
  });
}

/** In a few words each, the optional settings and files that an input has. Lists of places are left out. */
export function settingsOf(schema: z.ZodType, input: Values, units: Units): string[] {
  const shape = shapeOf(schema);
  const set = Object.entries(input).filter(([key, value]) => {
    const { notation, file } = fieldOf(shape[key]!) ?? {};
    const isBrief = notation ?? (file ? !Array.isArray(value) : typeof value !== 'object');
    return isBrief && !isRequired(shape[key]!) && isSetIn(shape[key]!, value);
  });
  return inputLines(Object.fromEntries(set.map(([key]) => [key, shape[key]!])), input, units).map(
    ({ label, values: [value] }) => (value === 'yes' ? label : `${label}: ${value}`),
  );
}

export async function recordOf(result: Result, units: Units): Promise<ResultRecord> {
  const { kind, name, warnings, notes } = result;
  const { schema, editing } = await loadAnalysis(kind);
  const input = result.input as Values;
  return {
    heading: REGISTRY[kind].title,
    title: name && name !== kind ? name : editing.describe(input),
    inputs: inputLines(shapeOf(schema), input, units),
    warnings: [...new Set(warnings.map(withoutMentions))],
    notes: [
      ...(result.filter ? [describeFiltering(result.filter)] : []),
      ...notes.map(({ text }) => withoutMentions(text)),
    ],
  };
}
