// The most that one satellite may radiate towards the ground: ITU-R S.1503-4, C4 and D5.1.5.
import { indexBefore, interpolate, nearestIndex, fractionToNext, type Knots } from './knots.ts';

export const MASK_TYPES = ['alpha_deltaLongitude', 'azimuth_elevation'] as const;

/** A filing writes a very low pfd, such as -999, where the satellite does not transmit. */
export const SILENT_DBW_M2 = -300;

/** The pfd at one latitude. Each row is for one b, and has its own values of c. The rows are stored end to end. */
export interface MaskGrid extends Knots {
  readonly bs: Float64Array;
  /** Where each row starts, and then where the last ends. */
  readonly starts: Uint32Array;
  readonly at: Float64Array;
  readonly values: Float64Array;
}

export interface PfdMask {
  /** What the mask's axes b and c are: alpha and ΔLong, or azimuth and elevation at the satellite. */
  readonly type: (typeof MASK_TYPES)[number];
  readonly bandwidthKhz: number;
  /** Of the satellite, one for each grid. */
  readonly lats: readonly number[];
  readonly grids: readonly MaskGrid[];
}

export type Range = readonly [least: number, most: number];

function rowValue(grid: MaskGrid, row: number, c: number): number {
  return interpolate(grid, c, grid.starts[row], grid.starts[row + 1]);
}

/** At the nearest latitude, and bilinear in dB. */
export function pfdDbwM2({ lats, grids }: PfdMask, lat: number, b: number, c: number): number {
  const grid = grids[nearestIndex(lats, lat)]!;
  const row = indexBefore(grid.bs, b);
  const share = fractionToNext(grid.bs, row, b);
  const own = rowValue(grid, row, c);
  return share === 0 ? own : own + share * (rowValue(grid, row + 1, c) - own);
}

function greatestInRow(grid: MaskGrid, row: number, [leastC, mostC]: Range): number {
  const { at, values, starts } = grid;
  const end = starts[row + 1]!;
  let greatest = Math.max(rowValue(grid, row, leastC), rowValue(grid, row, mostC));
  for (let index = indexBefore(at, leastC, starts[row], end) + 1; index < end && at[index]! < mostC; index++)
    greatest = Math.max(greatest, values[index]!);
  return greatest;
}

function greatestInGrid(grid: MaskGrid, bs: Range, cs: Range): number {
  const first = indexBefore(grid.bs, bs[0]);
  const at = grid.bs.subarray(first, indexBefore(grid.bs, bs[1]) + 2);
  const values = at.map((_, index) => greatestInRow(grid, first + index, cs));
  let greatest = Math.max(interpolate({ at, values }, bs[0]), interpolate({ at, values }, bs[1]));
  for (let index = 0; index < at.length; index++)
    if (at[index]! > bs[0] && at[index]! < bs[1]) greatest = Math.max(greatest, values[index]!);
  return greatest;
}

/** An upper bound on the pfd within these ranges. */
export function greatestPfdDbwM2({ lats, grids }: PfdMask, latRange: Range, bs: Range, cs: Range): number {
  let greatest = -Infinity;
  for (let index = nearestIndex(lats, latRange[0]); index <= nearestIndex(lats, latRange[1]); index++)
    greatest = Math.max(greatest, greatestInGrid(grids[index]!, bs, cs));
  return greatest;
}
