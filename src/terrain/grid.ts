export const VOID_M = -32_768;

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

/** Bilinear, with the sea floor raised to sea level. `VOID_M` where no grid has a value. */
export type Surface = (lat: number, lon: number) => number;

export const METRES_PER_DEGREE = 111_195;

/** How far terrain usually matters: a 4,000 m peak sinks below a sea-level horizon at about 260 km. */
export const TERRAIN_RANGE_M = { skyline: 260_000, radar: 300_000 } as const;

/** Voids take no part: the samples that remain share their weight. */
function blendAroundVoids(heightsM: number[], weights: number[]): number {
  let [total, weight] = [0, 0];
  heightsM.forEach((heightM, index) => {
    if (heightM === VOID_M) return;
    total += weights[index]! * Math.max(0, heightM);
    weight += weights[index]!;
  });
  return weight > 1e-9 ? total / weight : VOID_M;
}

function heightIn(grid: ElevationGrid, lat: number, lon: number): number {
  const { columns, rows, heightsM } = grid;
  const rim = grid.rimCells + 1e-6;
  let y = (grid.northLat - lat) / grid.latStepDeg;
  if (y < -rim || y > rows - 1 + rim) return VOID_M;
  const eastDeg = lon - grid.westLon;
  let x = (eastDeg - 360 * Math.floor((eastDeg + rim * grid.lonStepDeg) / 360)) / grid.lonStepDeg;
  if (x > columns - 1 + rim) return VOID_M;
  x = x < 0 ? 0 : x > columns - 1.000001 ? columns - 1.000001 : x;
  y = y < 0 ? 0 : y > rows - 1.000001 ? rows - 1.000001 : y;
  const index = (y | 0) * columns + (x | 0);
  const east = x - (x | 0);
  const south = y - (y | 0);
  const a = heightsM[index]!;
  const b = heightsM[index + 1]!;
  const c = heightsM[index + columns]!;
  const d = heightsM[index + columns + 1]!;
  if (a >= 0 && b >= 0 && c >= 0 && d >= 0)
    return (a + (b - a) * east) * (1 - south) + (c + (d - c) * east) * south;
  return blendAroundVoids(
    [a, b, c, d],
    [(1 - east) * (1 - south), east * (1 - south), (1 - east) * south, east * south],
  );
}

/** Where grids overlap, the finest that has a value answers. */
export function surfaceOf(grids: readonly ElevationGrid[]): Surface {
  const ordered = grids.toSorted((a, b) => a.latStepDeg - b.latStepDeg);
  let recent = ordered[0];
  return (lat, lon) => {
    // Successive points mostly fall in one tile.
    const recentM = recent ? heightIn(recent, lat, lon) : VOID_M;
    if (recentM !== VOID_M) return recentM;
    for (const grid of ordered) {
      const heightM = grid === recent ? VOID_M : heightIn(grid, lat, lon);
      if (heightM === VOID_M) continue;
      if (grid.latStepDeg === ordered[0]!.latStepDeg) recent = grid;
      return heightM;
    }
    return VOID_M;
  };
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
