// Copying a long list, to a worker or into storage, would block the page. It goes in parts instead, each a blob of
// JSON, which is passed on without being copied.
import { digestOf } from '../../engine/identity.ts';
import { nextTask } from '../../engine/next-task.ts';

const PART_LENGTH = 8000;

/** Some items of the list that is under a key, as JSON, and how the whole of that list was written. */
export type Part = readonly [key: string, json: Blob, whole?: Written];

export interface Written {
  readonly blobs: readonly Blob[];
  /** Lists of the same content have the same digest. */
  readonly digest: string;
}

/** Lists are never changed in place, so one that is sent and also stored is written only once. */
const written = new WeakMap<readonly unknown[], Promise<Written>>();

/** JSON cannot hold the samples of terrain, so a list of tiles stays whole. */
function isLongList(value: unknown): value is readonly object[] {
  return (
    Array.isArray(value) &&
    value.length > PART_LENGTH &&
    !Object.values(value[0] as object).some((field) => ArrayBuffer.isView(field))
  );
}

async function inJson(list: readonly unknown[]): Promise<Written> {
  const blobs: Blob[] = [];
  let digest = '';
  for (let start = 0; start < list.length; start += PART_LENGTH) {
    await nextTask();
    const json = JSON.stringify(list.slice(start, start + PART_LENGTH));
    blobs.push(new Blob([json]));
    digest = digestOf(digest + digestOf(json));
  }
  return { blobs, digest: `${list.length} ${digest}` };
}

export function writeList(list: readonly unknown[]): Promise<Written> {
  if (!written.has(list)) written.set(list, inJson(list));
  return written.get(list)!;
}

/** The head is the value with its long lists emptied. */
export async function split<Value extends object>(value: Value): Promise<{ head: Value; parts: Part[] }> {
  const head = { ...value };
  const parts: Part[] = [];
  for (const [key, list] of Object.entries(value)) {
    if (!isLongList(list)) continue;
    Object.assign(head, { [key]: [] });
    const whole = await writeList(list);
    for (const json of whole.blobs) parts.push([key, json, whole]);
  }
  return { head, parts };
}

/** Fills the head's lists in place. They need not be written again to be sent on, or stored. */
export async function join<Value extends object>(head: Value, parts: readonly Part[]): Promise<Value> {
  for (const [key, json, whole] of parts) {
    const items = JSON.parse(await json.text()) as unknown[];
    const list = (head as Record<string, unknown[]>)[key]!;
    list.push(...items);
    if (whole) written.set(list, Promise.resolve(whole));
  }
  return head;
}
