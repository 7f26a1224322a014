import { expect, test } from 'vitest';
import { ROUND_THE_ROCKIES } from '../../../src/app/shell/radar-examples.ts';
import { findDrawnFeatures } from '../../../src/cartography/scene.ts';
import { analyse, runScenario } from '../../../src/index.ts';
import { contains, invalidByGeos, needsGdal } from '../../support/geometry.ts';
import { expectWithin, figureOf, rowsOf, withRole } from '../../support/reference.ts';

const lattice = Array.from({ length: 400 }, (_, index) => ({
  lat: 35.013 + 0.41 * Math.floor(index / 20),
  lon: -112.007 + 0.53 * (index % 20),
  source: 'lattice.csv',
}));
const result = await analyse('radar', { ...ROUND_THE_ROCKIES, targets: lattice });
const [joint] = rowsOf(result, 'joint');

test('each point is in the region of as many radars as cover it', () => {
  const counts = lattice.map((point) => {
    const count = withRole(result, 'coverage').filter(({ geometry }) => contains(geometry, point)).length;
    const holders = withRole(result, 'radar-count').filter(({ geometry }) => contains(geometry, point));
    expect(holders.map(({ properties }) => properties.radarCount)).toEqual(
      count > 0 ? [Math.min(3, count)] : [],
    );
    return Math.min(3, count);
  });
  expect(new Set(counts).size).toBe(4);
  const [once, twice, more] = withRole(result, 'radar-count').map(({ properties }) => properties.areaM2);
  expectWithin((once + twice + more) / joint.areaM2, 1, 1e-9);
  expectWithin((twice + more) / joint.overlapAreaM2, 1, 1e-9);
});

test('the regions are valid', (context) => {
  needsGdal(context);
  expect(invalidByGeos(withRole(result, 'radar-count').map(({ geometry }) => geometry))).toEqual([]);
});

test.each([0, 3, 11])('what radar %i alone covers is what the network loses without it', async (index) => {
  const places = ROUND_THE_ROCKIES.places.toSpliced(index, 1);
  const without = await analyse('radar', { ...ROUND_THE_ROCKIES, places });
  const { name, soleAreaM2 } = rowsOf(result, 'contribution')[index];
  expect(name).toBe(ROUND_THE_ROCKIES.places[index].name);
  expectWithin(soleAreaM2, joint.areaM2 - figureOf(without, 'areaM2'), 10_000);
});

test('across 180°, a radar inside another’s cover, and its twin, are spare', async () => {
  const places = [
    [179.9, 500],
    [-179.8, 10],
    [175, 20],
    [175, 20],
  ].map(([lon, heightM]) => ({ lat: 0, lon, heightM }));
  const network = await analyse('radar', { places, altitudesM: [1000] });
  const [large, small] = rowsOf(network, 'coverage').map(({ areaM2 }) => areaM2);
  const [sole, ...others] = rowsOf(network, 'contribution').map(({ soleAreaM2 }) => soleAreaM2);
  expectWithin(sole / (large - small), 1, 1e-3);
  expect([others, figureOf(network, 'spareCount')]).toEqual([[0, 0, 0], 3]);
});

test('a file’s places are seen where the map says, but for a few at its very edge', () => {
  const [{ geometry }] = withRole(result, 'union');
  const rows = rowsOf(result, 'targets');
  expect(
    rows.filter(({ isSeen }, index) => isSeen !== contains(geometry, lattice[index])).length,
  ).toBeLessThanOrEqual(2);
  expect(rows.every(({ isSeen, lowestAglM }) => isSeen === lowestAglM <= 914.4)).toBe(true);
  expect(result.verdict).toBe(`${400 - figureOf(result, 'unseenCount')} of 400 places seen at 3,000 ft AGL`);
});

test('another layer gives the places to check, and takes the regions', async () => {
  const [, radar, twice] = await runScenario({
    format: 'sightline-scenario',
    version: 2,
    analyses: [
      { id: 'towns', kind: 'places', input: { places: lattice.slice(0, 3) } },
      { id: 'net', kind: 'radar', input: ROUND_THE_ROCKIES, uses: { targets: [{ layer: 'towns' }] } },
      {
        kind: 'places',
        input: { places: [] },
        uses: { shapes: [{ layer: 'net', where: 'role = radar-count, radarCount >= 2, altitudeM = 914.4' }] },
      },
    ],
  });
  expect(rowsOf(radar, 'targets')).toEqual(rowsOf(result, 'targets').slice(0, 3));
  expect(rowsOf(twice, 'shapes').map(({ name }) => name)).toEqual([
    'Two radars, 3,000 ft AGL',
    'Three or more radars, 3,000 ft AGL',
  ]);
});

test('the map has the counts of the first altitude, and the union of each', async () => {
  const places = [0, 1, 2, 3].map((lon) => ({ lat: 0, lon, heightM: 30 }));
  const drawn = findDrawnFeatures(await analyse('radar', { places, altitudesM: [1000, 3000] }));
  const altitudesOf = (role) =>
    withRole({ features: drawn }, role).map(({ properties }) => properties.altitudeM);
  expect(['radar-count', 'union', 'coverage'].map(altitudesOf)).toEqual([
    [1000, 1000, 1000],
    [1000, 3000],
    [],
  ]);
});

test('what is inside a network says at which altitude', async () => {
  const places = [4, 5].map((lon) => ({ lat: 52, lon }));
  const [, inside] = await runScenario({
    format: 'sightline-scenario',
    version: 2,
    analyses: [
      { id: 'radars', kind: 'radar', input: { places, antennaM: 30, altitudesM: [3048] } },
      {
        kind: 'within',
        input: { members: places },
        uses: { areas: [{ layer: 'radars', where: 'role = radar-count' }] },
      },
    ],
  });
  expect(inside.notes.map(({ text }) => text).join()).toMatch(/radar coverage at 10,000 ft/);
});
