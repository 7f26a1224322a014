// Exact geometry on the integer grid of GeoJSON's seven decimals. Products there can pass 2^53.
import { samePoint, STEPS_PER_DEGREE, type Point } from './planar.ts';

/** The ring in whole steps, closed, with no point repeated. */
export function toGrid(ring: readonly Point[]): Point[] {
  const points: Point[] = [];
  for (let index = 0; ring.length > 0 && index <= ring.length; index++) {
    const given = ring[index % ring.length]!;
    const point: Point = [Math.round(given[0] * STEPS_PER_DEGREE), Math.round(given[1] * STEPS_PER_DEGREE)];
    if (index === 0 || !samePoint(point, points[points.length - 1]!)) points.push(point);
  }
  return points;
}

export function fromGrid(point: Point): Point {
  return [point[0] / STEPS_PER_DEGREE + 0, point[1] / STEPS_PER_DEGREE + 0];
}

function exactTurn(a: Point, b: Point, c: Point): bigint {
  return BigInt(b[0] - a[0]) * BigInt(c[1] - a[1]) - BigInt(b[1] - a[1]) * BigInt(c[0] - a[0]);
}

/** Twice a triangle's area: positive if `c` is left of the line from `a` to `b`. Exact wherever it is small. */
export function turn(a: Point, b: Point, c: Point): number {
  const first = (b[0] - a[0]) * (c[1] - a[1]);
  const second = (b[1] - a[1]) * (c[0] - a[0]);
  const isSafe = Math.abs(first) < 2 ** 52 || Math.abs(first - second) > 2 ** 40;
  return isSafe ? first - second : Number(exactTurn(a, b, c));
}

/** The grid point nearest to where two edges cross, if each passes from one side of the other to the other. */
export function crossing(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  if (turn(a, b, c) * turn(a, b, d) >= 0 || turn(c, d, a) * turn(c, d, b) >= 0) return undefined;
  const [fromA, fromB] = [exactTurn(c, d, a), exactTurn(c, d, b)];
  const [part, whole] = fromA > 0n ? [fromA, fromA - fromB] : [-fromA, fromB - fromA];
  const nearest = (start: number, end: number): number => {
    const doubled = 2n * BigInt(end - start) * part + whole;
    // Division of big integers rounds towards zero, and this must round down.
    return start + Number(doubled / (2n * whole)) - (doubled % (2n * whole) < 0n ? 1 : 0);
  };
  return [nearest(a[0], b[0]), nearest(a[1], b[1])];
}

/** Whether an edge, between its ends, passes through the square of all that rounds to a grid point. */
export function crossesHotPixel(from: Point, to: Point, point: Point): boolean {
  if ((point[0] - from[0]) * (point[0] - to[0]) > 0 || (point[1] - from[1]) * (point[1] - to[1]) > 0)
    return false;
  if (samePoint(point, from) || samePoint(point, to)) return false;
  const [stepX, stepY] = [to[0] - from[0], to[1] - from[1]];
  const offset = 2 * turn(from, to, point);
  const reach = Math.abs(stepX) + Math.abs(stepY);
  // Halves round up, so of its four corners the square holds only the south-western.
  return Math.abs(offset) < reach || (stepX * stepY < 0 && offset === Math.sign(stepX) * reach);
}

/** A value for each grid point. Keyed by x, then y: the two do not fit one number. */
export class PointTable<Value> {
  private readonly columns = new Map<number, Map<number, Value>>();

  get(point: Point): Value | undefined {
    return this.columns.get(point[0])?.get(point[1]);
  }

  set(point: Point, value: Value): void {
    const column = this.columns.get(point[0]);
    if (column) column.set(point[1], value);
    else this.columns.set(point[0], new Map<number, Value>().set(point[1], value));
  }
}
