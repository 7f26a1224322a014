import { describePartial } from '../engine/verdicts.ts';
import { isRecord } from '../files/json.ts';
import type { Result } from '../scenario/analyse.ts';
import { creditTerrain } from './terrain-credit.ts';

const MAX_LISTED = 500;

/** An input, with loaded files and very long lists named rather than repeated. */
function recordedInput(value: unknown, mostListed = MAX_LISTED): unknown {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (Array.isArray(value))
    return value.length > mostListed ? `${value.length} items` : value.map((item) => recordedInput(item));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      key === 'geometry' ? 'as drawn' : recordedInput(item, key === 'records' ? 0 : MAX_LISTED),
    ]),
  );
}

/** Describes a list that was loaded from files: `108 places from sites.csv`. Undefined for any other list. */
export function loadedList(noun: string, list: readonly unknown[]): string | undefined {
  const counts = new Map<unknown, number>();
  let hasColumns = false;
  for (const item of list) {
    // A path is known by its first waypoint.
    const first: unknown = Array.isArray(item) ? item[0] : item;
    if (!isRecord(first)) return undefined;
    counts.set(first.source, (counts.get(first.source) ?? 0) + 1);
    hasColumns ||= first.properties !== undefined;
  }
  if (!hasColumns && ![...counts.keys()].some(Boolean)) return undefined;
  const parts = [...counts].map(
    ([source, count]) => `${count} ${noun}${source ? ` from ${String(source)}` : ''}`,
  );
  return parts.join(', and ');
}

/** An input short enough for one cell of a spreadsheet: a loaded list is described rather than repeated. */
export function briefInput(input: unknown): object {
  const entries = Object.entries(input as object).map(([key, value]: [string, unknown]) => [
    key,
    (Array.isArray(value) && loadedList(key, value)) || recordedInput(value),
  ]);
  return Object.fromEntries(entries);
}

/** Empty unless the result is only what a run had found so far. */
export function partialMark({ shareDone }: Result): { partial?: string } {
  return shareDone === undefined ? {} : { partial: describePartial(shareDone) };
}

/** What made a result, as every export records it. */
export function provenanceOf(result: Result): Record<string, unknown> {
  const { kind, name, earth, comparison, input } = result;
  return {
    kind,
    name,
    earth,
    compare: comparison?.earth,
    ...partialMark(result),
    ...(result.filter && { where: result.filter.where }),
    ...creditTerrain(result),
    input: recordedInput(input),
  };
}
