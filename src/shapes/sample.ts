import { clamp, cosDeg, RADIANS_PER_DEGREE, wrap180 } from '../geodesy/angles.ts';
import { rootBetween } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { roundDeg, type Point } from './planar.ts';

/** A true curve, from its start at 0 to its end at 1. */
export type Curve = (fraction: number) => LatLon;

export interface Sampling {
  readonly toleranceM: number;
  /** The stretches to begin with. A curve may bend one way and back within each, but no more. */
  readonly stretches?: number;
  /** The curve has no corners, as a geodesic has none. Where it bends evenly, it is then divided without testing each part. */
  readonly isSmooth?: boolean;
  /** In longitude. */
  readonly longestStepDeg?: number;
  /** The Earth's greatest radius of curvature. */
  readonly radiusM: number;
}

/** Leaves room for rounding, and for a bend whose peak is not at the point tested. */
const TOLERANCE_SHARE = 0.8;
const MAX_HALVINGS = 40;
/** Bulges that agree within this share count as even. With it, a part of a curve stays within the tolerance. */
const EVEN_SHARE = 0.2;
const MAX_EVEN_PARTS = 16;
/** A longer step in longitude is halved whatever its error, so that its direction is never in doubt. */
const LONGEST_STEP_DEG = 30;
/** About 2 cm. */
const POLE_LAT = 90 - 2e-7;

function atPole({ lat }: LatLon): boolean {
  return lat > POLE_LAT || lat < -POLE_LAT;
}

/** How far a curve through `middle` strays from the straight line in longitude and latitude, in degrees of arc. */
function bulgeDeg(from: LatLon, middle: LatLon, to: LatLon, longestStepDeg: number): number {
  const fromLon = atPole(from) ? to.lon : from.lon;
  const stepLon = atPole(to) ? 0 : wrap180(to.lon - fromLon);
  if (Math.abs(stepLon) > longestStepDeg) return Infinity;
  const shrink = cosDeg(middle.lat);
  const chordX = stepLon * shrink;
  const chordY = to.lat - from.lat;
  const x = wrap180(middle.lon - fromLon) * shrink;
  const y = middle.lat - from.lat;
  const along = clamp((x * chordX + y * chordY) / (chordX * chordX + chordY * chordY) || 0, 0, 1);
  const offX = x - along * chordX;
  const offY = y - along * chordY;
  // A parabola's height at its middle, from its height elsewhere.
  return Math.sqrt(offX * offX + offY * offY) / Math.max(4 * along * (1 - along), 0.05);
}

/** An arc of a circle bulges four times as much as each of its halves. */
function bendsEvenly(wholeDeg: number, firstDeg: number, secondDeg: number): boolean {
  const bothDeg = firstDeg + secondDeg;
  return (
    Math.abs(firstDeg - secondDeg) < (EVEN_SHARE / 2) * bothDeg &&
    Math.abs(wholeDeg / 2 - bothDeg) < (EVEN_SHARE / 8) * bothDeg
  );
}

/**
 * Vertices whose straight joins stay within the tolerance of the curve. One lies exactly on 180°
 * wherever the curve crosses it, and one exactly on a pole wherever the curve passes through it.
 */
export function sampleCurve(
  curve: Curve,
  { toleranceM, radiusM, stretches = 1, isSmooth, longestStepDeg = LONGEST_STEP_DEG }: Sampling,
): Point[] {
  const limitDeg = (TOLERANCE_SHARE * toleranceM) / (radiusM * RADIANS_PER_DEGREE);
  const points: Point[] = [];

  function push(point: LatLon): void {
    points.push([roundDeg(point.lon), atPole(point) ? 90 * Math.sign(point.lat) : roundDeg(point.lat)]);
  }

  function accept(start: number, from: LatLon, end: number, to: LatLon): void {
    const crosses = Math.abs(to.lon - from.lon) > 180 && !atPole(from) && !atPole(to);
    if (crosses && Math.abs(from.lon) < 180 && Math.abs(to.lon) < 180) {
      const beyondDeg = (fraction: number): number => wrap180(curve(fraction).lon + 180);
      push({ lat: curve(rootBetween(beyondDeg, start, end, 1e-10)).lat, lon: 180 });
    }
    push(to);
  }

  /** The bulge of each part falls with the square of their number. */
  function divide(start: number, from: LatLon, end: number, to: LatLon, bulge: number): void {
    const parts = Math.ceil(Math.sqrt(bulge / limitDeg));
    const step = (end - start) / parts;
    for (let part = 1; part <= parts; part++) {
      const next = part === parts ? to : curve(start + part * step);
      accept(start + (part - 1) * step, from, start + part * step, next);
      from = next;
    }
  }

  // The halves are judged together: an S-bend can hide from one half's test, but not from both.
  function refine(start: number, from: LatLon, middle: LatLon, end: number, to: LatLon, depth: number): void {
    const half = (start + end) / 2;
    const early = curve((start + half) / 2);
    const late = curve((half + end) / 2);
    const first = depth > MAX_HALVINGS ? 0 : bulgeDeg(from, early, middle, longestStepDeg);
    const second = depth > MAX_HALVINGS ? 0 : bulgeDeg(middle, late, to, longestStepDeg);
    if (
      isSmooth &&
      Math.max(first, second) < MAX_EVEN_PARTS ** 2 * limitDeg &&
      bendsEvenly(bulgeDeg(from, middle, to, longestStepDeg), first, second)
    ) {
      divide(start, from, half, middle, first);
      divide(half, middle, end, to, second);
      return;
    }
    if (first <= limitDeg && second <= 2 * limitDeg) accept(start, from, half, middle);
    else refine(start, from, early, half, middle, depth + 1);
    if (second <= limitDeg && first <= 2 * limitDeg) accept(half, middle, end, to);
    else refine(half, middle, late, end, to, depth + 1);
  }

  let from = curve(0);
  push(from);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const [start, end] = [stretch / stretches, (stretch + 1) / stretches];
    const to = curve(end);
    refine(start, from, curve((start + end) / 2), end, to, 0);
    from = to;
  }
  return points;
}
