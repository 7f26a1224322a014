import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, getEarth, lookAngles } from '../../src/index.ts';
import { strokesOf } from '../../src/shapes/outline.ts';
import { contains, expectWellFormed, invalidByGeos, needsGdal, pointsAlong } from '../support/geometry.ts';
import {
  anyEarth,
  anywhere,
  awkwardPlace,
  between,
  expectWithin,
  holds,
  withRole,
} from '../support/reference.ts';

const toleranceFor = (sizeM) => Math.max(0.05, Math.min(100, 0.0002 * sizeM));
const anyRange = fc.oneof(
  between(0, 7.3).map((power) => 10 ** power),
  between(1e6, 2e7),
  fc.constantFrom(10_007_557.221, 19_980_000, 20_000_000),
);
const drawn = [];

describe('the geometry rules, anywhere and at any size', () => {
  test('rings', () =>
    holds(
      [anyEarth, awkwardPlace, anyRange, anywhere],
      async (name, centre, rangeM, probe) => {
        const earth = getEarth(name);
        const [{ geometry }] = withRole(
          await analyse('ring', { places: [centre], rangesM: [rangeM] }, { earth: name }),
          'ring',
        );
        expectWellFormed(geometry);
        for (const point of pointsAlong(geometry))
          expectWithin(earth.inverse(centre, point).distanceM, rangeM, toleranceFor(rangeM));
        expect(contains(geometry, centre)).toBe(true);
        expect(contains(geometry, probe)).toBe(earth.inverse(centre, probe).distanceM < rangeM);
        drawn.push(geometry);
      },
      250,
    ));

  test('footprints', () =>
    holds(
      [anyEarth, awkwardPlace, between(2, 8.5), between(0, 85)],
      async (name, below, power, elevationDeg) => {
        const earth = getEarth(name);
        const satellite = { ...below, heightM: 10 ** power };
        const [{ geometry, properties }] = withRole(
          await analyse(
            'footprint',
            { satellites: [satellite], elevationsDeg: [elevationDeg] },
            { earth: name },
          ),
          'footprint',
        );
        expectWellFormed(geometry);
        // The true contour lies within the tolerance if the elevation passes its value within that distance.
        for (const point of pointsAlong(geometry, 40)) {
          const { azimuth1Deg } = earth.inverse(point, below);
          const [nearer, farther] = [1, -1].map(
            (side) =>
              lookAngles(
                earth,
                earth.direct(point, azimuth1Deg, side * toleranceFor(properties.reachM)),
                satellite,
              ).elevationDeg,
          );
          expect(nearer > elevationDeg && farther < elevationDeg).toBe(true);
        }
        drawn.push(geometry);
      },
      150,
    ));

  test('routes', () =>
    holds(
      [anyEarth, awkwardPlace, awkwardPlace],
      async (name, from, to) => {
        const earth = getEarth(name);
        const [{ geometry, properties }] = withRole(
          await analyse('route', { paths: [[from, to]] }, { earth: name }),
          'leg',
        );
        expectWellFormed(geometry);
        for (const point of pointsAlong(geometry, 60)) {
          const alongM = earth.inverse(from, point).distanceM;
          expect(
            earth.inverse(point, earth.direct(from, properties.azimuth1Deg, alongM)).distanceM,
          ).toBeLessThan(toleranceFor(properties.distanceM));
        }
        drawn.push(geometry);
      },
      250,
    ));

  test('overlaps and wedges', () =>
    holds(
      [fc.array(awkwardPlace, { minLength: 2, maxLength: 4 }), anywhere, between(-12, 60)],
      async (satellites, probe, maskDeg) => {
        const overlaps = withRole(await analyse('footprint', { satellites, elevationsDeg: [5] }), 'overlap');
        const seen = satellites.filter(
          (below) => lookAngles(getEarth(), probe, { ...below, heightM: 35_786_033 }).elevationDeg > 5,
        ).length;
        expect(
          overlaps
            .filter(({ geometry }) => contains(geometry, probe))
            .map(({ properties }) => properties.count),
        ).toEqual(seen > 0 ? [seen] : []);
        const wedges = withRole(await analyse('station', { places: satellites, maskDeg }), 'azimuth-wedge');
        for (const { geometry } of [...overlaps, ...wedges]) {
          expectWellFormed(geometry);
          drawn.push(geometry);
        }
      },
      60,
    ));

  test('GEOS finds all of them valid', (context) => {
    needsGdal(context);
    expect(drawn.length).toBeGreaterThan(700);
    expect(invalidByGeos(drawn)).toEqual([]);
  });
});

test('a finer tolerance is kept, and one finer than seven decimals is refused', async () => {
  const input = { places: [{ lat: 60, lon: 10 }], rangesM: [2e6] };
  const [{ geometry }] = withRole(await analyse('ring', input, { toleranceM: 1 }), 'ring');
  for (const point of pointsAlong(geometry))
    expectWithin(getEarth().inverse(input.places[0], point).distanceM, 2e6, 1);
  await expect(analyse('ring', input, { toleranceM: 0.001 })).rejects.toThrow(/0.05m or more/);
});

test('an outline leaves out the cuts', async () => {
  const [{ geometry }] = withRole(
    await analyse('ring', { places: [{ lat: 89, lon: 0 }], rangesM: [3e5] }),
    'ring',
  );
  expect(
    strokesOf(geometry)
      .flat()
      .some(([, lat]) => lat === 90),
  ).toBe(false);
});
