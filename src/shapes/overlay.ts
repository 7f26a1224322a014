// Set operations on regions that are already cut. Clipper works on the integer grid of GeoJSON's
// seven decimals, so that no later rounding can make its results cross themselves.
import { Clipper, Clipper64, ClipType, FillRule, type Path64 } from 'clipper2-ts';
import { nestRings } from './nest.ts';
import { polygonsOf, regionOf, STEPS_PER_DEGREE, type Point, type Region } from './planar.ts';
import { untangle } from './untangle.ts';

function toPath(ring: readonly Point[]): Path64 {
  return ring.map(([x, y]) => ({ x: Math.round(x * STEPS_PER_DEGREE), y: Math.round(y * STEPS_PER_DEGREE) }));
}

function toPaths(region: Region | undefined): Path64[] {
  return region ? polygonsOf(region).flat().map(toPath) : [];
}

function clip(operation: ClipType, subject: Path64[], other: Path64[] = []): Path64[] {
  const clipper = new Clipper64();
  const solution: Path64[] = [];
  clipper.addSubject(subject);
  clipper.addClip(other);
  clipper.execute(operation, FillRule.Positive, solution);
  return solution;
}

function toRegion(paths: Path64[]): Region | undefined {
  const rings = untangle(paths).map((path) =>
    [...path, path[0]!].map(({ x, y }): Point => [x / STEPS_PER_DEGREE + 0, y / STEPS_PER_DEGREE + 0]),
  );
  return regionOf(nestRings(rings));
}

/** Clockwise and larger than the map, so that it takes one from the winding number everywhere. */
// prettier-ignore
const ONE_LESS: Point[] = [[-200, -200], [-200, 200], [200, 200], [200, -200]];

function pathsCoveredBy(paths: Path64[], count: number): Path64[] {
  return clip(ClipType.Union, [...paths, ...Array.from({ length: count - 1 }, () => toPath(ONE_LESS))]);
}

/** Where at least `count` of the regions overlap. A count of 1 is their union. */
export function coveredBy(regions: readonly (Region | undefined)[], count = 1): Region | undefined {
  return toRegion(pathsCoveredBy(regions.flatMap(toPaths), count));
}

/** Where exactly one, exactly two, and so on, of the regions overlap. */
export function coverageLevels(regions: readonly (Region | undefined)[]): (Region | undefined)[] {
  const paths = regions.flatMap(toPaths);
  const levels: (Region | undefined)[] = [];
  for (let atLeast = pathsCoveredBy(paths, 1); atLeast.length > 0;) {
    const more = levels.length + 1 < regions.length ? pathsCoveredBy(paths, levels.length + 2) : [];
    levels.push(toRegion(more.length > 0 ? clip(ClipType.Difference, atLeast, more) : atLeast));
    atLeast = more;
  }
  return levels;
}

/** The region inside rings, with the vertices that matter by less than `toleranceDeg` left out. */
export function simplified(rings: readonly Point[][], toleranceDeg: number): Region | undefined {
  // The method wants an open path, whose two ends differ.
  const paths = rings.map((ring) =>
    Clipper.ramerDouglasPeucker(toPath(ring.slice(1)), toleranceDeg * STEPS_PER_DEGREE),
  );
  return toRegion(pathsCoveredBy(paths, 1));
}

export function intersection(a: Region | undefined, b: Region | undefined): Region | undefined {
  return toRegion(clip(ClipType.Intersection, toPaths(a), toPaths(b)));
}

export function difference(a: Region | undefined, b: Region | undefined): Region | undefined {
  return b ? toRegion(clip(ClipType.Difference, toPaths(a), toPaths(b))) : a;
}
