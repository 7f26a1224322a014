// Filters, styles and references, painted.
import { expect, test } from 'vitest';
import { CATEGORIES, rgbOf } from '../../src/text/colours.ts';
import { site, violationsIn } from './app.ts';
import { expectRightPicture } from './picture.ts';

const SITES = `name,lat,lon,state
Napa,38.2,-122.3,CA
Somis,34.3,-119,CA
Fillmore,34.4,-116.9,CA
Mojave,36.4,-117.9,CA
Vernon,41.2,-74.5,NJ
Brewster,48.1,-119.7,WA`;
const ROUTES = ['BA,LHR,JFK', 'BA,LHR,SIN', 'BA,LHR,MAD', 'IB,MAD,LIM', 'QF,SYD,LAX'];
const box = (name, west, side) => ({
  type: 'Feature',
  properties: { name, class: name[0] },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, 0],
        [west + side, 0],
        [west + side, side],
        [west, side],
        [west, 0],
      ],
    ],
  },
});

const listText = (app) => app.page.getByRole('list', { name: 'Analyses' }).innerText();
const legend = (app) => app.page.getByRole('region', { name: 'Legend' }).innerText();
const exported = async (app, role) =>
  JSON.parse(await app.download('GeoJSON'))
    .features.filter(({ properties }) => properties.role === role)
    .map(({ properties }) => properties.name);

async function choose(app, label, option) {
  await app.page.getByLabel(label, { exact: true }).selectOption({ label: option });
  await app.settled();
}

async function analyseAll(app, tool) {
  await app.press('sites.csv');
  await app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: tool }).click();
  await app.settled();
}

test('one airline’s routes are coloured by length, clicked, linked and exported', async () => {
  const app = await site.open({ isPainted: true });
  await app.drop('routes.csv', ['airline,from,to', ...ROUTES].join('\n'));
  await app.tab('Tables');
  await app.type('Filter the rows', 'airline = BA');
  await choose(app, 'Colour by', 'Distance');
  await expectRightPicture(app);
  expect([await listText(app), await legend(app)]).toEqual([
    expect.stringContaining('3 of 5'),
    expect.stringMatching(/Distance\n1,24.* km\n5,55.* km\n10,88/),
  ]);
  expect(await exported(app, 'leg')).toEqual(['LHR–JFK', 'LHR–SIN', 'LHR–MAD']);
  expect(String(await app.download('Save Legs as CSV'))).not.toMatch(/IB|QF/);

  const { features } = JSON.parse(await app.download('GeoJSON'));
  const line = features.find(({ properties }) => properties.name === 'LHR–SIN').geometry.coordinates;
  await app.clickAt(await app.pixelAt(...line[line.length >> 1].toReversed()));
  expect(await app.figure('Distance')).toMatch(/^10,88/);
  await app.press('Share', 'Copy a link');
  const other = await site.open({
    isPainted: true,
    address: await app.page.evaluate(() => navigator.clipboard.readText()),
  });
  expect([await listText(other), await other.answer()]).toEqual([await listText(app), await app.answer()]);
  await expectRightPicture(other);
  expect([app.complaints, other.complaints]).toEqual([[], []]);
});

test('stations and rings of a file follow its filter, its edits and its deletion', async () => {
  const app = await site.open({ isPainted: true });
  await app.drop('sites.csv', SITES);
  await choose(app, 'Colour by', 'state');
  expect(await app.pixelsOf(rgbOf(CATEGORIES[1]))).toBeGreaterThan(20);
  await app.type('Filter', 'state = CA');
  for (const tool of ['Station', 'Ring']) await analyseAll(app, tool);
  await expectRightPicture(app);
  expect(await app.page.getByRole('group', { name: 'Centres from sites.csv' }).count()).toBe(1);
  expect(await violationsIn(app.page, 'aside')).toEqual([]);

  await app.page.getByRole('button', { name: /^Napa: drag/ }).press('ArrowUp');
  await app.press('sites.csv');
  expect(await app.table()).toContain('movedFrom');
  await app.type('Filter', 'state = TX');
  expect(await app.analyses()).toEqual(['sites.csv', 'Station: empty', 'Ring: empty']);
  await app.type('Filter', 'stat = NJ|WA');
  await expectRightPicture(app);
  await app.reload();
  expect(await app.analyses()).toEqual(['sites.csv', 'Station: Vernon, Brewster', 'Ring: Vernon, Brewster']);

  await app.press('More for sites.csv', 'Delete');
  expect(await exported(app, 'centre')).toEqual(['Vernon', 'Brewster']);
  await app.press('Undo');
  expect(await listText(app)).toContain('2 of 6');
  expect(app.complaints).toEqual([]);
});

test('a field uses a file or another result, and layers reorder by key and by drag', async () => {
  const app = await site.open();
  await app.drop('sites.csv', SITES);
  await app.search('LAX-JFK');
  await app.page.getByText('Satellites and radars').click();
  await app.press('Use a layer for radars');
  await app.page.locator(':popover-open').getByText('sites.csv').click();
  await app.settled();
  expect(await app.answer()).toMatch(/radar/i);
  await app.tool('Ring');
  await app.search('DEN');
  await app.press('Use a layer for centres', 'Route: LAX–JFK, each waypoint');
  expect(await exported(app, 'centre')).toEqual(['DEN', 'LAX', 'JFK']);

  const kinds = async () => (await app.analyses()).map((name) => name.slice(0, 2)).join();
  for (let step = 0; step < 2; step++)
    await app
      .button(/^Ring: /)
      .first()
      .press('Alt+ArrowUp');
  expect(await kinds()).toBe('Ri,si,Ro');
  const items = app.page.getByRole('list', { name: 'Analyses' }).getByRole('listitem');
  await items.last().dragTo(items.first());
  await app.settled();
  expect(
    await app.page.evaluate(() =>
      document
        .querySelector('.map')
        .sightline.shownResults()
        .map(({ entry }) => entry.kind),
    ),
  ).toEqual(['route', 'ring', 'places']);
  expect(app.complaints).toEqual([]);
});

test('regions have rows, and a click inside selects one', async () => {
  const app = await site.open({ isPainted: true });
  await app.drop(
    'zones.geojson',
    JSON.stringify({
      type: 'FeatureCollection',
      features: [box('Large', 0, 10), box('Small', 12, 1), box('Medium', 15, 5)],
    }),
  );
  expect(await app.table()).toMatch(/Small[^]*12,308 km²/);
  await app.type('Filter the rows', 'area > 20000 km2');
  await choose(app, 'Colour by', 'class');
  await choose(app, 'Label by', 'Name');
  await expectRightPicture(app);
  await app.clickAt(await app.pixelAt(2, 17));
  await app.page.getByLabel(/^Only this/).check();
  expect(await exported(app, 'overlay')).toEqual(['Medium']);
  expect(app.complaints).toEqual([]);
});
