// The ways of tailoring a sphere's radius to a path, from Volpe chapter 6.
import { pairs, sum } from '../../base/lists.ts';

/** The mean of the not-a-knot cubic spline through five or more evenly spaced values. */
function splineMean(values: readonly number[]): number {
  const last = values.length - 1;
  const secondDifferences = values.map(
    (value, index) => (values[index - 1] ?? 0) - 2 * value + (values[index + 1] ?? 0),
  );
  // With no knot at the second and the last but one, the second derivative there is the second difference.
  const moments = [...secondDifferences];
  for (let pass = 0; pass < 30; pass++) {
    for (let index = 2; index < last - 1; index++)
      moments[index] = (6 * secondDifferences[index]! - moments[index - 1]! - moments[index + 1]!) / 4;
  }
  moments[0] = 2 * moments[1]! - moments[2]!;
  moments[last] = 2 * moments[last - 1]! - moments[last - 2]!;
  const trapezoids = (heights: readonly number[]): number => sum(pairs(heights).map(([a, b]) => (a + b) / 2));
  return (trapezoids(values) - trapezoids(moments) / 12) / last;
}

export const RADIUS_SAMPLES = 9;

export interface Method {
  readonly key: 'global' | 'midpoint' | 'nearest' | 'parabolic' | 'spline5' | 'spline9';
  readonly title: string;
  /** From the radii of curvature at nine even steps along the great circle. */
  radiusM(alongM: readonly number[], globalM: number): number;
}

export const METHODS: readonly Method[] = [
  { key: 'global', title: 'Global radius', radiusM: (_, globalM) => globalM },
  { key: 'midpoint', title: 'Mid-point', radiusM: (alongM) => alongM[4]! },
  // Eq. 132 and 133.
  {
    key: 'nearest',
    title: 'Nearest neighbour',
    radiusM: (alongM) => (alongM[0]! + 2 * alongM[4]! + alongM[8]!) / 4,
  },
  {
    key: 'parabolic',
    title: 'Parabolic',
    radiusM: (alongM) => (alongM[0]! + 4 * alongM[4]! + alongM[8]!) / 6,
  },
  {
    key: 'spline5',
    title: 'Spline, 5 points',
    radiusM: (alongM) => splineMean(alongM.filter((_, index) => index % 2 === 0)),
  },
  { key: 'spline9', title: 'Spline, 9 points', radiusM: splineMean },
];
