// A pass needs positive evidence. This finds each reason why a run that is under its limit may not have one.
import { beamwidthDeg } from '../../antenna/aperture.ts';
import { greatest, least } from '../../base/lists.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { nodalPeriodS } from '../../orbit/kepler.ts';
import { isOver, tightestPoint, worstCrossing, type CheckedPoint } from '../../radio/compliance.ts';
import { bandwidthGainDb } from '../../radio/distribution.ts';
import { rarestPercent, stepsToResolve, type Curve } from '../../radio/limit.ts';
import { greatestDbwM2, histogramIn, type Tally } from '../../radio/simulation.ts';
import { strongestEntryDbwM2 } from '../../radio/strongest-entry.ts';
import { Victim } from '../../radio/victim.ts';
import { counted, formatDuration, formatNumber, trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { DAY_S } from '../../text/times.ts';
import { isLesser } from './schedule.ts';
import type { Study } from './study.ts';

/** Why there is no pass. */
export interface Doubt {
  /** For the headline. */
  readonly brief: string;
  /** The cause and its mend. */
  readonly text: string;
}

/** A run of this many orbits, and of a day at least, brings each plane over the station at many phases. */
const MIN_ORBITS = 10;
/** Fewer steps could keep time with an orbit, and miss a whole part of it. */
const MIN_STEPS_PER_ORBIT = 50;
const TOO_SHORT = 'Too short to judge';

function lengthDoubts({ schedule, fleet, limits }: Study): Doubt[] {
  const { steps, stepS, recommended } = schedule;
  const rarest = rarestPercent(limits[0]!);
  const fewestSteps = stepsToResolve(rarest);
  if (steps < fewestSteps) {
    const text = `The run is too short to resolve the limit’s rarest percentage, ${rarest}%, so it gives no pass. It has ${counted(steps, 'step')}, and needs ${formatNumber(fewestSteps)}.`;
    return [{ brief: TOO_SHORT, text }];
  }
  const periodsS = fleet.orbits.map(nodalPeriodS);
  // Steps within one crossing of the beam repeat each other, so they are counted at the Recommendation's rate.
  const neededS = Math.min(
    recommended.steps * recommended.stepS,
    Math.max(DAY_S, MIN_ORBITS * greatest(periodsS), fewestSteps * recommended.fineStepS),
  );
  if (!schedule.isFullLength && steps * stepS < neededS) {
    const text = `The run is too short to be typical, however many steps it has, so it gives no pass. Give ${formatDuration(3600 * Math.ceil(neededS / 3600))} or more${mention('durationS')}.`;
    return [{ brief: TOO_SHORT, text }];
  }
  const longestS = Math.max(recommended.stepS, Math.floor(least(periodsS) / MIN_STEPS_PER_ORBIT));
  const text = `The step is too long to follow the orbits, so the run gives no pass. Give ${trimmed(longestS, 3)} s or less${mention('stepS')}.`;
  return stepS > longestS ? [{ brief: 'Too coarse to judge', text }] : [];
}

/** A lesser run may never have a satellite in the main beam, as the Recommendation's is sure to. */
function peakDoubts({ run, site, fleet, schedule, dish }: Study, { bandwidthKhz, points }: Curve): Doubt[] {
  if (!isLesser(schedule)) return [];
  const victim = new Victim(getEarth(run.earth), run, site);
  const peakDbwM2 =
    strongestEntryDbwM2(victim, fleet.orbits, beamwidthDeg(dish.dishM, dish.frequencyHz)) +
    bandwidthGainDb(bandwidthKhz);
  const [limitDbwM2] = points.at(-1)!;
  const text = `One satellite, placed at its worst, gives ${formatNumber(peakDbwM2, 1, 'up')} dB(W/m²) in ${bandwidthKhz} kHz, which is over the 100% level of ${trimmed(limitDbwM2, 2)}. This run never met that moment, so it gives no pass. Use the Recommendation’s own length and step${mention('durationS', 'stepS')}.`;
  return isOver(peakDbwM2, limitDbwM2)
    ? [{ brief: 'No verdict: the run missed the worst moment', text }]
    : [];
}

function curveDoubts({ run }: Study, curve: Curve, tally: Tally, points: readonly CheckedPoint[]): Doubt[] {
  const peakDbwM2 = greatestDbwM2(tally) + bandwidthGainDb(curve.bandwidthKhz);
  if (points.some(({ marginDb, limitDbwM2 }) => marginDb === 0 && isOver(peakDbwM2, limitDbwM2))) {
    const text =
      'The run is in the same 0.1 dB bin as the limit, so it may be over it, and gives no pass. How the Bureau treats a tie is unconfirmed.';
    return [{ brief: 'Too close to judge', text }];
  }
  const crossing = worstCrossing(curve, histogramIn(run, tally, curve.bandwidthKhz), tally.steps);
  if (!crossing) return [];
  const text = `The run meets every tabulated point in ${curve.bandwidthKhz} kHz, but crosses the curve between them: by ${formatNumber(crossing.excessDb, 1)} dB, at the level that it exceeds for ${trimmed(Number(crossing.percentExceeded.toPrecision(2)), 12)}% of the time. No. 22.5C.5 makes the whole curve the limit, so it gives no pass.`;
  return [{ brief: 'No pass: the run crosses the curve between its points', text }];
}

/** For a finished run that fails at no point that it resolves. Empty if it passes. */
export function doubtsAbout(
  study: Study,
  curve: Curve,
  tally: Tally,
  points: readonly CheckedPoint[],
): Doubt[] {
  const doubts = [...lengthDoubts(study), ...study.omissions];
  const { frequencyPenaltyDb } = study;
  if (frequencyPenaltyDb > 0 && (tightestPoint(points)?.marginDb ?? Infinity) <= frequencyPenaltyDb)
    doubts.push({
      brief: 'No verdict: it may fail lower in the band',
      text: `The margin is less than the ${trimmed(frequencyPenaltyDb, 1)} dB that the band’s lowest frequency takes off it, so the run gives no pass.`,
    });
  if (points.every(({ passes }) => passes)) doubts.push(...curveDoubts(study, curve, tally, points));
  return doubts.length > 0 ? doubts : peakDoubts(study, curve);
}
