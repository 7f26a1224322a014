import { decode } from 'fast-png';
import { afterEach, expect, test } from 'vitest';
import { expectWellFormed } from '../support/geometry.ts';
import { expectWithin, withRole } from '../support/reference.ts';
import { OMM, srtmTile, terrariumTile, tle } from '../support/samples.ts';
import { site } from './app.ts';

const [BLUE, ORANGE] = [
  [0, 114, 178],
  [213, 94, 0],
];
/** The highest altitude's. */
const PURPLE = [115, 53, 204];
const SMALL = { viewport: { width: 1120, height: 700 } };
const PAINTED = { ...SMALL, isPainted: true };

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

test('click a station, draw BOS-NRT, see both, and download them', async () => {
  app = await site.open(PAINTED);
  await app.clickMap(0.2, 0.35);
  expect((await app.analyses())[0]).toMatch(/^Station: [\d.]+°N [\d.]+°W$/);
  await app.search('BOS-NRT');
  expect([await app.pixelsOf(BLUE), await app.pixelsOf(ORANGE)].map((count) => count > 300)).toEqual([
    true,
    true,
  ]);

  const collection = JSON.parse(await app.download('Share', 'Export GeoJSON'));
  expect(['station', 'gso-arc', 'waypoint', 'leg'].map((role) => withRole(collection, role).length)).toEqual([
    1, 1, 2, 1,
  ]);
  expectWithin(withRole(collection, 'leg')[0].properties.distanceM, 10_784_700, 1000);
  for (const { geometry } of collection.features) expectWellFormed(geometry);

  await app.press('Hide Route: BOS–NRT');
  expect(await app.pixelsOf(ORANGE)).toBe(0);
  const picture = decode(await app.download('Save the map as PNG'));
  const { height } = await app.page.locator('canvas').boundingBox();
  expect([picture.height > Math.max(400, height), picture.text.Description]).toEqual([
    true,
    expect.stringContaining('"earth":"wgs84"'),
  ]);
  expect(picture.data.some((red, at) => at % 4 === 0 && red === 0 && picture.data[at + 1] === 114)).toBe(
    true,
  );
  expect(app.outside).toEqual([]);
});

test('a drag moves the station live, as one step to undo, and a click on the arc points at it', async () => {
  app = await site.open(SMALL);
  const before = await app.figure('West end');
  const box = await app.page.locator('.handle').first().boundingBox();
  await app.page.mouse.move(box.x + 13, box.y + 13);
  await app.page.mouse.down();
  await app.page.mouse.move(box.x + 73, box.y + 33, { steps: 4 });
  await expect.poll(() => app.figure('West end')).not.toBe(before);
  await app.page.mouse.up();
  await app.page.keyboard.press('Control+z');
  await expect.poll(() => app.figure('West end')).toBe(before);

  await app.search('0.5,0');
  const station = await app.page.locator('.handle').first().boundingBox();
  await app.page.mouse.click(station.x + 113, station.y + 14);
  // The click takes the name of a satellite if one is very near.
  await expect.poll(() => app.answer()).toMatch(/Pointing at (?!Astra 1P).+\nTrue azimuth\n9\d\.[^]*Skew/);
});

