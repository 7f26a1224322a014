import type { Direction } from '../geodesy/frames.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import { parseNumber } from '../text/numbers.ts';
import { describeProblem, readRows } from '../files/table/problem.ts';
import type { SourceFile } from '../files/source-file.ts';
import { findAngleColumns } from '../files/table/angle-columns.ts';
import { columnName } from '../files/table/columns.ts';
import { readTable, type Table } from '../files/table/reader.ts';
import { decodeText } from '../files/encoding.ts';

const AZIMUTH = /^(true)?az(true)?$/;
const ELEVATION = /^(horizon)?(el|alt|horizon|mask)(angle)?$/;

function isHorizonHeading(heading: string): boolean {
  const { key } = columnName(heading);
  return AZIMUTH.test(key) || ELEVATION.test(key);
}

function columnOf(header: readonly string[], pattern: RegExp): number {
  return header.findIndex((heading) => pattern.test(columnName(heading).key));
}

function isHorizonTable({ header = [] }: Table): boolean {
  return columnOf(header, AZIMUTH) >= 0 && columnOf(header, ELEVATION) >= 0;
}

/** Without a header, the columns are azimuth and then elevation. A bad row is fatal: a gap would misplace the skyline. */
function horizonOf(table: Table, name: string): Direction[] {
  if (table.header && !isHorizonTable(table)) {
    throw new InputError(
      `${quoted(name)} has no azimuth and elevation columns. Head them azimuth and elevation, in degrees.`,
    );
  }
  const [azimuth, elevation] = table.header
    ? [columnOf(table.header, AZIMUTH), columnOf(table.header, ELEVATION)]
    : [0, 1];
  const { items, problems } = readRows(table.rows, (cells): Direction => {
    const azimuthDeg = parseNumber(cells[azimuth] ?? '', 'azimuth');
    const elevationDeg = parseNumber(cells[elevation] ?? '', 'elevation');
    if (Math.abs(azimuthDeg) > 360)
      throw new InputError(`The azimuth ${azimuthDeg} is out of range. Give 0 to 360.`);
    if (Math.abs(elevationDeg) > 90)
      throw new InputError(`The elevation ${elevationDeg} is out of range. Give -90 to 90.`);
    return { azimuthDeg, elevationDeg };
  });
  if (problems[0]) throw new InputError(`${quoted(name)} cannot be used. ${describeProblem(problems[0])}`);
  if (items.length === 0)
    throw new InputError(`${quoted(name)} has no rows. Give an azimuth and an elevation on each line.`);
  return items;
}

function tableOf(text: string): Table {
  return readTable(text, (cells) => cells.filter(isHorizonHeading).length);
}

/** A list of sites may have an azimuth and an elevation too, but it also has a latitude. */
export function looksLikeHorizon(text: string): boolean {
  const table = tableOf(text);
  return isHorizonTable(table) && findAngleColumns(table.header ?? []).length === 0;
}

/** A surveyed skyline: a table of azimuth and elevation, in degrees. */
export function readHorizon(file: SourceFile): Direction[] {
  return horizonOf(tableOf(decodeText(file).text), file.name);
}
