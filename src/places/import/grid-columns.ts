// The eastings and northings of a table in a projected system.
import { InputError, quoted } from '../../base/input-error.ts';
import { cellNumber, decimalMarkOf } from '../../files/table/cells.ts';
import { columnName } from '../../files/table/columns.ts';
import type { Table } from '../../files/table/reader.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Axis } from '../../text/coordinates.ts';
import type { Conversion } from './conversion.ts';

/** Best first: surveyors in several countries call the northing X. */
const HEADINGS: Record<Axis, RegExp[]> = {
  lon: [
    /^(\w*eastings?|rechts(wert)?|ost(wert)?)$/,
    /^(point|coord|utm|grid|pos)?x(coord(inate)?|utm)?$/,
    /^(utm|grid)?e(ast)?$/,
  ],
  lat: [
    /^(\w*northings?|hoch(wert)?|nord(wert)?)$/,
    /^(point|coord|utm|grid|pos)?y(coord(inate)?|utm)?$/,
    /^(utm|grid)?n(orth)?$/,
  ],
};

export function isGridHeading(heading: string): boolean {
  const { key } = columnName(heading);
  return key.length > 1 && [...HEADINGS.lon, ...HEADINGS.lat].some((pattern) => pattern.test(key));
}

/** The columns whose headings fit best. */
export function gridColumns(headings: readonly string[], axis: Axis): number[] {
  const keys = headings.map((heading) => columnName(heading).key);
  return (
    HEADINGS[axis]
      .map((pattern) => [...keys.keys()].filter((column) => pattern.test(keys[column]!)))
      .find((columns) => columns.length > 0) ?? []
  );
}

export function gridReader(
  table: Table,
  conversion: Conversion,
): (easting?: string, northing?: string) => LatLon {
  const mark = decimalMarkOf(table.rows);
  const numberIn = (cell: string, what: string): number => {
    const value = cellNumber(cell.trim(), mark);
    if (value === undefined) throw new InputError(`The ${what} ${quoted(cell)} is not a number. Give one.`);
    return value;
  };
  return (easting = '', northing = '') =>
    conversion.toLatLon(numberIn(easting, 'easting'), numberIn(northing, 'northing'));
}
