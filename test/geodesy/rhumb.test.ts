import { describe, expect, test } from 'vitest';
import { getEarth, rhumbDirect, rhumbInverse } from '../../src/geodesy/index.ts';
import { anyEarth, awkwardPlace, expectAngle, expectWithin, holds, reference } from '../support/reference.ts';

const wgs84 = getEarth();

describe.each([
  ['wgs84', 'rhumb-wgs84'],
  ['vincenty', 'rhumb-wgs84'],
  ['sphere', 'rhumb-sphere'],
])('RhumbSolve’s lines on %s: along and beside parallels, by the poles and across 180°', (name, file) => {
  const earth = getEarth(name);
  const rows = reference(file).map((row) => ({
    ...row,
    from: { lat: row.lat1, lon: row.lon1 },
    to: { lat: row.lat2, lon: row.lon2 },
  }));

  test('inverse', () => {
    for (const { from, to, wantDistanceM, wantAzimuthDeg } of rows) {
      const { distanceM, azimuthDeg } = rhumbInverse(earth, from, to);
      expectWithin(distanceM, wantDistanceM, 1e-5);
      expectAngle(azimuthDeg, wantAzimuthDeg, wantDistanceM > 1000 ? 1e-9 : 1e-4);
    }
  });

  test('direct', () => {
    for (const { from, to, wantDistanceM, wantAzimuthDeg } of rows) {
      const end = rhumbDirect(earth, from, wantAzimuthDeg, wantDistanceM);
      expect(earth.inverse(end, to).distanceM).toBeLessThan(1e-4);
    }
  });
});

describe('polar', () => {
  test('to or from a pole it is the meridian, whatever longitude the pole is given', () => {
    const [pole, place] = [
      { lat: 90, lon: 0 },
      { lat: 40, lon: 30 },
    ];
    expectWithin(rhumbInverse(wgs84, pole, place).distanceM, wgs84.inverse(pole, place).distanceM, 1e-6);
    expect(rhumbInverse(wgs84, pole, place).azimuthDeg).toBe(180);
    expect(rhumbInverse(wgs84, place, pole).azimuthDeg).toBe(0);
    expect(rhumbInverse(wgs84, pole, { lat: 90, lon: 50 }).distanceM).toBe(0);
  });

  test('it ends at a pole, and leaves one only along a meridian', () => {
    expect(() => rhumbDirect(wgs84, { lat: 80, lon: 0 }, 60, 5e6)).toThrow(/pole after 2233651\.7/);
    expect(() => rhumbDirect(wgs84, { lat: -80, lon: 0 }, 60, -5e6)).toThrow(/pole after 2233651\.7/);
    expect(() => rhumbDirect(wgs84, { lat: 90, lon: 0 }, 135, 1000)).toThrow(/135°.*Give 180°/);
    expect(rhumbDirect(wgs84, { lat: 90, lon: 20 }, 135, 0)).toEqual({ lat: 90, lon: 20 });
  });
});

test('it is never shorter than the geodesic, and the direct problem undoes the inverse', () =>
  holds(
    [anyEarth, awkwardPlace, awkwardPlace],
    (name, from, to) => {
      const earth = getEarth(name);
      const { distanceM, azimuthDeg } = rhumbInverse(earth, from, to);
      expect(distanceM).toBeGreaterThan(earth.inverse(from, to).distanceM - 1e-3);
      const start = Math.abs(from.lat) === 90 ? { ...from, lon: to.lon } : from;
      expect(earth.inverse(rhumbDirect(earth, start, azimuthDeg, distanceM), to).distanceM).toBeLessThan(
        1e-3,
      );
    },
    1000,
  ));

test('bad input is named', () => {
  expect(() => rhumbInverse(wgs84, { lat: 91, lon: 0 }, { lat: 0, lon: 0 })).toThrow(/"91"/);
  expect(() => rhumbDirect(wgs84, { lat: 0, lon: 0 }, NaN, 1)).toThrow(/azimuth/);
});
