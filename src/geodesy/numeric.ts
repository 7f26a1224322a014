/** The point between `from` and `to` at which `holds` stops being what it is at `from`. */
export function bisect(holds: (x: number) => boolean, from: number, to: number, halvings = 52): number {
  const atStart = holds(from);
  for (let step = 0; step < halvings; step++) {
    const middle = (from + to) / 2;
    if (holds(middle) === atStart) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/**
 * Where a smooth function is within `slack` of 0, between two points at which its signs differ. Anderson and
 * Björck's form of false position (BIT 13, 1973) takes about a sixth of the steps that `bisect` does.
 */
export function rootBetween(value: (x: number) => number, from: number, to: number, slack: number): number {
  let [atFrom, atTo] = [value(from), value(to)];
  if (atFrom * atTo >= 0) return Math.abs(atFrom) < Math.abs(atTo) ? from : to;
  for (let step = 0; step < 100 && Math.abs(atTo) > slack && from !== to; step++) {
    const next = to - (atTo * (to - from)) / (atTo - atFrom);
    const atNext = value(next);
    if (atNext * atTo < 0) {
      from = to;
      atFrom = atTo;
    } else atFrom *= atNext / atTo < 1 ? 1 - atNext / atTo : 0.5;
    to = next;
    atTo = atNext;
  }
  return to;
}

/**
 * Where `value` is 0, in order, given breaks between which it only rises or only falls. A break within `rounding`
 * of 0 is one zero. A function that is 0 at every break has none: a path along a line does not cross it.
 */
export function zerosBetween(
  value: (x: number) => number,
  breaks: readonly number[],
  rounding: number,
): number[] {
  const signs = breaks.map((x) => value(x)).map((at) => (Math.abs(at) < rounding ? 0 : Math.sign(at)));
  if (signs.every((sign) => sign === 0)) return [];
  return breaks.flatMap((x, index) => {
    if (signs[index] === 0) return [x];
    return signs[index + 1] === -signs[index]!
      ? [rootBetween(value, x, breaks[index + 1]!, rounding / 100)]
      : [];
  });
}

/** Binary search, for a condition that stays true once it is met. Gives `count` if it never is. */
export function firstIndexWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** Where a function with one dip between `from` and `to` is least. */
export function minimise(value: (x: number) => number, from: number, to: number, steps = 40): number {
  let left = to - GOLDEN_SECTION * (to - from);
  let right = from + GOLDEN_SECTION * (to - from);
  let [atLeft, atRight] = [value(left), value(right)];
  for (let step = 0; step < steps; step++) {
    if (atLeft < atRight) {
      [to, right, atRight] = [right, left, atLeft];
      left = to - GOLDEN_SECTION * (to - from);
      atLeft = value(left);
    } else {
      [from, left, atLeft] = [left, right, atRight];
      right = from + GOLDEN_SECTION * (to - from);
      atRight = value(right);
    }
  }
  return (from + to) / 2;
}

/** `intervals + 1` evenly spaced values, both ends included. */
export function spread(from: number, to: number, intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, index) =>
    index === intervals ? to : from + ((to - from) * index) / intervals,
  );
}

/** The greatest number that is 1, 2 or 5 times a power of ten, and no more than `limit`. */
export function niceFloor(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((step) => step * power <= limit) ?? 1);
}
