import { describe, expect, test } from 'vitest';
import { analyse, findPaths } from '../../../src/index.ts';
import { linesOf } from '../../support/geometry.ts';
import { expectWithin, figureOf, NM, rowsOf, withRole } from '../../support/reference.ts';

const route = async (text, earth, more) =>
  analyse('route', { paths: await findPaths(text), ...more }, { earth });
const BOSTON_TOKYO = '42.3629722,-71.0064167 to 35.7647,140.3864';

describe('Volpe 4.7.4, Boston to Tokyo', () => {
  test.each([
    ['terps', 5807, 0.5],
    ['sphere', 5810.4, 0.05],
    ['wgs84', 5823.5, 0.05],
  ])('on %s', async (earth, distanceNm, toleranceNm) => {
    expectWithin(figureOf(await route(BOSTON_TOKYO, earth), 'distanceM') / NM, distanceNm, toleranceNm);
  });

  test('its vertex, its crossings of 67°N and its share beyond', async () => {
    const result = await route(BOSTON_TOKYO, 'terps', { crossingLat: 67 });
    const rounded = (role) =>
      withRole(result, role).map(({ geometry }) =>
        geometry.coordinates.map((value) => Number(value.toFixed(2))),
      );
    expect(rounded('vertex')).toEqual([[-143.42, 71.67]]);
    expect(rounded('crossing')).toEqual([
      [-104.73, 67],
      [177.89, 67],
    ]);
    expectWithin(figureOf(result, 'beyondPercent'), 29.2, 0.05);
  });

  test('compared, it has both tracks, their differences and their gap', async () => {
    const { comparison } = await analyse(
      'route',
      { paths: await findPaths(BOSTON_TOKYO) },
      { compare: 'sphere' },
    );
    const difference = (key) => comparison.differences.find((row) => row.key === key).difference;
    expectWithin(difference('distanceM') / NM, 5810.4 - 5823.5, 0.1);
    // The tracks part most near their vertices, which are 0.054° of latitude apart.
    expectWithin(difference('trackGapM'), 6060, 60);
    expect(withRole(comparison, 'leg')[0].properties.earth).toBe('sphere');
  });
});

describe('across 180°', () => {
  test.each([
    ['wgs84', -14.897283],
    ['sphere', -14.884778],
  ])('Sydney to Los Angeles on %s', async (earth, lat) => {
    const result = await route('-33.868801,151.209305 to 34.052235,-118.243683', earth, { crossingLon: 180 });
    const [west, east] = linesOf(withRole(result, 'leg')[0].geometry);
    expect([west.at(-1)[0], east[0]]).toEqual([180, [-180, west.at(-1)[1]]]);
    expectWithin(east[0][1], lat, 1e-6);
    expectWithin(rowsOf(result, 'points')[0].lat, lat, 1e-6);
    if (earth === 'wgs84') expectWithin(figureOf(result, 'distanceM'), 12_063_121.523, 1e-3);
  });
});

describe('polar, antipodal and coincident', () => {
  test('over the pole, with no line across the map', async () => {
    const result = await route('50,-68 to 50,112');
    expectWithin(figureOf(result, 'distanceM'), 8_922_237.375, 1e-3);
    expect(
      linesOf(withRole(result, 'leg')[0].geometry).map((line) => [...new Set(line.map(([lon]) => lon))]),
    ).toEqual([[-68], [112]]);
  });

  test.each(['0,0 to 0,180', '90,0 to -90,0'])('%s has other paths', async (text) => {
    for (const earth of ['wgs84', 'vincenty', 'sphere']) {
      const result = await route(text, earth);
      expect(result.warnings.join()).toMatch(/not the only/);
      expect(linesOf(withRole(result, 'leg')[0].geometry).length).toBeGreaterThan(0);
      if (earth !== 'sphere') expectWithin(figureOf(result, 'distanceM'), 20_003_931.459, 1e-3);
    }
  });

  test("Vincenty's handover is reported", async () => {
    expect((await route('-22.6559,-58.9053 to 23.0917,121.348', 'vincenty')).warnings.join()).toMatch(
      /Karney/,
    );
  });

  test('from a place to itself', async () => {
    const result = await route('BOS-BOS', 'wgs84', { crossingLat: 10 });
    expect(result.figures.map(({ value }) => Number.isFinite(value))).not.toContain(false);
    expect(figureOf(result, 'distanceM')).toBe(0);
  });
});

test('an eastbound vertex is on its own side, and one that is not passed is absent', async () => {
  expectWithin(withRole(await route('42,0 to 40,105', 'sphere'), 'vertex')[0].properties.lon, 51, 1);
  expect(withRole(await route('0,0 to 30,30'), 'vertex')).toEqual([]);
  expect(withRole(await route('0,0 to 0,100'), 'vertex')).toEqual([]);
});

test('several paths have a total each', async () => {
  const result = await route('BOS-NRT-SYD, LHR-JNB', 'wgs84', { crossingLat: -20 });
  const legs = rowsOf(result, 'legs');
  expect(legs.map(({ name }) => name)).toEqual(['BOS–NRT', 'NRT–SYD', 'LHR–JNB']);
  expect(rowsOf(result, 'paths')[0].distanceM).toBe(legs[0].distanceM + legs[1].distanceM);
  expectWithin(legs[1].beyondPercent, 20, 0.5);
});

test('a comparison of too long a network is refused, with the limit', async () => {
  const paths = Array.from({ length: 20_000 }, () => [
    { lat: 0, lon: 0 },
    { lat: 0, lon: 170 },
  ]);
  await expect(analyse('route', { paths }, { compare: 'sphere' })).rejects.toThrow(
    /20,000 legs .* at most 300,000,000 km/,
  );
});

test('repeated legs share their geometry only in a read-only result, which is otherwise the same', async () => {
  const ends = [
    { lat: 42, lon: -71 },
    { lat: 36, lon: 140 },
    { lat: 36, lon: 140.00000001 },
  ];
  const paths = Array.from({ length: 70 }, (_, index) => [
    { ...ends[index % 3], name: `Airline ${index}` },
    index % 2 === 0 ? ends[(index + 1) % 3] : { lat: -34, lon: 151 },
  ]);
  const [own, shared] = await Promise.all(
    [false, true].map((isReadOnly) =>
      analyse('route', { paths, crossingLat: 60 }, { compare: 'sphere', isReadOnly }),
    ),
  );
  expect(shared).toEqual(own);
  const countLines = (result) => new Set(withRole(result, 'leg').map(({ geometry }) => geometry)).size;
  expect([own, shared].map(countLines)).toEqual([70, 6]);
});
