import { turn } from './grid.ts';
import type { Point } from './planar.ts';

/** Ramer, Douglas and Peucker's method: keeps the vertices of an open path that matter by over `tolerance`. */
export function douglasPeucker(path: readonly Point[], tolerance: number): Point[] {
  if (path.length < 5) return [...path];
  const kept = new Set([0, path.length - 1]);
  const waiting: [start: number, end: number][] = [[0, path.length - 1]];
  for (const [start, end] of waiting) {
    const [from, to] = [path[start]!, path[end]!];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    let [farthest, mostOffset] = [start, tolerance];
    for (let index = start + 1; index < end; index++) {
      const point = path[index]!;
      const offset =
        length > 0
          ? Math.abs(turn(from, to, point)) / length
          : Math.hypot(point[0] - from[0], point[1] - from[1]);
      if (offset > mostOffset) [farthest, mostOffset] = [index, offset];
    }
    if (farthest === start) continue;
    kept.add(farthest);
    waiting.push([start, farthest], [farthest, end]);
  }
  return path.filter((_, index) => kept.has(index));
}
