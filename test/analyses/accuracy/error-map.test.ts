import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { loadAnalysis } from '../../../src/analyses/registry.ts';
import { getEarth } from '../../../src/geodesy/earth-models.ts';
import { analyse } from '../../../src/scenario/analyse.ts';
import {
  contains,
  expectWellFormed,
  flatArea,
  invalidByGeos,
  needsGdal,
  pointsAlong,
  temporaryFolder,
} from '../../support/geometry.ts';
import { SEED } from '../../support/reference.ts';

const { WGS84, Geodesic } = geographiclib.Geodesic;
const MEAN_RADIUS_M = 6_371_008.8;
/** As docs/accuracy.md states it, in percentage points. */
const TOLERANCE_PERCENT = 0.001;

const HARD_PLACES = {
  Boston: { lat: 42.36, lon: -71.06 },
  'the north pole': { lat: 90, lon: 0 },
  'the south pole': { lat: -90, lon: 77 },
  'beside a pole': { lat: 89.999, lon: 10 },
  'the equator': { lat: 0, lon: 0 },
  'the equator at 180°': { lat: 0, lon: 180 },
  '180°': { lat: -35, lon: -180 },
  'the meridian whose antipode is 180°': { lat: 51.5, lon: 0 },
};

function errorAt(from, to, radiusM = MEAN_RADIUS_M) {
  const [sphereM, trueM] = [new Geodesic(radiusM, 0), WGS84].map(
    (solver) => solver.Inverse(from.lat, from.lon, to.lat, to.lon).s12,
  );
  return { percent: 100 * (sphereM / trueM - 1), metres: sphereM - trueM, trueM };
}

function around({ lat, lon }, azimuthDeg, distanceM) {
  const { lat2, lon2 } = WGS84.Direct(lat, lon, azimuthDeg, distanceM);
  return { lat: lat2, lon: lon2 };
}

/** Rings from 10 m to 9,000 km, round the place and round its antipode. */
function probesFor(from) {
  return [from, { lat: -from.lat, lon: from.lon + 180 }].flatMap((centre) =>
    [10, 300, 8e3, 3e4, 6e4, 2e5, 1e6, 3e6, 6e6, 9e6].flatMap((distanceM, ring) =>
      Array.from({ length: 9 }, (_, step) => around(centre, 40 * step + 4.1 * ring + 1, distanceM)),
    ),
  );
}

const bandsOf = ({ features }) => features.filter(({ properties }) => properties.role === 'error-band');
const figuresOf = ({ figures }) => Object.fromEntries(figures.map(({ key, value }) => [key, value]));
const strayOf = ({ leastPercent, mostPercent }, percent) =>
  Math.max(leastPercent - percent, percent - mostPercent);

function expectTrue(result, from, radiusM) {
  const bands = bandsOf(result);
  const { leastErrorPercent, greatestErrorPercent, worstErrorM } = figuresOf(result);
  expect(bands.reduce((total, { geometry }) => total + flatArea(geometry), 0)).toBeCloseTo(360 * 180, 6);
  for (const point of probesFor(from)) {
    const { percent, metres } = errorAt(from, point, radiusM);
    const holding = bands.filter(({ geometry }) => contains(geometry, point));
    expect(holding).toHaveLength(1);
    expect(strayOf(holding[0].properties, percent)).toBeLessThan(TOLERANCE_PERCENT);
    expect(percent).toBeGreaterThan(leastErrorPercent - 1e-5);
    expect(percent).toBeLessThan(greatestErrorPercent + 1e-5);
    expect(Math.abs(metres)).toBeLessThan(Math.abs(worstErrorM) + 0.1);
  }
  // A band is most likely to be wrong at its edge, where the error must be one of its two limits.
  for (const { geometry, properties } of bands) {
    const errors = pointsAlong(geometry, 40).map((point) => errorAt(from, point, radiusM));
    for (const { percent } of errors.filter(({ trueM }) => trueM > 10))
      expect(Math.abs(strayOf(properties, percent))).toBeLessThan(TOLERANCE_PERCENT);
  }
}

describe('every point lies in the band of its true error', () => {
  test.for(Object.entries(HARD_PLACES))('from %s', async ([, from]) => {
    const result = await analyse('accuracy', { from });
    expectTrue(result, from);
    for (const { geometry } of bandsOf(result)) expectWellFormed(geometry);
    const shares = result.tables.find(({ id }) => id === 'bands').rows.map((row) => row.earthSharePercent);
    expect(shares.reduce((a, b) => a + b)).toBeCloseTo(100, 5);
  });

  test('from anywhere', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: -9000, max: 9000 }),
        fc.integer({ min: -1800, max: 1800 }),
        async (y, x) => {
          const from = { lat: y / 100, lon: x / 10 };
          expectTrue(await analyse('accuracy', { from }), from);
        },
      ),
      { numRuns: 15, seed: SEED },
    ));

  // Along the equator the last of these has no error at all, which is the edge of a band.
  test.for(['terps', 'sphere:6000km', 'sphere:6378137m'])(
    'for the sphere %s, if that is the Earth',
    async (earth) => {
      for (const from of [HARD_PLACES.Boston, HARD_PLACES['the equator']])
        expectTrue(await analyse('accuracy', { from }, { earth }), from, getEarth(earth).equatorialRadiusM);
    },
  );
});

