/** Keeps the last few answers of a pure computation, so that moving a slider does not redo what it leaves alone. */
export function memo<Value>(size: number): (key: unknown, compute: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, compute) => {
    const text = JSON.stringify(key);
    const value = kept.has(text) ? kept.get(text)! : compute();
    kept.delete(text);
    kept.set(text, value);
    if (kept.size > size) kept.delete(kept.keys().next().value!);
    return value;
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
