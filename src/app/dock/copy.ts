import { strictNumber } from '../../text/numbers.ts';
import type { Cell } from '../../text/display.ts';
import type { Column } from './sheet.ts';

/** Dividing by a unit leaves noise in the last digits of a double. */
const SIGNIFICANT_DIGITS = 12;

/** A spreadsheet takes a leading apostrophe to mean text, and quotes to keep tabs and line breaks in one cell. */
function pastedCell(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell === 'number')
    return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(SIGNIFICANT_DIGITS)));
  const isFormula = /^\s*[-+=@]/.test(cell) && (cell.includes('+') || strictNumber(cell) === undefined);
  const text = isFormula ? `'${cell}` : cell;
  return /^"|[\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as a spreadsheet pastes them: bare numbers, under headings that give their units. */
export function tabSeparated(columns: readonly Column[], rows: readonly number[]): string {
  const head = columns.map(({ label, unit }) => pastedCell(unit ? `${label} (${unit})` : label));
  const lines = rows.map((row) => columns.map((column) => pastedCell(column.value(row))).join('\t'));
  return `${[head.join('\t'), ...lines].join('\n')}\n`;
}
