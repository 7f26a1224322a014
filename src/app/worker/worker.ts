import { expose } from 'comlink';
import { analyse, type Options, type Result } from '../../scenario/analyse.ts';
import type { Input, Kind } from '../../analyses/registry.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { ImportOptions } from '../../places/import/imported.ts';
import type { Identified } from './identify.ts';

/** Each message is unpacked in one go on the page, so long lists travel in parts of about this many positions or rows. */
const PART_SIZE = 12_000;

let lists: (readonly unknown[])[] = [];

function weightOf(item: unknown): number {
  const coordinates = (item as { geometry?: { coordinates?: unknown[] } }).geometry?.coordinates ?? [];
  return 4 + coordinates.flat(3).length / 2;
}

const api = {
  /** The result comes with its features and rows emptied. `part` then supplies them, in the same order. */
  async run(
    kind: Kind,
    input: Input,
    options: Options,
    onProgress: (fraction: number) => void,
  ): Promise<{ result: Result; lengths: number[] }> {
    const full = await analyse(kind, input, { ...options, onProgress });
    lists = [];
    const emptied = <Item>(list: readonly Item[]): Item[] => (lists.push(list), []);
    const lighten = <Findings extends Pick<Result, 'features' | 'tables'>>(findings: Findings): Findings => ({
      ...findings,
      features: emptied(findings.features),
      tables: findings.tables.map((table) => ({ ...table, rows: emptied(table.rows) })),
    });
    const result = {
      ...lighten(full),
      input: undefined,
      comparison: full.comparison && lighten(full.comparison),
    };
    return { result, lengths: lists.map((list) => list.length) };
  },

  part(list: number, start: number): readonly unknown[] {
    const items = lists[list]!;
    let end = start;
    for (let weight = 0; end < items.length && weight < PART_SIZE; end++) weight += weightOf(items[end]);
    return items.slice(start, end);
  },

  async identify(file: SourceFile, options: ImportOptions): Promise<Identified> {
    return (await import('./identify.ts')).identify(file, options);
  },
};

export type WorkerApi = typeof api;
expose(api);
