import { expect, test } from 'vitest';
import { comparedScene } from '../../src/cartography/compared-scene.ts';
import { gapFactor } from '../../src/cartography/gap.ts';
import { legendOf } from '../../src/cartography/legend.ts';
import { analyse, getEarth } from '../../src/index.ts';
import { expectWithin } from '../support/reference.ts';

const path = [
  { lat: 42.36, lon: -71.01 },
  { lat: 35.76, lon: 140.39 },
];
const result = await analyse('route', { paths: [path] }, { compare: 'sphere' });
const { gap } = result.comparison;

test('the factor is round, suits the scale, and is 1 close in', () => {
  expect([1e6, 5000, 1000, 300, 10].map((metresPerPixel) => gapFactor(gap, metresPerPixel))).toEqual([
    200, 20, 5, 2, 1,
  ]);
});

test.each([1, 50])(
  'magnified %d times, the gap is drawn that many times as wide, and the legend says so',
  (factor) => {
    const { ends, lines, first } = comparedScene(result, result.comparison, factor);
    const [from, to] = ends.map(([lon, lat]) => ({ lat, lon }));
    expectWithin(getEarth().inverse(from, to).distanceM / gap.greatest.gapM / factor, 1, 0.001);
    // Both lines pass through their marks, and are cut at 180°.
    expect(lines.flat()).toContainEqual(ends[1]);
    const passes = ([lon, lat]) => Math.hypot(lon - from.lon, lat - from.lat) < 1e-9;
    expect(first.strokes.some(({ shape }) => shape.some(passes))).toBe(true);
    expect([lines[0].at(-1)[0], lines[1][0][0]]).toEqual([-180, 180]);
    expect(legendOf(result, '#0072b2', factor).at(-1).label).toBe(
      factor > 1 ? 'The sphere, gap magnified ×50' : 'The sphere, at true scale',
    );
  },
);

test('a comparison leaves the features as they are', async () => {
  expect(result.features).toEqual((await analyse('route', { paths: [path] })).features);
});
