// Where the GSO band, within 3° of the arc, falls on an antenna's pattern: the ranges of α on each circle of φ.
import { planeRanges, type PlaneRanges } from './plane-ranges.ts';

/** The pattern is held as circles of constant φ, this far apart, each with the ranges of α covered. */
export const CIRCLE_STEP_DEG = 0.2;
/** Each circle covers φ this far to either side. That is over half a step, so the region errs on the large side. */
export const CIRCLE_REACH_DEG = 0.14;
/** A plane is widened by this, so that rounding cannot hide a cut that lies in it. */
const PLANE_SLACK_DEG = 1e-6;

/** Each list holds ranges of α as flat pairs, least then most. They are unsorted and not wrapped to 0–360°. */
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

/** What either covers. */
export function joinCoverage(first: Coverage, second: Coverage): Coverage {
  return {
    circles: first.circles.map((bounds, circle) => bounds.concat(second.circles[circle]!)),
    tangents: first.tangents.concat(second.tangents),
    upsideDown: first.upsideDown,
  };
}
