// Finds geometries in a table, without loading their parsers.
import type { Table } from '../../files/table/reader.ts';
import { headingsOf } from './imported.ts';
import { WKT_POINT } from './position-columns.ts';

const SAMPLED_ROWS = 200;
const WKT_START = String.raw`(?:SRID ?= ?\d+ ?; ?)?(?:MULTI|COMPOUND|CURVE)?(?:POINT|(?:LINE|CIRCULAR)STRING|POLYGON|GEOMETRYCOLLECTION|CURVE|SURFACE) ?(?:ZM?|M)? ?(?:\(\s*[-+.\d(A-Z]|EMPTY)`;
const WKT = new RegExp(`^\\s*${WKT_START}`, 'i');
/** A byte order, and then a type in that order. */
export const HEX_GEOMETRY =
  /^(?:\\x|0x)?((?=01[\da-f]{2}0[037b]00[\da-f]0|00[\da-f]0000[037b])[\da-f]{18,})$/i;
const GEOJSON = /^\{.*"coordinates"/s;

/**
 * The first column of geometries. Undefined if there is none, or if it holds only points in plain WKT, which are read
 * as any other column of positions is.
 */
export function findGeometryColumn(table: Table): number | undefined {
  const sample = table.rows.slice(0, SAMPLED_ROWS).map(({ cells }) => cells);
  const isGeometry = (cell: string): boolean => [WKT, HEX_GEOMETRY, GEOJSON].some((form) => form.test(cell));
  const column = headingsOf(table).findIndex((_, at) => {
    const filled = sample.map((cells) => cells[at]?.trim() ?? '').filter(Boolean);
    return 2 * filled.filter(isGeometry).length > filled.length;
  });
  const isMoreThanPoint = (cell = ''): boolean => !WKT_POINT.test(cell) && isGeometry(cell.trim());
  return column >= 0 && table.rows.some(({ cells }) => isMoreThanPoint(cells[column])) ? column : undefined;
}

/** Text that is only well-known text, as a table of one column. Its commas are not quoted, and separate no cells. */
export function tabulateWkt(text: string): Table | undefined {
  if (!WKT.test(text.slice(0, 1000)) || !text.trimEnd().endsWith(')')) return undefined;
  let next = 1;
  const rows = text.split(new RegExp(`\\n(?=${WKT_START})`, 'i')).flatMap((cell) => {
    const line = next;
    next += cell.split('\n').length;
    return cell.trim() === '' ? [] : [{ line, cells: [cell] }];
  });
  return { header: ['WKT'], rows };
}
