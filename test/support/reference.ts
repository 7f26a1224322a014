import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';

/** The rows of a reference file. Empty cells are undefined, and numbers are numbers. */
export function reference(name, fewestRows = 5) {
  const [header, ...rows] = readFileSync(`test/fixtures/reference/${name}.csv`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(rows.length).toBeGreaterThanOrEqual(fewestRows);
  const cell = (text) => (text === '' ? undefined : Number.isNaN(Number(text)) ? text : Number(text));
  return rows.map((cells) => Object.fromEntries(header.map((key, index) => [key, cell(cells[index])])));
}

/** Property tests call this millions of times, so the slow matcher runs only to report a failure. */
export function expectWithin(actual, expected, tolerance) {
  const error = Math.abs(actual - expected);
  if (!(error <= tolerance)) expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export function expectAngle(actualDeg, expectedDeg, toleranceDeg) {
  expectWithin(
    expectedDeg + (((((actualDeg - expectedDeg) % 360) + 540) % 360) - 180),
    expectedDeg,
    toleranceDeg,
  );
}

/** Evenly spread, unlike fc.double, which favours tiny numbers. */
export function between(least, most) {
  return fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => least + ((most - least) * step) / 1e9);
}

export const anywhere = fc.record({ lat: between(-90, 90), lon: between(-180, 180) });

/** Half of these are on or next to a pole, the equator or 180°. */
export const awkwardPlace = fc.record({
  lat: fc.oneof(between(-90, 90), fc.constantFrom(0, 90, -90, 89.9999, -89, 1e-7)),
  lon: fc.oneof(between(-180, 180), fc.constantFrom(0, 180, -180, 90, 179.99999, -179.95)),
});

export const anyEarth = fc.constantFrom('wgs84', 'vincenty', 'sphere', 'terps');

/** Fixed, so that CI repeats itself. `SIGHTLINE_SEED=7 npm test` tries other cases. A failure prints its seed. */
export const SEED = Number(process.env.SIGHTLINE_SEED ?? 2026);

export function holds(arbitraries, check, numRuns = 100) {
  return fc.assert(
    fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values))),
    { seed: SEED, numRuns, endOnFailure: true },
  );
}

export const bytesOf = (text) => new TextEncoder().encode(text);
export const fileOf = (content, name = 'file.txt') => ({
  name,
  bytes: typeof content === 'string' ? bytesOf(content) : new Uint8Array(content),
});

export const withRole = (result, role) =>
  result.features.filter(({ properties }) => properties.role === role);
export const figureOf = (result, key) => result.figures.find((figure) => figure.key === key)?.value;
export const rowsOf = (result, id) => result.tables.find((table) => table.id === id)?.rows ?? [];

export const FT = 0.3048;
export const NM = 1852;
