// The gain round one ring of a pattern. It is known at the samples, and between those that are close.
import { wrap360 } from '../../geodesy/angles.ts';
import type { PlaneRanges } from '../plane-ranges.ts';
import type { Ring } from './samples.ts';

/** Between cuts this close the gain is interpolated, in dB. Cuts farther apart are judged only along themselves. */
export const WIDEST_JOIN_DEG = 15;
/** When the measured share of a region is counted, a cut with no close neighbour is given this width. */
const LONE_CUT_DEG = 1;

type Visit = (fromDeg: number, toDeg: number, fromDb: number, toDb: number) => void;

/**
 * Visits the measured parts of a ring between two values of α, in 0–360°: each linear segment, and each isolated
 * sample as a segment of no width.
 */
export function eachStretch(
  { planesDeg, gainsDb }: Ring,
  leastDeg: number,
  mostDeg: number,
  visit: Visit,
): void {
  const count = planesDeg.length;
  if (count === 0) return;
  const planeAt = (index: number): number =>
    index < 0 ? planesDeg[count - 1]! - 360 : index < count ? planesDeg[index]! : planesDeg[0]! + 360;
  for (let index = -1; index < count && planeAt(index) <= mostDeg; index++) {
    const startDeg = planeAt(index);
    const endDeg = planeAt(index + 1);
    if (endDeg < leastDeg) continue;
    const startDb = gainsDb[index < 0 ? count - 1 : index]!;
    if (endDeg - startDeg <= WIDEST_JOIN_DEG) {
      const slope = (gainsDb[index + 1 < count ? index + 1 : 0]! - startDb) / (endDeg - startDeg);
      const fromDeg = Math.max(leastDeg, startDeg);
      const toDeg = Math.min(mostDeg, endDeg);
      if (fromDeg < toDeg || leastDeg === mostDeg)
        visit(fromDeg, toDeg, startDb + slope * (fromDeg - startDeg), startDb + slope * (toDeg - startDeg));
    } else if (startDeg >= leastDeg) visit(startDeg, startDeg, startDb, startDb);
  }
}

/** Undefined where it was not measured. */
export function gainAt(ring: Ring, planeDeg: number): number | undefined {
  let gainDb: number | undefined;
  eachStretch(ring, wrap360(planeDeg), wrap360(planeDeg), (_from, _to, fromDb) => (gainDb = fromDb));
  return gainDb;
}

export interface Survey {
  /** -Infinity if nothing was measured. */
  mostDb: number;
  mostPlaneDeg: number;
  measuredDeg: number;
  overDeg: number;
  /** Where the gain is over the limit. A range may have no width. */
  readonly excesses: number[];
}

export function surveyOf(ring: Ring, ranges: PlaneRanges, limitDb: number): Survey {
  const survey: Survey = { mostDb: -Infinity, mostPlaneDeg: 0, measuredDeg: 0, overDeg: 0, excesses: [] };
  const { excesses } = survey;
  const reach = (planeDeg: number, gainDb: number): void => {
    if (gainDb <= survey.mostDb) return;
    survey.mostDb = gainDb;
    survey.mostPlaneDeg = planeDeg;
  };
  for (let index = 0; index < ranges.length; index += 2) {
    const [leastDeg, mostDeg] = [ranges[index]!, ranges[index + 1]!];
    const loneDeg = Math.min(LONE_CUT_DEG, mostDeg - leastDeg);
    eachStretch(ring, leastDeg, mostDeg, (fromDeg, toDeg, fromDb, toDb) => {
      reach(fromDeg, fromDb);
      reach(toDeg, toDb);
      survey.measuredDeg += toDeg - fromDeg || loneDeg;
      if (fromDb <= limitDb && toDb <= limitDb) return;
      const crossingDeg = fromDeg + ((toDeg - fromDeg) * (limitDb - fromDb)) / (toDb - fromDb);
      const startDeg = fromDb > limitDb ? fromDeg : crossingDeg;
      const endDeg = toDb > limitDb ? toDeg : crossingDeg;
      survey.overDeg += toDeg > fromDeg ? endDeg - startDeg : loneDeg;
      if (excesses.at(-1) === startDeg) excesses[excesses.length - 1] = endDeg;
      else excesses.push(startDeg, endDeg);
    });
  }
  return survey;
}
