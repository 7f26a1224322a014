import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CATEGORIES } from '../../src/text/colours.ts';
import { sightline } from '../support/command.ts';

const input = 'name,lat,lon,band\nA,10,0,Ku\nB,50,5,Ku\nC,60,15,C\n';
const run = (args, where, options = { input }) => sightline([...args.split(' '), '--where', where], options);

test('--where and --colour-by reach the export, and the saved scenario gives the same', async () => {
  const saved = join(mkdtempSync(join(tmpdir(), 'sightline-')), 'routes.json');
  const routes = { input: 'airline,from,to\nBA,LHR,JFK\nBA,LHR,MAD\nIB,MAD,LIM\n' };
  const { stdout } = await run(
    `places - --colour-by distanceM --format geojson --save ${saved}`,
    'airline = BA',
    routes,
  );
  const legs = JSON.parse(stdout).features.filter(({ properties }) => properties.role === 'leg');
  expect(legs.map(({ properties }) => properties.name)).toEqual(['LHR–JFK', 'LHR–MAD']);
  expect(new Set(legs.map(({ properties }) => properties.stroke)).size).toBe(2);
  expect(JSON.parse((await sightline(`run ${saved} --format geojson`)).stdout).features).toEqual(
    JSON.parse(stdout).features.map((each) => ({
      ...each,
      properties: { ...each.properties, layer: 'route' },
    })),
  );
});

test('the report has the style’s colours, its key and the filter', async () => {
  const { stdout } = await run('places - --colour-by band --format html', 'lat > 20');
  for (const text of [
    `fill="${CATEGORIES[0]}"`,
    `fill="${CATEGORIES[1]}"`,
    '<b>band</b>',
    'Filtered to 2 of 3: lat &gt; 20',
  ])
    expect(stdout).toContain(text);
});

test('a file’s column chooses the places that are each run alone, and a route’s waypoints', async () => {
  const alphas = await run('alpha --places - --walker iridium --format json', 'band = Ku');
  expect([JSON.parse(alphas.stdout).length, alphas.stderr]).toEqual([
    2,
    expect.stringContaining('Filtered to 2 of 3: band = Ku'),
  ]);
  expect(
    JSON.parse((await run('route --places - --format json', 'band = Ku')).stdout).tables.legs,
  ).toMatchObject([{ name: 'A–B' }]);
});

test('with nothing passing, a table has its heading, and there is a warning', async () => {
  expect(await run('station --places - --format csv', 'band = X')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^name,.*\n$/),
    stderr: expect.stringContaining('Nothing passes'),
  });
});

test.each([
  ['places -', 'bnad = Ku', /"bnad".*"band"/],
  ['places - --size-by latt', 'band = Ku', /"latt".*"lat"/],
  ['places - --size-by band', 'band = Ku', /"band".*not numbers/],
  ['places -', 'band = Ku and lat > 3', /commas/],
])('%s --where "%s" is refused', async (args, where, message) => {
  expect(await run(args, where)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
