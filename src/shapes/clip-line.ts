// The stretches of a line that lie in a region. A place on the line is its edge's index plus its share of that edge.
import type { LineString, MultiLineString } from 'geojson';
import { pairs } from '../base/lists.ts';
import { boxOf, meet, type Box } from './boxes.ts';
import { ON_EDGE_DEG, padBox, wrapBox, type IndexedRegion } from './locate.ts';
import { pointBetween, roundDeg, samePoint, type Point } from './planar.ts';

export interface Edge {
  readonly from: Point;
  readonly to: Point;
  /** Two if it reaches 180°. */
  readonly boxes: readonly Box[];
}

export type Stretch = [from: number, to: number];

/** A line that only touches a region stays on its edge for less than this. */
const TOUCH_DEG = 10 * ON_EDGE_DEG;

export function listEdges(lines: readonly Point[][]): Edge[] {
  return lines
    .flatMap(pairs)
    .map(([from, to]) => ({ from, to, boxes: wrapBox(padBox(boxOf([from, to]), ON_EDGE_DEG)) }));
}

/** The shares of an edge at which a region's edges cross or touch it. Undefined if none comes near. */
function findCuts({ from, to, boxes }: Edge, region: IndexedRegion): number[] | undefined {
  const [stepX, stepY] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(stepX, stepY);
  let cuts: number[] | undefined;
  for (const box of boxes) {
    const originX = from[0] + Math.round(box.left - boxes[0]!.left);
    const along = ([x, y]: Point): number => ((x - originX) * stepX + (y - from[1]) * stepY) / length ** 2;
    const beside = ([x, y]: Point): number => ((y - from[1]) * stepX - (x - originX) * stepY) / length;
    region.edges.visit(box, (start, end) => {
      const [first, second] = [beside(start), beside(end)];
      cuts ??= [];
      if (Math.abs(first) <= ON_EDGE_DEG) cuts.push(along(start));
      if (Math.abs(second) <= ON_EDGE_DEG) cuts.push(along(end));
      if (first * second < 0) cuts.push(along(pointBetween(start, end, first / (first - second))));
    });
  }
  return cuts && [...new Set(cuts)].filter((share) => share > 0 && share < 1).sort((a, b) => a - b);
}

/** Whether the line goes on unbroken at a place: within an edge or a part, across 180°, or through a pole. */
function isUnbrokenAt(edges: readonly Edge[], place: number): boolean {
  if (!Number.isInteger(place)) return true;
  const [end, start] = [edges[place - 1]!.to, edges[place]!.from];
  return end[1] === start[1] && ((end[0] - start[0]) % 360 === 0 || Math.abs(end[1]) === 90);
}

function pointAt(edges: readonly Edge[], index: number, place: number): Point {
  const { from, to } = edges[index]!;
  return place >= index + 1 ? to : pointBetween(from, to, Math.max(0, place - index));
}

function spanDeg(edges: readonly Edge[], [from, to]: Stretch): number {
  let total = 0;
  for (let index = Math.floor(from); index < to && total < TOUCH_DEG; index++) {
    const [start, end] = [pointAt(edges, index, from), pointAt(edges, index, to)];
    total += Math.hypot(end[0] - start[0], end[1] - start[1]);
  }
  return total;
}

/** In order. One that runs along the region's edge is in it, and a mere touch is not. */
export function findStretches(edges: readonly Edge[], region: IndexedRegion): Stretch[] {
  const stretches: Stretch[] = [];
  /** Known only while the line keeps clear of the region's edges. */
  let isInside: boolean | undefined;
  edges.forEach((edge, index) => {
    if (!edge.boxes.some((box) => meet(box, region.box))) return void (isInside = undefined);
    const cuts = findCuts(edge, region);
    if (index > 0 && !samePoint(edges[index - 1]!.to, edge.from)) isInside = undefined;
    for (const [start, end] of pairs([0, ...(cuts ?? []), 1])) {
      if (index + start === index + end) continue;
      if (cuts || isInside === undefined)
        isInside = region.covers(pointBetween(edge.from, edge.to, (start + end) / 2));
      if (!isInside) continue;
      const last = stretches.at(-1);
      if (last?.[1] === index + start && isUnbrokenAt(edges, last[1])) last[1] = index + end;
      else stretches.push([index + start, index + end]);
    }
    if (cuts) isInside = undefined;
  });
  return stretches.filter(
    (stretch) => spanDeg(edges, stretch) >= TOUCH_DEG || stretch[1] - stretch[0] === edges.length,
  );
}

/** The stretches that are in any of those given, and the others. Rounding leaves no gap between neighbours. */
export function splitByCover(
  edges: readonly Edge[],
  stretches: readonly Stretch[],
): { inside: Stretch[]; outside: Stretch[] } {
  const outside: Stretch[] = [];
  let reached = 0;
  const end: Stretch = [edges.length, edges.length];
  for (const [from, to] of [...stretches.toSorted((a, b) => a[0] - b[0]), end]) {
    if (from > reached && (stretches.length === 0 || spanDeg(edges, [reached, from]) >= TOUCH_DEG))
      outside.push([reached, from]);
    reached = Math.max(reached, to);
  }
  const inside = pairs<Stretch>([[0, 0], ...outside, end]).map(([before, after]): Stretch => [
    before[1],
    after[0],
  ]);
  return { inside: inside.filter(([from, to]) => to > from), outside };
}

export function drawStretches(
  edges: readonly Edge[],
  stretches: readonly Stretch[],
): LineString | MultiLineString | undefined {
  const lines: Point[][] = [];
  const round = ([lon, lat]: Point): Point => [roundDeg(lon), roundDeg(lat)];
  for (const [from, to] of stretches) {
    let line: Point[] | undefined;
    for (let index = Math.floor(from); index < to; index++) {
      const [start, end] = [round(pointAt(edges, index, from)), round(pointAt(edges, index, to))];
      if (samePoint(start, end)) continue;
      if (!line || !samePoint(line.at(-1)!, start)) lines.push((line = [start]));
      line.push(end);
    }
  }
  if (lines.length > 1) return { type: 'MultiLineString', coordinates: lines };
  return lines[0] && { type: 'LineString', coordinates: lines[0] };
}
