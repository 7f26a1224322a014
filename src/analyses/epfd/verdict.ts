// The run against its limit: the answer in words, its figures and the table of the curve's points.
import { figuresOf, quantity, rowsOf, type Part, type Row } from '../../engine/result.ts';
import { checkPoints, failsAnywhere, tightestPoint, type CheckedPoint } from '../../radio/compliance.ts';
import { bandwidthGainDb } from '../../radio/distribution.ts';
import type { Curve, Limit } from '../../radio/limit.ts';
import { greatestDbwM2, type Tally } from '../../radio/simulation.ts';
import { formatNumber } from '../../text/display.ts';
import { doubtsAbout, type Doubt } from './evidence.ts';
import { flux, MARGIN, MARGIN_PERCENT, MAX_EPFD, PASSES } from './quantities.ts';
import type { Study } from './study.ts';

const LIMIT_COLUMNS = [
  quantity('percentNotExceeded', 'Not exceeded for', 'percent', 5),
  flux('limitDbwM2', 'Limit', 3),
  flux('epfdDbwM2', 'Run'),
  MARGIN,
  PASSES,
  quantity('percentExceeded', 'Time over the limit’s level', 'percent', 5),
  { ...quantity('bandwidthKhz', 'Bandwidth', 'count'), symbol: 'kHz' },
];

export function checkedPoints({ curves }: Limit, tally: Tally): CheckedPoint[] {
  return curves.flatMap((curve, index) =>
    checkPoints(
      curve,
      tally.histograms[index]!,
      tally.steps,
      greatestDbwM2(tally) + bandwidthGainDb(curve.bandwidthKhz),
    ),
  );
}

/** A finished run against one curve. */
export interface Judgement {
  readonly curve: Curve;
  readonly tightest: CheckedPoint | undefined;
  /** Null if there are doubts. */
  readonly passes: boolean | null;
  readonly doubts: readonly Doubt[];
}

export function judge(study: Study, limit: Limit, tally: Tally): Judgement[] {
  const all = checkedPoints(limit, tally);
  return limit.curves.map((curve) => {
    const points = all.filter(({ bandwidthKhz }) => bandwidthKhz === curve.bandwidthKhz);
    const fails = failsAnywhere(points);
    const doubts = fails ? [] : doubtsAbout(study, curve, tally, points);
    return { curve, tightest: tightestPoint(points), passes: doubts.length > 0 ? null : !fails, doubts };
  });
}

/** Every curve must be met. */
export function passesAll(judgements: readonly Pick<Judgement, 'passes'>[]): boolean | null {
  if (judgements.some(({ passes }) => passes === false)) return false;
  return judgements.every(({ passes }) => passes) || null;
}

export function summaryOf(
  points: readonly CheckedPoint[],
  tally: Tally,
): { marginDb: number | null; marginPercent: number | null; maxEpfdDbwM2: number | null } {
  const [tightest, greatest] = [tightestPoint(points), greatestDbwM2(tally)];
  return {
    marginDb: tightest?.marginDb ?? null,
    marginPercent: tightest?.percentNotExceeded ?? null,
    maxEpfdDbwM2: greatest === -Infinity ? null : greatest,
  };
}

export function describeVerdict(judgements: readonly Judgement[]): string {
  const passes = passesAll(judgements);
  const tightest = tightestPoint(judgements.flatMap((each) => each.tightest ?? []));
  const [doubt] = judgements.flatMap(({ doubts }) => doubts);
  if (!tightest)
    return passes
      ? 'Within the limit: no satellite ever counts'
      : `${doubt!.brief}, and no satellite has counted`;
  const { marginDb, percentNotExceeded } = tightest;
  const margin = `by ${formatNumber(Math.abs(marginDb!), 1)} dB, at ${percentNotExceeded}% of the time`;
  if (passes === null)
    return `${doubt!.brief}. So far ${marginDb! < 0 ? 'over' : 'under'} the limit ${margin}`;
  return `${passes ? 'Within' : 'Over'} the limit ${margin}`;
}

/** A point of the curve is marked as passed only if the run has no doubts. */
function limitRows(
  points: readonly CheckedPoint[],
  isDoubted: boolean,
): { identity: { key: string }; row: Row }[] {
  return points.map(({ isResolved, passes, ...cells }, index) => ({
    identity: { key: `limit point ${index}` },
    row: { ...cells, passes: isResolved && !(passes && isDoubted) ? passes : null },
  }));
}

/** A run that is still going has no verdict yet. */
export function verdictPart(study: Study, tally: Tally): Part {
  const [limit] = study.limits;
  const shareDone = tally.steps / study.run.steps;
  const points = limit ? checkedPoints(limit, tally) : [];
  const judgements = limit && shareDone === 1 ? judge(study, limit, tally) : undefined;
  const passes = judgements ? passesAll(judgements) : null;
  const summary = { ...summaryOf(points, tally), passes };
  return {
    ...(shareDone < 1 ? soFarPart(shareDone) : { verdict: judgements && describeVerdict(judgements) }),
    figures: figuresOf(
      summary,
      limit ? [MARGIN, MARGIN_PERCENT, MAX_EPFD, PASSES] : [MAX_EPFD, MARGIN, PASSES],
    ),
    tables: [
      {
        id: 'limits',
        title: 'Points of the limit',
        columns: LIMIT_COLUMNS,
        ...rowsOf(limitRows(points, passes === null)),
      },
    ],
    warnings: judgements?.flatMap(({ doubts }) => doubts.map(({ text }) => text)) ?? [],
  };
}

export function soFarPart(shareDone: number): Part {
  return { verdict: `So far, with ${Math.floor(100 * shareDone)}% of the run done`, shareDone };
}
