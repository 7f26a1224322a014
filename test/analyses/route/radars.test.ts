import { expect, test } from 'vitest';
import { analyse, getEarth } from '../../../src/index.ts';
import { contains } from '../../support/geometry.ts';
import { expectWithin, rowsOf, withRole } from '../../support/reference.ts';

const MASTS = { antennaM: 30, antennaAbove: 'ground' };
const stretchesOf = async (input) => rowsOf(await analyse('route', { ...MASTS, ...input }), 'stretches');

test('over the open sea, the world’s ground gives the stretches of a smooth Earth', async () => {
  const input = {
    paths: [
      [
        { lat: 35, lon: 175 },
        { lat: 36, lon: -175 },
      ],
    ],
    radars: [{ lat: 35, lon: 179.5 }],
    altitudeM: 3000,
    coneDeg: 2,
  };
  const [smooth, world] = [await stretchesOf(input), await stretchesOf({ ...input, ground: 'world' })];
  expect(world.map(({ covered }) => covered)).toEqual([false, true, false, true, false]);
  world.forEach(({ toM }, index) => expectWithin(toM, smooth[index].toM, 20));
});

test('the mountains hide a flight where the radar’s own map says, and the answer names the ground', async () => {
  const path = [
    { lat: 39.9, lon: -101 },
    { lat: 39.2, lon: -109 },
  ];
  const radars = [{ lat: 39.86, lon: -104.67 }];
  const result = await analyse('route', {
    ...MASTS,
    paths: [path],
    radars,
    altitudeM: 5000,
    ground: 'world',
  });
  const [{ geometry }] = withRole(
    await analyse('radar', { ...MASTS, places: radars, altitudesM: [5000], ground: 'world' }),
    'coverage',
  );
  const [, seen] = rowsOf(result, 'stretches');
  const { azimuth1Deg } = getEarth().inverse(...path);
  const edgesM = [seen.fromM - 2000, seen.fromM + 2000, seen.toM - 2000, seen.toM + 2000];
  expect(edgesM.map((alongM) => contains(geometry, getEarth().direct(path[0], azimuth1Deg, alongM)))).toEqual(
    [false, true, true, false],
  );
  expect(withRole(result, 'coverage')[0].geometry).toEqual(geometry);
  expect(result.notes.map(({ text }) => text).join()).toMatch(/the world’s ground.*flatters/);
  const [smooth] = (await stretchesOf({ paths: [path], radars, altitudeM: 5000 })).filter(
    ({ covered }) => covered,
  );
  expect(smooth.toM - seen.toM).toBeGreaterThan(100_000);
});
