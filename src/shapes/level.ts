import { contours } from 'd3-contour';
import { atan2Deg, clamp } from '../geodesy/angles.ts';
import { bisect, pairs } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { sphereSolver } from '../geodesy/sphere.ts';
import { regionGeometry } from './geometry.ts';
import { signedArea, type Point, type Region } from './planar.ts';
import type { Curve, Sampling } from './sample.ts';

/** The grid's side in cells, and the size of cell that it aims for between those limits. */
const GRID = { leastCells: 48, mostCells: 144, cellM: 100_000 };
const HALVINGS = 22;

/**
 * Where `margin` is positive, within a distance of a centre. A grid finds the outline; each point
 * drawn is then solved for, so the grid limits only the smallest detail found, not the accuracy.
 * A draft has the coarsest grid.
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
  // The grid is a little wider than the reach, so that every outline closes inside it.
  const reachCells = cells / 2 - 2;
  const placeOf = ([x, y]: Point): LatLon => {
    const [east, north] = [x - cells / 2, y - cells / 2];
    return sphere.line(centre, atan2Deg(east, north))((Math.hypot(east, north) * reachM) / reachCells);
  };
  const holds = (point: Point): boolean =>
    Math.hypot(point[0] - cells / 2, point[1] - cells / 2) < reachCells + 1 && margin(placeOf(point)) > 0;

  const samples = Array.from({ length: cells * cells }, (_, index) =>
    Number(holds([(index % cells) + 0.5, Math.floor(index / cells) + 0.5])),
  );

  /** The outline's crossing of the line through `point` along `across`, if it is within that vector's length. */
  function solve(point: Point, across: Point): Point {
    const moved = (share: number): Point => [point[0] + share * across[0], point[1] + share * across[1]];
    return holds(moved(-1)) === holds(moved(1))
      ? point
      : moved(bisect((share) => holds(moved(share)), -1, 1, HALVINGS));
  }

  /** d3-contour puts each vertex midway between two samples. */
  const settle = (point: Point): Point => solve(point, Number.isInteger(point[0]) ? [0.5, 0] : [0, 0.5]);

  const curveOf =
    ([from, to]: [Point, Point]): Curve =>
    (fraction) => {
      const [stepX, stepY] = [to[0] - from[0], to[1] - from[1]];
      const onChord: Point = [from[0] + fraction * stepX, from[1] + fraction * stepY];
      return placeOf(fraction === 0 || fraction === 1 ? onChord : solve(onChord, [-stepY / 2, stepX / 2]));
    };

  const { coordinates } = contours().size([cells, cells]).smooth(false).contour(samples, 0.5);
  const boundaries = (coordinates as Point[][][]).flatMap((rings) =>
    rings.map((ring, index) => (signedArea(ring) > 0 === (index === 0) ? ring : ring.toReversed())),
  );
  return regionGeometry(
    boundaries.map((ring) => pairs(ring.map(settle)).map(curveOf)),
    { ...sampling, stretches: 1 },
  );
}
