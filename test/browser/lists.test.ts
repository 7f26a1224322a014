import { afterEach, expect, test } from 'vitest';
import { ALERT, PALETTE } from '../../src/text/colours.ts';
import { withRole } from '../support/reference.ts';
import { site } from './app.ts';

/** More stations than get a handle each, all of one name. The first two share a position. */
const STATIONS = [
  'Name,Callsign,Lat,Lon',
  ...Array.from({ length: 70 }, (_, index) => {
    const place = Math.max(0, index - 1);
    return `Teleport,E${100 + index},${10 + 5 * (place % 10)},${-120 + 8 * Math.floor(place / 10)}`;
  }),
].join('\n');

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

const selected = (noun) => app.page.getByLabel(`Select a ${noun}`).inputValue();

async function middleOf(handle) {
  const { x, y, width, height } = await handle.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function clickAt(point) {
  await app.page.mouse.click(...point);
  await app.page.waitForTimeout(600);
  await app.settled();
}

test('click one station of a file, see its own answer, compare, and export every call sign', async () => {
  app = await site.open();
  await app.drop('licences.csv', STATIONS);
  await app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: 'Station' }).click();
  await app.settled();
  await app.type('Select a station', 'e100');
  const point = await middleOf(app.page.locator('.handle'));
  await app.press('Show all');

  await clickAt(point);
  expect([await selected('station'), await app.figure('West end')]).toEqual(['Teleport (E100)', '158.83°E']);
  expect([await app.dock('Plots'), await app.table(), await app.table('Visible arc')]).toEqual([
    expect.stringMatching(/Sky plot/),
    expect.stringMatching(/True azimuth/),
    expect.stringMatching(/Callsign\s+E100/),
  ]);
  await app.table('Satellites');
  await app.page.getByLabel('Filter the rows').fill('goes');
  expect(await app.table()).toMatch(/GOES 18/);
  await clickAt(point);
  expect(await selected('station')).toBe('Teleport (E101)');

  await app.page.getByLabel('Compare', { exact: true }).check();
  await app.settled();
  expect(await app.dock('Differences')).toMatch(/On sphere, \d+ of \d+ rows differ, by up to/);
  const callsigns = async () =>
    withRole(JSON.parse(await app.download('GeoJSON')), 'gso-arc').map(
      ({ properties }) => properties.Callsign,
    );
  const all = STATIONS.match(/E\d+/g);
  expect(await callsigns()).toEqual([...all, ...all]);
  await app.page.getByLabel('Only this station').check();
  expect(await callsigns()).toEqual(['E101', 'E101']);

  await app.clickMap(0.5, 0.9);
  expect([await selected('station'), await app.analyses()]).toEqual([
    '',
    ['licences.csv', 'Station: 70 places'],
  ]);
  await app.table('Visible arc');
  expect(String(await app.download('Save Visible arc as CSV'))).toContain('70 places from licences.csv');
});

test('a member stays selected while it is dragged, and adding or removing one is asked for', async () => {
  app = await site.open();
  await app.tool('Ring');
  await app.search('KEF');
  await app.type('Add a centre', 'SNN');
  await app.clickMap(0.1, 0.9);
  expect([await app.analyses(), await app.answer()]).toEqual([
    ['Ring: KEF, SNN'],
    expect.stringMatching(/Area of the union/),
  ]);

  const point = await middleOf(app.page.locator('.handle').nth(1));
  await clickAt(point);
  expect([await selected('centre'), await app.answer()]).toEqual([
    'SNN',
    expect.not.stringMatching(/union|KEF/i),
  ]);
  await app.page.mouse.down();
  await app.page.mouse.move(point[0] + 40, point[1] + 20, { steps: 3 });
  await app.page.mouse.up();
  await app.settled();
  expect(await selected('centre')).toMatch(/°N/);

  await app.press('Undo');
  expect(await selected('centre')).toBe('SNN');
  await app.press('Remove this centre from the list');
  expect(await app.analyses()).toEqual(['Ring: KEF']);
});

test('find the stations that see a fleet, typed and then dropped', async () => {
  app = await site.open();
  await app.drop(
    'network.csv',
    'name,lat,lon\nDenver,39.74,-104.99\nHalifax,44.65,-63.58\nMiami,25.76,-80.19',
  );
  await app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: 'Station' }).click();
  await app.type('Elevation mask', '10');
  await app.type('Point at a satellite', '125W, 101W, 87W and 58W');
  expect(await app.answer()).toContain('3 of 3 stations see all 4 satellites above 10°.');
  await app.drop('slots.csv', 'Satellite,Position\nWest,139°W\nMiddle,101°W');
  expect(await app.answer()).toContain('2 of 3 stations see all 5 satellites above 10°.');
  const colourOf = (name) =>
    app.button(new RegExp(`^${name}: drag`)).evaluate(({ style }) => style.getPropertyValue('--colour'));
  expect([await colourOf('Miami'), await colourOf('Halifax')]).toEqual([PALETTE[0], ALERT]);
});
