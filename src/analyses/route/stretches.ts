// The stretches of a path on which some score reaches a level.
import { rootBetween } from '../../geodesy/numeric.ts';
import {
  isMonotonic,
  RESOLUTION_M,
  ROOT_SHARE,
  staysNarrowlyPositive,
  staysPositive,
  type Piece,
  type Score,
  type Span,
} from './score.ts';

export interface Stretch<State> extends Span {
  readonly state: State;
}

/** What is shorter than this is only rounding, as where a path starts exactly on an edge. */
const SHORTEST_M = 1e-3;

/** Merges neighbouring stretches that have the same state. */
export function mergeStretches<State>(stretches: readonly Stretch<State>[]): Stretch<State>[] {
  const real = stretches.filter(({ fromM, toM }) => toM - fromM >= SHORTEST_M);
  const firsts = (real.length > 0 ? real : stretches.slice(0, 1)).filter(
    ({ state }, index) => index === 0 || state !== real[index - 1]!.state,
  );
  return firsts.map(({ fromM, state }, index) => ({
    fromM: index === 0 ? stretches[0]!.fromM : fromM,
    toM: firsts[index + 1]?.fromM ?? stretches.at(-1)!.toM,
    state,
  }));
}

/** Divides a span into stretches by whether one score reaches the level. */
function splitAtLevel(score: Score, level: number, { fromM, toM }: Span): Stretch<boolean>[] {
  const margin = (alongM: number): number => score.at(alongM) - level;
  const [atFrom, atTo, lengthM] = [margin(fromM), margin(toM), toM - fromM];
  const { slope, leastBend, mostBend, tie } = score.boundsOn(fromM, toM);
  const state = atFrom >= 0;
  const isSettled = lengthM < RESOLUTION_M || isMonotonic(atTo - atFrom, lengthM, leastBend, mostBend);
  if (state === atTo >= 0) {
    const staysSo = state
      ? staysPositive(atFrom, atTo, lengthM, slope, mostBend)
      : staysPositive(-atFrom, -atTo, lengthM, slope, -leastBend);
    if (isSettled || staysSo) return [{ fromM, toM, state }];
    const isSmooth = Number.isFinite(leastBend);
    if (isSmooth && staysNarrowlyPositive((alongM) => (state ? 1 : -1) * margin(alongM), fromM, toM, tie))
      return [{ fromM, toM, state }];
  } else if (isSettled) {
    const edgeM = rootBetween(margin, fromM, toM, ROOT_SHARE * tie);
    return [
      { fromM, toM: edgeM, state },
      { fromM: edgeM, toM, state: !state },
    ];
  }
  const middleM = (fromM + toM) / 2;
  return mergeStretches([
    ...splitAtLevel(score, level, { fromM, toM: middleM }),
    ...splitAtLevel(score, level, { fromM: middleM, toM }),
  ]);
}

/** Divides a path by whether any score reaches the level. Each score is tried only on what is still uncovered. */
export function coveredStretches(pieces: readonly Piece[], level: number): Stretch<boolean>[] {
  return mergeStretches(
    pieces.flatMap(({ fromM, toM, scores }) =>
      scores.reduce<Stretch<boolean>[]>(
        (stretches, score) =>
          stretches.flatMap((each) => (each.state ? each : splitAtLevel(score, level, each))),
        [{ fromM, toM, state: false }],
      ),
    ),
  );
}
