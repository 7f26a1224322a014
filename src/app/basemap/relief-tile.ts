// Shades one Web Mercator tile from whatever grids cover it.
import { clamp, cosDeg, RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { LOWEST_LAND_M } from '../../terrain/below-sea.ts';
import {
  boundsOf,
  LOWEST_M,
  METRES_PER_DEGREE,
  surfaceOf,
  VOID_M,
  type ElevationGrid,
} from '../../terrain/grid.ts';
import type { Rgb } from '../../text/colours.ts';
import type { Tile } from './tile-protocol.ts';

export const TILE_PX = 256;
/** A grid's cell is never drawn wider than this. Closer in, the map stretches the tile. */
export const WIDEST_CELL_PX = 24;

export interface ReliefLook {
  readonly isDark: boolean;
  /** Land is painted by its height. Otherwise there is only light and shade, and another map shows through. */
  readonly isTinted: boolean;
}

interface Palette {
  /** At each `TINT_STEP_M` from sea level. They are near to grey, since colour is for results. */
  readonly tints: readonly Rgb[];
  readonly light: Rgb;
  readonly shade: Rgb;
}

const TINT_STEP_M = 750;
// prettier-ignore
const PALETTES: Record<'light' | 'dark', Palette> = {
  light: {
    tints: [[236, 239, 227], [225, 230, 214], [222, 220, 202], [221, 215, 205], [234, 233, 233]],
    light: [255, 254, 248],
    shade: [74, 88, 116],
  },
  dark: {
    tints: [[40, 52, 66], [44, 60, 70], [56, 68, 76], [70, 77, 86], [90, 97, 108]],
    light: [178, 191, 206],
    shade: [6, 10, 20],
  },
};

/** Under about this slope, light and shade are in proportion to it. Steeper faces approach the palette's ends. */
const GENTLE_SLOPE = 0.6;
/** Every slope is a little dark, so that those which face along the light still show. */
const SLOPE_SHADE = 0.3;
/** Contours give form to sunlit slopes, which shading alone leaves blank. Farther out they would be a grey haze. */
const CONTOUR_STEP_M = 200;
const CONTOUR_SHADE = 0.22;
const WIDEST_CONTOURED_PIXEL_M = 50;
const SEA_FLOOR_STRENGTH = 0.3;

function latitudeOf(row: number, z: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - (2 * row) / 2 ** z))) / RADIANS_PER_DEGREE;
}

function touches(grid: ElevationGrid, { z, x, y }: Tile): boolean {
  const { west, south, east, north } = boundsOf(grid);
  const widthDeg = 360 / 2 ** z;
  const eastOfGridDeg = ((((x + 1) * widthDeg - 180 - west) % 360) + 360) % 360;
  return south < latitudeOf(y, z) && north > latitudeOf(y + 1, z) && eastOfGridDeg < east - west + widthDeg;
}

/** A square of heights: the tile's pixels, and a margin round them. */
function heightsOf(grids: readonly ElevationGrid[], { z, x, y }: Tile, marginPx: number): Float32Array {
  const surface = surfaceOf(grids, LOWEST_M);
  const side = TILE_PX + 2 * marginPx;
  const heightsM = new Float32Array(side * side);
  const columns = Float64Array.from({ length: side }, (_, column) => column);
  const pixelDeg = 360 / 2 ** z / TILE_PX;
  const lon = (x * TILE_PX - marginPx + 0.5) * pixelDeg - 180;
  for (let row = 0; row < side; row++) {
    const lat = latitudeOf(y + (row - marginPx + 0.5) / TILE_PX, z);
    // The transect is measured in pixels here.
    const transect = { lat, lon, latPerM: 0, lonPerM: pixelDeg, fromM: 0 };
    surface.along(transect, columns, heightsM.subarray(row * side, (row + 1) * side));
  }
  return heightsM;
}

/** Slopes flatten as the samples spread out, so they are stretched to look alike at every zoom. */
function exaggerationAt(spacingM: number): number {
  return clamp(1.4 * (spacingM / 60) ** 0.4, 1.2, 12);
}

/** From -1 in deep shade to 1 in full light, which comes from the north-west. Level ground is 0. */
function lighting(riseEast: number, riseSouth: number): number {
  const slope = Math.sqrt(riseEast * riseEast + riseSouth * riseSouth);
  return (Math.SQRT1_2 * (riseEast + riseSouth) - SLOPE_SHADE * slope) / (GENTLE_SLOPE + slope);
}

