import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, getEarth, lookAtGso } from '../../../src/index.ts';
import { highestAltitudeM, lowestAltitudeM, planeOf } from '../../../src/terrain/radar-horizon.ts';
import { contains, expectWellFormed, pointsAlong } from '../../support/geometry.ts';
import {
  anyEarth,
  anywhere,
  awkwardPlace,
  between,
  expectWithin,
  figureOf,
  holds,
  rowsOf,
  withRole,
} from '../../support/reference.ts';

/** Coarse drawing keeps these quick, and changes no figure. */
const route = (path, more, earth = 'wgs84') =>
  analyse('route', { paths: [path], ...more }, { earth, toleranceM: 20_000 });
const edgesOf = (result) =>
  rowsOf(result, 'stretches')
    .slice(1)
    .map(({ fromM }) => fromM);
const statesOf = (result) => rowsOf(result, 'stretches').map(({ covered }) => covered);

/** The second method: walk the legs, and ask every site at every step. */
function walker(earth, path) {
  const legs = path.slice(1).map((to, index) => ({ from: path[index], ...earth.inverse(path[index], to) }));
  return (alongM) => {
    let index = 0;
    for (; index < legs.length - 1 && alongM > legs[index].distanceM; index++)
      alongM -= legs[index].distanceM;
    return earth.direct(legs[index].from, legs[index].azimuth1Deg, alongM);
  };
}

const nearestM = (earth, { alternates }, point) =>
  Math.min(...alternates.map((each) => earth.inverse(each, point).distanceM));
const highestDeg = (earth, { satellites, altitudeM }, point) =>
  Math.max(
    ...satellites.map(({ lon }) => lookAtGso(earth, { ...point, heightM: altitudeM }, lon).elevationDeg),
  );

/** By altitudes at a range, where the product goes by ranges at an altitude. */
function isSeen(earth, input, point) {
  return input.radars.some((radar) => {
    const { distanceM, azimuth1Deg } = earth.inverse(radar, point);
    const plane = planeOf(earth, { ...radar, antennaM: radar.heightM }, 4 / 3, azimuth1Deg);
    const lowestM = lowestAltitudeM(plane, distanceM, input) ?? Infinity;
    return input.altitudeM >= lowestM && input.altitudeM <= highestAltitudeM(plane, distanceM, input);
  });
}

const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength, size: 'max' });
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const anyPath = fc.array(fc.oneof(anywhere, awkwardPlace), { minLength: 2, maxLength: 4 });
const besidePath = fc.record({
  share: between(0, 1),
  azimuthDeg: between(0, 360),
  offM: between(0, 1),
  heightM: between(0, 3000),
});

const KINDS = {
  diversion: {
    input: fc.record({
      alternates: some(fc.oneof(anywhere, awkwardPlace), 14),
      diversionM: between(5e5, 7e6),
    }),
    holdsAt: (earth, input, point) => nearestM(earth, input, point) <= input.diversionM,
  },
  satellite: {
    input: fc.record({
      satellites: some(fc.record({ lon: between(-180, 180) }), 5),
      maskDeg: between(-3, 50),
      altitudeM: between(0, 20_000),
    }),
    holdsAt: (earth, input, point) => highestDeg(earth, input, point) >= input.maskDeg,
  },
  radar: {
    input: fc.record({
      radars: some(besidePath, 8),
      altitudeM: between(500, 15_000),
      maxRangeM: maybe(between(1e5, 5e5)),
      coneDeg: maybe(between(5, 40)),
      minElevationDeg: maybe(between(-1, 1)),
    }),
    holdsAt: isSeen,
    // Radars anywhere on Earth would seldom see the path.
    place: (input, earth, pointAt, lengthM) => ({
      ...input,
      radars: input.radars.map(({ share, azimuthDeg, offM, heightM }) => {
        const { lat, lon } = earth.direct(pointAt(share * lengthM), azimuthDeg, 4e5 * offM ** 3);
        return { lat, lon, heightM };
      }),
    }),
  },
};

