import { InputError, quoted } from '../../base/input-error.ts';
import { lengthUnitNamed, METRES_PER, parseLengthLike, type LengthUnit } from '../../geodesy/lengths.ts';
import type { Cell } from '../../text/display.ts';
import { plainSigns, strictNumber } from '../../text/numbers.ts';
import type { Table, TableRow } from './reader.ts';

export type DecimalMark = '.' | ',' | undefined;

/** Decided by the unambiguous numbers in the first rows. 1,234 and 1.234 are no evidence either way. */
export function decimalMarkOf(rows: readonly TableRow[]): DecimalMark {
  const cells = rows.slice(0, 300).flatMap((row) => row.cells.map(plainSigns));
  const shows = (mark: string): number =>
    cells.filter((cell) =>
      new RegExp(`^[-+]?(\\d+${mark}(\\d{1,2}|\\d{4,})|(0|\\d{4,})${mark}\\d+)$`).test(cell),
    ).length;
  const [points, commas] = [shows('\\.'), shows(',')];
  return points === commas ? undefined : points > commas ? '.' : ',';
}

/**
 * Warns of a number such as 1.200 in a table of semicolons, if nothing shows what its point means. A point in one of the
 * `angleColumns` does show it.
 */
export function decimalMarkWarnings(
  { rows, hasSemicolons }: Table,
  angleColumns: readonly number[],
): string[] {
  if (!hasSemicolons || decimalMarkOf(rows) !== undefined) return [];
  for (const { line, cells } of rows) {
    const cell = cells.find((each) => /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(each.trim()))?.trim();
    if (cell === undefined) continue;
    if (angleColumns.some((column) => cells[column]?.includes('.'))) return [];
    return [
      `Line ${line}: ${quoted(cell)} is read as ${Number(cell)}, and others like it in the same way. If the point groups thousands, write ${cell.replace('.', '')}.`,
    ];
  }
  return [];
}

/** Undefined for a cell that is not a number. Throws for an ambiguous one, such as 1,234 when the mark is unknown. */
export function cellNumber(cell: string, mark: DecimalMark): number | undefined {
  const quick = mark === ',' ? undefined : strictNumber(cell);
  if (quick !== undefined) return quick;
  const text = plainSigns(cell).replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
  const isGroupedBy = (separator: string, decimal: string): boolean =>
    new RegExp(`^[-+]?[1-9]\\d{0,2}([${separator}]\\d{3})+([${decimal}]\\d+)?$`).test(text);
  const once = /^[^.,]*[.,][^.,]*$/.test(text);
  if (isGroupedBy(',', '.') && (mark === '.' || !once)) return Number(text.replaceAll(',', ''));
  if (isGroupedBy('.', ',') && (mark === ',' || !once))
    return Number(text.replaceAll('.', '').replace(',', '.'));
  if (isGroupedBy(',', '.') && mark === undefined) {
    throw new InputError(
      `${quoted(cell)} could hold a decimal comma or a thousands separator. Write it without the comma, or with a point.`,
    );
  }
  return strictNumber(text.replace(',', '.'));
}

/** In metres. A unit in the cell overrides the column's. */
export function cellLengthM(cell: string, unit: LengthUnit | undefined, mark: DecimalMark): number {
  const plain = unit && cellNumber(cell, mark);
  if (unit && plain !== undefined) return plain * METRES_PER[unit];
  const [, digits = '', suffix = ''] = /^([^a-z]*\d)\s*([a-z]+)\s*$/i.exec(cell) ?? [];
  const [value, own] = [cellNumber(digits, mark), lengthUnitNamed(suffix)];
  return value !== undefined && own ? value * METRES_PER[own] : parseLengthLike(cell, { unit: unit ?? 'm' });
}

/** Undefined for a cell that is not of its type. */
export type CellReader = (cell: string) => Cell | undefined;
