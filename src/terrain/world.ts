// The ground of the whole world, which ships with the product and is loaded when first used.
import { unzlibSync } from 'fflate';
import { once } from '../places/data-table.ts';
import { surfaceOf, type ElevationGrid, type Surface } from './grid.ts';
import { summitsOf, type Summits } from './summits.ts';
import { WORLD_GRID } from './world-grid.ts';

/** Samples along each side of a block of summits, which is then about as long as a ray's straight pieces. */
const SUMMIT_BLOCK = 4;

export interface World {
  readonly grid: ElevationGrid;
  readonly surface: Surface;
  readonly summits: Summits;
}

/** Each row ends with its first sample again, so that heights blend across 180°. */
function unpackHeightsM(base64: string): Int16Array {
  const { columns, rows, stepM, baseM } = WORLD_GRID;
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const differences = unzlibSync(packed, { out: new Uint8Array(columns * rows) });
  const heightsM = new Int16Array((columns + 1) * rows);
  for (let row = 0, steps = 0; row < rows; row++) {
    const start = row * (columns + 1);
    for (let column = 0; column < columns; column++) {
      steps = (steps + differences[row * columns + column]!) & 255;
      if (steps > 0) heightsM[start + column] = baseM + stepM * steps;
    }
    heightsM[start + columns] = heightsM[start]!;
  }
  return heightsM;
}

export const loadWorld = once(async (): Promise<World> => {
  const { columns, rows } = WORLD_GRID;
  const stepDeg = 360 / columns;
  const grid = {
    name: 'The world’s ground',
    westLon: stepDeg / 2 - 180,
    northLat: 90 - stepDeg / 2,
    lonStepDeg: stepDeg,
    latStepDeg: stepDeg,
    columns: columns + 1,
    rows,
    rimCells: 0.5,
    heightsM: unpackHeightsM((await import('#data/ground')).default),
  };
  return { grid, surface: surfaceOf([grid]), summits: summitsOf([grid], SUMMIT_BLOCK) };
});
