import { InputError, quoted, tryReading } from '../../base/input-error.ts';
import {
  angleIn,
  columnsOf,
  findAngleColumns,
  withSignsSettled,
  type AngleColumns,
} from '../../files/table/angle-columns.ts';
import { cellNumber } from '../../files/table/cells.ts';
import { chosenColumn, columnName } from '../../files/table/columns.ts';
import { MAX_TITLE_LINES } from '../../files/table/layout.ts';
import type { Table } from '../../files/table/reader.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { parseAngle, parseCoordinates, readCoordinates, type Axis } from '../../text/coordinates.ts';
import { mention } from '../../text/mentions.ts';
import { lenientNumber } from '../../text/numbers.ts';
import { GIVE_CRS, type Conversion } from './conversion.ts';
import { gridColumns, gridReader } from './grid-columns.ts';
import { AmbiguousTable, headingsOf, previewOf, type ImportOptions } from './imported.ts';
import { agreedAngle } from './repeated-angles.ts';
import { withUnnamedParts } from './unnamed-parts.ts';

export interface PositionColumns {
  readonly used: readonly number[];
  readonly warnings: string[];
  read(cells: readonly string[]): LatLon;
  /** A point's third coordinate, as it is written, and the size of its unit. */
  readonly heights?: { read(cells: readonly string[]): number | undefined; readonly metresPerUnit: number };
}

const COLUMN_OPTIONS = ['latColumn', 'lonColumn'];
const PLANE_HEADING = /^((point)?[xy](coord(inate)?)?|easting|northing)$/;
export const WKT_POINT =
  /^\s*POINT\s*(?:(?:ZM?|M)\s*)?\(\s*(\S+)\s+([^\s)]+)(?:\s+([^\s)]+)(?:\s+[^\s)]+)?)?\s*\)\s*$/i;
/** After a lone M, the third number is a measure. */
const WKT_MEASURED = /^\s*POINT\s*M/i;

/**
 * Whether over 60% of a column's first cells pass a test. One fails if the test gives false or undefined, or throws.
 */
export function mostCellsPass({ rows }: Table, column: number, test: (cell: string) => unknown): boolean {
  const cells = rows.slice(0, 200).map((row) => row.cells[column]?.trim() ?? '');
  const passes = (cell: string): boolean => {
    const answer = tryReading(() => test(cell));
    return answer !== undefined && answer !== false;
  };
  return cells.filter(passes).length > 0.6 * cells.length;
}

