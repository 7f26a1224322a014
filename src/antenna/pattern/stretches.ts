// Where along a run of whole numbers a condition holds, when it may fail in a span narrower than the samples.
import { pairs } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';

type Span = readonly [from: number, to: number];
type Stretch = [from: number, to: number, holds: boolean];
type HoldsOver = (from: number, to: number) => boolean;

/** The stretches on which `holds` is the same, as far as the numbers tried show it. */
function stretchesOf(tried: readonly number[], holds: (at: number) => boolean): Stretch[] {
  const stretches: Stretch[] = [[tried[0]!, tried.at(-1)!, holds(tried[0]!)]];
  for (let [before, after] of pairs(tried)) {
    const last = stretches.at(-1)!;
    if (holds(after) === last[2]) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (holds(middle) === last[2]) before = middle;
      else after = middle;
    }
    // The border is the last number that holds, so that a range that complies does so to its very end.
    last[1] = last[2] ? before : after;
    stretches.push([last[1], tried.at(-1)!, !last[2]]);
  }
  return stretches;
}

/** The numbers to count as failing, in a span that fails. All of them, if the failure is in neither half alone. */
function failuresIn([from, to]: Span, holdsOver: HoldsOver): number[] {
  const middle = Math.floor((from + to) / 2);
  const parts: Span[] =
    to - from > 1
      ? [
          [from, middle],
          [middle, to],
        ]
      : [
          [from, from],
          [to, to],
        ];
  const part = from < to ? parts.find((each) => !holdsOver(...each)) : undefined;
  return part
    ? failuresIn(part, holdsOver)
    : Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

/**
 * As `stretchesOf`, but the span between each two samples that hold is tried as a whole too. No stretch that holds takes in
 * all of `knownToFail`.
 */
export function sweptStretchesOf(tried: readonly number[], sweep: HoldsOver, knownToFail?: Span): Stretch[] {
  const sweepsFrom = memoised((from: number) => memoised((to: number) => sweep(from, to)));
  const holdsOver: HoldsOver = (from, to) => sweepsFrom(from)(to);
  const failures = new Set<number>();
  for (;;) {
    const samples = [...new Set([...tried, ...failures])].sort((a, b) => a - b);
    const stretches = stretchesOf(samples, (at) => !failures.has(at) && holdsOver(at, at));
    const holding = stretches.filter(([, , holds]) => holds);
    const isHidden = ([least, most]: Span): boolean =>
      holding.some(([from, to]) => from <= least && most <= to);
    const hidden =
      holding
        .flatMap(([from, to]) => pairs([from, ...samples.filter((at) => at > from && at < to), to]))
        .find(([from, to]) => !holdsOver(from, to)) ??
      (knownToFail && isHidden(knownToFail) ? knownToFail : undefined);
    if (!hidden) return stretches;
    for (const at of failuresIn(hidden, holdsOver)) failures.add(at);
  }
}
