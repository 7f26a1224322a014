import type { PlotPoint } from '../../engine/result.ts';

/** Each bar is a part of two points: its left edge and its right, both at its height. */
export function bars(heights: readonly number[], from: number, width: number): PlotPoint[][] {
  return heights.map((y, index) => [0, 1].map((edge) => ({ x: from + (index + edge) * width, y })));
}
