// The input and output of the functions that draw a leg. A leg is "nominal" if its shape depends on the aircraft, and
// so is drawn from assumed speeds and rates.
import type { Earth } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import { trueCourseDeg, type Coding } from './leg.ts';
import type { Leg } from './procedure.ts';
import type { Track } from './track.ts';

/** Where the leg before ended. */
export interface Start extends LatLon {
  /** Absent at an initial fix. */
  readonly azimuthDeg?: number | undefined;
  /** True if this is the assumed end of a nominal leg, and not a published fix. */
  readonly isNominal: boolean;
}

export interface Flight {
  readonly earth: Earth;
  readonly leg: Leg;
  readonly coding: Coding;
  readonly start: Start | undefined;
  /** The last altitude that was coded before this leg. */
  readonly altitudeM: number | undefined;
  readonly next: Leg | undefined;
}

export interface Drawn {
  readonly track: Track;
  readonly isNominal: boolean;
  /** The true course as drawn, at the point where the coded course applies. */
  readonly courseDeg?: number | undefined;
  /** A clause on what had to be assumed. */
  readonly fault?: string | undefined;
}

/** Its message is a clause that says why a leg cannot be drawn. */
export class Undrawable extends Error {}

export function requireField<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Undrawable(`it has no ${what}`);
  return value;
}

export function codedCourseDeg({ coding, leg }: Flight): number {
  return requireField(
    trueCourseDeg(requireField(coding.course, 'course'), leg.variationDeg),
    'magnetic variation for its course',
  );
}

export function startOf({ start }: Flight): Start {
  return requireField(start, 'known start');
}
