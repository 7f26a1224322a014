/** A deep copy of plain data. Functions hold no state that a caller could change, and are shared. */
function copyOf<Value>(value: Value, finish: <Copy>(copy: Copy) => Copy): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  if (Array.isArray(value)) return finish(value.map((item: unknown) => copyOf(item, finish))) as Value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyOf(copy[key], finish);
  return finish(copy);
}

/** `content` is the key. It must hold, in a form that JSON can write, everything that the value depends on. */
export type ContentCache<Value> = <Computed extends Value | Promise<Value>>(
  content: unknown,
  compute: () => Computed,
) => Value | Computed;

/**
 * Keeps the last few values of a pure computation, so that moving a slider does not redo what it leaves alone.
 * What it keeps is frozen and each caller gets a copy, so no run can change another. A failure is not kept.
 */
export function contentCache<Value>(size: number): ContentCache<Value> {
  const kept = new Map<string, Value>();
  function keep(key: string, frozen: Value): void {
    kept.delete(key);
    kept.set(key, frozen);
    if (kept.size > size) kept.delete(kept.keys().next().value!);
  }
  return (content, compute) => {
    const key = JSON.stringify(content);
    if (kept.has(key)) {
      keep(key, kept.get(key)!);
      return copyOf(kept.get(key)!, (copy) => copy);
    }
    const store = (value: Value): Value => {
      keep(key, copyOf(value, Object.freeze));
      return value;
    };
    const computed = compute();
    return (computed instanceof Promise ? computed.then(store) : store(computed as Value)) as typeof computed;
  };
}

/** Two 32-bit hashes and the length: enough to tell one loaded file from another. */
export function fingerprint(bytes: Uint8Array): string {
  let [first, second] = [0x811c9dc5, 5381];
  for (let index = 0; index < bytes.length; index++) {
    first = Math.imul(first ^ bytes[index]!, 0x01000193);
    second = (Math.imul(second, 33) + bytes[index]!) | 0;
  }
  return `${bytes.length}:${first}:${second}`;
}
