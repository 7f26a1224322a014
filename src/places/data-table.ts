import { groupBy } from '../base/lists.ts';

/** Indexing a column takes about as long as this many scans of its table. */
const SCANS_BEFORE_INDEX = 30;

/** Runs `load` when first asked, and again only if it failed. */
export function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** The lines that have `cell` in a column, found without parsing the others. */
function scan(table: string, column: number, cell: string): string[] {
  const lines: string[] = [];
  const needle = `${column === 0 ? '\n' : '\t'}${cell}\t`;
  for (let at = table.indexOf(needle); at >= 0; at = table.indexOf(needle, at + 1)) {
    const start = table.lastIndexOf('\n', at) + 1;
    const cellsBefore = column === 0 ? 0 : table.slice(start, at).split('\t').length;
    if (cellsBefore === column) lines.push(table.slice(start, table.indexOf('\n', at + 1)));
  }
  return lines;
}

/** Finds rows by their cell in one column. A command's few searches scan the table; a file's thousands index it. */
export function searchBy(load: () => Promise<string>, column: number): (cell: string) => Promise<string[][]> {
  const cellOf = (line: string): string => line.split('\t', column + 1)[column]!;
  let searches = 0;
  let index: Map<string, string[]> | undefined;
  return async (cell) => {
    const table = await load();
    if (++searches > SCANS_BEFORE_INDEX) index ??= groupBy(linesOf(table), cellOf);
    return (index ? (index.get(cell) ?? []) : scan(table, column, cell)).map((line) => line.split('\t'));
  };
}

/** A built-in table starts and ends with a newline. */
export function linesOf(table: string): string[] {
  return table.slice(1, -1).split('\n');
}

export function splitRows(table: string): string[][] {
  return linesOf(table).map((line) => line.split('\t'));
}
