import { leastBy, pairs } from '../base/lists.ts';
import { cutAtMapEdge } from './cut.ts';
import { nestRings } from './nest.ts';
import { roundDeg, samePoint, STEPS_PER_DEGREE, type Point } from './planar.ts';

const EDGE_LENGTH_DEG = 1080;
/** The map's edge, counter-clockwise from its south-west corner, with a vertex every 90°. */
// prettier-ignore
const EDGE: readonly Point[] = [
  [-180, -90], [-90, -90], [0, -90], [90, -90], [180, -90], [180, 0],
  [180, 90], [90, 90], [0, 90], [-90, 90], [-180, 90], [-180, 0],
];

export function wholeWorld(): Point[] {
  return [...EDGE, EDGE[0]!].map(([lon, lat]) => [lon, lat]);
}

function alongEdgeDeg([lon, lat]: Point): number {
  if (lat === -90) return lon + 180;
  if (lon === 180) return 450 + lat;
  return lat === 90 ? 720 - lon : 990 - lat;
}

/** A ring that only grazes the edge would touch its own closure there, which GEOS holds invalid. */
function offEdge(point: Point): Point {
  if (Math.abs(point[0]) !== 180 && Math.abs(point[1]) !== 90) return point;
  const inward = (value: number, limit: number): number =>
    Math.abs(value) === limit ? Math.sign(value) * roundDeg(limit - 1 / STEPS_PER_DEGREE) : value;
  return [inward(point[0], 180), inward(point[1], 90)];
}

/** Sorts pieces into loops. After each comes the one, of those that are left, to which the gap is least. */
export function findLoops(
  pieces: readonly Point[][],
  gap: (end: Point, start: Point) => number,
): Point[][][] {
  const waiting = new Set(pieces);
  const loops: Point[][][] = [];
  for (const first of waiting) {
    const loop: Point[][] = [];
    let piece = first;
    do {
      loop.push(piece);
      const end = piece.at(-1)!;
      piece = leastBy([...waiting], ([start]) => gap(end, start!))!;
      waiting.delete(piece);
    } while (piece !== first);
    loops.push(loop);
  }
  return loops;
}

/** From each piece's end, follows the edge counter-clockwise to the next piece's start. */
function joinAlongEdge(pieces: Point[][]): Point[][] {
  const gapDeg = (end: Point, start: Point): number =>
    (alongEdgeDeg(start) - alongEdgeDeg(end) + EDGE_LENGTH_DEG) % EDGE_LENGTH_DEG;
  return findLoops(pieces, gapDeg).map((loop) => {
    const parts: Point[][] = [];
    for (const [piece, next] of pairs([...loop, loop[0]!])) {
      const endDeg = alongEdgeDeg(piece.at(-1)!);
      const startDeg = endDeg + gapDeg(piece.at(-1)!, next[0]!);
      parts.push(piece);
      for (let corner = Math.floor(endDeg / 90) + 1; corner * 90 < startDeg; corner++)
        parts.push([[...EDGE[corner % EDGE.length]!]]);
    }
    const ring = [...parts.flat(), loop[0]![0]!];
    return ring.filter((point, index) => index === 0 || !samePoint(point, ring[index - 1]!));
  });
}

/**
 * The polygons that lie to the left of closed paths on the globe. A clockwise path that nothing
 * surrounds is a hole in the whole world, unless the caller knows that it can only be a sliver.
 */
export function closeRings(
  paths: readonly Point[][],
  looseHoles: 'surround' | 'drop' = 'surround',
): Point[][][] {
  const whole: Point[][] = [];
  const open: Point[][] = [];
  for (const path of paths) {
    const pieces = cutAtMapEdge(path, 'ring');
    if (pieces.length > 1 && samePoint(pieces[0]![0]!, pieces.at(-1)!.at(-1)!)) {
      pieces[0] = [...pieces.pop()!, ...pieces[0]!.slice(1)];
    }
    for (const piece of pieces) {
      const [start, end] = [piece[0]!, piece.at(-1)!];
      if (samePoint(start, end)) whole.push(piece.map(offEdge));
      else open.push([start, ...piece.slice(1, -1).map(offEdge), end]);
    }
  }
  return nestRings(
    [...joinAlongEdge(open), ...whole],
    open.length === 0 && looseHoles === 'surround' ? wholeWorld() : undefined,
  );
}
