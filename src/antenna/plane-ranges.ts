import { wrap360 } from '../geodesy/angles.ts';

/** Ranges of α on one circle of a pattern: start, end, start, end, rising from 0 to 360. */
export type PlaneRanges = readonly number[];

export const EVERY_PLANE: PlaneRanges = [0, 360];

/** Wraps and merges ranges given as flat pairs. Each range is added once for each rotation in `turnsDeg`. */
export function planeRanges(bounds: readonly number[], turnsDeg: readonly number[] = [0]): PlaneRanges {
  const pieces: [number, number][] = [];
  for (let index = 0; index < bounds.length; index += 2) {
    const widthDeg = bounds[index + 1]! - bounds[index]!;
    if (widthDeg >= 360) return EVERY_PLANE;
    for (const turnDeg of turnsDeg) {
      const startDeg = wrap360(bounds[index]! + turnDeg);
      pieces.push([startDeg, Math.min(360, startDeg + widthDeg)]);
      if (startDeg + widthDeg >= 360) pieces.push([0, startDeg + widthDeg - 360]);
    }
  }
  const merged: number[] = [];
  for (const [startDeg, endDeg] of pieces.sort((a, b) => a[0] - b[0])) {
    if (merged.length === 0 || startDeg > merged.at(-1)!) merged.push(startDeg, endDeg);
    else merged[merged.length - 1] = Math.max(merged.at(-1)!, endDeg);
  }
  return merged;
}

export function otherPlanes(ranges: PlaneRanges): PlaneRanges {
  const bounds = [0, ...ranges, 360];
  return bounds.filter((_, index) => bounds[index] !== bounds[index ^ 1]);
}

export function widthOf(ranges: PlaneRanges): number {
  return ranges.reduce((widthDeg, bound, index) => widthDeg + (index % 2 === 0 ? -bound : bound), 0);
}

/** Whether any of the ranges meets the one from `fromDeg` to `toDeg`. */
export function meetsPlanes(ranges: PlaneRanges, fromDeg: number, toDeg: number): boolean {
  for (let index = 0; index < ranges.length; index += 2)
    if (fromDeg <= ranges[index + 1]! && ranges[index]! <= toDeg) return true;
  return false;
}
