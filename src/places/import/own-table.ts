// Recognises a CSV file that Sightline exported, so that its values read back with their original types.
import type { CellReader } from '../../files/table/cells.ts';
import { withoutFormulaMark } from '../../files/table/csv-cell.ts';
import type { Table } from '../../files/table/reader.ts';
import { isLongInteger, strictNumber } from '../../text/numbers.ts';

/**
 * The indices of an export's `earth` and `inputs` columns, or none for any other table. Every row is searched, since
 * they may have been sorted.
 */
export function provenanceColumns({ header = [], rows }: Table): number[] {
  const earth = header.findIndex((heading, column) => heading === 'earth' && header[column + 1] === 'inputs');
  return earth >= 0 && rows.some(({ cells }) => cells[earth + 1]?.startsWith('{')) ? [earth, earth + 1] : [];
}

/** Numbers and booleans only as we write them, so that a code such as 007 or 1e3 stays text. */
export const OWN_CELL_READERS: readonly CellReader[] = [
  (cell) => (String(strictNumber(cell)) === cell && !isLongInteger(cell) ? Number(cell) : undefined),
  (cell) => (cell === 'true' || cell === 'false' ? cell === 'true' : undefined),
  withoutFormulaMark,
];
