import { InputError } from '../../base/input-error.ts';
import { LIMITS } from '../source-file.ts';
import {
  detectLayout,
  findHeader,
  isBlank,
  isRemark,
  looksLikeData,
  refuseLateHeader,
  type HeaderTest,
} from './layout.ts';
import type { Splitter } from './split.ts';
import { joinedHeader } from './two-row-header.ts';

export interface TableRow {
  readonly line: number;
  readonly cells: string[];
  /** Why the row cannot be trusted to line up with the header. */
  readonly fault?: string;
}

export interface Table {
  readonly header: readonly string[] | undefined;
  readonly rows: readonly TableRow[];
  /** Spreadsheets write semicolons where the decimal mark is a comma. */
  readonly hasSemicolons?: boolean;
  readonly headerWarning?: string | undefined;
}

const SAMPLE_LINES = 300;
const MAX_LINES_IN_A_CELL = 30;

/** A longer text is held as its lines, since a million rows of cells take several times the memory. */
const MAX_SPLIT_CHARACTERS = 4_000_000;
const CHUNK_CHARACTERS = 1 << 18;

/** A row that is split again each time that it is read. */
class UnsplitRow implements TableRow {
  constructor(
    readonly line: number,
    private readonly record: string,
    private readonly split: Splitter,
  ) {}

  get cells(): string[] {
    return this.split(this.record)!;
  }
}

