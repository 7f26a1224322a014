import { bandAt, planesFromTangent, type Coverage } from '../coverage.ts';
import { EVERY_PLANE, otherPlanes, type PlaneRanges } from '../plane-ranges.ts';

/** The most that is allowed at an off-axis angle. Undefined where the limit says nothing. */
export type Curve = (offAxisDeg: number) => number | undefined;

export const SCOPE_TITLES = {
  band: 'Within 3° of the arc',
  outside: 'Farther from the arc',
  all: 'Every direction',
  tangent: 'Tangent plane',
  perpendicular: 'Perpendicular plane',
} as const;
export type Scope = keyof typeof SCOPE_TITLES;

/** A curve, and the directions in which it applies. */
export interface Rule {
  readonly scope: Scope;
  readonly curve: Curve;
}

export interface Limit {
  /** The name of the standard, with its edition. */
  readonly title: string;
  /** For an EIRP density, such as `dBW/40 kHz`. Undefined for a gain, in dBi. */
  readonly densityUnit?: string | undefined;
  readonly rules: readonly Rule[];
  /** Where its figures came from, and what of it is not applied. */
  readonly notes: readonly string[];
  readonly doubts: readonly string[];
  /** Why being under it would prove nothing for this antenna, each as a clause. */
  readonly obstacles?: readonly string[];
}

export function isPlane(scope: Scope): boolean {
  return scope === 'tangent' || scope === 'perpendicular';
}

/** The planes α that a scope holds at an off-axis angle. */
export function planesOf(scope: Scope, coverage: Coverage, offAxisDeg: number): PlaneRanges {
  switch (scope) {
    case 'band':
      return bandAt(coverage, offAxisDeg);
    case 'outside':
      return otherPlanes(bandAt(coverage, offAxisDeg));
    case 'all':
      return EVERY_PLANE;
    case 'tangent':
      return planesFromTangent(coverage, 0);
    case 'perpendicular':
      return planesFromTangent(coverage, 90);
  }
}