test('GEOS finds the bands valid, and their union the whole map, at any tolerance', async (context) => {
  needsGdal(context);
  const features = [];
  for (const [name, from] of Object.entries(HARD_PLACES)) {
    for (const toleranceM of [undefined, 20_000]) {
      for (const { geometry } of bandsOf(await analyse('accuracy', { from }, { toleranceM })))
        features.push({ type: 'Feature', properties: { map: `${name} ${toleranceM}` }, geometry });
    }
  }
  expect(invalidByGeos(features.map(({ geometry }) => geometry))).toEqual([]);
  const path = join(temporaryFolder(), 'bands.geojson');
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', features }));
  const sql = `SELECT ST_Equals(ST_Union(geometry), BuildMbr(-180, -90, 180, 90))
    AND ABS(SUM(ST_Area(geometry)) - 64800) < 1e-6 AS tiles FROM bands GROUP BY map`;
  const report = execFileSync('ogrinfo', ['-q', '-dialect', 'sqlite', '-sql', sql, path], {
    encoding: 'utf8',
  });
  expect(report.match(/tiles \(Integer\) = 1/g)).toHaveLength(2 * Object.keys(HARD_PLACES).length);
});

test('the extremes are where they are said to be', async () => {
  const from = HARD_PLACES.Boston;
  const { rows } = (await analyse('accuracy', { from })).tables.find(({ id }) => id === 'extremes');
  expect(rows).toHaveLength(3);
  for (const row of rows) {
    const { percent, metres, trueM } = errorAt(from, row);
    expect(row.errorPercent).toBeCloseTo(percent, 7);
    expect(row.errorM).toBeCloseTo(metres, 2);
    expect(row.distanceM).toBeCloseTo(trueM, 2);
  }
});

test('on the equator and at a pole, the extremes close by are those of the radii of curvature', async () => {
  const { a, f } = WGS84;
  const percentFor = (radiusM) => 100 * (MEAN_RADIUS_M / radiusM - 1);
  const equator = figuresOf(await analyse('accuracy', { from: HARD_PLACES['the equator'] }));
  expect(equator.greatestErrorPercent).toBeCloseTo(percentFor(a * (1 - f) ** 2), 6);
  expect(equator.leastErrorPercent).toBeCloseTo(percentFor(a), 6);
  expect([equator.greatestErrorAt, equator.leastErrorAt]).toEqual([
    'close by, north–south',
    'close by, east–west',
  ]);
  const pole = figuresOf(await analyse('accuracy', { from: HARD_PLACES['the south pole'] }));
  expect(pole.leastErrorPercent).toBeCloseTo(percentFor(a / (1 - f)), 6);
});

test('a probe reads the error at a spot, and nothing at the place itself', async () => {
  const [{ probe }, from, to] = [
    await loadAnalysis('accuracy'),
    HARD_PLACES.Boston,
    { lat: -33.9, lon: 151.2 },
  ];
  const context = { earth: getEarth() };
  expect(figuresOf(probe({ from }, context, to)).errorPercent).toBeCloseTo(errorAt(from, to).percent, 9);
  expect(probe({ from }, context, from).figures).toEqual([]);
});

test('a map takes no list and no method, and pairs still need two places', async () => {
  const [from, other] = [HARD_PLACES.Boston, { lat: 1, lon: 2 }];
  await expect(analyse('accuracy', { from, places: [from, other] })).rejects.toThrow(/not both/);
  await expect(analyse('accuracy', { from, method: 'parabolic' })).rejects.toThrow(/one radius/);
  await expect(analyse('accuracy', { places: [other] })).rejects.toThrow(/has 1 item. Give at least 2/);
  const { input } = await analyse('accuracy', { from });
  expect((await analyse('accuracy', input)).input).toEqual(input);
});

test('a draft has the same bands', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -90, max: 90 }),
      fc.integer({ min: -180, max: 180 }),
      async (lat, lon) => {
        const [exact, draft] = await Promise.all(
          [false, true].map(async (isDraft) => {
            const { tables } = await analyse(
              'accuracy',
              { from: { lat, lon } },
              { toleranceM: 20_000, isDraft },
            );
            return tables[0].rows.map(({ earthSharePercent }) => earthSharePercent);
          }),
        );
        exact.forEach((share, index) => expect(draft[index]).toBeCloseTo(share, 1));
      },
    ),
    { numRuns: 60 },
  ));
