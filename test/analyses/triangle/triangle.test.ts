import { expect, test } from 'vitest';
import { analyse, getEarth, lookAngles } from '../../../src/index.ts';
import { between, expectWithin, holds, rowsOf } from '../../support/reference.ts';

const SIDES = ['altitudeM', 'elevationDeg', 'slantRangeM', 'groundRangeM'];
const PAIRS = SIDES.flatMap((first, index) => SIDES.slice(index + 1).map((second) => [first, second]));
const solve = async (input) => rowsOf(await analyse('triangle', input, { earth: 'sphere' }), 'solutions');

test.each(PAIRS)('%s and %s give the other two, as vectors do', (first, second) =>
  holds(
    [between(0, 3000), between(0, 7), between(1, 6.9), between(1, 2)],
    async (observerM, altitudePower, rangePower, k) => {
      const earth = getEarth(`sphere:${k * 6_371_008.8}m`);
      const [altitudeM, groundRangeM] = [10 ** altitudePower, 10 ** rangePower];
      const look = lookAngles(
        earth,
        { lat: 0, lon: 0, heightM: observerM },
        { ...earth.direct({ lat: 0, lon: 0 }, 90, groundRangeM), heightM: altitudeM },
      );
      const truth = { altitudeM, groundRangeM, elevationDeg: look.elevationDeg, slantRangeM: look.rangeM };
      const found = await solve({ [first]: truth[first], [second]: truth[second], observerM, k });
      expect(
        found.some((solution) =>
          SIDES.every((side) => Math.abs(solution[side] - truth[side]) < 1e-2 + 1e-6 * Math.abs(truth[side])),
        ),
      ).toBe(true);
    },
  ),
);

test('small angles keep their digits', async () => {
  const [{ altitudeM }] = await solve({ elevationDeg: 0, groundRangeM: 1 });
  expectWithin(altitudeM * 2 * 6_371_008.8, 1, 1e-9);
  expectWithin((await solve({ altitudeM: 3, slantRangeM: 5 }))[0].groundRangeM, 4 - 6 / 6_371_008.8, 1e-10);
});

test('a ray aimed down meets a lower altitude twice', async () => {
  const result = await analyse('triangle', { observerM: 3000, altitudeM: 2000, elevationDeg: -1.2 });
  expect([rowsOf(result, 'solutions').length, result.verdict]).toEqual([
    2,
    expect.stringMatching(/two solutions/),
  ]);
});

test.each([
  [{ altitudeM: 5000, slantRangeM: 1000 }, /no solution with altitude 5 km and slant range 1,000 m/],
  [{ elevationDeg: 80, groundRangeM: 3e6 }, /no solution/],
  [{ elevationDeg: -5, slantRangeM: 10_000 }, /below the ground/],
  [{ altitudeM: 100 }, /exactly two/],
])('%o is refused', (input, message) => expect(solve(input)).rejects.toThrow(message));
