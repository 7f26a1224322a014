import { greatest } from '../base/lists.ts';
import { cellOf, type ElevationGrid, type Transect } from './grid.ts';

/** Samples along each side of a block. */
const USUAL_SIDE = 64;

/** Upper bounds on the ground, so that a ray can pass over low country without reading it. None is below sea level. */
export interface Summits {
  readonly highestM: number;
  /** No ground on the transect, between two distances, is higher than this. */
  along(transect: Transect, nearM: number, farM: number): number;
}

function highestOfRun(
  heightsM: ElevationGrid['heightsM'],
  start: number,
  end: number,
  leastM: number,
): number {
  let highestM = leastM;
  for (let index = start; index < end; index++) if (heightsM[index]! > highestM) highestM = heightsM[index]!;
  return highestM;
}

/** The highest sample of each block, in rows of blocks. */
function blockMaximaM({ heightsM, columns, rows }: ElevationGrid, side: number): Float32Array[] {
  const maximaM = Array.from(
    { length: Math.ceil(rows / side) },
    () => new Float32Array(Math.ceil(columns / side)),
  );
  for (let row = 0; row < rows; row++) {
    const blocksM = maximaM[Math.floor(row / side)]!;
    for (let block = 0; block < blocksM.length; block++) {
      const end = Math.min(columns, (block + 1) * side);
      blocksM[block] = highestOfRun(
        heightsM,
        row * columns + block * side,
        row * columns + end,
        blocksM[block]!,
      );
    }
  }
  return maximaM;
}

/** The highest of the blocks that hold a sample of any cell in the box between two points. */
function highestInBox(
  maximaM: readonly Float32Array[],
  side: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): number {
  const west = Math.max(0, Math.floor((Math.min(x1, x2) - 1) / side));
  const east = Math.min(maximaM[0]!.length - 1, Math.floor((Math.max(x1, x2) + 1) / side));
  const north = Math.max(0, Math.floor((Math.min(y1, y2) - 1) / side));
  const south = Math.min(maximaM.length - 1, Math.floor((Math.max(y1, y2) + 1) / side));
  let highestM = 0;
  for (let row = north; row <= south; row++) highestM = highestOfRun(maximaM[row]!, west, east + 1, highestM);
  return highestM;
}

export function summitsOf(grids: readonly ElevationGrid[], side = USUAL_SIDE): Summits {
  const blocked = grids.map((grid) => ({ grid, maximaM: blockMaximaM(grid, side) }));
  return {
    highestM: greatest(
      blocked.flatMap(({ maximaM }) => maximaM.map((row) => highestOfRun(row, 0, row.length, 0))),
    ),
    along({ lat, lon, latPerM, lonPerM, fromM }, nearM, farM) {
      const lengthM = farM - nearM;
      let highestM = 0;
      for (const { grid, maximaM } of blocked) {
        const [x, y] = cellOf(grid, lat + latPerM * (nearM - fromM), lon + lonPerM * (nearM - fromM));
        const endX = x + (lonPerM * lengthM) / grid.lonStepDeg;
        const endY = y - (latPerM * lengthM) / grid.latStepDeg;
        // Columns are counted eastwards round the globe, so a transect may run off one end and on at the other.
        const turn = (Math.sign(lonPerM) * 360) / grid.lonStepDeg;
        highestM = Math.max(
          highestM,
          highestInBox(maximaM, side, x, y, endX, endY),
          highestInBox(maximaM, side, x - turn, y, endX - turn, endY),
        );
      }
      return highestM;
    },
  };
}
