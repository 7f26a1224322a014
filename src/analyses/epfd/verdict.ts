// The run against its limit: the answer in words, its figures and the table of the curve's points.
import { figuresOf, quantity, rowsOf, type Part, type Row } from '../../engine/result.ts';
import {
  checkPoints,
  tightestPoint,
  verdictOf,
  worstCrossing,
  type CheckedPoint,
} from '../../radio/compliance.ts';
import { rarestPercent, stepsToResolve, type Limit } from '../../radio/limit.ts';
import type { Tally } from '../../radio/simulation.ts';
import { counted, formatNumber, trimmed } from '../../text/display.ts';
import { flux, MARGIN, MARGIN_PERCENT, MAX_EPFD } from './quantities.ts';

const PASSES = { ...quantity('passes', 'Within the limit', 'text'), alertIf: false };

const LIMIT_COLUMNS = [
  quantity('percentNotExceeded', 'Not exceeded for', 'percent', 5),
  flux('limitDbwM2', 'Limit', 3),
  flux('epfdDbwM2', 'Run'),
  MARGIN,
  PASSES,
  quantity('percentExceeded', 'Time over the limit’s level', 'percent', 5),
  { ...quantity('bandwidthKhz', 'Bandwidth', 'count'), symbol: 'kHz' },
];

export function checkedPoints({ curves }: Limit, { histograms, steps }: Tally): CheckedPoint[] {
  return curves.flatMap((curve, index) => checkPoints(curve, histograms[index]!, steps));
}

/** Null where no satellite ever counts. */
function greatestDbwM2({ peaksDbwM2 }: Tally): number | null {
  const greatest = peaksDbwM2.reduce((a, b) => Math.max(a, b), -Infinity);
  return greatest === -Infinity ? null : greatest;
}

export function summaryOf(
  points: readonly CheckedPoint[],
  tally: Tally,
): { marginDb: number | null; marginPercent: number | null; maxEpfdDbwM2: number | null } {
  const tightest = tightestPoint(points);
  return {
    marginDb: tightest?.marginDb ?? null,
    marginPercent: tightest?.percentNotExceeded ?? null,
    maxEpfdDbwM2: greatestDbwM2(tally),
  };
}

function sentenceOf(passes: boolean | null, tightest: CheckedPoint | undefined): string {
  if (!tightest)
    return passes
      ? 'Within the limit: no satellite ever counts'
      : 'Too short to judge, and no satellite has counted';
  const { marginDb, percentNotExceeded } = tightest;
  const margin = `by ${formatNumber(Math.abs(marginDb!), 1)} dB, at ${percentNotExceeded}% of the time`;
  if (passes === null)
    return `Too short to judge. So far ${marginDb! < 0 ? 'over' : 'under'} the limit ${margin}`;
  return `${passes ? 'Within' : 'Over'} the limit ${margin}`;
}

function doubtsOf(limit: Limit, tally: Tally, points: readonly CheckedPoint[]): string[] {
  const doubts: string[] = [];
  const rarest = rarestPercent(limit);
  if (tally.steps < stepsToResolve(rarest))
    doubts.push(
      `The run is too short to resolve the limit’s rarest percentage, ${rarest}%, so it gives no pass. It has ${counted(tally.steps, 'step')}, and needs ${formatNumber(stepsToResolve(rarest))}.`,
    );
  if (points.some(({ passes }) => !passes)) return doubts;
  const crossing = limit.curves
    .flatMap((curve, index) => worstCrossing(curve, tally.histograms[index]!, tally.steps) ?? [])
    .sort((a, b) => b.excessDb - a.excessDb)[0];
  if (crossing)
    doubts.push(
      `The run meets every tabulated point, but crosses the curve between them: by ${formatNumber(crossing.excessDb, 1)} dB, at the level that it exceeds for ${trimmed(Number(crossing.percentExceeded.toPrecision(2)), 12)}% of the time. No. 22.5C.5 makes the whole curve the limit.`,
    );
  if (verdictOf(points) && tightestPoint(points)?.marginDb === 0)
    doubts.push(
      'The run is in the same 0.1 dB bin as the limit. That is taken as a pass, but how the Bureau treats a tie is unconfirmed.',
    );
  return doubts;
}

function limitRows(points: readonly CheckedPoint[]): { identity: { key: string }; row: Row }[] {
  return points.map((point, index) => {
    const { isResolved, passes, ...cells } = point;
    return {
      identity: { key: `limit point ${index}` },
      row: { ...cells, passes: isResolved ? passes : null },
    };
  });
}

/** `shareDone` is under 1 for a run that is still going, which has no verdict yet. */
export function verdictPart(limit: Limit | undefined, tally: Tally, shareDone: number): Part {
  const points = limit ? checkedPoints(limit, tally) : [];
  const isJudged = limit !== undefined && shareDone === 1;
  const passes = isJudged ? verdictOf(points) : null;
  const summary = { ...summaryOf(points, tally), passes };
  const soFar = shareDone < 1 ? `So far, with ${Math.floor(100 * shareDone)}% of the run done` : undefined;
  return {
    verdict: isJudged ? sentenceOf(passes, tightestPoint(points)) : soFar,
    ...(shareDone < 1 && { shareDone }),
    figures: figuresOf(
      summary,
      limit ? [MARGIN, MARGIN_PERCENT, MAX_EPFD, PASSES] : [MAX_EPFD, MARGIN, PASSES],
    ),
    tables: [
      { id: 'limits', title: 'Points of the limit', columns: LIMIT_COLUMNS, ...rowsOf(limitRows(points)) },
    ],
    warnings: isJudged ? doubtsOf(limit, tally, points) : [],
  };
}
