// The differences between two Earths are no layer, so their filter narrows the dock alone. It has a layer's grammar.
import { completeFilter } from '../../engine/filter/complete.ts';
import { parseFilter } from '../../engine/filter/grammar.ts';
import { compileClause } from '../../engine/filter/match.ts';
import { quantity } from '../../engine/result.ts';
import type { Cell } from '../../text/display.ts';
import type { Column } from './sheet.ts';

/** The rows that pass. Throws if a condition cannot be read. */
export function filteredRows(
  rows: readonly number[],
  shown: readonly Column[],
  filter: string,
): readonly number[] {
  const columns = shown.map(({ label, isText }, index) =>
    quantity(`#${index}`, label, isText ? 'text' : 'number'),
  );
  const readCell = (row: number, key: string): Cell => shown[Number(key.slice(1))]!.value(row);
  const tests = parseFilter(completeFilter(filter, columns, 'km')).map((clause) =>
    compileClause({ items: rows, columns, readCell }, clause),
  );
  return tests.length === 0 ? rows : rows.filter((row) => tests.every((passes) => passes?.(row)));
}
