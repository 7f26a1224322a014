import { cellNumber, decimalMarkOf, type DecimalMark } from '../../files/table/cells.ts';
import type { Table } from '../../files/table/reader.ts';
import type { Cell } from '../../text/display.ts';
import type { Columns } from '../columns.ts';
import { headingsOf } from './imported.ts';

/** A column is numeric only if every cell is. Codes with leading zeros stay text. */
function cellReader({ rows }: Table, column: number, mark: DecimalMark): (cell: string) => Cell {
  const asNumber = (cell: string): number | undefined => {
    try {
      return /^0\d|\d{16}|e/i.test(cell) ? undefined : cellNumber(cell, mark);
    } catch {
      return undefined;
    }
  };
  const isNumeric = rows.every(
    ({ cells, fault }) => fault || !cells[column]?.trim() || asNumber(cells[column].trim()) !== undefined,
  );
  return (cell) => (cell === '' ? null : isNumeric ? asNumber(cell)! : cell);
}

/** Reads the columns of a row that were not `used` for anything else. */
export function otherColumns(
  table: Table,
  used: readonly (number | undefined)[],
): (cells: readonly string[]) => Columns {
  const headings = headingsOf(table);
  const mark = decimalMarkOf(table.rows);
  const others = [...headings.keys()]
    .filter(
      (column) =>
        !used.includes(column) &&
        (table.header?.[column] || table.rows.some(({ cells }) => cells[column]?.trim())),
    )
    .map((column) => ({
      column,
      key:
        headings.indexOf(headings[column]!) === column
          ? headings[column]!
          : `${headings[column]}_${column + 1}`,
      read: cellReader(table, column, mark),
    }));
  return (cells) =>
    Object.fromEntries(others.map(({ column, key, read }) => [key, read(cells[column]?.trim() ?? '')]));
}
