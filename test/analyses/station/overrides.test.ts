import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';

const [A, B] = [45, 46].map((lat) => ({ lat, lon: 10 }));
const horizon = [0, 120, 240].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 2 }));
const GRID = { name: 'flat', westLon: 9, northLat: 47, lonStepDeg: 3, latStepDeg: 3, columns: 2, rows: 2 };
const terrain = [{ ...GRID, rimCells: 0, heightsM: new Int16Array(4) }];

test.each([
  ['The height above the ground, 5 m, is not used', { places: [A], heightM: 100, aboveGroundM: 5 }],
  ['The terrain is not used beside a surveyed horizon', { places: [A], horizon, terrain }],
  ['The one surveyed horizon is taken for all 2 stations', { places: [A, B], horizon }],
])('%s', async (words, input) =>
  expect((await analyse('station', input)).warnings).toEqual([expect.stringContaining(words)]),
);
