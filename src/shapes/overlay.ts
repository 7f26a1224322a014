// Set operations on regions that are already cut. They are exact on the integer grid of GeoJSON's
// seven decimals, so that no later rounding can make their results cross themselves.
import { bordersOf, ringsRound, type Border } from './borders.ts';
import { boxArea, boxOf, boxTree, type BoxTree } from './boxes.ts';
import { fromGrid, toGrid } from './grid.ts';
import { nestRings } from './nest.ts';
import { polygonsOf, regionOf, type Point, type Region } from './planar.ts';
import { douglasPeucker } from './thin.ts';

/** Shapes piled deeper than this, on average, are merged before they meet their neighbours. */
const CROWDED_DEPTH = 4;

function gridRings(region: Region | undefined): Point[][] {
  return region ? polygonsOf(region).flat().map(toGrid) : [];
}

function westFirst(a: Point, b: Point): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** Each ring starts from its westernmost point, so that equal regions have equal coordinates. */
function regionWhere(borders: readonly Border[], isWanted: (depth: number) => boolean): Region | undefined {
  const rings = ringsRound(borders, isWanted).map((ring) => {
    const first = ring.reduce((best, point, index) => (westFirst(point, ring[best]!) < 0 ? index : best), 0);
    return ring.map((_, index) => fromGrid(ring[(first + index) % (ring.length - 1)]!));
  });
  return regionOf(nestRings(rings.sort((a, b) => westFirst(a[0]!, b[0]!) || westFirst(a[1]!, b[1]!))));
}

/**
 * Rings that give the same depths as a tree of polygons does, up to `count`, and the area of their
 * boxes. Crossings grow with the square of the overlapping shapes, so each cluster first drops its interior edges.
 */
function mergeClusters(
  tree: BoxTree<{ rings: Point[][] }>,
  count: number,
): { rings: Point[][]; area: number } {
  if (!tree.halves) return { rings: tree.item.rings.map(toGrid), area: boxArea(tree) };
  const [a, b] = [mergeClusters(tree.halves[0], count), mergeClusters(tree.halves[1], count)];
  const [rings, area] = [a.rings.concat(b.rings), a.area + b.area];
  if (area <= CROWDED_DEPTH * boxArea(tree)) return { rings, area };
  const borders = bordersOf(rings);
  const levels = Array.from({ length: count }, (_, level) => ringsRound(borders, (depth) => depth > level));
  return { rings: levels.flat(), area: boxArea(tree) };
}

/** Their depths are true up to `count`, and never fall below it where the true ones are greater. */
function bordersUpTo(regions: readonly (Region | undefined)[], count: number): Border[] {
  const polygons = regions.flatMap((region) => (region ? polygonsOf(region) : []));
  const tree = boxTree(polygons.map((rings) => ({ ...boxOf(rings[0]!), rings })));
  return tree ? bordersOf(mergeClusters(tree, count).rings) : [];
}

/** Overlays the regions once, and then finds where from `least` to `most` of them overlap. Counts end at `count` or more. */
export function countCover(
  regions: readonly (Region | undefined)[],
  count: number,
): (least: number, most: number) => Region | undefined {
  const borders = bordersUpTo(regions, count);
  return (least, most) => regionWhere(borders, (depth) => depth >= least && Math.min(depth, count) <= most);
}

/** Where at least `count` of the regions overlap. A count of 1 is their union. */
export function coveredBy(regions: readonly (Region | undefined)[], count = 1): Region | undefined {
  return countCover(regions, count)(count, Infinity);
}

/** As `coverageLevels`, but the last level is `count` or more, so that the time grows only with the regions. */
export function coverageLevelsUpTo(
  regions: readonly (Region | undefined)[],
  count: number,
): (Region | undefined)[] {
  const findCovered = countCover(regions, count);
  return Array.from({ length: count }, (_, index) => findCovered(index + 1, index + 1));
}

/** Where exactly one, exactly two, and so on, of the regions overlap. */
export function coverageLevels(regions: readonly (Region | undefined)[]): (Region | undefined)[] {
  const levels: Border[][] = [];
  for (const border of bordersOf(regions.flatMap(gridRings))) {
    if (border.depth > 0 && border.depth <= regions.length) (levels[border.depth - 1] ??= []).push(border);
  }
  return Array.from(levels, (borders = [], index) => regionWhere(borders, (depth) => depth === index + 1));
}

/** All that a ring goes round, in either direction. It is tangled if it crosses or laps itself. */
export function fillRing(ring: readonly Point[]): { region: Region | undefined; isTangled: boolean } {
  const borders = bordersOf([toGrid(ring)]);
  const depths = new Set([0, ...borders.map(({ depth }) => depth)]);
  return { region: regionWhere(borders, (depth) => depth !== 0), isTangled: depths.size > 2 };
}

/** The region inside rings, with the vertices that matter by less than `toleranceDeg` left out. */
export function simplified(rings: readonly Point[][], toleranceDeg: number): Region | undefined {
  // Douglas and Peucker's method needs an open path, whose two ends differ.
  const thinRings = rings.map((ring) => toGrid(douglasPeucker(ring.slice(1), toleranceDeg)));
  return regionWhere(bordersOf(thinRings), (depth) => depth > 0);
}

export function intersection(a: Region | undefined, b: Region | undefined): Region | undefined {
  return coveredBy([a, b], 2);
}

export function difference(a: Region | undefined, b: Region | undefined): Region | undefined {
  if (!b) return a;
  const rings = [...gridRings(a), ...gridRings(b).map((ring) => ring.reverse())];
  return regionWhere(bordersOf(rings), (depth) => depth > 0);
}