function cleanHeader(cells: readonly string[]): string[] {
  return cells.map((cell, index) => (index === 0 ? cell.replace(/^#\s*(?=\S)/, '') : cell).trim());
}

/** The header at `index`, joined to the row above or below if it takes two, and the index of the first row after it. */
function headerAt(
  index: number,
  rowAt: (index: number) => readonly string[] | undefined,
): { header: string[] | undefined; bodyIndex: number; headerWarning?: string | undefined } {
  if (index < 0) return { header: undefined, bodyIndex: 0 };
  const [above, own = [], below] = [index - 1, index, index + 1].map(rowAt);
  const withBelow = joinedHeader(own, below);
  const joined = withBelow ?? joinedHeader(above, own);
  return {
    header: cleanHeader(joined?.headings ?? own),
    headerWarning: joined?.warning,
    bodyIndex: index + (withBelow ? 2 : 1),
  };
}

/** Reads delimited or aligned text a chunk at a time. It works out the layout from the first lines. */
export class TableReader {
  header: string[] | undefined;
  hasSemicolons = false;
  headerWarning: string | undefined;
  private split: Splitter | undefined;
  private lines: string[] = [];
  private unfinished = '';
  private linesRead = 0;

  constructor(
    private readonly known: HeaderTest,
    private readonly keepsUnsplit = false,
  ) {}

  push(text: string, isLast = false): TableRow[] {
    const lines = (this.unfinished + text).split('\n');
    this.unfinished = isLast ? '' : lines.pop()!;
    if (
      this.unfinished.length > LIMITS.lineCharacters ||
      lines.some((line) => line.length > LIMITS.lineCharacters)
    ) {
      throw new InputError(
        'A line is longer than a million characters, so this is not a table. Give one row to a line.',
      );
    }
    this.lines = this.lines.length > 0 ? this.lines.concat(lines) : lines;
    if (!this.split) {
      if (this.lines.length < SAMPLE_LINES && !isLast) return [];
      const { split, headerIndex } = detectLayout(this.lines.slice(0, SAMPLE_LINES), this.known);
      this.split = split;
      this.hasSemicolons = split('a;b')?.[0] === 'a';
      const { header, bodyIndex, headerWarning } = headerAt(headerIndex, (index) =>
        split(this.lines[index]?.replace(/^#\s*(?=[A-Za-z"])/, '') ?? ''),
      );
      this.header = header;
      this.headerWarning = headerWarning;
      this.linesRead = bodyIndex;
      this.lines = this.lines.slice(bodyIndex);
    }
    return this.takeRows(this.split, isLast);
  }

  private takeRows(split: Splitter, isLast: boolean): TableRow[] {
    const { lines } = this;
    const width = this.header?.length ?? Infinity;
    const rows: TableRow[] = [];
    let next = 0;
    while (next < lines.length) {
      const first = lines[next]!;
      let cells = split(first);
      let taken = 1;
      const isStray = !cells && this.opensStrayQuote(split, first, lines[next + 1]);
      while (!cells && !isStray && taken < MAX_LINES_IN_A_CELL && next + taken < lines.length) {
        cells = split(lines.slice(next, next + ++taken).join('\n'));
      }
      if (!cells && !isStray && !isLast && next + taken === lines.length) break;
      const line = this.linesRead + next + 1;
      const overlong = cells || isStray ? 0 : this.linesOfLongRow(split, next);
      next += cells ? taken : overlong || 1;
      if (overlong) {
        const fault = `It has a cell of more than ${MAX_LINES_IN_A_CELL} lines, which is the limit. Shorten it.`;
        rows.push({ line, cells: [first], fault });
      } else if (!cells) {
        rows.push({ line, cells: [first], fault: 'It opens a quote that never closes. Close it.' });
      } else if (cells.length > width && !isBlank(cells.slice(width)) && !isRemark(first)) {
        rows.push({
          line,
          cells,
          fault: `It has ${cells.length} cells where the header has ${width}. Quote any cell that holds the separator.`,
        });
      } else if (!isBlank(cells) && !this.isNotData(first, cells)) {
        rows.push(this.keepsUnsplit && taken === 1 ? new UnsplitRow(line, first, split) : { line, cells });
      }
    }
    this.linesRead += next;
    this.lines = lines.slice(next);
    return rows;
  }

  /** How many lines a row takes if its open quote is closed properly further on, and otherwise 0. */
  private linesOfLongRow(split: Splitter, start: number): number {
    const { lines } = this;
    let end = start + 1;
    while (end < lines.length && lines[end]!.split('"').length % 2 === 1) end++;
    const count = end + 1 - start;
    return count > MAX_LINES_IN_A_CELL && end < lines.length && split(lines.slice(start, end + 1).join('\n'))
      ? count
      : 0;
  }

  /**
   * Whether an unclosed quote is a mistake, and not the start of a multi-line cell. It is if the line is a whole row
   * without it, with numbers in the same columns as the next line.
   */
  private opensStrayQuote(split: Splitter, line: string, following = ''): boolean {
    const [own = '', next] = [line, following].map((each) =>
      (split(each) ?? split(each.replaceAll('"', '')) ?? [])
        .map((cell) => Number(looksLikeData(cell)))
        .join(''),
    );
    return own === next && own.includes('1') && own.length === (this.header?.length ?? own.length);
  }

  /** A comment, a rule, or the header again. A full row that starts with # is data: "#1 Site". */
  private isNotData(line: string, cells: readonly string[]): boolean {
    if (cells[0] === this.header?.[0])
      return cells.every((cell, index) => cell.trim() === this.header?.[index]);
    return isRemark(line) && (cells.length !== this.header?.length || !/\d/.test(line));
  }
}

export function readTable(text: string, known: HeaderTest): Table {
  const reader = new TableReader(known, text.length > MAX_SPLIT_CHARACTERS);
  const rows: TableRow[] = [];
  for (let start = 0; start === 0 || start < text.length; start += CHUNK_CHARACTERS) {
    const end = start + CHUNK_CHARACTERS;
    for (const row of reader.push(text.slice(start, end), end >= text.length)) rows.push(row);
    if (rows.length > LIMITS.rows)
      throw new InputError('The table has more than a million rows, which is the limit. Split it.');
  }
  return {
    header: reader.header,
    rows,
    hasSemicolons: reader.hasSemicolons,
    headerWarning: reader.headerWarning,
  };
}

/** For cells that come already split, as a spreadsheet's do. */
export function tableOfCells(grid: readonly string[][], known: HeaderTest): Table {
  const { index, names } = findHeader(grid, known);
  if (names < 2) refuseLateHeader(grid.slice(0, SAMPLE_LINES), known, names);
  const { header, bodyIndex, headerWarning } = headerAt(index, (row) => grid[row]);
  return {
    header,
    headerWarning,
    rows: grid
      .map((cells, row) => ({ line: row + 1, cells }))
      .filter(({ cells }, row) => row >= bodyIndex && !isBlank(cells)),
  };
}
