import { attempt, InputError, quoted } from '../../base/input-error.ts';
import { cellLengthM, decimalMarkOf } from '../../files/table/cells.ts';
import { chosenColumn, columnName } from '../../files/table/columns.ts';
import { withoutFormulaMark } from '../../files/table/csv-cell.ts';
import { SUMMARY_ROW } from '../../files/table/layout.ts';
import { readRows } from '../../files/table/problem.ts';
import type { Table } from '../../files/table/reader.ts';
import { parseLength, type LengthUnit } from '../../geodesy/lengths.ts';
import { counted } from '../../text/display.ts';
import { lenientNumber } from '../../text/numbers.ts';
import type { Note } from '../note.ts';
import type { Place } from '../place.ts';
import { FLIGHT_RADAR_NOTE, isFlightRadar } from './flight-radar.ts';
import { headingsOf, previewOf, type ImportedPlaces, type ImportOptions } from './imported.ts';
import { otherColumns } from './other-columns.ts';
import { provenanceColumns } from './own-table.ts';
import { mostCellsPass, type PositionColumns } from './position-columns.ts';
import { marksVoid, voidWarnings } from './void-heights.ts';

/** Best first. */
const NAME_HEADINGS = [
  /^(name|nom|nombre|nome)$/,
  /^(site|station|place|location|facility|airport|radar)(name)?$/,
  /^(title|label)$/,
  /name$/,
  /^(city|ident|callsign|icao|iata|code|id)$/,
];
const HEIGHT_HEADING = /^(antenna|site|station|ground)?(el|alt|height|antenna|a?msl|z)(a?msl|asl)?$/;
const NO_VALUE = /^(|-+|n\/?a|null|none|nan|\\n)$/i;

export function isPlaceHeading(heading: string): boolean {
  const { key } = columnName(heading);
  return (
    HEIGHT_HEADING.test(key) ||
    /^(coord(inate)?s|position|wkt|geometry)$/.test(key) ||
    NAME_HEADINGS.some((pattern) => pattern.test(key))
  );
}

function nameColumnOf(table: Table, free: readonly number[]): number | undefined {
  const keys = headingsOf(table).map((heading) => columnName(heading).key);
  const named = NAME_HEADINGS.map((pattern) => free.find((column) => pattern.test(keys[column]!))).find(
    (column) => column !== undefined,
  );
  return (
    named ??
    (table.header
      ? undefined
      : free.find((column) => mostCellsPass(table, column, (cell) => /\p{L}/u.test(cell))))
  );
}

interface Heights {
  readonly column?: number | undefined;
  readonly unit?: LengthUnit | undefined;
  readonly doubt?: InputError;
  readonly note?: Note;
}

/** The columns that may hold the heights. A `choice` of '' asks for none. */
function heightColumnsOf(table: Table, free: readonly number[], choice: string | undefined): number[] {
  const headings = headingsOf(table);
  if (choice !== undefined) return choice === '' ? [] : [chosenColumn(headings, choice)];
  // Sightline's export has its own `heightM`, and may also keep the column from which that was read.
  if (provenanceColumns(table).length > 0 && headings.includes('heightM'))
    return [headings.indexOf('heightM')];
  return free.filter((column) => {
    const { key, unit } = columnName(headings[column]!);
    return HEIGHT_HEADING.test(key) && unit !== 'deg';
  });
}

/** The number in a cell that has no unit. */
function bareNumberIn(cell: string): number | undefined {
  return lenientNumber(cell.replace(/,(?=\d{3}\b)/g, ''));
}

/** Empty cells are no evidence, and one bare number anywhere leaves the unit in doubt. */
function hasUnitsInCells(table: Table, column: number): boolean {
  const rows = table.rows.filter(({ cells, fault }) => {
    const cell = cells[column]?.trim() ?? '';
    return !fault && !NO_VALUE.test(cell) && !marksVoid(bareNumberIn(cell));
  });
  if (rows.some(({ cells }) => bareNumberIn(cells[column]!) !== undefined)) return false;
  return (
    rows.length === 0 ||
    mostCellsPass({ ...table, rows }, column, (cell) => parseLength(cell.replace(',', '.')))
  );
}

