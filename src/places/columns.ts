import { isRecord } from '../files/json.ts';
import type { Cell } from '../text/display.ts';

/** The cells of a file's row that are not its position or name, by heading. */
export type Columns = Record<string, Cell>;

/** A heading for what a format holds outside its columns. The file's own come first, in any case. */
export function chooseFreeHeading(wanted: string, prefix: string, taken: Iterable<string>): string {
  const lowered = new Set(Array.from(taken, (heading) => heading.toLowerCase()));
  let heading = wanted;
  while (lowered.has(heading)) heading = `${prefix}_${heading}`;
  return heading;
}

export function flatCell(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === null || value === undefined) return null;
  if (typeof value !== 'object') return String(value);
  // Joining items that hold commas would make different lists alike.
  return Array.isArray(value) && !value.some((item) => typeof item === 'object' || String(item).includes(','))
    ? value.join(', ')
    : JSON.stringify(value);
}

/** Whatever a program passes as properties, with lists and objects as text. */
export function flatColumns(value: unknown): Columns {
  if (!isRecord(value)) return {};
  if (Object.values(value).every((cell) => flatCell(cell) === cell)) return value as Columns;
  return Object.fromEntries(Object.entries(value).map(([key, cell]) => [key, flatCell(cell)]));
}
