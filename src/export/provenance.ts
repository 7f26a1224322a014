import type { Result } from '../scenario/analyse.ts';

const MOST_LISTED = 500;

/** An input, with loaded files and very long lists named rather than repeated. */
export function recordedInput(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (Array.isArray(value))
    return value.length > MOST_LISTED ? `${value.length} items` : value.map(recordedInput);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, key === 'geometry' ? 'as drawn' : recordedInput(item)]),
  );
}

/** What made a result, as every export records it. */
export function provenanceOf({ kind, name, earth, comparison, input }: Result): Record<string, unknown> {
  return { kind, name, earth, compare: comparison?.earth, input: recordedInput(input) };
}
