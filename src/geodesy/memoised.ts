/** A function of one number that works out each of its values once. They last only as long as it does. */
export function memoised<Value>(compute: (key: number) => Value): (key: number) => Value {
  const known = new Map<number, Value>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}
