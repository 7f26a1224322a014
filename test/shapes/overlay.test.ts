import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, getEarth } from '../../src/index.ts';
import { geodesicDisc } from '../../src/shapes/disc.ts';
import { coverageLevels, coveredBy, difference, fillRing, intersection } from '../../src/shapes/overlay.ts';
import { contains, expectWellFormed, flatArea, invalidByGeos, needsGdal } from '../support/geometry.ts';
import { awkwardPlace, between, expectWithin, holds, SEED, withRole } from '../support/reference.ts';

const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
const ringCounts = ({ type, coordinates }) =>
  (type === 'Polygon' ? [coordinates] : coordinates).map((rings) => rings.length);
const offset = fc.tuple(between(-1, 1), between(-1, 1));
const drawn = [];

/** Places from a millimetre to a hundred metres apart. */
const huddle = fc
  .tuple(awkwardPlace, between(-8, -3), fc.array(offset, { minLength: 2, maxLength: 6 }))
  .map(([{ lat, lon }, power, offsets]) =>
    offsets.map(([north, east]) => ({
      lat: Math.max(-90, Math.min(90, lat + north * 10 ** power)),
      lon: Math.max(-180, Math.min(180, lon + east * 10 ** power)),
    })),
  );

function keep(features) {
  for (const { geometry } of features) {
    expectWellFormed(geometry);
    drawn.push(geometry);
  }
}

describe('nearly coincident shapes', () => {
  test("footprints' levels add up to the footprints", () =>
    holds(
      [huddle, between(0, 70)],
      async (satellites, elevationDeg) => {
        const result = await analyse('footprint', { satellites, elevationsDeg: [elevationDeg] });
        const levels = withRole(result, 'overlap');
        const total = (features) =>
          features.reduce(
            (sum, { geometry, properties }) => sum + (properties.count ?? 1) * flatArea(geometry),
            0,
          );
        // No edge moves by a step of the grid, and no footprint is 1,000° round.
        expectWithin(total(levels), total(withRole(result, 'footprint')), satellites.length * 1000 * 1e-7);
        keep(levels);
      },
      25,
    ));

  test('rings and radars', () =>
    holds(
      [huddle, between(1, 6)],
      async (places, power) => {
        const [union] = withRole(await analyse('ring', { places, rangesM: [10 ** power] }), 'union');
        expect(contains(union.geometry, places[0])).toBe(true);
        const radars = await analyse('radar', { places, antennaM: 30, altitudesM: [3000], coneDeg: 30 });
        keep([union, ...withRole(radars, 'union'), ...withRole(radars, 'overlap')]);
      },
      25,
    ));

  test('scribbles a few steps of the grid wide', () => {
    const step = fc.noBias(fc.integer({ min: 0, max: 9 }));
    const point = fc.tuple(step, step).map(([x, y]) => [170 + x * 1e-7, 80 + y * 1e-7]);
    const scribble = fc.array(point, { minLength: 3, maxLength: 9 }).map((ring) => fillRing(ring).region);
    return holds(
      [fc.array(scribble, { minLength: 2, maxLength: 4 })],
      (regions) => {
        const results = [...regions, ...coverageLevels(regions), difference(regions[0], regions[1])];
        for (const region of results.filter(Boolean)) {
          expect(coveredBy([region])).toEqual(region);
          drawn.push(region);
        }
      },
      150,
    );
  });

  test('GEOS finds all of them valid', (context) => {
    needsGdal(context);
    expect(drawn.length).toBeGreaterThan(700);
    expect(invalidByGeos(drawn)).toEqual([]);
  });
});

test.each([
  ['dense', 1, 60_000],
  ['sparse', 20, 60_000],
  ['worldwide', 180, 1_500_000],
])('a %s list covers what its rings do, once and twice', (_, halfWidthDeg, rangeM) => {
  const earth = getEarth('sphere');
  const scatter = (seed) =>
    fc.sample(offset, { seed, numRuns: 150 }).map(([north, east]) => ({
      lat: (north * halfWidthDeg) / 2,
      lon: east * halfWidthDeg,
    }));
  const centres = scatter(SEED);
  const regions = centres.map((centre) => geodesicDisc({ earth }, centre, rangeM).region);
  const [once, twice] = [coveredBy(regions), coveredBy(regions, 2)];
  for (const { lat, lon } of centres) {
    const probe = earth.direct({ lat, lon }, 1000 * lon, 0.9 * rangeM * (1 + (Math.abs(100 * lat) % 1)));
    const count = regions.filter((region) => contains(region, probe)).length;
    expect([contains(once, probe), contains(twice, probe)]).toEqual([count >= 1, count >= 2]);
  }
  // The levels are found in one pass, with no crowds merged first.
  expectWithin(flatArea(once) - flatArea(twice), flatArea(coverageLevels(regions)[0]), 1e-5 * halfWidthDeg);
});

test('shapes that share an edge merge, and those that share a corner stay apart', () => {
  expect(ringCounts(coveredBy([box(0, 0, 2, 2), box(2, 1, 4, 3)]))).toEqual([1]);
  expect(ringCounts(coveredBy([box(0, 0, 2, 2), box(2, 2, 4, 4)]))).toEqual([1, 1]);
  expect(intersection(box(0, 0, 2, 2), box(2, 0, 4, 2))).toBeUndefined();
  expect(intersection(box(0, 0, 2, 2), undefined)).toBeUndefined();
  expect(intersection(box(0, 0, 2, 2), box(1, 1, 3, 3))).toEqual(box(1, 1, 2, 2));
});

test('copies of one shape cover it as many times', () => {
  const copies = Array(20).fill(box(0, 0, 2, 2));
  expect(coveredBy(copies, 2)).toEqual(copies[0]);
  expect(coverageLevels(copies)).toEqual([...Array(19).fill(undefined), copies[0]]);
});

test('an island in a lake keeps its own pond', () => {
  const frame = (size) =>
    difference(box(-size, -size, size, size), box(1 - size, 1 - size, size - 1, size - 1));
  const union = coveredBy([frame(2), frame(5)]);
  expect(union.coordinates).toEqual([frame(5).coordinates, frame(2).coordinates]);
});
