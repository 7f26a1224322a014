import { clamp } from '../geodesy/angles.ts';

export const VOID_M = -32_768;
/** Below the deepest trench. */
export const LOWEST_M = -12_000;

/** Heights above sea level, in rows from north to south. */
export interface ElevationGrid {
  readonly name: string;
  /** Of the first sample's centre. */
  readonly westLon: number;
  readonly northLat: number;
  readonly lonStepDeg: number;
  readonly latStepDeg: number;
  readonly columns: number;
  readonly rows: number;
  /** How far the grid reaches beyond its outer samples: 0.5 if each stands for a cell, 0 if for a point. */
  readonly rimCells: number;
  readonly heightsM: Int16Array | Float32Array;
}

/** A straight run of points: each is its distance, less `fromM`, along it. */
export interface Transect {
  readonly lat: number;
  readonly lon: number;
  readonly latPerM: number;
  readonly lonPerM: number;
  readonly fromM: number;
}

/** Heights are bilinear, and `VOID_M` where no grid has a value. */
export interface Surface {
  at(lat: number, lon: number): number;
  /** Many points at once, which is twice as quick. */
  along(transect: Transect, distancesM: Float64Array, intoM: Float32Array): void;
}

export const METRES_PER_DEGREE = 111_195;

/** How far terrain usually matters: a 4,000 m peak sinks below a sea-level horizon at about 260 km. */
export const TERRAIN_RANGE_M = { skyline: 260_000, radar: 300_000 } as const;

/** Each place takes up to 128 tiles, and 16 MB once they are read. */
export const MAX_DOWNLOAD_PLACES = 20;

/** Voids take no part: the samples that remain share their weight. */
function blendAroundVoids(heightsM: number[], weights: number[], floorM: number): number {
  let [total, weight] = [0, 0];
  heightsM.forEach((heightM, index) => {
    if (!(heightM > VOID_M)) return;
    total += weights[index]! * Math.max(floorM, heightM);
    weight += weights[index]!;
  });
  return weight > 1e-9 ? total / weight : VOID_M;
}

/** In samples from the grid's first, eastwards round the globe and southwards. */
export function cellOf(grid: ElevationGrid, lat: number, lon: number): [x: number, y: number] {
  const eastDeg = lon - grid.westLon;
  // A grid that goes all the way round has less than a whole step to the west of its first sample.
  const westDeg = clamp((360 - (grid.columns - 1) * grid.lonStepDeg) / 2, 0, grid.lonStepDeg);
  return [
    (eastDeg - 360 * Math.floor((eastDeg + westDeg) / 360)) / grid.lonStepDeg,
    (grid.northLat - lat) / grid.latStepDeg,
  ];
}

function heightIn(grid: ElevationGrid, lat: number, lon: number, floorM: number): number {
  const { columns, rows, heightsM } = grid;
  const rim = grid.rimCells + 1e-6;
  const [x, y] = cellOf(grid, lat, lon);
  if (x < -rim || x > columns - 1 + rim || y < -rim || y > rows - 1 + rim) return VOID_M;
  return heightAtCell(
    heightsM,
    columns,
    clamp(x, 0, columns - 1.000001),
    clamp(y, 0, rows - 1.000001),
    floorM,
  );
}

/** Between four samples, each of them raised to the floor first. */
export function heightAtCell(
  heightsM: ElevationGrid['heightsM'],
  columns: number,
  x: number,
  y: number,
  floorM: number,
): number {
  const index = (y | 0) * columns + (x | 0);
  const east = x - (x | 0);
  const south = y - (y | 0);
  const a = heightsM[index]!;
  const b = heightsM[index + 1]!;
  const c = heightsM[index + columns]!;
  const d = heightsM[index + columns + 1]!;
  if (a >= floorM && b >= floorM && c >= floorM && d >= floorM)
    return (a + (b - a) * east) * (1 - south) + (c + (d - c) * east) * south;
  // Open sea and wide voids are common enough to be worth sparing the blend.
  const highestM = Math.max(a, b, c, d);
  if (highestM === VOID_M) return VOID_M;
  if (highestM <= floorM && Math.min(a, b, c, d) > VOID_M) return floorM;
  return blendAroundVoids(
    [a, b, c, d],
    [(1 - east) * (1 - south), east * (1 - south), (1 - east) * south, east * south],
    floorM,
  );
}

/** Where grids overlap, the finest that has a value answers. What lies below the floor is under water. */
export function surfaceOf(grids: readonly ElevationGrid[], floorM = 0): Surface {
  const ordered = grids.toSorted((a, b) => a.latStepDeg - b.latStepDeg);

  function at(lat: number, lon: number): number {
    for (const grid of ordered) {
      const heightM = heightIn(grid, lat, lon, floorM);
      if (heightM !== VOID_M) return heightM;
    }
    return VOID_M;
  }

  function along(
    { lat, lon, latPerM, lonPerM, fromM }: Transect,
    distancesM: Float64Array,
    intoM: Float32Array,
  ): void {
    const lengthM = (distancesM.at(-1) ?? fromM) - fromM;
    let isPartlyCovered = false;
    intoM.fill(VOID_M);
    for (const grid of ordered) {
      const { columns, rows, heightsM } = grid;
      const [x, y] = cellOf(grid, lat, lon);
      const [xPerM, yPerM] = [lonPerM / grid.lonStepDeg, -latPerM / grid.latStepDeg];
      const [endX, endY] = [x + xPerM * lengthM, y + yPerM * lengthM];
      if (
        Math.min(x, endX, y, endY) >= 0 &&
        Math.max(x, endX) < columns - 1 &&
        Math.max(y, endY) < rows - 1 &&
        !isPartlyCovered
      ) {
        for (let index = 0; index < intoM.length; index++) {
          const alongM = distancesM[index]! - fromM;
          intoM[index] = heightAtCell(heightsM, columns, x + xPerM * alongM, y + yPerM * alongM, floorM);
        }
        isPartlyCovered = intoM.includes(VOID_M);
        break;
      }
      const isOffRows = Math.max(y, endY) < -1 || Math.min(y, endY) > rows;
      isPartlyCovered ||= !isOffRows && (Math.min(x, endX) <= columns || endX > 360 / grid.lonStepDeg - 1);
    }
    // Across a tile's edge, or a void, each point finds its own grid.
    for (let index = 0; isPartlyCovered && index < intoM.length; index++) {
      const alongM = distancesM[index]! - fromM;
      intoM[index] = at(lat + latPerM * alongM, lon + lonPerM * alongM);
    }
  }

  return { at, along };
}

/** The lowest sample, or sea level if that is lower. */
export function lowestM({ heightsM }: ElevationGrid): number {
  let foundM = 0;
  for (let index = 0; index < heightsM.length; index++)
    if (heightsM[index]! < foundM && heightsM[index]! > VOID_M) foundM = heightsM[index]!;
  return foundM;
}

export function boundsOf(grid: ElevationGrid): { west: number; south: number; east: number; north: number } {
  const { westLon, northLat, lonStepDeg, latStepDeg, columns, rows, rimCells } = grid;
  return {
    west: westLon - rimCells * lonStepDeg,
    east: westLon + (columns - 1 + rimCells) * lonStepDeg,
    north: Math.min(90, northLat + rimCells * latStepDeg),
    south: Math.max(-90, northLat - (rows - 1 + rimCells) * latStepDeg),
  };
}
