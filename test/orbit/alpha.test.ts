import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { angleBetweenDeg, subtract } from '../../src/geodesy/vector.ts';
import { alphaAngle, analyse, fromEcef, getEarth, lookAngles, toEcef, visibleArc } from '../../src/index.ts';
import { alphaFrom } from '../../src/orbit/alpha.ts';
import { gsoPosition } from '../../src/orbit/gso.ts';
import { contains, expectWellFormed, invalidByGeos, needsGdal, pointsAlong } from '../support/geometry.ts';
import {
  anyEarth,
  anywhere,
  awkwardPlace,
  between,
  expectAngle,
  expectWithin,
  holds,
  reference,
  withRole,
} from '../support/reference.ts';

const itu = getEarth('itu');

test.each(['itu', 'wgs84'])('the reference angles on %s', (name) => {
  for (const row of reference(`alpha-${name}`)) {
    const found = alphaAngle(getEarth(name), row, {
      lat: row.satLat,
      lon: row.satLon,
      heightM: row.satHeightM,
    });
    expectWithin(found.alphaDeg, row.wantAlphaDeg, 1e-6);
    if (row.wantLonAlphaDeg === undefined) expect(found).toEqual({ alphaDeg: 180 });
    else
      [
        ['lonAlphaDeg', row.wantLonAlphaDeg],
        ['deltaLonDeg', row.wantDeltaLonDeg],
      ].forEach(([key, want]) => expectAngle(found[key], want, 1e-4));
  }
});

test('known values, and the sign in each hemisphere', () => {
  for (const sign of [1, -1]) {
    const station = { lat: 45 * sign, lon: 20 };
    expectWithin(alphaAngle(itu, station, { ...station, heightM: 1e6 }).alphaDeg, -51.8300665 * sign, 1e-7);
  }
  const found = alphaAngle(itu, { lat: 0, lon: 90 }, fromEcef(itu, { x: 7e6, y: 0, z: 1e6 }));
  expectWithin(found.alphaDeg, -42.6851766, 1e-7);
  expectWithin(found.deltaLonDeg, 8.700486, 1e-6);
});

test('the sign holds for a ray parallel to the equatorial plane', () => {
  const station = { lat: -30, lon: 0 };
  const { x, z } = toEcef(itu, station);
  expect(
    [-1, 0, 1].map((riseM) =>
      Math.sign(alphaFrom(itu, station)({ x: x + 1e6, y: 0, z: z + riseM }).alphaDeg),
    ),
  ).toEqual([1, 1, 1]);
});

test('a satellite on the arc has no angle, and a tie goes to the positive DeltaLong', () => {
  const onArc = alphaAngle(itu, { lat: 40, lon: 0 }, { lat: 0, lon: 30, heightM: 42_164_200 - 6_378_145 });
  expectWithin(onArc.alphaDeg, 0, 1e-9);
  expectWithin(onArc.lonAlphaDeg, 30, 1e-7);
  expect(alphaAngle(itu, { lat: 45, lon: 0 }, { lat: 60, lon: 0, heightM: 5e5 }).deltaLonDeg).toBeGreaterThan(
    70,
  );
});

test('no scan of the arc finds a nearer point', () =>
  holds(
    [anyEarth, awkwardPlace, anywhere, between(5, 8)],
    (name, station, below, power) => {
      const earth = getEarth(name);
      const satellite = { ...below, heightM: 10 ** power };
      const { alphaDeg, lonAlphaDeg } = alphaAngle(earth, station, satellite);
      const arc = visibleArc(earth, station);
      if (!arc) return expect(alphaDeg).toBe(180);
      const origin = toEcef(earth, station);
      const angleTo = (lon) =>
        angleBetweenDeg(
          subtract(toEcef(earth, satellite), origin),
          subtract(gsoPosition(earth, lon), origin),
        );
      const scanned = Math.min(
        ...Array.from({ length: 1001 }, (_, step) =>
          angleTo(station.lon + arc.halfWidthDeg * (step / 500 - 1)),
        ),
      );
      expect(Math.abs(alphaDeg)).toBeLessThanOrEqual(scanned + 1e-9);
      expectWithin(Math.abs(alphaDeg), angleTo(lonAlphaDeg), 1e-8);
    },
    400,
  ));

describe('exclusion zones', () => {
  const earth = getEarth();
  const drawn = [];
  const isExcluded = (station, satellite, maskDeg, angleDeg) =>
    lookAngles(earth, station, satellite).elevationDeg >= maskDeg &&
    Math.abs(alphaAngle(earth, station, satellite).alphaDeg) < angleDeg;
  const isNearChange = (test, point) =>
    new Set(
      [0, 45, 90, 135, 180, 225, 270, 315].map((azimuthDeg) => test(earth.direct(point, azimuthDeg, 110))),
    ).size === 2;
  const limits = [fc.constantFrom(550e3, 1200e3, 8000e3, 20_000e3), between(0, 35), between(1, 60)];

  function expectRegion(features, test, centre, reachM) {
    for (let probe = 0; probe < 150; probe++) {
      const point = earth.direct(centre, probe * 137.5, reachM * Math.sqrt(probe / 150));
      if (!isNearChange(test, point))
        expect(features.some(({ geometry }) => contains(geometry, point))).toBe(test(point));
    }
    for (const { geometry } of features) {
      expectWellFormed(geometry);
      const points = pointsAlong(geometry, 25);
      // The rest are at sharp tips, which eight probes can straddle.
      expect(points.filter((point) => isNearChange(test, point)).length).toBeGreaterThan(0.9 * points.length);
      drawn.push(geometry);
    }
  }

  test('hold the sub-satellite points inside the angle', () =>
    holds(
      [awkwardPlace, ...limits],
      async (place, heightM, maskDeg, exclusionDeg) => {
        const result = await analyse('alpha', { place, orbitHeightM: heightM, maskDeg, exclusionDeg });
        expectRegion(
          withRole(result, 'exclusion-zone'),
          (below) => isExcluded(place, { ...below, heightM }, maskDeg, exclusionDeg),
          place,
          Math.min(9e6, 4 * heightM),
        );
      },
      40,
    ));

  test('and in reverse, the stations for which one satellite is inside it', () =>
    holds(
      [awkwardPlace, ...limits],
      async (below, heightM, maskDeg, exclusionDeg) => {
        const satellite = { ...below, heightM };
        const result = await analyse('alpha', {
          place: { lat: 10, lon: 10 },
          satellite,
          maskDeg,
          exclusionDeg,
        });
        expectRegion(
          withRole(result, 'affected-stations'),
          (station) => isExcluded(station, satellite, maskDeg, exclusionDeg),
          below,
          Math.min(9e6, 4 * heightM),
        );
      },
      40,
    ));

  test('and a narrow crescent of such stations near the pole', async () => {
    const satellite = { lat: 36.04, lon: -93.87, heightM: 20_000e3 };
    const result = await analyse('alpha', {
      place: { lat: 10, lon: 10 },
      satellite,
      maskDeg: 21,
      exclusionDeg: 33.29,
    });
    const [{ geometry }] = withRole(result, 'affected-stations');
    const station = { lat: 74.15, lon: -145.12 };
    expect([isExcluded(station, satellite, 21, 33.29), contains(geometry, station)]).toEqual([true, true]);
  });

  test('are valid', (context) => {
    needsGdal(context);
    expect(drawn.length).toBeGreaterThan(30);
    expect(invalidByGeos(drawn)).toEqual([]);
  });
});
