// A piecewise linear function, constant beyond its first and last knots.

export interface Knots {
  /** Rising. */
  readonly at: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** The last of `at[from]` to `at[to - 1]` that is not beyond `x`, or else the first. */
export function indexBefore(at: ArrayLike<number>, x: number, from = 0, to = at.length): number {
  while (to - from > 1) {
    const middle = (from + to) >> 1;
    if (at[middle]! <= x) from = middle;
    else to = middle;
  }
  return from;
}

/** A tie goes to the first. */
export function nearestIndex(at: ArrayLike<number>, x: number): number {
  const index = indexBefore(at, x);
  return index + 1 < at.length && at[index + 1]! - x < x - at[index]! ? index + 1 : index;
}

/** How far `x` is from `at[index]` towards the next, which is 0 beyond the ends. */
export function fractionToNext(at: ArrayLike<number>, index: number, x: number, to = at.length): number {
  return index + 1 < to && x > at[index]! ? (x - at[index]!) / (at[index + 1]! - at[index]!) : 0;
}

/** `from` and `to` pick one function among several that are stored end to end. */
export function interpolate({ at, values }: Knots, x: number, from = 0, to = at.length): number {
  const index = indexBefore(at, x, from, to);
  const share = fractionToNext(at, index, x, to);
  return share === 0 ? values[index]! : values[index]! + share * (values[index + 1]! - values[index]!);
}
