import { expect, test } from 'vitest';
import { sightline } from '../support/command.ts';

test('members from a file and a typed place meet a state that is given by name', async () => {
  const input = 'name,lat,lon\nAspen,39.2,-106.8\nMoab,38.6,-109.5\n';
  const { stdout } = await sightline(
    'within - -33.9,151.2 --areas colorado --areas Australia --format json',
    { input },
  );
  expect(JSON.parse(stdout).tables.members.map(({ areas }) => areas)).toEqual([
    'Colorado',
    null,
    'Australia',
  ]);
});

test.each([
  ['Georgia --areas countries', /both a country and a US state/],
  ['LHR --areas airports', /"airports" has no regions/],
  ['sites.csv --areas countries', /no such file/],
  ['LHR', /Give the areas \(--areas\)/],
])('within %s is refused', async (args, message) => {
  expect((await sightline(`within ${args}`)).stderr).toMatch(message);
});

test('an area that cannot be read is refused by its name', async () => {
  const area = (name, lat) => ({
    type: 'Feature',
    properties: { name },
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [0, 0],
          [9, 0],
          [0, lat],
          [0, 0],
        ],
      ],
    },
  });
  const input = JSON.stringify({ type: 'FeatureCollection', features: [area('Good', 5), area('Bad', 100)] });
  expect(await sightline('within 6,1 --areas -', { input })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"Bad" of .* cannot be read/),
  });
});

test('a flight’s log and a flight plan are lines', async () => {
  const fixes = [0, 1, 2, 3].map((at) => `2025-01-01T10:0${at}:00Z,39,${-102.2 + at / 10},9000`);
  const input = ['time,lat,lon,altitude_m', ...fixes].join('\n');
  const { stdout } = await sightline(
    ['within', '-', 'KDEN DCT 39N100W', '--areas', 'us-states', '--format', 'json'],
    { input },
  );
  expect(JSON.parse(stdout).tables.members.map(({ areas }) => areas)).toEqual([
    'Colorado, Kansas',
    'Colorado, Kansas',
  ]);
});
