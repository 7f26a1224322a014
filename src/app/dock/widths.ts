import { greatest } from '../../base/lists.ts';
import { clamp } from '../../geodesy/angles.ts';
import type { Column } from './sheet.ts';

const MEASURED_ROWS = 60;
const MAX_CHARACTERS = 30;

/** In characters. Rows are sampled all through the table, so that columns do not shift as it scrolls. */
export function columnWidths(columns: readonly Column[], rowCount: number): number[] {
  const count = Math.min(MEASURED_ROWS, rowCount);
  const sample = Array.from({ length: count }, (_, at) => Math.ceil(((at + 1) * rowCount) / count) - 1);
  return columns.map((column) =>
    clamp(greatest(sample.map((row) => column.text(row).length)), 0.6 * column.label.length, MAX_CHARACTERS),
  );
}
