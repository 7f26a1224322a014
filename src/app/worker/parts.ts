// Copying a message blocks the page at both ends, so a value's long lists travel in parts, one to a message.

const PART_LENGTH = 3000;

/** Some items of the list that is under a key. */
export type Part = readonly [key: string, items: readonly unknown[]];

/** The head is the value with its long lists emptied. */
export function split<Value extends object>(value: Value): { head: Value; parts: Part[] } {
  const head = { ...value };
  const parts: Part[] = [];
  for (const [key, list] of Object.entries(value)) {
    if (!Array.isArray(list) || list.length <= PART_LENGTH) continue;
    Object.assign(head, { [key]: [] });
    for (let start = 0; start < list.length; start += PART_LENGTH)
      parts.push([key, list.slice(start, start + PART_LENGTH)]);
  }
  return { head, parts };
}

/** Fills the head's lists in place. */
export function join<Value extends object>(head: Value, parts: readonly Part[]): Value {
  for (const [key, items] of parts) (head as Record<string, unknown[]>)[key]!.push(...items);
  return head;
}
