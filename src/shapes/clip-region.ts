// The part of a region that lies in others, in a time that depends little on how much of those is far away.
import { pairs, sum } from '../base/lists.ts';
import { boxOf, meet, type Box } from './boxes.ts';
import { ON_EDGE_DEG, padBox, type IndexedRegion } from './locate.ts';
import { coveredBy, difference, intersection } from './overlay.ts';
import { polygonsOf, regionOf, signedArea, type Point, type Region } from './planar.ts';

/** Cohen and Sutherland's code: a bit for each side of the box that the point is beyond. */
function outcode([x, y]: Point, { left, bottom, right, top }: Box): number {
  return (x < left ? 1 : x > right ? 2 : 0) | (y < bottom ? 4 : y > top ? 8 : 0);
}

/** Drops each vertex that is beyond the same side as both of its neighbours. Inside the box, nothing changes. */
function shortenOutside(ring: readonly Point[], box: Box): Point[] {
  const kept = [ring[0]!];
  for (let index = 1; index < ring.length - 1; index++)
    if (!(outcode(kept.at(-1)!, box) & outcode(ring[index]!, box) & outcode(ring[index + 1]!, box)))
      kept.push(ring[index]!);
  return [...kept, ring[0]!];
}

/** A valid region that is the same as this one inside the box. */
function cropRoughly({ region }: IndexedRegion, box: Box): Region | undefined {
  const polygons = polygonsOf(region)
    .filter(([shell]) => meet(boxOf(shell!), box))
    .map((rings) => rings.map((ring) => shortenOutside(ring, box)));
  // Shortened polygons may cross each other and themselves, so each is made valid alone.
  const parts = polygons.map((rings) => coveredBy([regionOf([rings])]));
  return parts.length > 1 ? coveredBy(parts) : parts[0];
}

/** Rounding leaves slivers along an edge that two regions share. */
function dropSlivers(region: Region | undefined): Region | undefined {
  const isWide = (rings: Point[][]): boolean =>
    sum(rings.map(signedArea)) >
    ON_EDGE_DEG * sum(rings.flatMap(pairs).map(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1])));
  return region && regionOf(polygonsOf(region).filter(isWide));
}

export interface ClippedRegion {
  /** For each of the others, the part that lies in it. */
  readonly parts: readonly (Region | undefined)[];
  readonly inside: Region | undefined;
  readonly outside: Region | undefined;
}

/** A part that is all of the region is the same object. */
export function clipRegion(indexed: IndexedRegion, others: readonly IndexedRegion[]): ClippedRegion {
  const { region } = indexed;
  const box = padBox(indexed.box, ON_EDGE_DEG);
  const covers = others.map((other) => {
    let hasEdge = false;
    other.edges.visit(box, () => (hasEdge = true));
    if (hasEdge) return cropRoughly(other, box);
    return other.covers([(box.left + box.right) / 2, (box.bottom + box.top) / 2]) ? region : undefined;
  });
  const parts = covers.map((cover) =>
    cover && cover !== region ? dropSlivers(intersection(region, cover)) : cover,
  );
  const holding = covers.filter((_, index) => parts[index]);
  if (holding.length === 0) return { parts, inside: undefined, outside: region };
  if (holding.includes(region)) return { parts, inside: region, outside: undefined };
  const union = holding.length > 1 ? coveredBy(holding) : holding[0];
  const outside = dropSlivers(difference(region, union));
  if (!outside) return { parts, inside: region, outside };
  return {
    parts,
    inside: holding.length > 1 ? dropSlivers(intersection(region, union)) : parts.find(Boolean),
    outside,
  };
}
