/** Runs `load` when first asked, and again only if it failed. */
export function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/**
 * The rows that have a cell equal to `field`, found without parsing the others. `before` is a newline to search the
 * first column, or a tab to search the later ones.
 */
export function rowsWith(table: string, field: string, before: '\n' | '\t'): string[][] {
  const rows: string[][] = [];
  const needle = `${before}${field}\t`;
  for (let at = table.indexOf(needle); at >= 0; at = table.indexOf(needle, at + 1)) {
    rows.push(table.slice(table.lastIndexOf('\n', at) + 1, table.indexOf('\n', at + 1)).split('\t'));
  }
  return rows;
}

/** A built-in table starts and ends with a newline. */
export function linesOf(table: string): string[] {
  return table.slice(1, -1).split('\n');
}
