import { boxOf, boxTree, visitMeeting } from './boxes.ts';
import { polygonsOf, regionContains, regionOf, type Point, type Region } from './planar.ts';

/** The middle of the widest stretch of a polygon along a parallel, which is as far from its edges as is quickly found. */
function findInsidePoint(rings: readonly Point[][]): Point {
  const { bottom, top } = boxOf(rings[0]!);
  // An irrational share keeps the parallel off the vertices and level edges of symmetrical shapes.
  const lat = bottom + (top - bottom) * (Math.SQRT2 - 0.9);
  const crossings: number[] = [];
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const [from, to] = [ring[index - 1]!, ring[index]!];
      if (from[1] > lat !== to[1] > lat)
        crossings.push(from[0] + ((to[0] - from[0]) * (lat - from[1])) / (to[1] - from[1]));
    }
  }
  crossings.sort((a, b) => a - b);
  let widest = 0;
  for (let index = 2; index < crossings.length; index += 2)
    if (crossings[index + 1]! - crossings[index]! > crossings[widest + 1]! - crossings[widest]!)
      widest = index;
  return [(crossings[widest]! + crossings[widest + 1]!) / 2, lat];
}

/**
 * Divides what just one of some regions covers among them. Two of its parts with different owners can meet only at a
 * point, unless the owners share an edge exactly, so one point settles a whole polygon.
 */
export function shareOut(
  single: Region | undefined,
  owners: readonly (Region | undefined)[],
): (Region | undefined)[] {
  const tree = boxTree(
    owners.flatMap((region, owner) =>
      (region ? polygonsOf(region) : []).map((rings) => ({
        ...boxOf(rings[0]!),
        owner,
        part: regionOf([rings])!,
      })),
    ),
  );
  const shares = owners.map((): Point[][][] => []);
  for (const rings of single ? polygonsOf(single) : []) {
    const point = findInsidePoint(rings);
    let found: number | undefined;
    visitMeeting(tree, boxOf([point]), ({ owner, part }) => {
      if (found === undefined && regionContains(part, point)) found = owner;
    });
    if (found !== undefined) shares[found]!.push(rings);
  }
  return shares.map(regionOf);
}
