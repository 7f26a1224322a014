// Whatever its file, a pattern is held as its own samples, on rings of constant φ. Nothing is resampled.
import { attempt, InputError } from '../../base/input-error.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { wrap180, wrap360 } from '../../geodesy/angles.ts';
import { formatNumber } from '../../text/display.ts';
import type { GainScale, Polarisation } from './names.ts';

export interface Ring {
  readonly offAxisDeg: number;
  /** Rising, from 0 to short of 360. */
  readonly planesDeg: Float64Array;
  readonly gainsDb: Float64Array;
}

/** What the user says of a file. */
export interface ReadOptions {
  readonly gains?: GainScale | undefined;
  readonly peakGainDbi?: number | undefined;
  readonly polarisation?: Polarisation | undefined;
  /** From 1, in a file that repeats its planes for each frequency. */
  readonly patternSet?: number | undefined;
  readonly isSymmetric?: boolean | undefined;
}

/** What a reader finds, with the gains as its file gives them. */
export interface Reading {
  readonly rings: readonly Ring[];
  /** Undefined if the file does not say. */
  readonly scale: GainScale | undefined;
  readonly peakGainDbi?: number | undefined;
  readonly frequencyHz?: number | undefined;
  /** Sentences on which polarisation was used, and how the file's axes were laid on the antenna's. */
  readonly notes: readonly string[];
  readonly doubts: readonly string[];
}

export const DIPOLE_DBI = 2.15;
/** Stands for a perfect null. */
const MIN_GAIN_DB = -200;
const MAX_GAIN_DB = 100;
const MAX_SAMPLES = 4_000_000;
const MAX_RINGS = 40_000;
/** Angles are rounded to this many steps, so that a file's own rounding does not split one ring in two. */
const STEPS_PER_DEG = 1e5;
const SAME_GAIN_DB = 0.05;

/** Gathers samples in any order. Of several in one direction it keeps the greatest. */
export class Samples {
  /** How many directions were given again, with another gain. */
  conflicts = 0;
  private count = 0;
  private readonly byOffAxis = new Map<number, { planesDeg: number[]; gainsDb: number[] }>();

  /** An angle that is negative, or past 180°, lies in the other half of its plane. */
  add(angleDeg: number, planeDeg: number, gainDb: number): void {
    if (!(Math.abs(angleDeg) <= 360.001 && Math.abs(planeDeg) <= 360.001))
      throw new InputError(
        `The direction φ = ${angleDeg}°, α = ${planeDeg}° is out of range. Give angles of -360° to 360°.`,
      );
    if (!(gainDb <= MAX_GAIN_DB))
      throw new InputError(`A gain of ${gainDb} dB is more than any antenna has. Give gains in decibels.`);
    if (++this.count > MAX_SAMPLES)
      throw new InputError(
        `There are more than ${formatNumber(MAX_SAMPLES)} gains, which is the limit. Use a coarser grid.`,
      );
    const steps = Math.round(wrap180(angleDeg) * STEPS_PER_DEG) | 0;
    let ring = this.byOffAxis.get(Math.abs(steps));
    if (!ring) this.byOffAxis.set(Math.abs(steps), (ring = { planesDeg: [], gainsDb: [] }));
    if (this.byOffAxis.size > MAX_RINGS)
      throw new InputError(
        `There are more than ${formatNumber(MAX_RINGS)} different off-axis angles, which is the limit. Round them to 0.01°.`,
      );
    const planeSteps = Math.round(wrap360(steps < 0 ? planeDeg + 180 : planeDeg) * STEPS_PER_DEG);
    ring.planesDeg.push((planeSteps % (360 * STEPS_PER_DEG)) / STEPS_PER_DEG);
    ring.gainsDb.push(Math.max(MIN_GAIN_DB, gainDb));
  }

  rings(): Ring[] {
    return [...this.byOffAxis]
      .sort(([a], [b]) => a - b)
      .map(([steps, { planesDeg, gainsDb }]) => this.ringOf(steps / STEPS_PER_DEG, planesDeg, gainsDb));
  }

  private ringOf(offAxisDeg: number, planesDeg: readonly number[], gainsDb: readonly number[]): Ring {
    const [planes, gains] = [new Float64Array(planesDeg.length), new Float64Array(planesDeg.length)];
    let length = 0;
    for (const index of planesDeg.map((_, each) => each).sort((a, b) => planesDeg[a]! - planesDeg[b]!)) {
      const gainDb = gainsDb[index]!;
      if (length > 0 && planes[length - 1] === planesDeg[index]) {
        if (Math.abs(gainDb - gains[length - 1]!) > SAME_GAIN_DB) this.conflicts++;
        gains[length - 1] = Math.max(gains[length - 1]!, gainDb);
      } else {
        planes[length] = planesDeg[index]!;
        gains[length++] = gainDb;
      }
    }
    return { offAxisDeg, planesDeg: planes.slice(0, length), gainsDb: gains.slice(0, length) };
  }
}

export function peakOf({ gainsDb }: Ring): number {
  let peakDb = -Infinity;
  for (let index = 0; index < gainsDb.length; index++) if (gainsDb[index]! > peakDb) peakDb = gainsDb[index]!;
  return peakDb;
}

/** Puts the line's number before the message of a fault in it. */
export function onLine<Value>(line: number, read: () => Value): Value {
  const value = attempt(read);
  if (!(value instanceof InputError)) return value;
  throw new InputError(describeProblem({ line, cause: value.sentence }), { fields: value.fields });
}