describe.each(Object.entries(KINDS))('%s', (by, { input: anyInput, holdsAt, place = (input) => input }) => {
  async function caseOf(name, path, given) {
    const earth = getEarth(name);
    const pointAt = walker(earth, path);
    const lengthM = figureOf(await route(path, {}, name), 'distanceM');
    const input = place(given, earth, pointAt, lengthM);
    return { earth, pointAt, lengthM, input, result: await route(path, input, name) };
  }

  test('the stretches tile the path, agree with dense sampling, and end within a metre', () =>
    holds(
      [anyEarth, anyPath, anyInput],
      async (name, path, given) => {
        const { earth, pointAt, lengthM, input, result } = await caseOf(name, path, given);
        const stretches = rowsOf(result, 'stretches');
        expect([stretches[0].fromM, stretches.at(-1).toM]).toEqual([0, lengthM]);
        stretches.forEach(({ fromM, toM, covered, ...row }, index) => {
          expect(row.by).toBe(by);
          if (index > 0)
            expect([fromM, !covered]).toEqual([stretches[index - 1].toM, stretches[index - 1].covered]);
          const steps = Math.ceil((toM - fromM) / 1e5);
          const wrong = Array.from(
            { length: toM - fromM > 1 ? steps + 1 : 0 },
            (_, step) => fromM + 0.5 + (step * (toM - fromM - 1)) / steps,
          ).filter((alongM) => holdsAt(earth, input, pointAt(alongM)) !== covered);
          expect(wrong).toEqual([]);
        });
        for (const { geometry } of result.features) expectWellFormed(geometry);
      },
      30,
    ));

  test('reversing the path mirrors them', () =>
    holds(
      [anyEarth, fc.array(anywhere, { minLength: 2, maxLength: 4 }), anyInput],
      async (name, path, given) => {
        const { lengthM, input, result } = await caseOf(name, path, given);
        const back = await route(path.toReversed(), input, name);
        expect(statesOf(back).reverse()).toEqual(statesOf(result));
        const pointsOf = (each) =>
          ['entry-exit', 'equal-time', 'handovers'].map((id) => rowsOf(each, id).map(({ alongM }) => alongM));
        pointsOf(back).forEach((all, kind) => {
          expect(all).toHaveLength(pointsOf(result)[kind].length);
          all
            .reverse()
            .forEach((alongM, index) => expectWithin(lengthM - alongM, pointsOf(result)[kind][index], 0.1));
        });
      },
      25,
    ));
});

test('the equal-time point of two alternates 11 m apart is the same in both directions', async () => {
  const path = [
    { lat: 49.37956236, lon: -22.25588472 },
    { lat: -12.90144942, lon: 108.29656836 },
  ];
  const alternates = [
    [5.31560826, -75.90150828],
    [-90, 90],
    [69.8009013, -33.75091584],
    [89.9999, 179.99999],
    [90, 0],
  ].map(([lat, lon]) => ({ lat, lon }));
  const [out, back] = await Promise.all(
    [path, path.toReversed()].map((each) => route(each, { alternates, diversionM: 1e6 }, 'vincenty')),
  );
  const [outM, backM] = [out, back].map((each) => rowsOf(each, 'equal-time').map(({ alongM }) => alongM));
  expect([outM.length > 1, backM.length]).toEqual([true, outM.length]);
  backM
    .reverse()
    .forEach((alongM, index) => expectWithin(figureOf(out, 'distanceM') - alongM, outM[index], 0.1));
});

describe('the best site, against dense sampling', () => {
  const samplesOf = (lengthM) => Array.from({ length: 201 }, (_, step) => (step * lengthM) / 200);

  test('between equal-time points one alternate is nearest, and no diversion is longer than the longest', () =>
    holds(
      [anyEarth, anyPath, some(anywhere, 12)],
      async (name, path, places) => {
        const [earth, alternates] = [
          getEarth(name),
          places.map((each, index) => ({ ...each, name: String(index) })),
        ];
        const result = await route(path, { alternates, diversionM: 1e6 }, name);
        const [pointAt, changes] = [walker(earth, path), rowsOf(result, 'equal-time')];
        const distanceM = (index, alongM) => earth.inverse(alternates[index], pointAt(alongM)).distanceM;
        for (const { alongM, fromAlternate, toAlternate, diversionM } of changes)
          for (const each of [fromAlternate, toAlternate])
            expectWithin(distanceM(each, alongM), diversionM, 1e-3);
        const longestM = figureOf(result, 'longestDiversionM');
        for (const alongM of samplesOf(figureOf(result, 'distanceM'))) {
          const nearest =
            changes.findLast((each) => each.alongM <= alongM)?.toAlternate ??
            rowsOf(result, 'alternates')[0].name;
          expectWithin(distanceM(nearest, alongM), nearestM(earth, { alternates }, pointAt(alongM)), 0.01);
          expect(distanceM(nearest, alongM)).toBeLessThan(longestM + 0.02);
        }
        expectWithin(
          nearestM(earth, { alternates }, withRole(result, 'longest-diversion')[0].properties),
          longestM,
          0.01,
        );
      },
      25,
    ));

  test('the profile has the highest satellite, and none of it is below the lowest elevation', () =>
    holds(
      [anyEarth, fc.array(anywhere, { minLength: 2, maxLength: 4 }), KINDS.satellite.input],
      async (name, path, input) => {
        const [earth, result] = [getEarth(name), await route(path, input, name)];
        const lowestDeg = figureOf(result, 'lowestElevationDeg');
        for (const row of [...rowsOf(result, 'profile'), ...rowsOf(result, 'handovers')]) {
          expectWithin(row.elevationDeg, highestDeg(earth, input, row), 1e-6);
          expect(row.elevationDeg).toBeGreaterThan(lowestDeg - 1e-6);
        }
        expectWithin(
          highestDeg(earth, input, withRole(result, 'lowest-elevation')[0].properties),
          lowestDeg,
          1e-6,
        );
      },
      25,
    ));
});

