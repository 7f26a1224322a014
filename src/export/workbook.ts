// Grids of cells to an xlsx file, within the limits of the format.
import type { Sheet } from 'write-excel-file/universal';
import { InputError } from '../base/input-error.ts';
import { formatNumber, type Cell } from '../text/display.ts';

export interface Grid {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (Cell | undefined)[][];
}

/** Excel's limits. */
const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const LONGEST_CELL = 32_767;
const LONGEST_NAME = 31;

const WIDTH = { least: 9, most: 60, ofNumber: 14, rowsMeasured: 200 };

/** What XML cannot hold or would change, and text that reads as the escape for those (ECMA-376, ST_Xstring). */
const UNWRITABLE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Noncharacter_Code_Point}\ufffd]|_(?=x[\dA-Fa-f]{4}_)/gu;

function cutTo(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}

function textCell(text: string): string {
  const escaped = cutTo(text, LONGEST_CELL).replace(UNWRITABLE, (found) =>
    found
      .split('')
      .map((unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
      .join(''),
  );
  // write-excel-file keeps strings in a plain object, so text such as "constructor" collides with its prototype.
  // A trailing NUL avoids that, and the library strips it when writing.
  return escaped in Object.prototype ? `${escaped}\0` : escaped;
}

/** Excel keeps 15 digits of a number, so a longer whole one goes as text. */
function sheetCell(cell: Cell | undefined): Cell | undefined {
  if (typeof cell === 'string') return textCell(cell);
  return Number.isSafeInteger(cell) && Math.abs(Number(cell)) >= 1e15 ? String(cell) : cell;
}

/** Excel refuses a name with any of `[]/\:*?`, with an apostrophe at an end, or like another's but for its case. */
function sheetNamer(): (wanted: string) => string {
  const taken = new Set(['history']);
  return (wanted) => {
    const plain = wanted.replace(/[[\]/\\:*?\p{C}\s\ufffd]+/gu, ' ').replace(/^[' ]+|[' ]+$/g, '') || 'table';
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : '';
      const name = cutTo(plain, LONGEST_NAME - suffix.length) + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  };
}

function widthsOf({ headings, rows }: Grid): { width: number }[] {
  const measured = rows.slice(0, WIDTH.rowsMeasured);
  return headings.map((heading, column) => {
    const lengths = measured.map(({ [column]: cell }) =>
      Math.min(typeof cell === 'number' ? WIDTH.ofNumber : WIDTH.most, String(cell ?? '').length),
    );
    return { width: 2 + Math.max(WIDTH.least, Math.min(WIDTH.most, heading.length + 1), ...lengths) };
  });
}

/** Rows that one sheet cannot hold go on to the next. */
function sheetsOf(grid: Grid, nameFor: (wanted: string) => string, mostRows: number): Sheet<Blob>[] {
  const { name, headings, rows } = grid;
  if (headings.length > MAX_COLUMNS)
    throw new InputError(
      `The table "${name}" has ${formatNumber(headings.length)} columns, and a workbook holds ${formatNumber(MAX_COLUMNS)}. Export it as CSV.`,
    );
  const length = mostRows - 1;
  const head = headings.map((heading) => ({ value: textCell(heading), fontWeight: 'bold' as const }));
  return Array.from({ length: Math.max(1, Math.ceil(rows.length / length)) }, (_, index) => ({
    sheet: nameFor(name),
    stickyRowsCount: 1,
    columns: widthsOf(grid),
    data: [head, ...rows.slice(index * length, (index + 1) * length).map((row) => row.map(sheetCell))],
  }));
}

/** Text is always written as text, so a spreadsheet never runs it or takes it for a number. */
export async function workbookOf(
  grids: readonly Grid[],
  mostRows = MAX_ROWS,
): Promise<Uint8Array<ArrayBuffer>> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const nameFor = sheetNamer();
  const blob = await writeWorkbook(grids.flatMap((grid) => sheetsOf(grid, nameFor, mostRows))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
