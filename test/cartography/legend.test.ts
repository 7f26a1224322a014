import { expect, test } from 'vitest';
import { legendOf } from '../../src/cartography/legend.ts';
import { unselectedScene, sceneOf } from '../../src/cartography/scene.ts';
import { analyse } from '../../src/index.ts';
import { rgbOf } from '../../src/text/colours.ts';

const radarAt = (altitudesM) =>
  analyse('radar', { places: [{ lat: 42, lon: -70 }], antennaM: 70, altitudesM });
const barOf = (result) => legendOf(result, '#0072b2').find(({ shape }) => shape === 'ramp');
const lightness = (colour) =>
  rgbOf(colour).reduce((total, value, at) => total + [0.21, 0.72, 0.07][at] * value ** 2, 0);

test('altitudes darken in order, in the colours of the legend', async () => {
  const result = await radarAt([7620, 914.4, 3048]);
  const { colours, ticks } = barOf(result);
  expect(ticks.map(({ text }) => text)).toEqual(['3,000 ft', '10,000 ft', '25,000 ft']);
  expect(sceneOf(result).strokes.map(({ style }) => style.colour)).toEqual(colours);
  expect(colours.toSorted((a, b) => lightness(b) - lightness(a))).toEqual(colours);
});

test('one altitude needs no scale, and many have only the ticks that fit', async () => {
  expect(barOf(await radarAt([3048]))).toBeUndefined();
  const { colours, ticks } = barOf(await radarAt([1, 2, 3, 4, 5, 6, 7, 8, 9].map((step) => step * 304.8)));
  expect([new Set(colours).size, ticks.map(({ text }) => text)]).toEqual([
    9,
    ['1,000 ft', '5,000 ft', '9,000 ft'],
  ]);
});

test('an analysis that is not selected keeps its lines, and tints nothing', async () => {
  const { fills, strokes } = unselectedScene(sceneOf(await radarAt([1000, 3000])));
  expect([fills.length, strokes.length]).toEqual([0, 2]);
});
