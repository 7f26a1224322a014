// The steps of a run: the Recommendation's, or the user's in their place.
import { beamwidthDeg } from '../../antenna/aperture.ts';
import { InputError } from '../../base/input-error.ts';
import { withExplanation, figure, type Figure, type Part } from '../../engine/result.ts';
import { motionOf, NO_DRIFT, type Motion, type Orbit } from '../../orbit/kepler.ts';
import { rarestPercent, stepsToResolve, type Limit } from '../../radio/limit.ts';
import { recommendedPlan, stationKeepingDrift, type RunPlan } from '../../radio/run-plan.ts';
import { counted, formatNumber, trimmed } from '../../text/display.ts';
import { DAY_S } from '../../text/times.ts';
import type { EpfdInput } from './input.ts';

const MAX_STEPS = 1e10;

export interface Schedule {
  readonly stepS: number;
  readonly steps: number;
  readonly recommended: RunPlan;
  /** Only a run of the Recommendation's own length has its artificial precession. */
  readonly isFullLength: boolean;
}

/** Steps fall at 0, the step and so on, short of the duration. */
export function stepsWithin(durationS: number, stepS: number): number {
  return Math.max(1, Math.ceil((durationS / stepS) * (1 - 1e-12)));
}

export function scheduleOf(input: EpfdInput, orbits: readonly Orbit[], limit: Limit | undefined): Schedule {
  const { durationS, operatingHeightM, repeatS, reducesTracks } = input;
  const recommended = recommendedPlan(orbits, {
    beamwidthDeg: beamwidthDeg(input.dishM, input.frequencyHz),
    fewestSteps: limit ? stepsToResolve(rarestPercent(limit)) : 1,
    operatingHeightM,
    repeatS,
    reducesTracks,
  });
  const stepS = input.stepS ?? recommended.stepS;
  const steps = stepsWithin(durationS ?? recommended.steps * recommended.stepS, stepS);
  return { stepS, steps, recommended, isFullLength: durationS === undefined };
}

export function requireFeasible(steps: number, ...keys: readonly string[]): void {
  if (steps <= MAX_STEPS) return;
  throw new InputError(
    `That is ${counted(steps, 'step')}, where the limit is ${formatNumber(MAX_STEPS)}. Give a shorter run.`,
    { fields: keys },
  );
}

export function motionsOf(
  { stationKeepingDeg }: EpfdInput,
  orbits: readonly Orbit[],
  schedule: Schedule,
): Motion[] {
  const { steps, stepS, isFullLength, recommended } = schedule;
  const kept =
    stationKeepingDeg === undefined ? undefined : stationKeepingDrift(stationKeepingDeg, steps * stepS);
  return orbits.map((orbit, index) =>
    motionOf(orbit, kept ?? (isFullLength ? recommended.drifts[index] : NO_DRIFT)),
  );
}

export function describeSteps({ steps, stepS }: Pick<Schedule, 'steps' | 'stepS'>): string {
  const runS = steps * stepS;
  const [unitS, symbol] =
    runS >= 2 * DAY_S ? [DAY_S, 'days'] : runS >= 7200 ? [3600, 'h'] : runS >= 120 ? [60, 'min'] : [1, 's'];
  return `${counted(steps, 'step')} of ${trimmed(stepS, 3)} s (${formatNumber(runS / unitS, 1).replace(/\.0$/, '')} ${symbol})`;
}

export function scheduleFigures({ stepS, steps }: Schedule, satelliteCount: number): Figure[] {
  return [
    withExplanation(
      { ...figure('stepS', 'Step', 'number', stepS, 3), symbol: 's' },
      'By default, the time in which a satellite crosses a sixteenth of the dish’s beam. The Recommendation lengthens it in a very long run.',
    ),
    figure('steps', 'Steps', 'count', steps),
    figure('durationS', 'Duration', 'duration', steps * stepS, 1),
    figure('satelliteCount', 'Satellites', 'count', satelliteCount),
  ];
}

function isShorter({ stepS, steps, recommended, isFullLength }: Schedule): boolean {
  return !isFullLength && steps * stepS < recommended.steps * recommended.stepS;
}

/** Shorter or coarser than the Recommendation's. */
export function isLesser(schedule: Schedule): boolean {
  return isShorter(schedule) || schedule.stepS > schedule.recommended.stepS;
}

/** What the user should know of a run that is less than the Recommendation's. */
export function schedulePart({ stationKeepingDeg }: EpfdInput, schedule: Schedule): Part {
  const { stepS, recommended, isFullLength } = schedule;
  const lesser = [isShorter(schedule) && 'shorter', stepS > recommended.stepS && 'coarser']
    .filter(Boolean)
    .join(' and ');
  const precesses =
    isFullLength &&
    stationKeepingDeg === undefined &&
    recommended.drifts.some(({ rateDegS }) => rateDegS !== 0);
  const text =
    'The nodes have the Recommendation’s artificial precession, with its sign as printed. Which sign the Bureau uses is unconfirmed.';
  return {
    warnings: lesser
      ? [
          `This run is ${lesser} than the Recommendation’s ${describeSteps(recommended)}, so it may miss the worst alignments.`,
        ]
      : [],
    notes: precesses ? [{ text, level: 'fact' }] : [],
  };
}
