import { cellNumber, decimalMarkOf, type CellReader, type DecimalMark } from '../../files/table/cells.ts';
import type { Table } from '../../files/table/reader.ts';
import type { Columns } from '../columns.ts';
import { headingsOf } from './imported.ts';
import { OWN_CELL_READERS, provenanceColumns } from './own-table.ts';

/** Codes with leading zeros, and numbers too long to be exact, stay text. */
function cellReaders(mark: DecimalMark): CellReader[] {
  function asNumber(cell: string): number | undefined {
    try {
      return /^0\d|\d{16}|e/i.test(cell) ? undefined : cellNumber(cell, mark);
    } catch {
      return undefined;
    }
  }
  return [asNumber, (cell) => cell];
}

/** Reads the columns of a row that were not `used` for anything else. Each takes the first type that fits all its cells. */
export function otherColumns(
  table: Table,
  used: readonly (number | undefined)[],
): (cells: readonly string[]) => Columns {
  const headings = headingsOf(table);
  const provenance = provenanceColumns(table);
  const readers = provenance.length > 0 ? OWN_CELL_READERS : cellReaders(decimalMarkOf(table.rows));
  const candidates = [...headings.keys()]
    .filter((column) => ![...used, ...provenance].includes(column))
    .map((column) => ({
      column,
      key:
        headings.indexOf(headings[column]!) === column
          ? headings[column]!
          : `${headings[column]}_${column + 1}`,
      isKept: Boolean(table.header?.[column]),
      fitting: readers,
    }));
  for (const row of candidates.length > 0 ? table.rows : []) {
    const cells = row.fault ? [] : row.cells;
    for (const each of candidates) {
      const cell = cells[each.column]?.trim();
      if (!cell) continue;
      each.isKept = true;
      if (each.fitting.some((read) => read(cell) === undefined))
        each.fitting = each.fitting.filter((read) => read(cell) !== undefined);
    }
  }
  const others = candidates.filter(({ isKept }) => isKept);
  // Copying a blank row is quicker than building each, and keeps a heading such as `__proto__` an ordinary key.
  const blank: Columns = Object.fromEntries(others.map(({ key }) => [key, null]));
  return (cells) => {
    const columns = { ...blank };
    for (const { column, key, fitting } of others) {
      const cell = cells[column]?.trim();
      if (cell) columns[key] = fitting[0]!(cell)!;
    }
    return columns;
  };
}
