import { InputError } from '../../base/input-error.ts';
import type { TableRow } from './reader.ts';

/** A row or record that was left out. */
export interface Problem {
  readonly line: number;
  /** Set when `line` counts features, in a format whose lines mean nothing. */
  readonly unit?: 'Feature';
  readonly cause: string;
  /** A feature's, if it has one. */
  readonly name?: string | undefined;
}

/** Reads each row that can be read, and lists the others. */
export function readRows<Item>(
  rows: readonly TableRow[],
  read: (cells: readonly string[], line: number) => Item,
): { items: Item[]; problems: Problem[] } {
  const items: Item[] = [];
  const problems: Problem[] = [];
  for (const { line, cells, fault } of rows) {
    try {
      if (fault) throw new InputError(fault);
      items.push(read(cells, line));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ line, cause: error.message });
    }
  }
  return { items, problems };
}

export function describeProblem({ line, cause, unit }: Problem): string {
  return `${unit ?? 'Line'} ${line}: ${cause}`;
}
