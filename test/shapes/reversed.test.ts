import { expect, test } from 'vitest';
import { analyse } from '../../src/index.ts';
import { findOriginal } from '../../src/shapes/reversed.ts';

const BOS = { lat: 42.36, lon: -71.01 };

async function drawBothWays(from, to, options) {
  const paths = [
    [from, to],
    [to, from],
  ];
  const { features } = await analyse('route', { paths }, options);
  return features.filter(({ properties }) => properties.role === 'leg').map(({ geometry }) => geometry);
}

test.each([
  ['an ocean', { lat: 51.47, lon: -0.46 }],
  ['180°', { lat: 35.76, lon: 140.39 }],
  ['a pole', { lat: 60, lon: 108.99 }],
])('the way back across %s is the way out reversed, as if it had been drawn', async (_, to) => {
  const [out, back] = await drawBothWays(BOS, to, { isReadOnly: true });
  const [, drawn] = await drawBothWays(BOS, to);
  expect(findOriginal(back)).toBe(out);
  expect(back.type).toBe(drawn.type);
  expect(back.coordinates.flat(2)).toEqual(drawn.coordinates.flat(2).map((deg) => expect.closeTo(deg, 6)));
});

test.each(['wgs84', 'sphere'])(
  'between antipodes on %s, each way keeps to its own azimuth',
  async (earth) => {
    const [from, to] = [BOS, { lat: -42.36, lon: 108.99 }];
    const [shared, drawn] = [
      await drawBothWays(from, to, { earth, isReadOnly: true }),
      await drawBothWays(from, to, { earth }),
    ].map(([, back]) => back.coordinates.flat(2));
    expect(shared).toEqual(drawn.map((deg) => expect.closeTo(deg, 6)));
  },
);
