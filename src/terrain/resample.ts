// Lays a grid in any coordinate system onto one of latitude and longitude, with cells of the same size.
import { InputError, quoted } from '../base/input-error.ts';
import { greatest, least } from '../base/lists.ts';
import type { Crs } from '../files/crs/crs.ts';
import { clamp, cosDeg, wrap180 } from '../geodesy/angles.ts';
import { spread } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { pointBetween } from '../shapes/planar.ts';
import { heightAtCell, LOWEST_M, VOID_M, type ElevationGrid } from './grid.ts';
import { positionOf, requireGridSize, type Pair, type Placement } from './raster.ts';

const POINTS_ON_AN_EDGE = 64;
/** Between exact points no farther apart than these, a projection is straight to a small part of a cell. */
const KNOT_SPACING = { cells: 16, deg: 0.05 };

export interface PlacedHeights {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  readonly placement: Placement;
  readonly heightsM: Float32Array;
}

type Frame = Omit<ElevationGrid, 'heightsM'>;

/** The source's column and row at a position, or NaN where the projection does not reach. */
function locatorOf({ placement, columns, rows }: PlacedHeights, crs: Crs): (at: LatLon) => Pair {
  const { first, across, down } = placement;
  const determinant = across[0] * down[1] - across[1] * down[0];
  const [middleX] = positionOf(placement, columns / 2, rows / 2);
  return ({ lat, lon }) => {
    const [x, y] = crs.fromLatLon({ lat: clamp(lat, -90, 90), lon: wrap180(lon) });
    const [east, north] = [(crs.isGeographic ? middleX + wrap180(x - middleX) : x) - first[0], y - first[1]];
    return [
      (east * down[1] - north * down[0]) / determinant,
      (north * across[0] - east * across[1]) / determinant,
    ];
  };
}

function isInside({ columns, rows }: PlacedHeights, column: number, row: number): boolean {
  return column >= -0.5 && column <= columns - 0.5 && row >= -0.5 && row <= rows - 0.5;
}

function frameOf(source: PlacedHeights, crs: Crs): Frame {
  const { name, columns, rows, placement } = source;
  const placeOf = (column: number, row: number): LatLon =>
    crs.toLatLon(...positionOf(placement, column, row));
  const middle = placeOf(columns / 2, rows / 2);
  const rim = spread(0, 1, POINTS_ON_AN_EDGE).flatMap((share) =>
    [0, 1].flatMap((side) => [
      placeOf(share * columns - 0.5, side * rows - 0.5),
      placeOf(side * columns - 0.5, share * rows - 0.5),
    ]),
  );
  const locate = locatorOf(source, crs);
  // Far outside its area a projection still gives numbers, but they do not lead back.
  const [column, row] = Number.isFinite(middle.lat + middle.lon) ? locate(middle) : [NaN, NaN];
  const leadsBack = Math.hypot(column - columns / 2, row - rows / 2) < 1;
  if (!leadsBack || !rim.every(({ lat, lon }) => Math.abs(lat) <= 91 && Number.isFinite(lon))) {
    throw new InputError(
      `${quoted(name)} does not lie on the Earth in ${crs.title}. Check its coordinate system, or crop it.`,
      { fields: ['crs'] },
    );
  }
  const poles = [90, -90].filter((lat) => isInside(source, ...locate({ lat, lon: middle.lon })));
  const lats = [...rim.map(({ lat }) => clamp(lat, -90, 90)), ...poles];
  const eastings = poles.length > 0 ? [-180, 180] : rim.map(({ lon }) => wrap180(lon - middle.lon));
  const [south, north, west, east] = [least(lats), greatest(lats), least(eastings), greatest(eastings)];
  // A cell's size is measured a little off the middle, which may be a pole.
  const near = placeOf(0.45 * columns, 0.45 * rows);
  const cellDeg = least(
    [placeOf(0.45 * columns + 1, 0.45 * rows), placeOf(0.45 * columns, 0.45 * rows + 1)].map(({ lat, lon }) =>
      Math.hypot(lat - near.lat, wrap180(lon - near.lon) * cosDeg(near.lat)),
    ),
  );
  const across = Math.max(2, Math.ceil(((east - west) * cosDeg(clamp(0, south, north))) / cellDeg));
  const down = Math.max(2, Math.ceil((north - south) / cellDeg));
  requireGridSize(`${name}, in latitude and longitude,`, across, down);
  const [lonStepDeg, latStepDeg] = [(east - west) / across, (north - south) / down];
  return {
    name,
    westLon: wrap180(middle.lon + west + lonStepDeg / 2),
    northLat: north - latStepDeg / 2,
    lonStepDeg,
    latStepDeg,
    columns: across,
    rows: down,
    rimCells: 0.5,
  };
}

function heightIn(source: PlacedHeights, column: number, row: number): number {
  const { heightsM, columns, rows } = source;
  if (!isInside(source, column, row)) return VOID_M;
  const [x, y] = [clamp(column, 0, columns - 1.000001), clamp(row, 0, rows - 1.000001)];
  // At a coast, the sea floor must not drag the land down.
  const isLand = heightsM[Math.round(y) * columns + Math.round(x)]! >= 0;
  return heightAtCell(heightsM, columns, x, y, isLand ? 0 : LOWEST_M);
}

export function resample(source: PlacedHeights, crs: Crs): ElevationGrid {
  const frame = frameOf(source, crs);
  const { westLon, northLat, lonStepDeg, latStepDeg, columns, rows } = frame;
  const locate = locatorOf(source, crs);
  const stride = clamp(
    Math.floor(KNOT_SPACING.deg / Math.max(lonStepDeg, latStepDeg)),
    1,
    KNOT_SPACING.cells,
  );
  const knotAt = (index: number, count: number): number => Math.min(index, count - 1);
  const knotsOn = (row: number): Pair[] =>
    Array.from({ length: Math.ceil(columns / stride) + 1 }, (_, knot) =>
      locate({
        lat: northLat - knotAt(row, rows) * latStepDeg,
        lon: westLon + knotAt(knot * stride, columns) * lonStepDeg,
      }),
    );
  /** The last span is cut short at the grid's edge, beyond which the projection may not reach. */
  const shareOf = (index: number, start: number, count: number): number =>
    (index - start) / Math.max(1, knotAt(start + stride, count) - start);
  const heightsM = new Float32Array(columns * rows);
  for (let top = 0, above = knotsOn(0); top < rows; top += stride) {
    const below = knotsOn(top + stride);
    for (let row = top; row < Math.min(rows, top + stride); row++) {
      const knots = above.map((knot, index) => pointBetween(knot, below[index]!, shareOf(row, top, rows)));
      for (let column = 0; column < columns; column++) {
        const knot = Math.floor(column / stride);
        const at = pointBetween(knots[knot]!, knots[knot + 1]!, shareOf(column, knot * stride, columns));
        heightsM[row * columns + column] = heightIn(source, at[0], at[1]);
      }
    }
    above = below;
  }
  return { ...frame, heightsM };
}
