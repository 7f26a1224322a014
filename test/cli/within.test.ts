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
