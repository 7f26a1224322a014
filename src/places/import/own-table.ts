// A CSV file that Sightline wrote reads back as what it was.
import type { CellReader } from '../../files/table/cells.ts';
import { withoutFormulaMark } from '../../files/table/csv-cell.ts';
import type { Table } from '../../files/table/reader.ts';
import { strictNumber } from '../../text/numbers.ts';

/** The two columns that record how an export was made, or none if the table is not one. Its rows may have been sorted. */
export function provenanceColumns({ header = [], rows }: Table): number[] {
  const earth = header.findIndex((heading, column) => heading === 'earth' && header[column + 1] === 'inputs');
  return earth >= 0 && rows.some(({ cells }) => cells[earth + 1]?.startsWith('{')) ? [earth, earth + 1] : [];
}

/** Numbers and booleans only as we write them, so that a code such as 007 or 1e3 stays text. */
export const OWN_CELL_READERS: readonly CellReader[] = [
  (cell) => (String(strictNumber(cell)) === cell ? Number(cell) : undefined),
  (cell) => (cell === 'true' || cell === 'false' ? cell === 'true' : undefined),
  withoutFormulaMark,
];
