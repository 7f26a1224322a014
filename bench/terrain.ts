import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Region } from '../src/shapes/planar.ts';
import { agree, built, median, seededRandom, speedRow, timed, timeProcess, type Row } from './measure.ts';

const { analyse, getEarth, readTerrain } = await built<typeof import('../src/index.ts')>('index');
const { regionContains } = await built<typeof import('../src/shapes/planar.ts')>('shapes/planar');

// One tile at one arc second, on the equator, where its cells are square and so can be given to GDAL as metres.
const SIDE = 3601;
const CELL_M = (getEarth('sphere').equatorialRadiusM * Math.PI) / 180 / (SIDE - 1);
const [RANGE_M, MAST_M, ALTITUDE_M] = [55_000, 30, 1500];

function hillsM(row: number, column: number): number {
  const [x, y] = [(column - 1800) / 100, (row - 1800) / 100];
  const relief = 1 - Math.exp(-(x * x + y * y) / 12);
  return Math.round(
    400 +
      relief *
        (260 * Math.sin(0.7 * x + 1) * Math.cos(0.5 * y) +
          90 * Math.sin(2.3 * x - 1.7 * y) +
          25 * Math.sin(9 * x) * Math.sin(7 * y)),
  );
}

export async function terrain(folder: string): Promise<Row[]> {
  const [tile, source, grid, seen] = ['N00E000.hgt', 'metres.vrt', 'metres.tif', 'seen.img'].map((name) =>
    join(folder, name),
  ) as [string, string, string, string];
  const bytes = Buffer.alloc(2 * SIDE * SIDE);
  for (let index = 0; index < SIDE * SIDE; index++)
    bytes.writeInt16BE(hillsM(Math.floor(index / SIDE), index % SIDE), 2 * index);
  writeFileSync(tile, bytes);
  const half = String((SIDE * CELL_M) / 2);
  timeProcess('gdal_translate', [
    '-of',
    'VRT',
    '-a_srs',
    '+proj=eqc +R=6371008.8',
    '-a_ullr',
    `-${half}`,
    half,
    half,
    `-${half}`,
    tile,
    source,
  ]);
  timeProcess('gdal_translate', [source, grid]);

  // In DEM mode GDAL writes the lowest visible altitude of each cell, which is one comparison from the coverage.
  const viewshed = [
    '-ox',
    '0',
    '-oy',
    '0',
    '-oz',
    String(MAST_M),
    '-md',
    String(RANGE_M),
    '-cc',
    '0.75',
    '-om',
    'DEM',
    '-f',
    'ENVI',
    grid,
    seen,
  ];
  const radar = [
    'dist/cli/main.js',
    'radar',
    '0.5,0.5',
    '--earth',
    'sphere',
    '--antenna-agl',
    `${MAST_M}m`,
    '--altitudes',
    `${ALTITUDE_M}m`,
    '--max-range',
    `${RANGE_M}m`,
    '--terrain',
    tile,
    '-o',
    join(folder, 'coverage.geojson'),
  ];
  const runs = Array.from(
    { length: 5 },
    () => [timeProcess(process.execPath, radar), timeProcess('gdal_viewshed', viewshed)] as const,
  );

  const { grids } = await readTerrain({ name: tile, bytes });
  const input = {
    places: [{ lat: 0.5, lon: 0.5 }],
    antennaM: MAST_M,
    antennaAbove: 'ground' as const,
    altitudesM: [ALTITUDE_M],
    maxRangeM: RANGE_M,
    terrain: grids,
  };
  const [, result] = await timed(() => analyse('radar', input, { earth: 'sphere' }));
  const coverage = result.features.find(({ properties }) => properties.role === 'coverage')!
    .geometry as Region;
  const lowestM = new Float64Array(new Uint8Array(readFileSync(seen)).buffer);
  const side = Math.sqrt(lowestM.length);
  const random = seededRandom(5);
  const matches = Array.from({ length: 2000 }, () => {
    const [cells, turn] = [(0.99 * RANGE_M * Math.sqrt(random())) / CELL_M, 2 * Math.PI * random()];
    const [east, north] = [Math.round(cells * Math.sin(turn)), Math.round(cells * Math.cos(turn))];
    // GDAL's heights have the Earth's drop taken off already.
    const dropM = (0.75 * (cells * CELL_M) ** 2) / (2 * 6_371_008.8);
    const isSeen = lowestM[((side >> 1) - north) * side + (side >> 1) + east]! + dropM <= ALTITUDE_M;
    return isSeen === regionContains(coverage, [0.5 + east / (SIDE - 1), 0.5 + north / (SIDE - 1)]);
  }).filter(Boolean).length;
  agree(matches >= 0.98 * 2000, `the coverage, at ${2000 - matches} points of 2,000`);
  return [
    speedRow(
      'terrain coverage, whole process',
      median(runs.map((run) => run[0])),
      'gdal_viewshed',
      median(runs.map((run) => run[1])),
      1.2,
    ),
  ];
}