describe.each(['wgs84', 'vincenty', 'sphere'])('short stretches, on %s', (name) => {
  const earth = getEarth(name);
  const path = [
    { lat: 61, lon: 150 },
    { lat: 20, lon: -100 },
  ];
  const pointAt = walker(earth, path);
  const abeam = (alongM, offM) => earth.direct(pointAt(alongM), pointAt(alongM).azimuthDeg + 90, offM);

  test('a circle that is grazed by a millimetre', async () => {
    const result = await route(path, { alternates: [abeam(3_456_789, 1e5)], diversionM: 1e5 + 1e-3 }, name);
    expect(statesOf(result)).toEqual([false, true, false]);
    edgesOf(result).forEach((alongM, index) => expectWithin(alongM, 3_456_789 + [-14.1, 14.1][index], 1));
    expect(
      statesOf(await route(path, { alternates: [abeam(3_456_789, 1e5)], diversionM: 1e5 - 1e-3 }, name)),
    ).toEqual([false]);
  });

  test('a gap of two metres between circles', async () => {
    const result = await route(path, { alternates: [pointAt(2e6), pointAt(4e6 + 2)], diversionM: 1e6 }, name);
    expect(statesOf(result)).toEqual([false, true, false, true, false]);
    edgesOf(result).forEach((alongM, index) =>
      expectWithin(alongM, [1e6, 3e6, 3e6 + 2, 5e6 + 2][index], 0.01),
    );
  });

  test('an alternate that is nearest for four metres', async () => {
    const alternates = [pointAt(2e6), pointAt(4e6), abeam(3e6, 1e6 - 2)];
    const [first, second] = rowsOf(await route(path, { alternates, diversionM: 1e6 }, name), 'equal-time');
    expectWithin(first.alongM, 3e6 - 2, 0.01);
    expectWithin(second.alongM, 3e6 + 2, 0.01);
  });

  test('a satellite that only just rises', async () => {
    const input = { satellites: [{ lon: 12.3 }], altitudeM: 10_000 };
    const maskDeg = highestDeg(earth, input, { lat: 0, lon: 70 }) - 1e-9;
    const result = await route(
      [
        { lat: -37, lon: 70 },
        { lat: 52, lon: 70 },
      ],
      { ...input, maskDeg },
      name,
    );
    expect(statesOf(result)).toEqual([false, true, false]);
    expect(rowsOf(result, 'stretches')[1].lengthM).toBeLessThan(200);
  });

  test('a radar’s edge, and its cone of silence', async () => {
    const input = { altitudeM: 3000, maxRangeM: 1e5 + 0.01, antennaM: 0, coneDeg: 89.9 };
    const result = await route(path, { ...input, radars: [abeam(1e6, 1e5), pointAt(5e6)] }, name);
    const lengthsM = rowsOf(result, 'stretches').map(({ lengthM }) => lengthM);
    expect(statesOf(result)).toEqual([false, true, false, true, false, true, false]);
    expectWithin(lengthsM[1], 2 * Math.sqrt(2 * 1e5 * 0.01), 1);
    expectWithin(lengthsM[4], 2 * 3000 * Math.tan((0.1 * Math.PI) / 180), 0.1);
  });
});

