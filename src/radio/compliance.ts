// A distribution against a curve of Article 22: ITU-R S.1503-4, D7.1.
import { pairs } from '../base/lists.ts';
import { binOf, binsOf, levelOfDb, type Bin, type Histogram } from './distribution.ts';
import { stepsToResolve, type Curve } from './limit.ts';

export interface CheckedPoint {
  readonly bandwidthKhz: number;
  readonly limitDbwM2: number;
  readonly percentNotExceeded: number;
  /** The lowest level that the run exceeds no more often than the point allows. Null if any level would do. */
  readonly epfdDbwM2: number | null;
  readonly marginDb: number | null;
  /** The share of the run that is over the limit's level. */
  readonly percentExceeded: number;
  readonly passes: boolean;
  /** The run has enough steps to measure so small a percentage. */
  readonly isResolved: boolean;
}

/** Where a run is furthest over the line that joins two points of a curve. */
export interface Crossing {
  readonly excessDb: number;
  readonly percentExceeded: number;
}

function stepsAbove(bins: readonly Bin[], level: number): number {
  const lowest = bins.find(({ bin }) => bin > level);
  return lowest ? lowest.steps + lowest.stepsAbove : 0;
}

/** By more than the rounding of arithmetic. */
export function isOver(levelDbwM2: number, limitDbwM2: number): boolean {
  return levelDbwM2 > limitDbwM2 + 1e-6;
}

/** `peakDbwM2` is the run's greatest, in the curve's bandwidth. The 100% level is held against it, and not its bin. */
export function checkPoints(
  { bandwidthKhz, points }: Curve,
  histogram: Histogram,
  steps: number,
  peakDbwM2: number,
): CheckedPoint[] {
  const bins = binsOf(histogram);
  return points.map(([limitDbwM2, percentNotExceeded]) => {
    const allowedSteps = Math.floor((steps * (100 - percentNotExceeded)) / 100 + 1e-6);
    const limit = binOf(limitDbwM2);
    const floored = bins.findLast((each) => each.steps + each.stepsAbove > allowedSteps)?.bin;
    const isPeakOver = percentNotExceeded === 100 && floored === limit && isOver(peakDbwM2, limitDbwM2);
    const reached = isPeakOver ? limit + 1 : floored;
    return {
      bandwidthKhz,
      limitDbwM2,
      percentNotExceeded,
      epfdDbwM2: reached === undefined ? null : levelOfDb(reached),
      marginDb: reached === undefined ? null : (limit - reached) / 10,
      percentExceeded: (100 * stepsAbove(bins, limit)) / steps,
      passes: reached === undefined || reached <= limit,
      isResolved: steps >= stepsToResolve(percentNotExceeded),
    };
  });
}

/** The point with the least margin. A tie goes to the higher percentage. */
export function tightestPoint(points: readonly CheckedPoint[]): CheckedPoint | undefined {
  return points
    .filter(({ marginDb }) => marginDb !== null)
    .sort((a, b) => a.marginDb! - b.marginDb! || b.percentNotExceeded - a.percentNotExceeded)[0];
}

/** A point that the run has too few steps to resolve cannot fail it. */
export function failsAnywhere(points: readonly CheckedPoint[]): boolean {
  return points.some(({ passes, isResolved }) => isResolved && !passes);
}

/**
 * No. 22.5C.5: linear in dB against the logarithm of the time exceeded. The last segment ends at 0%, which has no
 * logarithm, so it is linear in the percentage.
 */
export function curveLevelDbwM2({ points }: Curve, percentExceeded: number): number {
  const joining = pairs(points).find(([, [, percent]]) => 100 - percent < percentExceeded - 1e-12);
  if (!joining) return points.at(-1)![0];
  const [[fromDb, fromPercent], [toDb, toPercent]] = joining;
  const scale = toPercent === 100 ? (percent: number): number => percent : Math.log;
  const [from, to] = [scale(100 - fromPercent), scale(100 - toPercent)];
  return fromDb + ((toDb - fromDb) * (scale(percentExceeded) - from)) / (to - from);
}

export function worstCrossing(curve: Curve, histogram: Histogram, steps: number): Crossing | undefined {
  return binsOf(histogram)
    .filter((each) => each.steps > 0)
    .map((each) => {
      const percentExceeded = (100 * (each.steps + each.stepsAbove)) / steps;
      return { percentExceeded, excessDb: (each.bin - binOf(curveLevelDbwM2(curve, percentExceeded))) / 10 };
    })
    .filter(({ excessDb }) => excessDb > 0)
    .sort((a, b) => b.excessDb - a.excessDb)[0];
}
