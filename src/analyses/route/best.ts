// Which score is the highest at each point of a path, and where even that one is lowest.
import { greatest } from '../../base/lists.ts';
import { rootBetween } from '../../geodesy/numeric.ts';
import {
  isMonotonic,
  RESOLUTION_M,
  ROOT_SHARE,
  staysNarrowlyPositive,
  staysPositive,
  type Bounds,
  type Piece,
  type Score,
} from './score.ts';
import { mergeStretches, type Stretch } from './stretches.ts';

export interface Best<Site> {
  /** In order, with no gaps, over the whole path. */
  readonly stretches: readonly Stretch<Site>[];
  readonly worst: { readonly site: Site; readonly alongM: number };
}

/** Among equals, the first. */
function highestAt<Site>(scores: readonly Score<Site>[], alongM: number): Score<Site> {
  const top = greatest(scores.map((score) => score.at(alongM)));
  return scores.find((score) => score.at(alongM) >= top - ROOT_SHARE * score.boundsOn(alongM, alongM).tie)!;
}

function boundsOfLead(own: Bounds, other: Bounds): Bounds {
  return {
    slope: own.slope + other.slope,
    leastBend: own.leastBend - other.mostBend,
    mostBend: own.mostBend - other.leastBend,
    tie: Math.max(own.tie, other.tie),
  };
}

/** `leader` is the highest at the start. It keeps the lead until a rival passes it by more than a tie. */
function leadersOn<Site>({ fromM, toM, scores }: Piece<Site>, leader: Score<Site>): Stretch<Score<Site>>[] {
  const lengthM = toM - fromM;
  const own = leader.boundsOn(fromM, toM);
  const rivals = scores.flatMap((score) => {
    if (score === leader) return [];
    const lead = (alongM: number): number => leader.at(alongM) - score.at(alongM);
    const { slope, leastBend, mostBend, tie } = boundsOfLead(own, score.boundsOn(fromM, toM));
    if (staysPositive(lead(fromM) + tie, lead(toM) + tie, lengthM, slope, mostBend)) return [];
    if (staysNarrowlyPositive((alongM) => lead(alongM) + tie, fromM, toM, tie)) return [];
    const passesOnce = lead(toM) < -tie && isMonotonic(lead(toM) - lead(fromM), lengthM, leastBend, mostBend);
    return { score, lead, tie, passesOnce };
  });
  if (rivals.length === 0) return [{ fromM, toM, state: leader }];

  const contenders = rivals.map(({ score }) => score);
  if (lengthM < RESOLUTION_M || (rivals.length === 1 && rivals[0]!.passesOnce)) {
    const { score, lead, tie } = rivals[contenders.indexOf(highestAt(contenders, toM))]!;
    if (lead(toM) >= 0) return [{ fromM, toM, state: leader }];
    const changeM = lead(fromM) <= 0 ? fromM : rootBetween(lead, fromM, toM, ROOT_SHARE * tie);
    return [
      { fromM, toM: changeM, state: leader },
      { fromM: changeM, toM, state: score },
    ];
  }
  const middleM = (fromM + toM) / 2;
  const early = leadersOn({ fromM, toM: middleM, scores: contenders }, leader);
  return [
    ...early,
    ...leadersOn({ fromM: middleM, toM, scores: [leader, ...contenders] }, early.at(-1)!.state),
  ];
}

/** A leader is kept while it trails by less than a tie. This moves such a late change back to where the two are equal. */
function withExactChanges<Site>(stretches: readonly Stretch<Score<Site>>[]): Stretch<Score<Site>>[] {
  const endsM = stretches.map(({ fromM, toM, state: leader }, index) => {
    const next = stretches[index + 1]?.state;
    if (!next) return toM;
    const lead = (alongM: number): number => leader.at(alongM) - next.at(alongM);
    const { tie } = leader.boundsOn(toM, toM);
    const isLate = lead(toM) < -ROOT_SHARE * tie && lead(fromM) > tie;
    return isLate ? rootBetween(lead, fromM, toM, ROOT_SHARE * tie) : toM;
  });
  return stretches.map(({ fromM, state }, index) => ({
    fromM: endsM[index - 1] ?? fromM,
    toM: endsM[index]!,
    state,
  }));
}

/** Branch and bound, from the lowest of the stretches' ends. */
function lowestOf<Site>(leaders: readonly Stretch<Score<Site>>[]): Best<Site>['worst'] {
  let lowest = { score: leaders[0]!.state, alongM: leaders[0]!.fromM };
  function consider(score: Score<Site>, alongM: number): void {
    if (score.at(alongM) < lowest.score.at(lowest.alongM)) lowest = { score, alongM };
  }
  function search(score: Score<Site>, fromM: number, toM: number): void {
    const { slope, mostBend, tie } = score.boundsOn(fromM, toM);
    const floor = lowest.score.at(lowest.alongM) - tie;
    const [atFrom, atTo, lengthM] = [score.at(fromM) - floor, score.at(toM) - floor, toM - fromM];
    if (lengthM < RESOLUTION_M || staysPositive(atFrom, atTo, lengthM, slope, mostBend)) return;
    const middleM = (fromM + toM) / 2;
    consider(score, middleM);
    search(score, fromM, middleM);
    search(score, middleM, toM);
  }
  for (const { state, toM } of leaders) consider(state, toM);
  for (const { state, fromM, toM } of leaders) search(state, fromM, toM);
  return { site: lowest.score.site, alongM: lowest.alongM };
}

/** Every piece needs a score, and a site has the same one in all of them. */
export function bestAlong<Site>(pieces: readonly Piece<Site>[]): Best<Site> {
  const leaders: Stretch<Score<Site>>[] = [];
  for (const piece of pieces)
    for (const stretch of mergeStretches(
      leadersOn(piece, leaders.at(-1)?.state ?? highestAt(piece.scores, piece.fromM)),
    ))
      leaders.push(stretch);
  return {
    stretches: withExactChanges(mergeStretches(leaders)).map((stretch) => ({
      ...stretch,
      state: stretch.state.site,
    })),
    worst: lowestOf(leaders),
  };
}
