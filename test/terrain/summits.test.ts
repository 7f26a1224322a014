import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getEarth } from '../../src/geodesy/earth-models.ts';
import { rayTracer } from '../../src/terrain/horizon.ts';
import { siteOf, terrainOf } from '../../src/terrain/site.ts';
import { between, holds } from '../support/reference.ts';

const SIDE = 301;

/** Flat, but for narrow ridges along rows and columns, which a block's bound could easily miss. */
function ridgedGrid(westLon, northLat, ridges) {
  const heightsM = new Int16Array(SIDE * SIDE);
  for (const [at, heightM, isRow] of ridges)
    for (let along = 0; along < SIDE; along++)
      heightsM[isRow ? at * SIDE + along : along * SIDE + at] = heightM;
  const stepDeg = 0.5 / (SIDE - 1);
  const steps = { lonStepDeg: stepDeg, latStepDeg: stepDeg };
  return { name: 'grid', westLon, northLat, ...steps, columns: SIDE, rows: SIDE, rimCells: 0, heightsM };
}

const anyRidges = fc.array(
  fc.tuple(
    fc.oneof(fc.constantFrom(0, 63, 64, 127, 128, 300), fc.integer({ min: 0, max: SIDE - 1 })),
    fc.integer({ min: 1, max: 900 }),
    fc.boolean(),
  ),
  { maxLength: 4 },
);

test('skipping low ground leaves the horizon as it was, on both sides of 180°', () =>
  holds(
    [anyRidges, anyRidges, between(-80, 80), between(179.3, 180.7), between(0.5, 3.3)],
    (west, east, lat, lon, power) => {
      const terrain = terrainOf({
        terrain: [ridgedGrid(179.5, lat + 0.25, west), ridgedGrid(-180, lat + 0.25, east)],
      });
      const place = { lat, lon: lon > 180 ? lon - 360 : lon };
      const site = siteOf(
        getEarth('sphere'),
        terrain,
        place,
        { heightM: 10 ** power, above: 'ground' },
        4 / 3,
      );
      const [skipping, whole] = [rayTracer(site, 200_000), rayTracer(site, 200_000, 'profile')];
      for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 15) {
        const expected = whole(azimuthDeg).horizon;
        expect(skipping(azimuthDeg).horizon.findIndex((slope, index) => slope !== expected[index])).toBe(-1);
      }
    },
  ));
