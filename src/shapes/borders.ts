// Rings divide the plane into faces. A face's depth is its winding number: how many more times the
// rings run counter-clockwise round it than clockwise.
import { visitWestOf } from './chains.ts';
import { PointTable, turn } from './grid.ts';
import { samePoint, type Point } from './planar.ts';
import { snapRound, type Snapped } from './snap.ts';

interface Junction {
  readonly point: Point;
  readonly leaving: Border[];
  isMeasured: boolean;
}

/** A half-edge: one direction of a ring's path between two junctions, with its face on the left. */
export class Border {
  depth = 0;
  /** The depth on the left, less that on the right. */
  rise = 0;
  opposite: Border = this;
  /** The next border clockwise out of the same junction. */
  clockwise: Border = this;

  constructor(
    readonly from: Junction,
    readonly ring: readonly Point[],
    readonly start: number,
    readonly end: number,
  ) {
    from.leaving.push(this);
  }

  get secondPoint(): Point {
    return this.ring[this.start + Math.sign(this.end - this.start)]!;
  }
}

function addStretch(from: Junction, to: Junction, ring: readonly Point[], start: number, end: number): void {
  // Where rings run together, each of their vertices is a junction, and one border stands for all.
  let border = from.leaving.find(({ secondPoint }) => samePoint(secondPoint, ring[start + 1]!));
  if (!border) {
    border = new Border(from, ring, start, end);
    border.opposite = new Border(to, ring, end, start);
    border.opposite.opposite = border;
  }
  border.rise++;
  border.opposite.rise--;
}

function junctionsOf({ rings, shared }: Snapped): Junction[] {
  const junctions: Junction[] = [];
  const table = new PointTable<Junction>();
  function junctionAt(point: Point): Junction {
    let junction = table.get(point);
    if (!junction) {
      junctions.push((junction = { point, leaving: [], isMeasured: false }));
      table.set(point, junction);
    }
    return junction;
  }
  for (const point of shared) junctionAt(point);
  for (const ring of rings) junctionAt(ring[0]!);
  for (const ring of rings) {
    let from = junctionAt(ring[0]!);
    for (let start = 0, end = 1; end < ring.length; end++) {
      const turnsBack = end + 1 < ring.length && samePoint(ring[end - 1]!, ring[end + 1]!);
      const to = turnsBack ? junctionAt(ring[end]!) : table.get(ring[end]!);
      if (!to) continue;
      addStretch(from, to, ring, start, end);
      from = to;
      start = end;
    }
  }
  return junctions;
}

/** Counter-clockwise, starting from due west. */
function sortBorders({ point, leaving }: Junction): void {
  const half = ({ secondPoint: next }: Border): number =>
    next[1] < point[1] || (next[1] === point[1] && next[0] < point[0]) ? 0 : 1;
  leaving.sort((a, b) => half(a) - half(b) || turn(point, b.secondPoint, a.secondPoint));
  leaving.forEach((border, index) => (border.clockwise = leaving.at(index - 1)!));
}

/** Flood-fills the depths from one border to all that are connected to it. */
function spreadDepth(known: Border): void {
  known.from.isMeasured = true;
  const waiting = [known];
  for (let first = waiting.pop(); first; first = waiting.pop()) {
    let border = first;
    do {
      const { opposite, clockwise } = border;
      clockwise.depth = opposite.depth = border.depth - border.rise;
      if (!opposite.from.isMeasured) waiting.push(opposite);
      opposite.from.isMeasured = true;
      border = clockwise;
    } while (border !== first);
  }
}

/** The borders between faces of different depths, for closed rings on the grid. */
export function bordersOf(rings: readonly (readonly Point[])[]): Border[] {
  const noded = snapRound(rings.filter((ring) => ring.length > 3));
  const junctions = junctionsOf(noded);
  junctions.forEach(sortBorders);
  for (const { point, leaving, isMeasured } of junctions) {
    if (isMeasured) continue;
    const western = leaving.at(-1)!;
    visitWestOf(noded.tree, point, (_, winding) => (western.depth += winding));
    spreadDepth(western);
  }
  const borders: Border[] = [];
  for (const { leaving } of junctions) for (const border of leaving) if (border.rise) borders.push(border);
  return borders;
}

function ringOf(borders: readonly Border[]): Point[] {
  const points: Point[] = [];
  for (const { ring, start, end } of borders) {
    for (let index = start; index !== end; index += end > start ? 1 : -1) points.push(ring[index]!);
  }
  points.push(points[0]!);
  return points;
}

/**
 * The rings round the faces whose depth is wanted, as simple-feature validity has them: parts that
 * meet only at points are separate rings, and so is a hole that touches its shell.
 */
export function ringsRound(borders: readonly Border[], isWanted: (depth: number) => boolean): Point[][] {
  const isOutline = ({ depth, opposite }: Border): boolean => isWanted(depth) && !isWanted(opposite.depth);
  const waiting = new Set(borders.filter(isOutline));
  const rings: Point[][] = [];
  const trail: Border[] = [];
  const onTrail = new Set<Junction>();
  for (let border of waiting) {
    while (waiting.delete(border)) {
      trail.push(border);
      onTrail.add(border.from);
      const reached = border.opposite.from;
      if (onTrail.has(reached)) {
        const loop = trail.splice(trail.findLastIndex(({ from }) => from === reached));
        for (const { from } of loop) onTrail.delete(from);
        rings.push(ringOf(loop));
      }
      // The sharpest turn to the left keeps to the same face.
      border = border.opposite.clockwise;
      while (!isOutline(border)) border = border.clockwise;
    }
  }
  return rings;
}
