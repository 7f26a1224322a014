// The rings' radii, each typed as a range or made from a speed and a time.
import type { Part } from '../../engine/result.ts';
import { formatDuration, formatLength, formatSpeed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import type { RingInput } from './input.ts';

export interface Radius {
  readonly label: string;
  readonly rangeM: number;
  readonly durationS?: number;
}

/** From the smallest. A range that a time gives too is kept once, with its time. */
export function radiiOf({ rangesM, speedMps, durationsS }: RingInput): Radius[] {
  const typed = rangesM.map((rangeM): Radius => ({ label: formatLength(rangeM), rangeM }));
  const timed = (speedMps ? durationsS : []).map((durationS): Radius => {
    const rangeM = durationS * speedMps!;
    return { label: `${formatDuration(durationS)} (${formatLength(rangeM)})`, rangeM, durationS };
  });
  const byRange = new Map([...typed, ...timed].map((radius) => [radius.rangeM, radius]));
  return [...byRange.values()].sort((a, b) => a.rangeM - b.rangeM);
}

/** The speed that made the times into ranges, or which of the two is missing. */
export function speedFindings({ speedMps, durationsS }: RingInput): Part {
  const hasTimes = durationsS.length > 0;
  if (speedMps === undefined)
    return hasTimes
      ? { warnings: [`The times make no rings without a speed. Give one${mention('speedMps')}.`] }
      : {};
  return hasTimes
    ? { notes: [{ text: `Times are at ${formatSpeed(speedMps)}, in still air.`, level: 'fact' }] }
    : { warnings: [`The speed makes no ring without a time. Give one${mention('durationsS')}.`] };
}
