import type { Geometry } from 'geojson';
import { isRegion, polygonsOf, type Point } from './planar.ts';

export function isAlongMapEdge(from: Point, to: Point): boolean {
  return (Math.abs(from[0]) === 180 && from[0] === to[0]) || (Math.abs(from[1]) === 90 && from[1] === to[1]);
}

/** The lines to stroke: a region's true outline, without the edges made by cutting and closing it. */
export function strokesOf(geometry: Geometry): Point[][] {
  if (geometry.type === 'LineString') return [geometry.coordinates as Point[]];
  if (geometry.type === 'MultiLineString') return geometry.coordinates as Point[][];
  if (!isRegion(geometry)) return [];
  const strokes: Point[][] = [];
  for (const ring of polygonsOf(geometry).flat()) {
    const first = strokes.length;
    let start = 0;
    for (let index = 1; index <= ring.length; index++) {
      if (index < ring.length && !isAlongMapEdge(ring[index - 1]!, ring[index]!)) continue;
      if (index - start > 1) strokes.push(ring.slice(start, index));
      start = index;
    }
    // A ring may start in the middle of its true edge, whose two halves are then one line.
    if (
      strokes.length - first > 1 &&
      strokes[first]![0] === ring[0] &&
      strokes.at(-1)!.at(-1) === ring.at(-1)
    )
      strokes[first] = [...strokes.pop()!, ...strokes[first]!.slice(1)];
  }
  return strokes;
}
