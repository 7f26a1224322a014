import { booleanPointInPolygon, polygon } from '@turf/turf';
import { expect, test } from 'vitest';
import { panoramaOf, unrolled } from '../../src/plots/panorama.ts';
import { analyse } from '../../src/scenario/analyse.ts';

const skyAt = async (lat) =>
  (await analyse('station', { places: [{ lat, lon: 20 }] })).plots.find(({ view }) => view === 'sky');

test('it faces the equator', async () => {
  expect([panoramaOf(await skyAt(40)).title, panoramaOf(await skyAt(-34)).title]).toEqual([
    'Facing south',
    'Facing north',
  ]);
});

test('a line through north does not jump', () => {
  const line = [340, 355, 10].map((x) => ({ x, y: 30 }));
  expect(unrolled(line, 0, false)[1].map(([x]) => x)).toEqual([-20, -5, 10]);
});

test.each([1, -1])('a ring round the zenith holds all the sky above it, turning either way (%i)', (turn) => {
  const ring = [20, 110, 200, 290].map((x) => ({ x: (360 + turn * x) % 360, y: 60 }));
  for (const centreDeg of [0, 180]) {
    const region = polygon(unrolled(ring, centreDeg, true));
    const holds = (y) =>
      [-180, -90, 0, 90, 180].map((x) => booleanPointInPolygon([centreDeg + x, y], region));
    expect([holds(75), holds(45)]).toEqual([Array(5).fill(true), Array(5).fill(false)]);
  }
});
