import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { analyse, ellipsoid, getEarth } from '../../src/index.ts';
import {
  anyEarth,
  anywhere,
  awkwardPlace,
  between,
  expectAngle,
  expectWithin,
  holds,
  reference,
} from '../support/reference.ts';

const wgs84 = getEarth();
const vincenty = getEarth('vincenty');

describe('the reference inverse problems', () => {
  test.each([
    ['wgs84', 'inverse-wgs84', 1e-6, 1e-8],
    ['vincenty', 'inverse-wgs84', 1e-3, 1e-6],
    ['sphere', 'inverse-sphere', 1e-6, 1e-8],
  ])('%s', (name, file, toleranceM, toleranceDeg) => {
    for (const row of reference(file)) {
      const found = getEarth(name).inverse(
        { lat: row.lat1, lon: row.lon1 },
        { lat: row.lat2, lon: row.lon2 },
      );
      expectWithin(found.distanceM, row.wantDistanceM, toleranceM);
      expectAngle(found.azimuth1Deg, row.wantAzimuth1Deg, toleranceDeg);
      expectAngle(found.azimuth2Deg, row.wantAzimuth2Deg, toleranceDeg);
    }
  });
});

describe('antipodal', () => {
  test('Vincenty hands over to Karney, and says so', () => {
    const found = vincenty.inverse({ lat: -22.6559, lon: -58.9053 }, { lat: 23.0917, lon: 121.348 });
    expectWithin(found.distanceM, 19_952_484.407, 1e-3);
    expect(found.fallback).toBe('karney');
  });

  test('Vincenty is right on both sides of the handover', () =>
    holds(
      [anywhere, between(-4, 4), between(-4, 4)],
      (from, northDeg, eastDeg) => {
        const to = { lat: Math.max(-90, Math.min(90, northDeg - from.lat)), lon: from.lon + 180 + eastDeg };
        const [ours, truth] = [vincenty.inverse(from, to), wgs84.inverse(from, to)];
        expectWithin(ours.distanceM, truth.distanceM, 1e-3);
        expectAngle(ours.azimuth1Deg, truth.azimuth1Deg, 1e-6);
      },
      3000,
    ));
});

describe('polar, coincident and across 180°', () => {
  test('the direct problem undoes the inverse', () =>
    holds(
      [anyEarth, awkwardPlace, awkwardPlace],
      (name, from, to) => {
        const earth = getEarth(name);
        const { distanceM, azimuth1Deg, azimuth2Deg } = earth.inverse(from, to);
        expect([azimuth1Deg, azimuth2Deg].every((azimuthDeg) => azimuthDeg >= 0 && azimuthDeg < 360)).toBe(
          true,
        );
        expect(wgs84.inverse(earth.direct(from, azimuth1Deg, distanceM), to).distanceM).toBeLessThan(1e-3);
      },
      2000,
    ));

  test.each(['wgs84', 'vincenty', 'sphere'])(
    'a point of a line on a pole leads on along it on %s',
    (name) => {
      const earth = getEarth(name);
      for (const [lat, azimuthDeg, poleLat] of [
        [90, 70, 90],
        [-90, 200, -90],
        [90, 70, -90],
        [-45, 180, -90],
        [45, 0, 90],
      ]) {
        const from = { lat, lon: 20 };
        const { distanceM } = earth.inverse(from, { lat: poleLat, lon: 20 });
        const pole = earth.direct(from, azimuthDeg, distanceM);
        const [ours, truth] = [
          earth.direct(pole, pole.azimuthDeg, 1e6),
          earth.direct(from, azimuthDeg, distanceM + 1e6),
        ];
        expect(earth.inverse(ours, truth).distanceM).toBeLessThan(1e-3);
      }
    },
  );

  test.each(['wgs84', 'vincenty', 'sphere'])('a place is no distance from itself on %s', (name) => {
    expect(getEarth(name).inverse({ lat: 10, lon: 180 }, { lat: 10, lon: -180 }).distanceM).toBe(0);
  });
});

test('the named Earths have their radii', () => {
  const radii = ['sphere', 'terps', 'itu', 'etsi', 'Sphere:6378km']
    .map(getEarth)
    .map((earth) => [Math.round(earth.equatorialRadiusM * 10) / 10, earth.gsoRadiusM]);
  expect(radii).toEqual([
    [6_371_008.8, 42_164_170],
    [6_367_435.7, 42_164_170],
    [6_378_145, 42_164_200],
    [6_371_000, 42_164_000],
    [6_378_000, 42_164_170],
  ]);
});

test('bad input is named', () => {
  expect(() => getEarth('mars')).toThrow(/"mars".*wgs84/);
  expect(() => getEarth('sphere:6371')).toThrow(/no unit/);
  expect(() => wgs84.inverse({ lat: 91, lon: 0 }, { lat: 0, lon: 0 })).toThrow(/"91"/);
  expect(() => wgs84.direct({ lat: 0, lon: 0 }, 10, NaN)).toThrow(/distance/);
});

test('an ellipsoid of one’s own is Karney’s, and is taken wherever a name is', async () => {
  const own = ellipsoid({ a: 6_378_388, f: 1 / 297 });
  const [from, to] = [
    { lat: 40, lon: -70 },
    { lat: -30, lon: 150 },
  ];
  const { s12 } = new geographiclib.Geodesic.Geodesic(6_378_388, 1 / 297).Inverse(40, -70, -30, 150);
  expect(getEarth('ellipsoid:6378.388km, 1/297').inverse(from, to).distanceM).toBe(s12);
  const { figures, earth, comparison } = await analyse(
    'route',
    { paths: [[from, to]] },
    { earth: own, compare: getEarth('sphere') },
  );
  expect([figures[0].value, getEarth(earth).flattening, comparison.earth]).toEqual([s12, 1 / 297, 'sphere']);
  expect(() => ellipsoid({ a: 6_378_388, f: 297 })).toThrow(/Give 1 \/ 297/);
  expect(() => ellipsoid({ a: 6378, f: 0 })).toThrow(/a = 6378 m.*out of range/);
  expect(() => getEarth({ ...own, flattening: 0.001 })).toThrow(/no Earth of ours/);
});
