import { atan2Deg, clamp } from '../geodesy/angles.ts';
import { bisect } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { sphereSolver } from '../geodesy/sphere.ts';
import { closeRings } from './close.ts';
import { outlinesOnLattice, type Straddle } from './lattice.ts';
import { pointBetween, regionOf, type Point, type Region } from './planar.ts';
import { sampleCurve, type Curve, type Sampling } from './sample.ts';

/** The search grid's side in cells, and the size of cell that it aims for between those limits. */
const GRID = { leastCells: 48, mostCells: 144, cellM: 100_000 };
/** An outline is followed in steps this much finer than the grid that found it. */
const STEPS_PER_CELL = 32;
const HALVINGS = 17;

/**
 * Where `margin` is positive, within a distance of a centre. A grid finds each outline, and finer steps follow it into
 * its narrow parts. Each point drawn is then solved for, so those sizes limit only the smallest detail found, not the
 * accuracy. A draft has the coarsest grid.
 */
export function levelRegion(
  margin: (point: LatLon) => number,
  centre: LatLon,
  reachM: number,
  sampling: Sampling,
  isDraft = false,
): Region | undefined {
  const cells = clamp(isDraft ? 0 : 2 * Math.ceil(reachM / GRID.cellM), GRID.leastCells, GRID.mostCells);
  const sphere = sphereSolver(sampling.radiusM);
  const middle = (cells * STEPS_PER_CELL) / 2;
  // The grid is a little wider than the reach, so that every outline closes inside it.
  const reachSteps = middle - 2 * STEPS_PER_CELL;
  const placeOf = ([x, y]: Point): LatLon => {
    const [east, north] = [x - middle, y - middle];
    return sphere.track(centre, atan2Deg(east, north))((Math.hypot(east, north) * reachM) / reachSteps);
  };
  const holds = (point: Point): boolean =>
    Math.hypot(point[0] - middle, point[1] - middle) < reachSteps + STEPS_PER_CELL &&
    margin(placeOf(point)) > 0;

  const curveOf =
    (outline: readonly Straddle[]): Curve =>
    (fraction) => {
      const index = Math.floor(fraction * outline.length);
      const [from, to] = [outline[index % outline.length]!, outline[(index + 1) % outline.length]!];
      const along = fraction * outline.length - index;
      const inside = pointBetween(from.inside, to.inside, along);
      const outside = pointBetween(from.outside, to.outside, along);
      // The outline may bulge past the line between two inside points, and that line is then the best guess.
      const across = bisect(
        (share) => share === 0 || holds(pointBetween(inside, outside, share)),
        0,
        1,
        HALVINGS,
      );
      return placeOf(pointBetween(inside, outside, across));
    };

  const paths = outlinesOnLattice(holds, cells, STEPS_PER_CELL).map((outline) =>
    sampleCurve(curveOf(outline), {
      ...sampling,
      stretches: 3 + Math.floor(outline.length / STEPS_PER_CELL),
    }),
  );
  return regionOf(closeRings(paths));
}
