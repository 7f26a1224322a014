import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTerrain } from '../../src/index.ts';
import { loadHighGroundTest } from '../../src/terrain/high-ground.ts';
import { loadWorld } from '../../src/terrain/world.ts';
import { expectWithin } from '../support/reference.ts';

const { grid, surface } = await loadWorld();

test('every height of the source survives the repacking, in its place', async () => {
  const [source] = (await readTerrain({ name: 'w.tif', bytes: readFileSync('scripts/data/world-5min.tif') }))
    .grids;
  const changed = source.heightsM.findIndex(
    (heightM, index) => heightM !== grid.heightsM[index + Math.floor(index / source.columns)],
  );
  expect(changed).toBe(-1);
  for (const key of ['westLon', 'northLat', 'lonStepDeg', 'latStepDeg'])
    expectWithin(grid[key], source[key], 1e-9);
});

test('there is a height everywhere, beside 180° and at the poles too', () => {
  for (const lat of [90, 67.8, -83, -90])
    for (const lon of [179.94, 179.98, 180, -180, -179.98])
      expect(surface.at(lat, lon)).toBeGreaterThanOrEqual(0);
  const [transect, distancesM] = [
    { lat: 67.8, lon: 179.5, latPerM: 0, lonPerM: 1e-5, fromM: 0 },
    [0, 49_000, 51_000, 99_000],
  ];
  const heightsM = new Float32Array(4);
  surface.along(transect, Float64Array.from(distancesM), heightsM);
  [179.5, 179.99, -179.99, -179.51].forEach((lon, index) =>
    expectWithin(heightsM[index], surface.at(67.8, lon), 1e-3),
  );
  expect(Math.min(heightsM[0], heightsM[3])).toBeGreaterThan(100);
});

test('high ground is known without the grid', async () => {
  const isHigh = await loadHighGroundTest();
  // prettier-ignore
  const places = [[39.9, -104.7], [-80, 90], [29.7, 91.1], [42.03, -70.05], [52.3, 4.8], [90, -180], [-90, 180]];
  expect(places.map(([lat, lon]) => isHigh({ lat, lon }))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
