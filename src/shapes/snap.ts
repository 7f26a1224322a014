// Snap rounding (Hobby's method). Rounding a crossing bends its two edges, which can push them over a
// vertex nearby. So every edge is bent through each vertex and crossing whose grid square it passes.
import { visitMeeting, visitPairs, type Box } from './boxes.ts';
import { chainTree, type Chain, type ChainTree } from './chains.ts';
import { crossing, crossesHotPixel, PointTable, turn } from './grid.ts';
import { samePoint, type Point } from './planar.ts';

/** Rings that share vertices and whole edges, and meet in no other way. */
export interface Snapped {
  readonly rings: readonly (readonly Point[])[];
  /** Every point that is passed more than once. Some are listed twice. */
  readonly shared: readonly Point[];
  readonly tree: ChainTree;
}

/** A point that the edge from `ring[index]` must be bent through. */
interface Bend {
  readonly ring: readonly Point[];
  readonly index: number;
  readonly point: Point;
}

interface Contacts {
  readonly shared: Point[];
  readonly crossings: Point[];
  readonly bends: Bend[];
}

/** In grid steps. Once written as decimals, a vertex this near an edge could lie on either side of it. */
const TOUCHING = 1e-4;

function reaches(from: Point, to: Point, box: Box): boolean {
  return (
    Math.min(from[0], to[0]) <= box.right &&
    Math.max(from[0], to[0]) >= box.left &&
    Math.min(from[1], to[1]) <= box.top &&
    Math.max(from[1], to[1]) >= box.bottom
  );
}

function addContacts({ shared, crossings, bends }: Contacts, one: Chain, other: Chain): void {
  for (let index = one.start; index < one.end; index++) {
    const a = one.ring[index]!;
    const b = one.ring[index + 1]!;
    if (!reaches(a, b, other)) continue;
    const edge = {
      left: Math.min(a[0], b[0]),
      bottom: Math.min(a[1], b[1]),
      right: Math.max(a[0], b[0]),
      top: Math.max(a[1], b[1]),
    };
    for (let otherIndex = other.start; otherIndex < other.end; otherIndex++) {
      const c = other.ring[otherIndex]!;
      const d = other.ring[otherIndex + 1]!;
      if (!reaches(c, d, edge)) continue;
      // Each vertex starts an edge, so the starts are enough.
      if (samePoint(a, c)) shared.push(a);
      if (crossesHotPixel(a, b, c)) bends.push({ ring: one.ring, index, point: c });
      if (crossesHotPixel(c, d, a)) bends.push({ ring: other.ring, index: otherIndex, point: a });
      const point = crossing(a, b, c, d);
      if (point) crossings.push(point);
    }
  }
}

function touches({ ring, index, point }: Bend): boolean {
  const [from, to] = [ring[index]!, ring[index + 1]!];
  return Math.abs(turn(from, to, point)) < TOUCHING * Math.hypot(to[0] - from[0], to[1] - from[1]);
}

function addBendsAt(crossings: readonly Point[], tree: ChainTree, bends: Bend[]): void {
  const done = new PointTable<true>();
  for (const point of crossings) {
    if (done.get(point)) continue;
    done.set(point, true);
    const [x, y] = point;
    visitMeeting(tree, { left: x, bottom: y, right: x, top: y }, ({ ring, start, end }) => {
      for (let index = start; index < end; index++) {
        if (crossesHotPixel(ring[index]!, ring[index + 1]!, point)) bends.push({ ring, index, point });
      }
    });
  }
}

function bent(ring: readonly Point[], bends: Bend[]): Point[] {
  const along = ({ index, point }: Bend): number =>
    Math.abs(point[0] - ring[index]![0]) + Math.abs(point[1] - ring[index]![1]);
  bends.sort((a, b) => a.index - b.index || along(a) - along(b));
  const points: Point[] = [];
  for (let index = 0, next = 0; index < ring.length; index++) {
    points.push(ring[index]!);
    for (; bends[next]?.index === index; next++) {
      const { point } = bends[next]!;
      if (!samePoint(point, points[points.length - 1]!)) points.push(point);
    }
  }
  return points;
}

/** For closed rings on the grid. No edge moves by as much as a step, and rings that need no change get none. */
export function snapRound(rings: readonly (readonly Point[])[]): Snapped {
  const tree = chainTree(rings);
  const contacts: Contacts = { shared: [], crossings: [], bends: [] };
  visitPairs(tree, (one, other) => addContacts(contacts, one, other));
  const { shared, crossings, bends } = contacts;
  if (crossings.length === 0 && !bends.some(touches)) return { rings, shared, tree };

  addBendsAt(crossings, tree, bends);
  const bendsOf = new Map(rings.map((ring): [readonly Point[], Bend[]] => [ring, []]));
  for (const bend of bends) {
    bendsOf.get(bend.ring)!.push(bend);
    shared.push(bend.point);
  }
  const bentRings = [...bendsOf].map(([ring, own]) => (own.length > 0 ? bent(ring, own) : ring));
  return { rings: bentRings, shared, tree: chainTree(bentRings) };
}