test('each analysis is made by clicking', async () => {
  app = await site.open(PAINTED);
  for (const [tool, answer] of [
    ['Route', /Distance/],
    ['Footprint', /Share of the Earth/],
    ['Ring', /Area/],
    ['Alpha', /Visible now/],
    ['Shadow', /Inclination/],
    ['Radar', /Range at 3,000 ft/],
  ]) {
    await app.tool(tool);
    await app.clickMap(0.55, 0.45);
    if (tool === 'Route') await app.clickMap(0.75, 0.6);
    expect([(await app.analyses()).at(-1), await app.answer()]).toEqual([
      expect.stringMatching(`^${tool}`),
      expect.stringMatching(answer),
    ]);
    await app.press(/^More for/, 'Delete');
  }
  for (const [tool, answer] of [
    ['Triangle', /1,123\.277/],
    ['Accuracy', /0\.171%/],
  ]) {
    await app.tool(tool);
    expect(await app.answer()).toMatch(answer);
  }
  await app.tool('Ring');
  await app.search('KMCI');
  await app.type('Ranges', '40km');
  await app.press('Zoom to Ring: MCI');
  const airport = await app.page.locator('.handle').boundingBox();
  await app.tool('Approach');
  await app.clickAt([airport.x + 13, airport.y + 13]);
  expect([(await app.analyses()).at(-1), await app.answer()]).toEqual([
    expect.stringMatching(/KMCI\/\d/),
    expect.stringMatching(/Inbound true course/),
  ]);
});

test('an error stands at its field, and the earlier result is marked and fades', async () => {
  app = await site.open(PAINTED);
  const before = await app.figure('Width');
  await app.type('Height above sea', '250');
  await app.search('BOS-XQZ');
  expect(await app.page.getByRole('alert').allInnerTexts()).toEqual([
    expect.stringMatching(/"XQZ".*Did you mean/),
    expect.stringMatching(/"250" has no unit/),
  ]);
  expect([await app.figure('Width'), await app.answer()]).toEqual([
    before,
    expect.stringMatching(/^Out of date/),
  ]);
  const fadedCount = await app.pixelsOf(BLUE);
  await app.type('Height above sea', '');
  expect(await app.pixelsOf(BLUE)).toBeGreaterThan(3 * fadedCount);
  await app.search('85,0');
  expect(await app.answer()).toMatch(/No GSO satellite is visible/);
});

test('everything works from the keyboard', async () => {
  app = await site.open(SMALL);
  const { keyboard } = app.page;
  await keyboard.press('/');
  await keyboard.type('Nairobi');
  await app.page.getByRole('option').nth(1).waitFor();
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await keyboard.press(key);
  await expect.poll(() => app.analyses()).toEqual(['Station: Nairobi']);
  await app.page.locator('.handle').first().press('ArrowUp');
  await expect.poll(() => app.analyses()).not.toEqual(['Station: Nairobi']);
  await app.button('Ring').press('Enter');
  await app.page.locator('canvas').press('Enter');
  await expect.poll(() => app.analyses()).toHaveLength(2);
  await app.button('Examples').press('Enter');
  await app.button('North Truro radar').waitFor();
  const focused = () => app.page.evaluate(() => document.activeElement.ariaLabel);
  for (let presses = 0; presses < 30 && (await focused()) !== 'North Truro radar'; presses++)
    await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await app.page.getByRole('dialog').waitFor();
  await keyboard.press('Enter');
  await expect.poll(() => app.analyses()).toContain('North Truro radar');
});

test('a constellation loads, and moves with the time', async () => {
  app = await site.open(PAINTED);
  const shell = Array.from({ length: 400 }, (_, index) =>
    tle({
      name: `SAT ${index}`,
      id: String(10_000 + index),
      node: (index % 20) * 18,
      anomaly: (index * 7.3) % 360,
    }),
  );
  await app.drop('shell.tle', shell.join(''));
  expect([await app.figure('Satellites in all'), await app.figure('Positions at')]).toEqual([
    '400',
    '2026-04-27T12:00:00Z',
  ]);
  const before = await app.page.locator('main').screenshot();
  await app.page.getByLabel('Time', { exact: true }).fill('600');
  await app.settled();
  expect(await app.figure('Positions at')).toBe('2026-04-27T12:10:00Z');
  expect((await app.page.locator('main').screenshot()).equals(before)).toBe(false);
  await app.button('Play').click();
  await expect.poll(() => app.figure('Positions at'), { timeout: 30_000 }).not.toBe('2026-04-27T12:10:00Z');
  await app.press('Pause');

  await app.page.getByLabel('How often is none usable?').check();
  await app.page.getByLabel('Duration').fill('100d');
  await app.page.getByLabel('Duration').press('Enter');
  await app.page.waitForTimeout(1500);
  await app.press('Cancel');
  expect(await app.answer()).toMatch(/Cancelled/);
});

