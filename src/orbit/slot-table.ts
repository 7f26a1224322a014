// Geostationary satellites in a table, or typed one to a line.
import { InputError, quoted, tryReading } from '../base/input-error.ts';
import { withSignsSettled } from '../files/table/angle-columns.ts';
import { columnName } from '../files/table/columns.ts';
import { countsBackwards } from '../files/table/hemisphere-headings.ts';
import { isRemark, SUMMARY_ROW } from '../files/table/layout.ts';
import { describeProblem, readRows } from '../files/table/problem.ts';
import type { Table } from '../files/table/reader.ts';
import { parseAngle } from '../text/coordinates.ts';
import type { GsoSatellite, SatelliteList } from './gso.ts';
import { parseGsoSatellite, parseGsoSatellites, wellKnownSatellite } from './well-known.ts';

const POSITION = /^(lon|position|pos|slot|location|orbit|satlon)$/;
const NAME = /^(name|satellites?|sat|spacecraft)$/;
const OF_SATELLITES = /^(satellites?|sat|satlon|spacecraft|slots?|orbit|orbital|gso)$/;
const SIDE = /^(e|w|east|west)$/i;
const LETTERED = /^(\d[\d.,°º'′" ]*(e|w|east|west)|[ew] ?\d[\d.,°]*)$/i;
const PLAIN_NUMBER = /^[-+−]?[\d.,]+ ?°?$/;

function hasWord(heading: string, word: RegExp): boolean {
  return heading.length < 40 && columnName(heading).words.some((each) => word.test(each));
}

export function countSlotHeadings(cells: readonly string[]): number {
  return cells.filter((cell) => !/\d/.test(cell) && (hasWord(cell, POSITION) || hasWord(cell, NAME))).length;
}

/** The columns in which most of the filled cells pass. */
function findColumns({ header, rows }: Table, passes: (cell: string) => boolean): number[] {
  return [...(header ?? rows[0]?.cells ?? []).keys()].filter((column) => {
    const filled = rows.slice(0, 300).flatMap(({ cells }) => cells[column]?.trim() || []);
    return 2 * filled.filter(passes).length > filled.length;
  });
}

function findHeaded({ header = [] }: Table, word: RegExp): number[] {
  return [...header.keys()].filter((column) => hasWord(header[column]!, word));
}

function isLongitude(cell: string): boolean {
  return LETTERED.test(cell) || PLAIN_NUMBER.test(cell);
}

/** By their headings, or else by their E and W. A table with no header may have plain numbers. */
function findPositionColumns(table: Table): number[] {
  const filled = findColumns(table, (cell) => /^[-+−EW ]*\d/i.test(cell));
  const headed = findHeaded(table, POSITION).filter((column) => filled.includes(column));
  if (headed.length > 0) return headed;
  const lettered = findColumns(table, (cell) => LETTERED.test(cell));
  return lettered.length > 0 || table.header ? lettered : findColumns(table, isLongitude);
}

/** A list of places has longitudes too, but most of them are off the equator. */
function hasLatitudes(table: Table): boolean {
  const offEquator = findColumns(table, (cell) => !/^[-+−]?0([.,]\d+)? ?°? ?[NS]?$/.test(cell));
  return (
    findHeaded(table, /^lat$/).some((column) => offEquator.includes(column)) ||
    findColumns(table, (cell) => /^\d[\d.,°'′" ]*[NS]$/.test(cell)).some((each) => offEquator.includes(each))
  );
}

export function isSlotTable(table: Table): boolean {
  const [position] = findPositionColumns(table);
  if (position === undefined || hasLatitudes(table)) return false;
  return (
    findHeaded(table, OF_SATELLITES).length > 0 ||
    findColumns(table, (cell) => LETTERED.test(cell)).includes(position)
  );
}

/** Undefined unless each line is one longitude or well-known name, or a lone line is several. It may have a heading. */
export function readSlotLines(text: string): GsoSatellite[] | undefined {
  const all = text.split('\n').filter((line) => line.trim() !== '' && !isRemark(line));
  const lines = /^\s*(satellites?|slots?|names?)\s*$/i.test(all[0] ?? '') ? all.slice(1) : all;
  if (lines.length === 1) return tryReading(() => parseGsoSatellites(lines[0]!));
  return lines.length > 0 ? tryReading(() => lines.map((line) => parseGsoSatellite(line.trim()))) : undefined;
}

/** With no column of positions, the names must be well-known ones. */
export function readSlotTable(table: Table, fileName: string): SatelliteList {
  const { header = [], rows } = table;
  if (hasLatitudes(table))
    throw new InputError(
      `${quoted(fileName)} has latitudes off the equator, so it is not a list of geostationary satellites. Give their names and longitudes alone.`,
    );
  const positions = findPositionColumns(table);
  if (positions.length > 1)
    throw new InputError(
      `${quoted(fileName)} has several columns that could be the longitude: ${positions.map((column) => header[column] ?? column + 1).join(', ')}. Keep one.`,
    );
  const [position] = positions;
  const side = findColumns(table, (cell) => SIDE.test(cell)).find(
    (column) => !hasWord(header[column] ?? '', NAME) || hasWord(header[column]!, SIDE),
  );
  const naming = [
    ...findHeaded(table, /^name$/).filter((column) => hasWord(header[column]!, OF_SATELLITES)),
    ...findHeaded(table, OF_SATELLITES).filter((column) => columnName(header[column]!).words.length === 1),
    ...findHeaded(table, NAME),
    ...findColumns(table, (cell) => /\p{L}{2}/u.test(cell)),
  ].find((column) => column !== position && column !== side);
  if ((position ?? naming) === undefined && rows.length > 0)
    throw new InputError(
      `${quoted(fileName)} has no column of satellites. Head its columns Satellite and Position, with positions such as 19.2E.`,
    );
  const heading = header[position ?? -1] ?? '';
  const warnings = new Set<string>();
  const reversedBy = countsBackwards(heading, columnName(heading).words, 'lon') ? heading : undefined;
  const angle = { axis: 'lon', qualifier: '', degrees: position ?? -1, reversedBy } as const;
  const isWestward =
    withSignsSettled(angle, rows, (message) => warnings.add(message)).reversedBy !== undefined;

  function readRow(cells: readonly string[]): GsoSatellite {
    const [name, typed, letter] = [naming, position, side].map((column) => cells[column ?? -1]?.trim() ?? '');
    if (SUMMARY_ROW.test(name!)) throw new InputError(`${quoted(name)} is not a satellite. Delete the row.`);
    if (!typed && position === undefined) return parseGsoSatellite(name!);
    if (!typed) {
      const known = wellKnownSatellite(name!);
      if (known) return known;
      throw new InputError(`${quoted(name)} has no position. Give one such as 19.2E, or delete the row.`);
    }
    const isPlain = PLAIN_NUMBER.test(typed);
    const lon = parseAngle(side !== undefined && !LETTERED.test(typed) ? `${typed} ${letter}` : typed, 'lon');
    const isUnsided = isPlain && !letter;
    if (isUnsided && !isWestward && parseFloat(typed) > 180)
      warnings.add(`Positions over 180 in ${quoted(fileName)} are read as degrees east, up to 360.`);
    return { ...(name && { name }), lon: isUnsided && isWestward ? -lon : lon };
  }
  const { items, problems } = readRows(rows, readRow);
  if (problems[0]) throw new InputError(`${quoted(fileName)}: ${describeProblem(problems[0])}`);
  return { satellites: items, warnings: [...warnings] };
}
