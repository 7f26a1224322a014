// One leg of an approach, as it is coded.
import { wrap360 } from '../geodesy/angles.ts';
import type { TurnDirection } from '../geodesy/circles.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import {
  bearingAt,
  DamagedRecord,
  matchAt,
  metresFromNmAt,
  numberAt,
  textAt,
  type Bearing,
} from './record.ts';

// prettier-ignore
const LEG_TYPES = [
  'IF', 'TF', 'CF', 'DF', 'RF', 'AF', 'FC', 'HM', 'HF', 'HA', 'PI',
  'CA', 'VA', 'FA', 'CI', 'VI', 'FM', 'VM', 'CD', 'VD', 'FD', 'CR', 'VR',
] as const;
export type LegType = (typeof LEG_TYPES)[number];

const LEG_TYPE = new RegExp(`^(?:${LEG_TYPES.join('|')})$`);

export interface Limits {
  /** The first coded altitude, whether it is a minimum, a maximum or both. */
  readonly altitudeM?: number | undefined;
  readonly minimumM?: number | undefined;
  readonly maximumM?: number | undefined;
  /** The glide slope's own altitude at the fix. The limits are then for those who fly without it. */
  readonly glideSlopeM?: number | undefined;
}

export interface Coding extends Limits {
  readonly type: LegType;
  readonly turn: TurnDirection | undefined;
  /** On an AF leg, the radial at which the arc starts. */
  readonly course: Bearing | undefined;
  readonly distanceM: number | undefined;
  /** The time on each straight side of a timed hold. */
  readonly durationS: number | undefined;
  readonly radiusM: number | undefined;
  /** From the leg's navaid. */
  readonly radial: Bearing | undefined;
  readonly rangeM: number | undefined;
  /** Positive downwards. Absent where the approach has no vertical guidance. */
  readonly descentDeg: number | undefined;
}

function altitudeAt(text: string, from: number): number | undefined {
  const [, level, feet] = matchAt(text, from, from + 4, /^(?:FL(\d{3})|([-\d]\d{4}))$/, 'altitude') ?? [];
  return (level ?? feet) === undefined
    ? undefined
    : (level ? 100 * Number(level) : Number(feet)) * METRES_PER.ft;
}

/**
 * Reads the altitude code and the two altitudes. With G to J, V, X and Y, the second is a glide path's altitude, and
 * not a limit.
 */
function limitsOf(text: string): Limits {
  const code = matchAt(text, 83, 83, /[-+@BCGHIJVXY]/, 'altitude code')?.[0] ?? '@';
  const [altitudeM, secondM] = [altitudeAt(text, 85), altitudeAt(text, 90)];
  if (code === 'B') return { altitudeM, minimumM: secondM, maximumM: altitudeM };
  if (code === 'C') return { altitudeM, minimumM: secondM };
  return {
    altitudeM,
    minimumM: '-Y'.includes(code) ? undefined : altitudeM,
    maximumM: '+HJV'.includes(code) ? undefined : altitudeM,
    ...('GH'.includes(code) && { glideSlopeM: secondM }),
  };
}

/** Throws a `DamagedRecord`. */
export function codingOf(text: string): Coding {
  const type = matchAt(text, 48, 49, LEG_TYPE, 'leg type')?.[0] as LegType | undefined;
  if (!type) throw new DamagedRecord('it has no leg type');
  if (numberAt(text, 27, 29, 'sequence number') === undefined)
    throw new DamagedRecord('it has no sequence number');
  const isTimed = textAt(text, 75) === 'T';
  const turn = matchAt(text, 44, 44, /[LRE]/, 'turn')?.[0];
  const descentDeg = numberAt(text, 103, 106, 'descent angle', -100) ?? 0;
  return {
    type,
    turn: turn === 'L' ? 'left' : turn === 'R' ? 'right' : undefined,
    course: bearingAt(text, 71, 'course'),
    distanceM: isTimed ? undefined : metresFromNmAt(text, 75, 78, 'distance'),
    // Coded in tenths of a minute: T010 is one minute.
    durationS: isTimed ? 6 * Number(matchAt(text, 75, 78, /^T(\d{3})$/, 'time')![1]) : undefined,
    radiusM: metresFromNmAt(text, 57, 62, 'radius', 1000),
    radial: bearingAt(text, 63, 'radial'),
    rangeM: metresFromNmAt(text, 67, 70, 'range'),
    descentDeg: descentDeg > 0 ? descentDeg : undefined,
    ...limitsOf(text),
  };
}

/** Whether a leg starts at its fix, as FA, FC, FD and FM do. Its altitude then applies at its other end. */
export function startsAtFix(type: LegType): boolean {
  return type.startsWith('F');
}

/** A hold or a procedure turn, which comes back to where it started. */
export function isReversal(type: LegType): boolean {
  return type.startsWith('H') || type === 'PI';
}

/** Undefined if there is no bearing, or it is magnetic and the variation is not known. */
export function trueCourseDeg(
  bearing: Bearing | undefined,
  variationDeg: number | undefined,
): number | undefined {
  const addedDeg = bearing?.isTrue ? 0 : variationDeg;
  return bearing && addedDeg !== undefined ? wrap360(bearing.degrees + addedDeg) : undefined;
}
