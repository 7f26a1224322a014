import { expect, test } from 'vitest';
import { apparentElevationDeg } from '../../src/radio/apparent-elevation.ts';
import { between, expectWithin, holds } from '../support/reference.ts';

test.each([
  [0, 0, 0.5787],
  [1, 0, 1.43359],
  [5, 0, 5.18642],
  [2, 1000, 2.29805],
  [10, 3000, 10.05456],
])('%d° from %d m seems to be %d°', (elevationDeg, heightM, wantDeg) => {
  expectWithin(apparentElevationDeg(elevationDeg, heightM), wantDeg, 5e-6);
});

test('there is none outside the formula’s range, and below the sea it is that of sea level', () => {
  expect(apparentElevationDeg(10.01, 0)).toBeUndefined();
  expect(apparentElevationDeg(-1.01, 0)).toBeUndefined();
  expect(apparentElevationDeg(5, 3001)).toBeUndefined();
  expect(apparentElevationDeg(5, -400)).toBe(apparentElevationDeg(5, 0));
});

test('the air lifts a satellite by under a degree, and by less from higher ground', () =>
  holds([between(-1, 10), between(0, 2900)], (elevationDeg, heightM) => {
    const [low, high] = [0, 100].map((more) => apparentElevationDeg(elevationDeg, heightM + more));
    expect(high).toBeGreaterThan(elevationDeg);
    expect(low).toBeGreaterThan(high);
    expect(low).toBeLessThan(elevationDeg + 1);
  }));