function heightsOf(table: Table, free: readonly number[], options: ImportOptions): Heights {
  const headings = headingsOf(table);
  const angleHeading = options.angleColumn?.trim().toLowerCase();
  const candidates = free.filter((column) => headings[column]!.toLowerCase() !== angleHeading);
  const columns = heightColumnsOf(table, candidates, options.heightColumn);
  const [column] = columns;
  if (column === undefined) return {};
  if (columns.length > 1) {
    return {
      column,
      doubt: new InputError(
        `Heights could be in ${columns.map((index) => quoted(headings[index])).join(' or ')}. Choose one.`,
        { fields: ['heightColumn'] },
      ),
    };
  }
  const headed = columnName(headings[column]!).unit;
  const unit = options.heightUnit ?? (headed === 'deg' || headed === 'rad' ? undefined : headed);
  if (unit || hasUnitsInCells(table, column)) return { column, unit };
  if (isFlightRadar(headings) && /^altitude$/i.test(headings[column]!))
    return { column, unit: 'ft', note: FLIGHT_RADAR_NOTE };
  return {
    column,
    doubt: new InputError(
      `The heights in ${quoted(headings[column])} have no unit. Say whether they are in m or ft.`,
      { fields: ['heightUnit'] },
    ),
  };
}

export function placesOfTable(
  table: Table,
  position: PositionColumns,
  options: ImportOptions,
): ImportedPlaces {
  const headings = headingsOf(table);
  const mark = decimalMarkOf(table.rows);
  const free = headings.map((_, column) => column).filter((column) => !position.used.includes(column));
  const nameColumn = options.nameColumn
    ? chosenColumn(headings, options.nameColumn)
    : nameColumnOf(table, free);
  const heights = heightsOf(table, free, options);
  const isOwn = provenanceColumns(table).length > 0;
  const readOthers = otherColumns(table, [
    ...position.used,
    nameColumn,
    isOwn ? headings.indexOf('heightM') : undefined,
  ]);

  const voids: number[] = [];
  const heightFaults: string[] = [];
  /** A bad height leaves its place without one, since the position is still good. */
  function readHeightM(cell: string): number | undefined {
    const heightM = attempt(() => cellLengthM(cell, heights.unit, mark));
    return heightM instanceof InputError ? void heightFaults.push(heightM.message) : heightM;
  }
  function heightIn(cells: readonly string[]): number | undefined {
    const cell = heights.doubt ? '' : (cells[heights.column ?? -1]?.trim() ?? '');
    const hasCell = !NO_VALUE.test(cell);
    const third = options.heightColumn === undefined ? position.heights : undefined;
    const written = hasCell ? bareNumberIn(cell) : third?.read(cells);
    if (marksVoid(written)) return void voids.push(written!);
    if (hasCell) return readHeightM(cell);
    // Exporters write 0 for "on the ground".
    return written && third ? written * third.metresPerUnit : undefined;
  }

  const { items, problems } = readRows(table.rows, (cells): Place => {
    const text = (column: number | undefined): string => cells[column ?? -1]?.trim() ?? '';
    const { lat, lon } = position.read(cells);
    return {
      name: (isOwn ? withoutFormulaMark(text(nameColumn)) : text(nameColumn)) || undefined,
      lat,
      lon,
      heightM: heightIn(cells),
      properties: readOthers(cells),
    };
  });
  if (table.rows.length === 0)
    throw new InputError('The table has a header but no rows. Add a row for each place.');
  const suggested = {
    ...options,
    nameColumn: headings[nameColumn ?? -1],
    heightColumn: headings[heights.column ?? -1],
  };
  const { doubt } = heights;
  const heightDoubt = doubt && {
    message: doubt.message,
    sentence: doubt.sentence,
    fields: doubt.fields,
    preview: previewOf(table, suggested),
  };
  const lastName = items.at(-1)?.name ?? '';
  // Features have no position columns, and no row of sums.
  const warnings =
    position.used.length > 0 && SUMMARY_ROW.test(lastName)
      ? [
          ...position.warnings,
          `The last row, ${quoted(lastName)}, is read as a place. Delete it if it sums the rows above.`,
        ]
      : position.warnings;
  return {
    type: 'places',
    places: heights.note && items[0] ? items.with(0, { ...items[0], notes: [heights.note] }) : items,
    shapes: [],
    problems,
    warnings: [
      ...(table.headerWarning ? [table.headerWarning] : []),
      ...warnings,
      ...voidWarnings(voids),
      ...heightFaults
        .slice(0, 1)
        .map((cause) => `No height is read for ${counted(heightFaults.length, 'place')}. ${cause}`),
    ],
    heightDoubt,
  };
}
