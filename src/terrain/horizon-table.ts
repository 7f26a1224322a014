// The azimuths and elevations of a horizon file, as it gives them.
import { InputError, quoted } from '../base/input-error.ts';
import { isRecord, parseJson } from '../files/json.ts';
import { findAngleColumns } from '../files/table/angle-columns.ts';
import { columnName, type ColumnName } from '../files/table/columns.ts';
import { describeProblem, readRows } from '../files/table/problem.ts';
import { readTable, type Table } from '../files/table/reader.ts';
import { DEGREES_PER_RADIAN } from '../geodesy/angles.ts';
import type { Direction } from '../geodesy/frames.ts';
import { parseNumber } from '../text/numbers.ts';

const AZIMUTH = /^(true)?az(true)?$|^compassheading$/;
/** In order of choice. A SunEye gives an average and a maximum, and it is the maximum that blocks. */
const ELEVATIONS = [
  /^(horizon)?(el|alt|horizon|mask)(angle)?$|^hhor$|^horizonheight$/,
  /^max(imum)?el/,
  /^averageel/,
];
/** A range or a convention, such as `(0-360; North=0)`. Any other aside may change the meaning. */
const ASIDE = /[([](?![^)\]]*(?:magnetic|gon|grad|mil|%))[^)\]]*(?:\d|from|clockwise)[^)\]]*[)\]]/gi;
const STARTS_WITH_NUMBER = /^[\s"]*[-+−]?\.?\d/;
const PVSYST_POINT = /^\s*Point_\d+=/gm;

export interface HorizonTable {
  readonly directions: Direction[];
  readonly azimuthHeading: string;
  /** Of the first row. */
  readonly cells: number;
}

function nameOf(heading: string): ColumnName {
  return columnName(heading.replace(ASIDE, '').replace('°', ' deg'));
}

/** A bare height may be in metres, so it counts only in degrees. */
function isElevation({ key, unit }: ColumnName, pattern: RegExp): boolean {
  return pattern.test(key) || (key === 'height' && unit === 'deg');
}

function columnsOf(header: readonly string[]): [azimuth: number, elevation: number] {
  const names = header.map(nameOf);
  const isPvgis = names.some(({ key }) => key === 'hhor');
  const elevations = ELEVATIONS.map((pattern) => names.findIndex((name) => isElevation(name, pattern)));
  return [
    names.findIndex(({ key }) => AZIMUTH.test(key) || (isPvgis && key === 'a')),
    elevations.find((index) => index >= 0) ?? -1,
  ];
}

function hasColumns({ header = [] }: Table): boolean {
  return columnsOf(header).every((index) => index >= 0);
}

function tableOf(text: string): Table {
  return readTable(text, (cells) => columnsOf(cells).filter((index) => index >= 0).length);
}

/** A list of sites may have an azimuth and an elevation too, but it also has a latitude. */
export function hasHorizonHeader(text: string): boolean {
  const table = tableOf(text);
  return hasColumns(table) && findAngleColumns(table.header ?? []).length === 0;
}

export function isProse(line: string): boolean {
  return !STARTS_WITH_NUMBER.test(line.replace(PVSYST_POINT, ''));
}

/** Solar programs write remarks above the rows and a legend below them. Blanking those keeps the lines' numbers. */
function tableAmidProse(text: string): Table {
  const lines = text.replace(PVSYST_POINT, '').split('\n');
  const [first, last] = [
    lines.findIndex((line) => !isProse(line)),
    lines.findLastIndex((line) => !isProse(line)),
  ];
  if (first < 0) return tableOf(text);
  const headed = tableOf(lines.slice(0, last + 1).join('\n'));
  if (hasColumns(headed) || columnsOf(headed.header ?? [])[0] > 0) return headed;
  return tableOf(lines.map((line, index) => (index < first || index > last ? '' : line)).join('\n'));
}

function directionOf(azimuthDeg: number, elevationDeg: number): Direction {
  if (Math.abs(azimuthDeg) > 360)
    throw new InputError(`The azimuth ${azimuthDeg} is out of range. Give 0 to 360.`);
  if (Math.abs(elevationDeg) > 90)
    throw new InputError(`The elevation ${elevationDeg} is out of range. Give -90 to 90.`);
  return { azimuthDeg, elevationDeg };
}

/** Without a header, the columns are azimuth and then elevation. A bad row is fatal: a gap would misplace the skyline. */
function horizonOf(table: Table, name: string): HorizonTable {
  const { header, rows } = table;
  const [azimuth, elevation] = header ? columnsOf(header) : [0, 1];
  const unitOf = (column: number): ColumnName['unit'] => nameOf(header?.[column] ?? '').unit ?? 'deg';
  if (azimuth < 0 || elevation < 0 || !['deg', 'rad'].includes(unitOf(elevation)!)) {
    throw new InputError(
      `${quoted(name)} has no azimuth and elevation columns. Head them azimuth and elevation, in degrees from true north and from the horizontal.`,
    );
  }
  const [perAzimuth, perElevation] = [azimuth, elevation].map((column) =>
    unitOf(column) === 'rad' ? DEGREES_PER_RADIAN : 1,
  ) as [number, number];
  const { items, problems } = readRows(rows, (cells) =>
    directionOf(
      perAzimuth * parseNumber(cells[azimuth] ?? '', 'azimuth'),
      perElevation * parseNumber(cells[elevation] ?? '', 'elevation'),
    ),
  );
  if (problems[0]) throw new InputError(`${quoted(name)} cannot be used. ${describeProblem(problems[0])}`);
  if (items.length === 0)
    throw new InputError(`${quoted(name)} has no rows. Give an azimuth and an elevation on each line.`);
  return { directions: items, azimuthHeading: header?.[azimuth] ?? '', cells: rows[0]!.cells.length };
}

export function readHorizonTable(text: string, name: string, hasProse: boolean): HorizonTable {
  return horizonOf(hasProse ? tableAmidProse(text) : tableOf(text), name);
}

export function readPvgisJson(text: string, name: string): HorizonTable {
  const json = parseJson(text, name);
  const profile = isRecord(json) && isRecord(json.outputs) ? json.outputs.horizon_profile : undefined;
  const rows = (Array.isArray(profile) ? profile : []).map((point: unknown, index) => ({
    line: index + 1,
    cells: isRecord(point) ? [String(point.A), String(point.H_hor)] : [],
  }));
  return horizonOf({ header: undefined, rows }, name);
}