/** How much of a pixel a contour covers. They fade out where they would crowd, and on level ground. */
function contourAt(heightM: number, riseMPerPx: number): number {
  const spacingPx = CONTOUR_STEP_M / riseMPerPx;
  const steps = heightM / CONTOUR_STEP_M;
  if (steps < 0.5 || riseMPerPx < 0.5) return 0;
  return Math.max(0, 1 - Math.abs(steps - Math.round(steps)) * spacingPx) * clamp((spacingPx - 3) / 5, 0, 1);
}

/** Lays light or shade over the ground's tint, and writes the two as one pixel. */
function paint(pixels: Uint8ClampedArray, at: number, heightM: number, lit: number, look: ReliefLook): void {
  const { tints, light, shade } = PALETTES[look.isDark ? 'dark' : 'light'];
  const over = lit > 0 ? light : shade;
  const strength = (lit > 0 && !look.isDark ? 1.9 : 0.9) * (look.isTinted ? 1 : 0.6);
  const depthShare = clamp(heightM / LOWEST_LAND_M - 1, 0, 1);
  const opacity = Math.min(1, Math.abs(lit) * strength) * (1 - (1 - SEA_FLOOR_STRENGTH) * depthShare);
  // A grid cannot tell low land from water, so at and below sea level the map beneath keeps its colour.
  const ground = look.isTinted ? clamp(heightM / 2, 0, 1) * (1 - opacity) : 0;
  const step = clamp(heightM / TINT_STEP_M, 0, tints.length - 1.001);
  const below = tints[Math.floor(step)]!;
  const above = tints[Math.floor(step) + 1]!;
  for (let channel = 0; channel < 3; channel++) {
    const tint = below[channel]! + (above[channel]! - below[channel]!) * (step % 1);
    pixels[at + channel] = (over[channel]! * opacity + tint * ground) / (opacity + ground || 1);
  }
  pixels[at + 3] = 255 * (opacity + ground);
}

/** Red, green, blue and opacity for each pixel. Undefined if no grid reaches the tile. */
export function shadeTile(
  all: readonly ElevationGrid[],
  tile: Tile,
  look: ReliefLook,
): Uint8ClampedArray<ArrayBuffer> | undefined {
  const touching = all.filter((grid) => touches(grid, tile));
  if (touching.length === 0) return undefined;
  const pixelDeg = 360 / 2 ** tile.z / TILE_PX;
  const cellPx = touching.reduce((finest, grid) => Math.min(finest, grid.lonStepDeg), 360) / pixelDeg;
  // A slope is taken across a whole cell, or each cell would show as a facet.
  const reachPx = clamp(Math.round(0.6 * cellPx), 1, WIDEST_CELL_PX);
  const side = TILE_PX + 2 * reachPx;
  const heightsM = heightsOf(all, tile, reachPx);
  // A void has no slope, or the edge of the data would look like a cliff.
  const riseM = (at: number, step: number): number =>
    heightsM[at - step] === VOID_M || heightsM[at + step] === VOID_M
      ? 0
      : heightsM[at + step]! - heightsM[at - step]!;
  const pixels = new Uint8ClampedArray(4 * TILE_PX * TILE_PX);
  for (let row = 0; row < TILE_PX; row++) {
    const pixelM = pixelDeg * METRES_PER_DEGREE * cosDeg(latitudeOf(tile.y + (row + 0.5) / TILE_PX, tile.z));
    const perM = exaggerationAt(pixelM * Math.max(1, cellPx)) / (2 * reachPx * pixelM);
    const hasContours = look.isTinted && pixelM < WIDEST_CONTOURED_PIXEL_M;
    for (let column = 0; column < TILE_PX; column++) {
      const at = (row + reachPx) * side + column + reachPx;
      if (heightsM[at] === VOID_M) continue;
      const eastM = riseM(at, reachPx);
      const southM = riseM(at, reachPx * side);
      const contour = hasContours
        ? contourAt(heightsM[at]!, Math.sqrt(eastM ** 2 + southM ** 2) / (2 * reachPx))
        : 0;
      const lit = lighting(eastM * perM, southM * perM) * (1 - contour / 3) - CONTOUR_SHADE * contour;
      paint(pixels, 4 * (row * TILE_PX + column), heightsM[at]!, lit, look);
    }
  }
  return pixels;
}
