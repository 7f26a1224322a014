import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { asciiGrid } from '../terrain/support.ts';

const station = (flags, cwd = 'test/fixtures/faults') => sightline(`station 47.02,10.04 ${flags}`, { cwd });

test('a flag keeps land below sea level', async () => {
  expect((await station('--terrain below-sea.tif')).stderr).toMatch(/-400 m.*sea floor.*\(--below-sea\)/);
  expect((await station('--terrain below-sea.tif --below-sea')).stdout).toMatch(/-398\.0 m/);
});

test("a horizon's convention is reported", async () => {
  const { stdout, stderr } = await station('--satellite 10E --horizon pvgis-horizon.txt');
  expect(stdout).toMatch(/Above the skyline +-9\.0/);
  expect(stderr).toMatch(/azimuth 0 as south/);
});

test('a projected grid takes --crs, or the .prj in its folder', async () => {
  const folder = temporaryFolder();
  const grid = asciiGrid(4, 4, () => 1300, 'xllcorner 578800\nyllcorner 5207700\ncellsize 100');
  mkdirSync(join(folder, 'both'));
  for (const path of ['utm.asc', 'both/utm.asc']) writeFileSync(join(folder, path), grid);
  writeFileSync(join(folder, 'both/utm.prj'), '+proj=utm +zone=32 +datum=WGS84');
  expect((await station('--terrain utm.asc', folder)).stderr).toMatch(/looks projected.*\(--crs\)/);
  for (const flags of ['utm.asc --crs EPSG:32632', 'utm.asc --crs both/utm.prj', 'both/utm.asc'])
    expect((await station(`--terrain ${flags}`, folder)).stdout).toMatch(/1,302\.0 m/);
});
