import { firstIndexWhere } from '../geodesy/numeric.ts';
import type { Vector } from '../geodesy/vector.ts';
import type { ElementSet } from './elements/element-set.ts';

export const EARTH_GRAVITY_KM3_S2 = 398_600.4418;
export const EARTH_TURN_RAD_S = 7.292115e-5;

/** The limit for a Walker constellation or a table of orbits. */
export const MAX_SATELLITES = 100_000;

/** In TEME, SGP4's frame, which does not turn with the Earth. */
export interface OrbitState {
  readonly positionKm: Vector;
  readonly velocityKmS: Vector;
  /** False when this state cannot be used to predict the next few hours, as when drag is changing the orbit fast. */
  readonly steady: boolean;
}

export interface Orbiter {
  readonly name: string;
  readonly noradId?: number;
  /** Where its record starts in the file. */
  readonly line?: number;
  /** The epoch of its latest element set. Absent for a Walker or Keplerian orbit. */
  readonly epochMs?: number;
  /** The epochs of its element sets, in order, if it has several. At each time the nearest is used. */
  readonly historyMs?: readonly number[];
  /** All of its element sets, from which another thread can rebuild it. Absent if it has none. */
  history?(): readonly ElementSet[];
  /** The element set that is used at a time. Absent if it has none. */
  elementsAt?(timeMs: number): ElementSet;
  /** Returns the reason, as text, if the model has no position for that time. */
  stateAt(timeMs: number): OrbitState | string;
}

export interface Skipped {
  readonly line: number | null;
  readonly name: string;
  readonly cause: string;
}

export interface Constellation {
  readonly orbiters: readonly Orbiter[];
  readonly skipped: readonly Skipped[];
  /** A time at which the orbits are most accurate, such as the median epoch. */
  readonly suitedTimeMs: number;
}

/** The index of the epoch nearest to a time. The epochs must be sorted, and a tie goes to the later. */
export function nearestEpoch(epochsMs: readonly number[], timeMs: number): number {
  return firstIndexWhere(
    epochsMs.length - 1,
    (index) => 2 * timeMs < epochsMs[index]! + epochsMs[index + 1]!,
  );
}

/** Greenwich mean sidereal time, IAU 1982, with UT1 taken as UTC. */
export function earthAngleRad(timeMs: number): number {
  const centuries = (timeMs - Date.UTC(2000, 0, 1, 12)) / (86_400_000 * 36_525);
  const seconds =
    67_310.54841 +
    centuries * (876_600 * 3600 + 8_640_184.812866 + centuries * (0.093104 - centuries * 6.2e-6));
  return ((seconds % 86_400) / 86_400) * 2 * Math.PI;
}

/** From TEME kilometres to Earth-fixed metres, given the cosine and sine of `earthAngleRad`. */
export function earthFixed({ x, y, z }: Vector, cosAngle: number, sinAngle: number): Vector {
  return { x: 1000 * (x * cosAngle + y * sinAngle), y: 1000 * (y * cosAngle - x * sinAngle), z: 1000 * z };
}

/** Returns the reason, as text, if the model has no position for that time. */
export function positionKmAt(orbiter: Orbiter, timeMs: number): Vector | string {
  const state = orbiter.stateAt(timeMs);
  return typeof state === 'string' ? state : state.positionKm;
}

export function failureOf(orbiter: Orbiter, cause: string): Skipped {
  return { line: orbiter.line ?? null, name: orbiter.name, cause };
}
