import type { Context } from '../../engine/analysis.ts';
import { nextTask } from '../../engine/next-task.ts';
import { outputsOf } from '../../engine/pool.ts';
import { clamp } from '../../geodesy/angles.ts';
import { emptyTally, withStretch, type Tally } from '../../radio/simulation.ts';
import { job, type Piece, type Setup } from './job.ts';

/** In steps times satellites: about a fifth of a second. */
const PIECE_SIZE = 2.5e7;
const [MIN_PIECE_STEPS, MAX_PIECE_STEPS] = [256, 100_000];
/** A job of fewer pieces is finished before a thread could start. */
const MIN_SHARED_PIECES = 3;
const MAX_REPORTS = 250;

export interface Progress {
  readonly site: number;
  /** All that has been found there so far. */
  readonly tally: Tally;
  /** How much of the whole job is done. */
  readonly fraction: number;
  /** Enough has been done since the last milestone to show a partial result. Never true at the end. */
  readonly isMilestone: boolean;
}

/** Runs the first `steps` steps at each site in turn. */
export async function* talliesOf(
  setup: Setup,
  steps: number,
  { threads, signal }: Context,
): AsyncGenerator<Progress> {
  const { run, sites } = setup;
  const pieceSteps = clamp(Math.ceil(PIECE_SIZE / run.motions.length), MIN_PIECE_STEPS, MAX_PIECE_STEPS);
  function* pieces(): Generator<Piece> {
    for (const site of sites.keys())
      for (let from = 0; from < steps; from += pieceSteps)
        yield { site, from, to: Math.min(steps, from + pieceSteps) };
  }
  const isLarge = sites.length * steps >= MIN_SHARED_PIECES * pieceSteps;
  let [whole, lastReport] = [emptyTally(run, 0, 0), -1];
  for await (const { site, from, to, tally } of outputsOf(
    job,
    setup,
    pieces(),
    isLarge ? threads : undefined,
  )) {
    whole = withStretch(from === 0 ? emptyTally(run, 0, steps) : whole, tally);
    const fraction = (site + to / steps) / sites.length;
    const report = Math.floor(fraction * MAX_REPORTS);
    yield { site, tally: whole, fraction, isMilestone: report > lastReport && fraction < 1 };
    lastReport = report;
    // Yields to the event loop, since without threads the signal could otherwise never be aborted.
    if (signal) await nextTask();
    signal?.throwIfAborted();
  }
}
