import { expect, test } from 'vitest';
import { analyse, getEarth, readTerrain } from '../../src/index.ts';
import { LOWEST_M, surfaceOf } from '../../src/terrain/grid.ts';
import { fetchTerrarium } from '../../src/terrain/terrarium.ts';
import { memoryCache, mockServer } from '../support/command.ts';
import { expectWithin, figureOf, rowsOf, withRole } from '../support/reference.ts';
import { terrariumTile } from '../support/samples.ts';
import { fault } from './support.ts';

const earth = getEarth('sphere');
const EFFECTIVE_M = (4 / 3) * earth.equatorialRadiusM;
const CENTRE = { lat: 30, lon: 0 };

/** Six degrees square, from the height at each latitude. */
function plain(heightAt) {
  const side = 301;
  const heightsM = Int16Array.from({ length: side * side }, (_, index) =>
    heightAt(33 - 0.02 * Math.floor(index / side)),
  );
  const steps = { lonStepDeg: 0.02, latStepDeg: 0.02 };
  return [
    { name: 'made', westLon: -3, northLat: 33, ...steps, columns: side, rows: side, rimCells: 0, heightsM },
  ];
}

const BASIN = plain(() => -400);
/** The angle at the Earth's centre between a height and its horizon on the basin's floor. */
const dipRad = (heightM) => Math.acos((EFFECTIVE_M - 400) / (EFFECTIVE_M + heightM));
const run = (kind, input) =>
  analyse(kind, { places: [CENTRE], terrain: BASIN, ...input }, { earth: 'sphere' });

test('negative heights are sea floor, with a warning, unless they are kept', async () => {
  const input = {
    places: [{ lat: 47.02, lon: 10.04 }],
    terrain: (await readTerrain(fault('below-sea.tif'))).grids,
  };
  const [raised, kept] = [await run('station', input), await run('station', { ...input, belowSea: true })];
  expect([raised, kept].map((result) => rowsOf(result, 'arcs')[0].heightM)).toEqual([2, -398]);
  expect(raised.warnings.join()).toMatch(/-400 m.*sea floor.*`belowSea`/);
  expect(kept.warnings.join()).toMatch(/ground with no data stands above it/);
  await expect(run('station', { ...input, heightM: -390 })).rejects.toThrow(/below the ground.*`belowSea`/);
});

test.each([-370, 100])("the skyline from %i m is the basin's own horizon", async (heightM) => {
  const result = await run('station', { heightM, belowSea: true, satellites: [{ lon: 0 }] });
  const skylineDeg = figureOf(result, 'elevationDeg') - figureOf(result, 'clearanceDeg');
  expectWithin(skylineDeg, (-dipRad(heightM) * 180) / Math.PI, 1e-4);
});

test("a radar in a basin sees as far as the basin's floor allows, at altitudes below sea level too", async () => {
  const target = earth.direct(CENTRE, 70, 50_000);
  const input = {
    antennaM: -370,
    altitudesM: [-100, 500],
    targets: [target],
    coverRangeM: 100_000,
    belowSea: true,
  };
  const result = await run('radar', input);
  for (const role of ['coverage', 'smooth-coverage']) {
    expect(withRole(result, role)).toHaveLength(2);
    for (const { properties } of withRole(result, role))
      expectWithin(properties.rangeM, EFFECTIVE_M * (dipRad(-370) + dipRad(properties.altitudeM)), 5);
  }
  const overFloorM = (arcRad) => (EFFECTIVE_M - 400) / Math.cos(arcRad) - EFFECTIVE_M;
  expectWithin(figureOf(result, 'lowestAltitudeM'), overFloorM(50_000 / EFFECTIVE_M - dipRad(-370)), 0.01);
  expectWithin(
    rowsOf(result, 'antenna-needed')[0].antennaNeededM,
    overFloorM(100_000 / EFFECTIVE_M - dipRad(-100)),
    0.01,
  );
});

const SHORE = plain((lat) => (lat > 29.99 ? 0 : -400));
const ON_THE_SHORE = {
  terrain: SHORE,
  antennaM: 300,
  altitudesM: [200],
  targets: [{ name: 'Pan', lat: 29.8, lon: 0 }],
};

test('a radar on the rim sees down into a basin, and past the horizon of the sea', async () => {
  const result = await run('radar', { ...ON_THE_SHORE, belowSea: true });
  expectWithin(rowsOf(result, 'coverage')[0].rangeM, EFFECTIVE_M * (dipRad(300) + dipRad(200)), 5);
  expectWithin(figureOf(result, 'lowestAltitudeM'), -400, 0.01);
  expect(result.warnings).toEqual([]);
});

test('a warning comes where the choice matters, and not over a deep sea', async () => {
  expect((await run('radar', ON_THE_SHORE)).warnings).toEqual([
    expect.stringMatching(/Some terrain near .* is below sea level.*`belowSea`/),
    expect.stringMatching(/at Pan is at -400 m/),
  ]);
  const coast = { ...ON_THE_SHORE, targets: [], terrain: plain((lat) => (lat > 29.99 ? 0 : -3000)) };
  expect((await run('radar', coast)).warnings).toEqual([]);
  expect((await run('radar', { ...coast, belowSea: true })).warnings.join()).toMatch(
    /lower than any dry land/,
  );
});

test.each([
  [{ antennaM: -370, altitudesM: [500] }, /-370 m is below the ground.*`belowSea`/],
  [
    { antennaM: 10, altitudesM: [-100], belowSea: true, terrain: [] },
    /below the ground, unless there is terrain/,
  ],
  [
    { antennaM: -5, antennaAbove: 'ground', altitudesM: [500], belowSea: true },
    /-5 m is below the ground\. /,
  ],
])('%j is refused', (input, message) => expect(run('radar', input)).rejects.toThrow(message));

test('downloaded tiles keep their negative heights', async () => {
  const mock = await mockServer((request, response) => response.end(terrariumTile(request.url, () => -80)));
  const grids = await fetchTerrarium(CENTRE, 500, { cache: memoryCache(), baseUrl: mock.url });
  mock.close();
  expect([0, LOWEST_M].map((floorM) => surfaceOf(grids, floorM).at(30, 0))).toEqual([0, -80]);
});
