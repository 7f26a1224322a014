import type { Cell } from '../../text/display.ts';
import { fold } from '../../text/fold.ts';
import type { Column } from './sheet.ts';

const DIGITS = 12;

/** A file's numbers arrive as text. Other text sorts "Site 2" before "Site 10", at a fraction of a collator's cost. */
function sortKey(cell: Exclude<Cell, null>): number | string {
  if (typeof cell !== 'string') return Number(cell);
  const number = Number(cell);
  return Number.isFinite(number)
    ? number
    : fold(cell).replace(/(?<!\d\.?)\d+/g, (digits) => digits.padStart(DIGITS, '0'));
}

/** Row numbers in a column's order. Either way, numbers come before text and empty cells last, and ties stay as they were. */
export function sortedRows(rowCount: number, column: Column, sign: 1 | -1): number[] {
  const keys: (number | string)[] = [];
  const [numbers, texts, empty]: [number[], number[], number[]] = [[], [], []];
  for (let row = 0; row < rowCount; row++) {
    const cell = column.value(row);
    const key = cell === null || cell === '' ? '' : sortKey(cell);
    keys.push(key);
    (key === '' ? empty : typeof key === 'number' ? numbers : texts).push(row);
  }
  const compare = (a: number, b: number): number =>
    keys[a] === keys[b] ? 0 : keys[a]! < keys[b]! ? -sign : sign;
  return numbers.sort(compare).concat(texts.sort(compare), empty);
}
