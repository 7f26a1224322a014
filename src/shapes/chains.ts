import { boxTree, visitMeeting, type Box, type BoxTree } from './boxes.ts';
import { turn } from './grid.ts';
import type { Point } from './planar.ts';

/** A monotone chain: edges that all head into one quadrant. They cannot cross, and the two ends give their box. */
export interface Chain extends Box {
  readonly ring: readonly Point[];
  readonly start: number;
  readonly end: number;
}

export type ChainTree = BoxTree<Chain> | undefined;

const MAX_EDGES = 12;

function quadrant(from: Point, to: Point): number {
  return (to[0] < from[0] ? 1 : 0) + (to[1] < from[1] ? 2 : 0);
}

/** An index of the edges of closed rings. */
export function chainTree(rings: readonly (readonly Point[])[]): ChainTree {
  const chains: Chain[] = [];
  for (const ring of rings) {
    for (let start = 0, end = 1; end < ring.length; start = end++) {
      const from = ring[start]!;
      const heading = quadrant(from, ring[end]!);
      const last = Math.min(start + MAX_EDGES, ring.length - 1);
      while (end < last && quadrant(ring[end]!, ring[end + 1]!) === heading) end++;
      const to = ring[end]!;
      chains.push({
        left: Math.min(from[0], to[0]),
        bottom: Math.min(from[1], to[1]),
        right: Math.max(from[0], to[0]),
        top: Math.max(from[1], to[1]),
        ring,
        start,
        end,
      });
    }
  }
  return boxTree(chains);
}

/**
 * Visits the edges that cross a ray running west from just above a point, with 1 for each that
 * passes counter-clockwise round the point and -1 for the others. Edges through the point are left out.
 */
export function visitWestOf(
  tree: ChainTree,
  point: Point,
  visit: (ring: readonly Point[], winding: number) => void,
): void {
  const [x, y] = point;
  visitMeeting(tree, { left: -Infinity, bottom: y, right: x, top: y }, ({ ring, start, end, top }) => {
    if (top === y) return;
    const winding = ring[start]![1] > y ? 1 : -1;
    let index = start;
    while (index < end - 1 && ring[index]![1] > y === ring[index + 1]![1] > y) index++;
    if (turn(ring[index]!, ring[index + 1]!, point) * winding > 0) visit(ring, winding);
  });
}
