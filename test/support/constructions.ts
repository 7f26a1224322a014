import fc from 'fast-check';
import { expect } from 'vitest';
import { getEarth } from '../../src/geodesy/index.ts';
import { between, reference } from '../support/reference.ts';

export const wgs84 = getEarth();
export const ELLIPSOIDS = [wgs84, getEarth('vincenty')];
export const EARTHS = [...ELLIPSOIDS, getEarth('sphere')];

/** What FAA Order 8260.54A asks of a construction. */
export const FAA_M = 0.02;
export const FAA_DEG = 1e-4;

export const anyAzimuth = fc.oneof(between(0, 360), fc.constantFrom(0, 90, 180, 270));
/** From a metre to 8,000 km, as many of each size. */
export const anyLengthM = between(0, 6.9).map((power) => 10 ** power);

export const faa = (name) => reference(`constructions/${name}`);
export const at = (lat, lon) => ({ lat, lon });

/** The position in a row's columns that start with `name`, if it has one. */
export const pointOf = (row, name) =>
  row[`${name}LatDeg`] === undefined ? undefined : at(row[`${name}LatDeg`], row[`${name}LonDeg`]);

export function expectAt(found, wanted, toleranceM = FAA_M) {
  expect(wgs84.inverse(found, wanted).distanceM, JSON.stringify([found, wanted])).toBeLessThan(toleranceM);
}

/** The same points, in any order. */
export function expectPoints(found, wanted, toleranceM = FAA_M) {
  expect(found).toHaveLength(wanted.length);
  for (const point of wanted) {
    const away = (other) => wgs84.inverse(other, point).distanceM;
    expectAt(found.toSorted((a, b) => away(a) - away(b))[0], point, toleranceM);
  }
}

export const wantedPoints = (row) => ['want1', 'want2'].flatMap((name) => pointOf(row, name) ?? []);
