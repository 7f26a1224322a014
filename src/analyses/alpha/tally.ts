// What a study counts. It keeps counts and not samples, so that memory grows only with the number of steps.
import { getEarth } from '../../geodesy/earth-models.ts';
import { localFrame } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import type { Vector } from '../../geodesy/vector.ts';
import { alphaFrom } from '../../orbit/alpha.ts';
import type { SkyLimits } from '../../orbit/exclusion.ts';
import { failureOf, positionKmAt, type Orbiter, type Skipped } from '../../orbit/orbiter.ts';
import { sweepFrom, type Timeline } from '../../orbit/sweep.ts';

export const BIN_DEG = 2;
const BINS = 360 / BIN_DEG;
const CLOSEST_KEPT = 20;

/** Plain data, so that it can be sent to a thread. */
export interface Setup {
  readonly earth: string;
  readonly station: Location;
  readonly limits: SkyLimits;
  readonly timeline: Timeline;
}

/** The moment of one pass at which a satellite is nearest the arc. */
export interface Approach {
  readonly orbiterIndex: number;
  /** The first and the last step of its pass. */
  readonly pass: [from: number, to: number];
  readonly step: number;
  readonly alphaDeg: number;
  readonly position: Vector;
}

export interface Tally {
  /** The number of satellites at each step. */
  readonly visible: Uint32Array;
  readonly usable: Uint32Array;
  /** The histogram of alpha, from -180°. */
  readonly bins: number[];
  readonly closest: Approach[];
  readonly failed: Skipped[];
  /** Kept for the snapshot, since a satellite's first position costs as much as thirty later ones. */
  readonly startPositionsKm: (Vector | string)[];
}

export function emptyTally({ steps }: Timeline): Tally {
  const bins = new Array<number>(BINS).fill(0);
  return {
    visible: new Uint32Array(steps),
    usable: new Uint32Array(steps),
    bins,
    closest: [],
    failed: [],
    startPositionsKm: [],
  };
}

function keepIfClose(closest: Approach[], approach: Approach | undefined): void {
  const farthestDeg = closest.length < CLOSEST_KEPT ? Infinity : Math.abs(closest.at(-1)!.alphaDeg);
  if (!approach || Math.abs(approach.alphaDeg) >= farthestDeg) return;
  closest.push(approach);
  closest.sort((a, b) => Math.abs(a.alphaDeg) - Math.abs(b.alphaDeg)).splice(CLOSEST_KEPT);
}

/** Adds `part` to `whole`. Parts must be added in the order of their satellites. */
export function addTo(whole: Tally, part: Tally): void {
  for (const key of ['visible', 'usable', 'bins'] as const) {
    const [total, counts] = [whole[key], part[key]];
    for (let index = 0; index < counts.length; index++) total[index]! += counts[index]!;
  }
  for (const approach of part.closest) keepIfClose(whole.closest, approach);
  for (const failure of part.failed) whole.failed.push(failure);
  for (const position of part.startPositionsKm) whole.startPositionsKm.push(position);
}

/** Gives a function that tallies some of a constellation's satellites, from the one at `firstIndex`. */
export function tallier(setup: Setup): (orbiters: readonly Orbiter[], firstIndex: number) => Tally {
  const { station, limits, timeline } = setup;
  const earth = getEarth(setup.earth);
  const sweep = sweepFrom(localFrame(earth, station), limits.maskDeg, timeline);
  const alphaOf = alphaFrom(earth, station);

  function count(
    { visible, usable, bins, closest, failed }: Tally,
    orbiter: Orbiter,
    orbiterIndex: number,
  ): void {
    let nearest: Approach | undefined;
    const cause = sweep(orbiter, (step, position) => {
      const { alphaDeg } = alphaOf(position);
      visible[step]!++;
      if (Math.abs(alphaDeg) >= limits.exclusionDeg) usable[step]!++;
      bins[Math.min(BINS - 1, Math.floor((alphaDeg + 180) / BIN_DEG))]!++;
      if (nearest?.pass[1] !== step - 1) {
        keepIfClose(closest, nearest);
        nearest = { orbiterIndex, pass: [step, step], step, alphaDeg, position };
      } else if (Math.abs(alphaDeg) < Math.abs(nearest.alphaDeg))
        nearest = { orbiterIndex, pass: nearest.pass, step, alphaDeg, position };
      nearest.pass[1] = step;
    });
    keepIfClose(closest, nearest);
    if (cause) failed.push(failureOf(orbiter, cause));
  }

  return (orbiters, firstIndex) => {
    const tally = emptyTally(timeline);
    for (const [index, orbiter] of orbiters.entries()) {
      tally.startPositionsKm.push(positionKmAt(orbiter, timeline.startMs));
      count(tally, orbiter, firstIndex + index);
    }
    return tally;
  };
}