function isBeyond(table: Table, column: number, limit: number): boolean {
  const numberIn = (cell: string): number | undefined =>
    lenientNumber(cell) ?? (/^[\d.,']+$/.test(cell) ? cellNumber(cell, undefined) : undefined);
  return mostCellsPass(table, column, (cell) => Math.abs(numberIn(cell) ?? 0) > limit);
}

function pairOf(
  table: Table,
  lat: AngleColumns,
  lon: AngleColumns,
  conversion: Conversion | undefined,
  warnings: string[] = [],
): PositionColumns {
  if (conversion?.crs.isGeographic === false) {
    const read = gridReader(table, conversion);
    return {
      used: [lat.degrees, lon.degrees],
      warnings,
      read: (cells) => read(cells[lon.degrees], cells[lat.degrees]),
    };
  }
  const headings = headingsOf(table);
  const [latColumn, lonColumn] = [headings[lat.degrees]!, headings[lon.degrees]!];
  const beyond = ({ degrees, packing }: AngleColumns, limit: number): boolean =>
    !packing && isBeyond(table, degrees, limit);
  const warn = (message: string): unknown => warnings.push(message);
  const [latAngle, lonAngle] = withUnnamedParts(table, [lat, lon], warn).map((angle) =>
    withSignsSettled(angle, table.rows, warn),
  ) as [AngleColumns, AngleColumns];
  if (latAngle.hemisphere === undefined && (beyond(lat, 360) || beyond(lon, 360))) {
    throw new AmbiguousTable(
      `The columns ${quoted(latColumn)} and ${quoted(lonColumn)} hold numbers too large for degrees, so they look like projected coordinates. ${GIVE_CRS} Or choose other columns.`,
      previewOf(table, { latColumn, lonColumn }),
      ['crs', ...COLUMN_OPTIONS],
    );
  }
  if (table.rows.length > 2 && beyond(lat, 90) && !beyond(lon, 90)) {
    throw new AmbiguousTable(
      `Most of the latitudes in ${quoted(latColumn)} are beyond 90°, so the columns look swapped. Choose the columns.`,
      previewOf(table, { latColumn: lonColumn, lonColumn: latColumn }),
      COLUMN_OPTIONS,
    );
  }
  return {
    used: [latAngle, lonAngle].flatMap(columnsOf),
    warnings,
    read: (cells) => toWgs84({ lat: angleIn(cells, latAngle), lon: angleIn(cells, lonAngle) }, conversion),
  };
}

function toWgs84(position: LatLon, conversion: Conversion | undefined): LatLon {
  return conversion ? conversion.toLatLon(position.lon, position.lat) : position;
}

function singleColumn(axis: Axis, degrees: number): AngleColumns {
  return { axis, degrees, qualifier: '' };
}

export function namedPair(
  table: Table,
  options: ImportOptions,
  conversion: Conversion | undefined,
): PositionColumns | undefined {
  const headings = headingsOf(table);
  const angles = findAngleColumns(headings);
  const isProjected = conversion?.crs.isGeographic === false;
  // A column headed `East` is more often an edge or an offset, unless its numbers are a grid's.
  const isPosition = (column: number): boolean =>
    isProjected || PLANE_HEADING.test(columnName(headings[column]!).key) || isBeyond(table, column, 10_000);
  function candidates(axis: Axis, choice: string | undefined): AngleColumns[] {
    if (choice !== undefined) {
      const index = chosenColumn(headings, choice);
      return [{ ...(angles.find(({ degrees }) => degrees === index) ?? singleColumn(axis, index)), axis }];
    }
    const named = angles.filter((angle) => angle.axis === axis);
    const plain = named.filter(({ qualifier }) => qualifier === '');
    const grid = gridColumns(headings, axis)
      .filter(isPosition)
      .map((column) => singleColumn(axis, column));
    return (isProjected ? [grid, plain, named] : [plain, named, grid]).find(({ length }) => length > 0) ?? [];
  }
  const lats = candidates('lat', options.latColumn);
  const lons = candidates('lon', options.lonColumn);
  if (!lats[0] || !lons[0]) return undefined;
  const [lat, lon] = [lats, lons].map((each) => agreedAngle(table, each));
  const [latColumn, lonColumn] = [lat ?? lats[0], lon ?? lons[0]].map(({ degrees }) => headings[degrees]);
  if (!lat || !lon) {
    const names = [...lats, ...lons].map(({ degrees }) => headings[degrees]).join(', ');
    throw new AmbiguousTable(
      `The file has more than one pair of coordinate columns: ${names}. Choose the columns.`,
      previewOf(table, { latColumn, lonColumn }),
      COLUMN_OPTIONS,
    );
  }
  const hasOthers = angles.length > lats.length + lons.length && options.latColumn === undefined;
  return pairOf(
    table,
    lat,
    lon,
    conversion,
    hasOthers
      ? [
          `Positions are from ${latColumn} and ${lonColumn}. Other columns can be chosen${mention(...COLUMN_OPTIONS)}.`,
        ]
      : [],
  );
}

function combinedColumn(
  table: Table,
  { heightUnit }: ImportOptions,
  conversion: Conversion | undefined,
): PositionColumns | undefined {
  const readGrid = conversion?.crs.isGeographic === false ? gridReader(table, conversion) : undefined;
  const read = (cell: string): LatLon => {
    const point = WKT_POINT.exec(cell);
    if (readGrid) return readGrid(point?.[1] ?? cell, point?.[2]);
    return toWgs84(
      point
        ? { lat: parseAngle(point[2]!, 'lat'), lon: parseAngle(point[1]!, 'lon') }
        : parseCoordinates(cell),
      conversion,
    );
  };
  // "42,36" is a number with a decimal comma far more often than it is a place.
  const holdsPair = (cell: string): unknown =>
    WKT_POINT.test(cell) || (!readGrid && /[.°NS]|,.*,/i.test(cell) && readCoordinates(cell));
  const headings = headingsOf(table);
  const index = headings.findIndex((_, column) => mostCellsPass(table, column, holdsPair));
  if (index < 0 || /^lon.*lat/.test(columnName(headings[index]!).key)) return undefined;
  if (!readGrid && mostCellsPass(table, index, (cell) => Math.abs(Number(WKT_POINT.exec(cell)?.[2])) > 360))
    throw new InputError(`The points in ${quoted(headings[index])} look projected. ${GIVE_CRS}`, {
      fields: ['crs'],
    });
  const { metresPerHeightUnit, metresPerUnit = 1 } = conversion?.crs ?? {};
  return {
    used: [index],
    warnings: [],
    read: (cells) => read(cells[index] ?? ''),
    heights: {
      read: ({ [index]: cell = '' }) =>
        WKT_MEASURED.test(cell) ? undefined : lenientNumber(WKT_POINT.exec(cell)?.[3] ?? ''),
      metresPerUnit: metresPerHeightUnit ?? (heightUnit ? METRES_PER[heightUnit] : metresPerUnit),
    },
  };
}

/** With no heading to go by, only hemisphere letters, or a value beyond 90°, show which column is which. */
function unnamedPair(table: Table, conversion: Conversion | undefined): PositionColumns {
  const headings = headingsOf(table);
  const fits = (axis: Axis): number[] =>
    headings
      .map((_, column) => column)
      .filter((column) => mostCellsPass(table, column, (cell) => parseAngle(cell, axis)));
  const exceeds = (column: number): boolean =>
    table.rows.some(({ cells }) => Math.abs(Number(cells[column]?.replace(',', '.'))) > 90);
  const [lats, lons] = [fits('lat').filter((column) => !exceeds(column)), fits('lon')];
  const options = lats.flatMap((lat) => lons.filter((lon) => lon !== lat).map((lon) => [lat, lon] as const));
  if (options.length === 1 && !table.header && conversion?.crs.isGeographic !== false)
    return pairOf(
      table,
      singleColumn('lat', options[0]![0]),
      singleColumn('lon', options[0]![1]),
      conversion,
    );
  const [lat = -1, lon = -1] = options.find(([a, b]) => b === a + 1) ?? [];
  const fault = table.header
    ? `No latitude and longitude are among the columns ${quoted(headings.join(', '))}.`
    : `The file has no header${table.rows.length > MAX_TITLE_LINES ? ` in its first ${MAX_TITLE_LINES} lines` : ''} to say which columns are latitude and longitude.`;
  throw new AmbiguousTable(
    `${fault} Choose the columns.`,
    previewOf(table, { latColumn: headings[lat], lonColumn: headings[lon] }),
    COLUMN_OPTIONS,
  );
}

export function namedPositionColumns(
  table: Table,
  options: ImportOptions,
  conversion?: Conversion,
): PositionColumns | undefined {
  return namedPair(table, options, conversion) ?? combinedColumn(table, options, conversion);
}

export function positionColumns(
  table: Table,
  options: ImportOptions,
  conversion?: Conversion,
): PositionColumns {
  return namedPositionColumns(table, options, conversion) ?? unnamedPair(table, conversion);
}
