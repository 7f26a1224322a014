// A pattern against a limit, at the pattern's own off-axis angles.
import { pairs, sum } from '../../base/lists.ts';
import { sinDeg, wrap180 } from '../../geodesy/angles.ts';
import type { PatternDirection } from '../coordinates.ts';
import type { Coverage } from '../coverage.ts';
import { widthOf } from '../plane-ranges.ts';
import { isPlane, planesOf, type Rule, type Scope } from './limit.ts';
import { surveyOf } from './ring.ts';
import type { Ring } from './samples.ts';

export interface Worst extends PatternDirection {
  /** The limit less the pattern. */
  readonly marginDb: number;
  readonly gainDbi: number;
}

/** The part of one ring that is over the limit. */
export interface Excess {
  readonly offAxisDeg: number;
  readonly planesDeg: readonly number[];
}

export interface Judgement {
  /** Undefined if no direction in which the limit applies was measured. */
  readonly worst: Worst | undefined;
  /**
   * The size of the region in which the limit applies, of its measured part, and of the part over the limit.
   * Each is proportional to solid angle, or for a plane to the angle along it, so only their ratios have meaning.
   */
  readonly whole: number;
  readonly measured: number;
  readonly over: number;
  readonly excesses: readonly Excess[];
}

/** The tolerance for rounding, so that a gain exactly on the limit complies. */
export const ON_LIMIT_DB = 1e-9;
/** Between rings farther apart than this, the pattern counts as not measured. */
export const WIDEST_GAP_DEG = 10;
const EMPTY_STEP_DEG = 0.25;

/** Each ring with the span of φ that it stands for, and empty rings where the pattern has none. */
function spansOf(rings: readonly Ring[]): { ring: Ring; spanDeg: number }[] {
  const spans = rings.map((ring) => ({ ring, spanDeg: 0 }));
  const none = new Float64Array();
  const anglesDeg = [0, ...rings.map(({ offAxisDeg }) => offAxisDeg), 180];
  pairs(anglesDeg).forEach(([fromDeg, toDeg], index) => {
    const gapDeg = toDeg - fromDeg;
    if (index > 0 && index < rings.length && gapDeg <= WIDEST_GAP_DEG) {
      spans[index - 1]!.spanDeg += gapDeg / 2;
      spans[index]!.spanDeg += gapDeg / 2;
      return;
    }
    const count = Math.ceil(gapDeg / EMPTY_STEP_DEG);
    for (let step = 0.5; step < count; step++)
      spans.push({
        ring: { offAxisDeg: fromDeg + (step * gapDeg) / count, planesDeg: none, gainsDb: none },
        spanDeg: gapDeg / count,
      });
  });
  // A lone ring has no span, but needs a weight above zero.
  return spans.map(({ ring, spanDeg }) => ({ ring, spanDeg: Math.max(spanDeg, 1e-6) }));
}

/** `densityDb` is added to every gain: the input density, or 0 for a limit on gain. */
export function judge(
  rings: readonly Ring[],
  { scope, curve }: Rule,
  coverage: Coverage,
  densityDb: number,
): Judgement & { scope: Scope } {
  let worst: Worst | undefined;
  let [whole, measured, over] = [0, 0, 0];
  const excesses: Excess[] = [];
  for (const { ring, spanDeg } of spansOf(rings)) {
    const { offAxisDeg } = ring;
    const limitDb = curve(offAxisDeg);
    if (limitDb === undefined) continue;
    const ranges = planesOf(scope, coverage, offAxisDeg);
    const survey = surveyOf(ring, ranges, limitDb - densityDb + ON_LIMIT_DB);
    const weight = spanDeg * (isPlane(scope) ? 1 / widthOf(ranges) : Math.max(sinDeg(offAxisDeg), 1e-6));
    whole += weight * widthOf(ranges);
    measured += weight * Math.min(survey.measuredDeg, widthOf(ranges));
    over += weight * Math.min(survey.overDeg, widthOf(ranges));
    if (survey.excesses.length > 0) excesses.push({ offAxisDeg, planesDeg: survey.excesses });
    const marginDb = limitDb - densityDb - survey.mostDb;
    if (marginDb < (worst?.marginDb ?? Infinity) - ON_LIMIT_DB) {
      const planeDeg = Number(wrap180(survey.mostPlaneDeg).toFixed(4)) + 0;
      worst = { marginDb, offAxisDeg, planeDeg, gainDbi: survey.mostDb };
    }
  }
  return { scope, worst, whole, measured, over, excesses };
}

/** Combines the judgements of a limit's rules. */
export function combineJudgements(judgements: readonly Judgement[]): Judgement {
  const total = (key: 'whole' | 'measured' | 'over'): number => sum(judgements.map((each) => each[key]));
  return {
    worst: judgements.flatMap(({ worst }) => worst ?? []).sort((a, b) => a.marginDb - b.marginDb)[0],
    whole: total('whole'),
    measured: total('measured'),
    over: total('over'),
    excesses: judgements.flatMap(({ excesses }) => excesses),
  };
}
