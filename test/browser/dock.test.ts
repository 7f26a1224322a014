import { unzipSync } from 'fflate';
import { afterEach, expect, test } from 'vitest';
import { site, PHONE, violationsIn } from './app.ts';

const SMALL = { viewport: { width: 1120, height: 700 } };

let app;
afterEach(async () => {
  await app.close();
  expect([...app.complaints, ...app.outside]).toEqual([]);
});

async function expectAccessible() {
  expect(await violationsIn(app.page, 'section[aria-label=Dock], aside')).toEqual([]);
}

const boxOf = (selector) => app.page.locator(selector).first().boundingBox();
const mapHeight = async () => (await boxOf('canvas')).height;
const selectedRow = () => app.page.getByRole('row', { selected: true }).innerText();
const firstCells = () => app.page.locator('tbody td:first-child').allInnerTexts();

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('the dock resizes, collapses and fills the window, and remembers its size', async () => {
  app = await site.open(SMALL);
  const { mouse, keyboard } = app.page;
  await app.page.getByRole('img', { name: 'Sky plot' }).waitFor();
  const startPx = await mapHeight();
  expect(startPx).toBeGreaterThan(350);
  await expectAccessible();

  const [x, y] = await middleOf(app.page.getByRole('separator'));
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x, y - 100, { steps: 2 });
  await mouse.up();
  await app.page.getByRole('separator').press('ArrowDown');
  await app.settled();
  expect(await mapHeight()).toBe(startPx - 60);
  await app.page.reload();
  await app.settled();
  expect(await mapHeight()).toBe(startPx - 60);

  await app.press('Fill the window');
  expect((await boxOf('[aria-label=Dock]')).width).toBe(1120);
  await keyboard.press('Escape');
  await app.press('Collapse the dock');
  expect([await app.page.getByRole('tabpanel').count(), (await mapHeight()) > 600]).toEqual([0, true]);
});

test('a long table sorts, filters, copies and saves, with few rows in the page', async () => {
  app = await site.open(SMALL);
  const rows = Array.from({ length: 5000 }, (_, index) => `Site ${index},${index / 100},${index % 170}`);
  await app.drop('sites.csv', ['Name,Lat,Lon', ...rows, '=1+1,60,5'].join('\n'));
  await app.page.getByRole('grid').press('End');
  expect([await selectedRow(), (await firstCells()).length < 12]).toEqual([
    expect.stringMatching(/^=1\+1/),
    true,
  ]);
  await expectAccessible();
  await app.page.keyboard.press('Escape');
  await app.clickMap(0.5, 0.6);
  expect((await selectedRow()).split('\t')[0].trim()).toBe(
    await app.page.getByLabel('Select a place').inputValue(),
  );
  await app.page.keyboard.press('Escape');

  await app.press('Latitude', 'Latitude');
  await app.page.getByLabel('Filter the rows').fill('lat > 49.975');
  expect((await firstCells()).map((text) => text.trim())).toEqual(['=1+1', 'Site 4999', 'Site 4998']);
  await app.press(/^Copy /);
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^\w+\tLatitude \(°\)\t.*\n'=1\+1\t60\t5.*\nSite 4999\t49\.99\t69.*\nSite 4998\t.*\n$/,
  );
  expect(Object.keys(unzipSync(await app.download(/as xlsx$/)))).toContain('xl/workbook.xml');
});

test('a row, a plot and the map select each other, across 180°', async () => {
  app = await site.open(SMALL);
  // The last leg lies along the equator, so its middle is halfway between its markers.
  const places = [
    ...Array.from({ length: 9 }, (_, index) => [20 - 2 * index, 150 + index]),
    [0, 170],
    [0, -170],
  ];
  const paths = [places.map(([lat, lon], index) => ({ name: `P${index}`, lat, lon }))];
  await app.drop(
    'pacific.json',
    JSON.stringify({
      format: 'sightline-scenario',
      version: 1,
      analyses: [{ kind: 'route', input: { paths } }],
    }),
  );
  const handles = app.page.locator('.handle');
  const [[westX, y], [eastX]] = [await middleOf(handles.nth(9)), await middleOf(handles.nth(10))];
  await app.clickAt([westX + 0.6 * (eastX - westX), y]);
  expect([await selectedRow(), await handles.count()]).toEqual([expect.stringMatching(/^P9–P10/), 11]);
  await app.page.getByRole('grid').press('ArrowUp');
  expect(await selectedRow()).toMatch(/^P8–P9/);
  await app.page.keyboard.press('Escape');

  await app.tool('Station');
  await app.search('30,179');
  await app.type('Point at a satellite', '160W');
  await app.tab('Plots');
  const plot = app.page.getByRole('application').last();
  const [satelliteX, equatorY] = await middleOf(handles.last());
  await app.page.mouse.move(satelliteX - 40, equatorY);
  await expect
    .poll(() => plot.locator('.tip').innerText(), { timeout: 20_000 })
    .toMatch(/Azimuth\s+1[4-7]\d\./);
  await app.page.mouse.move(0, 0);
  await app.clickAt(await middleOf(plot.locator('circle[r="3.8"]')));
  await app.tab('Tables');
  expect(await app.page.getByRole('tabpanel').locator('.lit, [aria-selected=true]').innerText()).toMatch(
    /160°W/,
  );
});

test('on a phone the sentence, the figures, the gap and the map are all in view', async () => {
  app = await site.open({ viewport: PHONE, colorScheme: 'dark' });
  await app.search('BOS-NRT');
  await app.page.getByLabel('Compare', { exact: true }).check();
  await app.page.getByRole('img', { name: /^Gap to/ }).waitFor();
  await app.settled();
  const [panel, settings] = [await boxOf('aside'), await app.page.getByLabel('Earth model').boundingBox()];
  const headlines = await app.page.locator('.lead, .large dt + dd').all();
  const boxes = await Promise.all(headlines.map((each) => each.boundingBox()));
  expect(boxes.map(({ y, height }) => y > panel.y && y + height < settings.y)).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([
    (await mapHeight()) > 220,
    await app.page.getByRole('region', { name: 'Inputs' }).innerText(),
  ]).toEqual([true, expect.stringMatching(/42\.36\d*°N 71\.0\d*°W/)]);
  await app.tab('Differences');
  await expectAccessible();
});