test('a dropped tile changes the coverage, and pointing shows the profile', async () => {
  app = await site.open(PAINTED);
  await app.tool('Radar');
  await app.search('45.5,7.5');
  await app.press('Smooth Earth');
  const area = async () =>
    withRole(JSON.parse(await app.download('GeoJSON')), 'coverage')[0].properties.areaM2;
  const [smoothM2, smoothPixels] = [await area(), await app.pixelsOf(PURPLE)];
  expect(smoothPixels).toBeGreaterThan(100);
  await app.drop(
    'N45E007.hgt',
    srtmTile(45, 7, (_, lon) => (lon > 7.6 ? 2000 : 0)),
  );
  expect(await area()).toBeLessThan(0.7 * smoothM2);
  expect(await app.pixelsOf(PURPLE)).not.toBe(smoothPixels);
  await app.page.mouse.move(...(await app.mapPoint(0.6, 0.5)));
  await app.page.getByRole('img', { name: /Terrain profile/ }).waitFor();
});

test('the network is used only when asked, and streets fall back with a notice', async () => {
  app = await site.open(PAINTED);
  const asked = [];
  const mock = (pattern, answer) =>
    app.page.route(
      pattern,
      (route) => (
        asked.push(route.request().url()),
        route.fulfill({ headers: { 'access-control-allow-origin': '*' }, ...answer(route.request().url()) })
      ),
    );
  await mock(/celestrak\.org/, () => ({
    json: [{ ...OMM, MEAN_MOTION: 1.0027, INCLINATION: 1, RA_OF_ASC_NODE: 100 }],
  }));
  await mock(/amazonaws/, (url) => ({ body: Buffer.from(terrariumTile(url, () => 0)) }));
  await mock(/positron/, () => ({
    json: {
      version: 8,
      sources: {},
      layers: [{ id: 'paper', type: 'background', paint: { 'background-color': '#00ff00' } }],
    },
  }));
  await mock(/styles\/dark/, () => ({ json: {} }));

  await app.page.getByText('Real satellites').click();
  expect(asked).toEqual([]);
  await app.press('GEO');
  await app.tab('Tables');
  await app.page.getByLabel('Filter the rows').fill('test');
  await expect.poll(() => app.table(), { timeout: 30_000 }).toMatch(/TESTSAT/);

  await app.press('Streets');
  await expect.poll(() => app.pixelsOf([0, 255, 0])).toBeGreaterThan(100_000);
  expect(await app.pixelsOf(BLUE)).toBeGreaterThan(300);
  await app.press('Use the dark theme');
  await app.page.getByText('The street map could not be reached').waitFor();

  await app.tool('Radar');
  await app.search('10,10');
  await app.page.getByText('Limits and refraction').click();
  await app.type('Maximum range', '3km');
  await app.page.getByText('Terrain', { exact: true }).click();
  await app.press('Download terrain');
  await expect.poll(() => app.answer(), { timeout: 30_000 }).toMatch(/Lost to terrain/);
  expect(decode(await app.download('Save the map as PNG')).text.Copyright).toMatch(
    /Terrain Tiles on AWS, by Mapzen/,
  );
  expect(app.outside).toEqual([]);
});

test('without WebGL it says so, and still gives its tables', async () => {
  app = await site.open({ ...SMALL, hasMap: false });
  await app.search('BOS-NRT');
  expect([await app.page.locator('main').innerText(), await app.answer(), await app.table()]).toEqual([
    expect.stringMatching(/needs WebGL/),
    expect.stringMatching(/10,784\.\d+/),
    expect.stringMatching(/Legs[^]*10,784\.\d+/),
  ]);
});