describe('ties', () => {
  const EQUATOR = [
    { lat: 0, lon: 160 },
    { lat: 0, lon: -160 },
  ];

  test('alternates that mirror each other about the path, or repeat, have no equal-time point', async () => {
    const alternates = [5, -5, 5].map((lat) => ({ lat, lon: 180 }));
    expect(rowsOf(await route(EQUATOR, { alternates, diversionM: 1e6 }), 'equal-time')).toEqual([]);
  });

  test('nor do those that mirror each other at the antipode of its start', async () => {
    const path = [
      { lat: 89.9, lon: 180 },
      { lat: -89.9, lon: 0 },
    ];
    const alternates = [-90, 90].map((lon) => ({ lat: -89.9, lon }));
    expect(rowsOf(await route(path, { alternates, diversionM: 1e6 }), 'equal-time')).toEqual([]);
  });

  test('alternates that miss being mirrors by a metre still change over', async () => {
    const alternates = [
      { lat: 5, lon: 179.999995 },
      { lat: -5, lon: -179.999995 },
    ];
    const [change, ...others] = rowsOf(await route(EQUATOR, { alternates, diversionM: 1e6 }), 'equal-time');
    expect(others).toEqual([]);
    expectWithin(Math.abs(change.lon), 180, 1e-4);
  });

  test('satellites that mirror each other do not hand over', async () => {
    const meridian = [
      { lat: -20, lon: 0 },
      { lat: 30, lon: 0 },
    ];
    expect(
      rowsOf(await route(meridian, { satellites: [{ lon: -20 }, { lon: 20 }], altitudeM: 0 }), 'handovers'),
    ).toEqual([]);
  });

  test('a path that runs along the limit is within it', async () => {
    const input = { alternates: [{ lat: 90, lon: 0 }], diversionM: (6_371_008.8 * Math.PI) / 2 };
    expect(statesOf(await route(EQUATOR, input, 'sphere'))).toEqual([true]);
  });

  test('a change at a waypoint is found once', async () => {
    const result = await route(EQUATOR.toSpliced(1, 0, { lat: 0, lon: 180 }), {
      alternates: EQUATOR,
      diversionM: 1e6,
    });
    expect(rowsOf(result, 'equal-time')).toHaveLength(1);
    expectWithin(rowsOf(result, 'equal-time')[0].alongM, figureOf(result, 'distanceM') / 2, 1e-3);
  });
});

describe('polar, antipodal and coincident', () => {
  test.each([
    ['wgs84', 20_003_931.459],
    ['sphere', 6_371_008.8 * Math.PI],
  ])('over an alternate’s antipode, on %s', async (name, halfWayRoundM) => {
    const result = await route(
      [
        { lat: -30, lon: 180 },
        { lat: 17, lon: 180 },
      ],
      { alternates: [{ lat: 10, lon: 0 }], diversionM: 1.99e7 },
      name,
    );
    expectWithin(figureOf(result, 'longestDiversionM'), halfWayRoundM, 0.1);
    expect(statesOf(result)).toEqual([true, false, true]);
  });

  test('over the pole, the gap is centred on it', async () => {
    const result = await route(
      [
        { lat: 60, lon: -70 },
        { lat: 60, lon: 110 },
      ],
      { satellites: [{ lon: -70 }, { lon: 110 }], altitudeM: 0 },
    );
    // From the ground, the GSO sets at 81.33°.
    for (const { lat } of rowsOf(result, 'entry-exit')) expectWithin(lat, 81.33, 0.005);
    expect(statesOf(result)).toEqual([true, false, true]);
    expect(rowsOf(result, 'handovers')).toEqual([]);
  });

  test('a path of no length is one stretch', async () => {
    const here = { lat: 1, lon: 2 };
    const result = await route([here, here], {
      alternates: [{ lat: 9, lon: 2 }],
      diversionM: 1e5,
      satellites: [{ lon: 0 }],
      altitudeM: 0,
      speedMps: 200,
    });
    expect(rowsOf(result, 'stretches').map(({ covered, toM }) => [covered, toM])).toEqual([
      [false, 0],
      [true, 0],
    ]);
    expect(result.figures.filter(({ value }) => !Number.isFinite(value))).toEqual([]);
  });

  test('the shaded area holds the gaps and nothing else of the path, across 180° and the pole', async () => {
    const alternates = [
      { lat: 85, lon: 20 },
      { lat: 60, lon: 179 },
    ];
    const path = [
      { lat: 40, lon: -170 },
      { lat: 70, lon: 170 },
      { lat: 60, lon: -10 },
    ];
    const result = await analyse('route', { paths: [path], alternates, diversionM: 9e5 });
    const [{ geometry: shaded }] = withRole(result, 'beyond-reach');
    expect(statesOf(result)).toEqual([false, true, false, true, false]);
    for (const { geometry, properties } of withRole(result, 'stretch')) {
      const points = pointsAlong(geometry).filter(
        (point) => point.lat < 89.9 && Math.abs(nearestM(getEarth(), { alternates }, point) - 9e5) > 200,
      );
      expect(new Set(points.map((point) => contains(shaded, point)))).toEqual(new Set([!properties.covered]));
    }
  });
});
