// Whether a study's samples are close enough, and go on for long enough, for it to show that there is no outage.
import { greatest, least } from '../../base/lists.ts';
import type { Part } from '../../engine/result.ts';
import { dot, norm } from '../../geodesy/vector.ts';
import { EARTH_GRAVITY_KM3_S2, type Orbiter } from '../../orbit/orbiter.ts';
import type { Timeline } from '../../orbit/sweep.ts';
import { facts } from '../../places/note.ts';
import { formatDuration } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';

/** A low satellite is in view for about a tenth of its orbit, so this samples a pass some five times. */
const MIN_STEPS_PER_ORBIT = 50;
const MIN_STEPS = 10;
/** Only so many satellites, spread through the list, are asked for their periods. */
const MAX_TIMED = 200;

function periodsOfS(orbiters: readonly Orbiter[], timeMs: number): number[] {
  const stride = Math.ceil(orbiters.length / MAX_TIMED);
  return orbiters.flatMap((orbiter, index) => {
    const state = index % stride === 0 ? orbiter.stateAt(timeMs) : '';
    if (typeof state === 'string') return [];
    const { positionKm, velocityKmS } = state;
    const semiMajorKm = 1 / (2 / norm(positionKm) - dot(velocityKmS, velocityKmS) / EARTH_GRAVITY_KM3_S2);
    return semiMajorKm > 0 ? 2 * Math.PI * Math.sqrt(semiMajorKm ** 3 / EARTH_GRAVITY_KM3_S2) : [];
  });
}

/** The study's headline, and what its sampling can miss. */
export function samplingFindings(
  orbiters: readonly Orbiter[],
  { startMs, stepS, steps }: Timeline,
  durationS: number,
): Part {
  const periodsS = periodsOfS(orbiters, startMs);
  const [duration, step] = [formatDuration(durationS), formatDuration(stepS)];
  const longestStepS = Math.min(least(periodsS) / MIN_STEPS_PER_ORBIT, durationS / MIN_STEPS);
  if (stepS > longestStepS) {
    const fault = steps === 1 ? 'One sample is no study' : `A step of ${step} can miss whole outages`;
    const advisedS = longestStepS < 1 ? longestStepS : Math.floor(longestStepS);
    return {
      verdict: `Too coarse to rule out an outage: over ${duration}, every ${step}`,
      warnings: [`${fault}. Give a step of ${formatDuration(advisedS)} or less${mention('stepS')}.`],
    };
  }
  const brevity =
    durationS < greatest(periodsS)
      ? ` ${duration} is less than one orbit, so it is not typical of other times.`
      : '';
  return {
    verdict: `Over ${duration}, every ${step}`,
    notes: facts(`An outage shorter than ${step} can fall between two samples.${brevity}`),
  };
}
