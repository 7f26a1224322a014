import { roundDeg, samePoint, type Point } from './planar.ts';

export function onPole(point: Point): boolean {
  return point[1] === 90 || point[1] === -90;
}

function onAntimeridian(point: Point): boolean {
  return point[0] === 180 || point[0] === -180;
}

/**
 * Breaks a path wherever it leaves the map: across 180° or through a pole. A ring drops its
 * stretches along 180°, because closing it along the map's edge restores the ones that it needs.
 * A flat ring is cut at 180° alone: to it, a pole is a line across the map like any other.
 */
export function cutAtMapEdge(path: readonly Point[], form: 'line' | 'ring' | 'flat ring'): Point[][] {
  const pieces: Point[][] = [];
  let piece: Point[] = [];

  function join(from: Point, to: Point): void {
    if (samePoint(from, to)) return;
    if (piece.length === 0 || !samePoint(piece[piece.length - 1]!, from)) pieces.push((piece = [from]));
    piece.push(to);
  }

  for (let index = 1; index < path.length; index++) {
    let from = path[index - 1]!;
    let to = path[index]!;
    // A pole has every longitude: it takes that of the point it is joined to.
    if (form !== 'flat ring') {
      if (onPole(from)) from = [to[0], from[1]];
      else if (onPole(to)) to = [from[0], to[1]];
    }

    if (onAntimeridian(from) && onAntimeridian(to)) {
      const side = (piece.at(-1) ?? from)[0] < 0 ? -180 : 180;
      if (form === 'line') join([side, from[1]], [side, to[1]]);
    } else if (onAntimeridian(from)) {
      join([to[0] < 0 ? -180 : 180, from[1]], to);
    } else if (onAntimeridian(to)) {
      join(from, [from[0] < 0 ? -180 : 180, to[1]]);
    } else if (Math.abs(to[0] - from[0]) > 180) {
      const side = from[0] < 0 ? -180 : 180;
      const lat = roundDeg(from[1] + ((to[1] - from[1]) * (side - from[0])) / (to[0] + 2 * side - from[0]));
      join(from, [side, lat]);
      join([-side, lat], to);
    } else {
      join(from, to);
    }
  }
  return pieces;
}
