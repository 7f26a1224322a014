import type { Result } from '../scenario/analyse.ts';

/** Writes a file whose rows or features may come in several parts. */
export interface Writer {
  readonly head: string;
  /** Leaves out the first `skipped` rows or features of the part. */
  body(part: Result, skipped?: number): Iterable<string>;
  readonly tail: string;
}

/** In pieces, since the whole can be longer than a string may be. */
export function* textChunks(writer: Writer, parts: readonly Result[]): Generator<string> {
  yield writer.head;
  for (const part of parts) yield* writer.body(part);
  yield writer.tail;
}
