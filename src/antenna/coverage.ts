// Where the GSO falls on a pattern, in the form in which a limit is applied: a circle of φ at a time.
import { planeRanges, type PlaneRanges } from './plane-ranges.ts';

/** The pattern is held as circles of constant φ, this far apart, each with the ranges of α covered. */
export const CIRCLE_STEP_DEG = 0.2;
/** Each circle stands for a little more than its share, so that the region errs on the side of containing. */
export const CIRCLE_REACH_DEG = 0.14;
/** A plane has no width, but rounding must not hide a cut that lies in it. */
const PLANE_SLACK_DEG = 1e-6;

/** Its lists are of α: least, most, least, most, in any order and any turn. */
export interface Coverage {
  /** What the band covers of each circle. */
  readonly circles: readonly (readonly number[])[];
  /** Where the arc's tangent at the satellite, taken eastwards, can lie. */
  readonly tangents: readonly number[];
  readonly upsideDown: boolean;
}

export function bandAt({ circles, upsideDown }: Coverage, offAxisDeg: number): PlaneRanges {
  const inner = Math.ceil((offAxisDeg - CIRCLE_REACH_DEG) / CIRCLE_STEP_DEG);
  const outer = Math.floor((offAxisDeg + CIRCLE_REACH_DEG) / CIRCLE_STEP_DEG);
  // The beam itself lies in the band, on every cut.
  const bounds = inner <= 0 ? [0, 360] : circles[inner]!.concat(outer > inner ? circles[outer]! : []);
  return planeRanges(bounds, upsideDown ? [0, 180] : [0]);
}

/** Both halves of the plane that is turned this far from the arc's tangent. */
export function planesFromTangent({ tangents }: Coverage, turnDeg: number): PlaneRanges {
  const widened = tangents.map((bound, index) => bound + (index % 2 === 0 ? -1 : 1) * PLANE_SLACK_DEG);
  return planeRanges(widened, [turnDeg, turnDeg + 180]);
}
