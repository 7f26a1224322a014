// What a pattern's samples suggest of the directions that have none. It never makes a fail, but it can rule out a pass.
import { leastBy, pairs } from '../../base/lists.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { Coverage } from '../coverage.ts';
import { meetsPlanes, type PlaneRanges } from '../plane-ranges.ts';
import { WIDEST_GAP_DEG } from './judge.ts';
import { planesOf, type Rule } from './limit.ts';
import { surveyOf, WIDEST_JOIN_DEG } from './ring.ts';
import type { Ring } from './samples.ts';

export interface Unseen {
  /** The limit less the gain that is suggested. */
  readonly marginDb: number;
  readonly offAxisDeg: number;
  /** The α of the cut that suggests it. Absent if it lies between two off-axis angles. */
  readonly cutDeg?: number;
}

const PROBE_STEP_DEG = 0.02;

/** Between cuts too far apart to join, each direction takes the gain of the nearer. */
function besideCuts(
  { offAxisDeg, planesDeg, gainsDb }: Ring,
  ranges: PlaneRanges,
  limitDb: number,
): Unseen[] {
  const found: Unseen[] = [];
  for (const [index, fromDeg] of planesDeg.entries()) {
    const next = (index + 1) % planesDeg.length;
    const toDeg = planesDeg[next]! + (next === 0 ? 360 : 0);
    if (toDeg - fromDeg <= WIDEST_JOIN_DEG) continue;
    for (const [cut, leastDeg, mostDeg] of [
      [index, fromDeg, (fromDeg + toDeg) / 2],
      [next, (fromDeg + toDeg) / 2, toDeg],
    ] as const)
      if ([-360, 0, 360].some((turnDeg) => meetsPlanes(ranges, leastDeg + turnDeg, mostDeg + turnDeg)))
        found.push({ marginDb: limitDb - gainsDb[cut]!, offAxisDeg, cutDeg: planesDeg[cut]! });
  }
  return found;
}

/** Straight against log φ, as the limits are. From the axis it is a parabola, as a main lobe is. */
function findShareOfStep(offAxisDeg: number, fromDeg: number, toDeg: number): number {
  return fromDeg === 0
    ? (offAxisDeg / toDeg) ** 2
    : Math.log(offAxisDeg / fromDeg) / Math.log(toDeg / fromDeg);
}

/** A limit can start or dip between two samples, so the gain is joined between them. */
function betweenRings(
  [fromDeg, fromDb]: readonly [number, number],
  [toDeg, toDb]: readonly [number, number],
  curve: Rule['curve'],
): Unseen | [] {
  if (toDeg - fromDeg > WIDEST_GAP_DEG || !Number.isFinite(fromDb + toDb)) return [];
  const probes = spread(fromDeg, toDeg, Math.ceil((toDeg - fromDeg) / PROBE_STEP_DEG)).flatMap(
    (offAxisDeg) => {
      const limitDb = curve(offAxisDeg);
      const gainDb = fromDb + (toDb - fromDb) * findShareOfStep(offAxisDeg, fromDeg, toDeg);
      return limitDb === undefined ? [] : { marginDb: limitDb - gainDb, offAxisDeg };
    },
  );
  return leastBy(probes, ({ marginDb }) => marginDb) ?? [];
}

/** The least margin that the samples suggest, with no input density added. */
export function tightestUnseen(
  rings: readonly Ring[],
  rules: readonly Rule[],
  coverage: Coverage,
): Unseen | undefined {
  const all = rules.flatMap(({ scope, curve }) => {
    const ranges = rings.map(({ offAxisDeg }) => planesOf(scope, coverage, offAxisDeg));
    const greatest = rings.map(
      (ring, index) => [ring.offAxisDeg, surveyOf(ring, ranges[index]!, Infinity).mostDb] as const,
    );
    return [
      ...rings.flatMap((ring, index) => {
        const limitDb = curve(ring.offAxisDeg);
        return limitDb === undefined ? [] : besideCuts(ring, ranges[index]!, limitDb);
      }),
      ...pairs(greatest).flatMap(([inner, outer]) => betweenRings(inner, outer, curve)),
    ];
  });
  return leastBy(all, ({ marginDb }) => marginDb);
}
