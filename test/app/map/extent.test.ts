import { expect, test } from 'vitest';
import { boundsOf, centreOf, framedPoints } from '../../../src/app/map/extent.ts';
import { analyse, getEarth } from '../../../src/index.ts';
import { expectWithin } from '../../support/reference.ts';

const sphere = getEarth('sphere');
const pointsOf = async (kind, input) =>
  framedPoints((await analyse(kind, input, { earth: 'sphere' })).features);

test('a polar route is framed about its middle, and the flat map reaches its vertex', async () => {
  const [from, to] = [
    { lat: 40.64, lon: -73.78 },
    { lat: 22.3, lon: 113.9 },
  ];
  const points = await pointsOf('route', { paths: [[from, to]] });
  const { azimuth1Deg, distanceM } = sphere.inverse(from, to);
  const middle = sphere.direct(from, azimuth1Deg, distanceM / 2);
  expectWithin(sphere.inverse(centreOf(points), middle).distanceM, 0, 1e5);
  expectWithin(boundsOf(points)[3], 83.9, 0.2);
});

test('a ring across 180° is framed about its centre, in a narrow box', async () => {
  const centre = { lat: -17, lon: 179 };
  const points = await pointsOf('ring', { places: [centre], rangesM: [1e6] });
  expectWithin(sphere.inverse(centreOf(points), centre).distanceM, 0, 2e4);
  const [west, , east] = boundsOf(points);
  expectWithin(east - west, 18.8, 0.1);
});

test('points all round the Earth have no centre', () => {
  expect(
    centreOf([
      [0, 20],
      [120, 20],
      [-120, 20],
      [0, -90],
    ]),
  ).toBeUndefined();
});
