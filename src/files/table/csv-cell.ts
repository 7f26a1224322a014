import type { Cell } from '../../text/display.ts';
import { strictNumber } from '../../text/numbers.ts';

/** Text that a spreadsheet might run as a formula. A signed number or angle is safe. */
const FORMULA = /^\s*(?:[=@]|[-+](?![\d.,:°'"′″ ]*(?:e[-+]?\d+)?\s*[NSEW]?\s*$))|^[\t\r]/i;

/** Most cells are known to be safe by this one test. */
const PLAIN = /^\w[^",\n\r]*$/;

/** Quotes where needed, and marks text that a spreadsheet would run as a formula with a leading apostrophe. */
export function csvCell(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell === null || cell === undefined ? '' : String(cell);
  if (PLAIN.test(cell) || strictNumber(cell) !== undefined) return cell;
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Removes the apostrophe that `csvCell` puts before a formula. */
export function withoutFormulaMark(text: string): string {
  return text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}
