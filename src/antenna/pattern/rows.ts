// A table's rows, from text or a workbook. A full grid has too many to keep as cells, so they come in batches.
import { InputError, quoted } from '../../base/input-error.ts';
import { decodeText } from '../../files/encoding.ts';
import { isZip, type SourceFile } from '../../files/source-file.ts';
import { cellNumber, decimalMarkOf, type DecimalMark } from '../../files/table/cells.ts';
import type { HeaderTest } from '../../files/table/layout.ts';
import { TableReader, type TableRow } from '../../files/table/reader.ts';
import { onLine } from './samples.ts';

const CHUNK_CHARACTERS = 1 << 13;
const MAX_REMARKS = 40;

export interface Rows {
  readonly header: readonly string[] | undefined;
  /** The lines at the top that hold words. */
  readonly remarks: string;
  readonly mark: DecimalMark;
  /** The first batch of rows. */
  readonly top: readonly TableRow[];
  readonly warnings: readonly string[];
  /** Can be called only once. Any bad row throws, since a skipped row might be the one that exceeds the limit. */
  each(visit: (cells: readonly string[]) => void): void;
}

function rowsOf(
  header: Rows['header'],
  top: readonly TableRow[],
  remarks: string,
  more: () => TableRow[] | undefined,
): Rows {
  function each(visit: (cells: readonly string[]) => void): void {
    for (let batch: typeof top | undefined = top; batch; batch = more()) {
      for (const { line, cells, fault } of batch) {
        onLine(line, () => {
          if (fault) throw new InputError(fault);
          visit(cells);
        });
      }
    }
  }
  return { header, top, remarks, each, mark: decimalMarkOf(top), warnings: [] };
}

export function rowsOfText(text: string, known: HeaderTest): Rows {
  const reader = new TableReader(known);
  let start = 0;
  const more = (): TableRow[] | undefined =>
    start < text.length
      ? reader.push(text.slice(start, (start += CHUNK_CHARACTERS)), start >= text.length)
      : undefined;
  let top = more();
  while (top?.length === 0) top = more();
  const remarks = text
    .slice(0, CHUNK_CHARACTERS)
    .split('\n', MAX_REMARKS)
    .filter((line) => /[a-z]{2}/i.test(line));
  return rowsOf(reader.header, top ?? [], remarks.map((line) => line.slice(0, 200)).join('\n'), more);
}

export async function rowsOfFile(file: SourceFile, known: HeaderTest): Promise<Rows> {
  if (!isZip(file.bytes)) return rowsOfText(decodeText(file).text, known);
  const { table, warnings } = await (await import('../../files/table/xlsx.ts')).readXlsx(file, known);
  const remarks = table.rows
    .slice(0, MAX_REMARKS)
    .map(({ cells }) => cells[0])
    .join('\n');
  return { ...rowsOf(table.header, table.rows, remarks, () => undefined), warnings };
}

/** The number in a cell, which may end in a unit. Undefined if there is none. */
export function numberIn(cell: string | undefined = '', mark: DecimalMark): number | undefined {
  return cellNumber(cell, mark) ?? cellNumber(cell.replace(/(°|deg|dBi?)\s*$/i, ''), mark);
}

export function requiredNumber(cell: string | undefined, mark: DecimalMark, what: string): number {
  const value = numberIn(cell, mark);
  if (value === undefined)
    throw new InputError(`The ${what} ${quoted(cell ?? '')} is not a number. Give one such as 2.5.`);
  return value;
}

/** True for a row of units or a footnote, for example. */
export function hasNoNumber(cells: readonly string[], mark: DecimalMark): boolean {
  return cells.every((cell) => numberIn(cell, mark) === undefined);
}

/** Undefined where nothing was measured. */
export function gainIn(cell: string | undefined = '', mark: DecimalMark): number | undefined {
  const value = cellNumber(cell, mark);
  if (value !== undefined || /^\s*(nan|n\/a|#n\/a|na|null|-|)\s*$/i.test(cell)) return value;
  return /^\s*-inf(inity)?\s*$/i.test(cell) ? -Infinity : requiredNumber(cell, mark, 'gain');
}
