// Repacks the world's ground for `src/terrain/world.ts`. Its notices are in public/terrain-notices.txt.
import { fromFile } from 'geotiff';
import { deflateSync } from 'node:zlib';
import { WORLD_GRID } from '../../src/terrain/world-grid.ts';

const { columns, rows, stepM, baseM } = WORLD_GRID;
const CELLS_PER_DEGREE = columns / 360;
/** A square degree is high ground if its mean or its top is above these. */
const HIGH_M = { mean: 300, top: 1000 };

export async function readWorldHeightsM(): Promise<Int16Array> {
  const tiff = await fromFile('scripts/data/world-5min.tif');
  const [heightsM] = await (await tiff.getImage()).readRasters();
  await tiff.close();
  return heightsM as Int16Array;
}

/** Each cell is a byte: its steps of height, less those of the cell before it, since differences deflate better. */
export function packGround(heightsM: Int16Array): string {
  const steps = Uint8Array.from(heightsM, (heightM) => (heightM > 0 ? (heightM - baseM) / stepM : 0));
  const differences = steps.map((step, index) => step - (steps[index - 1] ?? 0));
  return deflateSync(differences, { level: 9 }).toString('base64');
}

/** A 1 or a 0 for each square degree, in rows from the north-west. */
export function markHighGround(heightsM: Int16Array): string {
  const [means, tops] = [new Float64Array(360 * 180), new Int16Array(360 * 180)];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const square = 360 * Math.floor(row / CELLS_PER_DEGREE) + Math.floor(column / CELLS_PER_DEGREE);
      const heightM = heightsM[row * columns + column]!;
      means[square]! += heightM / CELLS_PER_DEGREE ** 2;
      tops[square] = Math.max(tops[square]!, heightM);
    }
  }
  return Array.from(means, (meanM, square) => Number(meanM > HIGH_M.mean || tops[square]! > HIGH_M.top)).join(
    '',
  );
}
