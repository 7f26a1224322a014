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

/** From each piece's end, follows the edge counter-clockwise to the next piece's start. */
function joinAlongEdge(pieces: Point[][]): Point[][] {
  const rings: Point[][] = [];
  const waiting = new Set(pieces);
  for (const first of waiting) {
    const parts: Point[][] = [];
    let piece = first;
    do {
      const endDeg = alongEdgeDeg(piece.at(-1)!);
      const gapDeg = (next: Point[]): number =>
        (alongEdgeDeg(next[0]!) - endDeg + EDGE_LENGTH_DEG) % EDGE_LENGTH_DEG;
      const next = [...waiting].reduce((best, other) => (gapDeg(other) < gapDeg(best) ? other : best));
      parts.push(piece);
      for (let corner = Math.floor(endDeg / 90) + 1; corner * 90 < endDeg + gapDeg(next); corner++) {
        parts.push([[...EDGE[corner % EDGE.length]!]]);
      }
      waiting.delete(next);
      piece = next;
    } while (piece !== first);
    const ring = [...parts.flat(), first[0]!];
    rings.push(ring.filter((point, index) => index === 0 || !samePoint(point, ring[index - 1]!)));
  }
  return rings;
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
