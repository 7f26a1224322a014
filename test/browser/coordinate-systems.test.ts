import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { site } from './app.ts';

const fault = (name) => readFileSync(`test/fixtures/faults/${name}`);
let app;
beforeEach(async () => (app = await site.open({ hasMap: false })));
afterEach(async () => {
  expect([app.complaints, app.outside]).toEqual([[], []]);
  await app.close();
});

async function loadedFrom(name) {
  await app.page.getByText(new RegExp(`Loaded .* from ${name}`)).waitFor();
  await app.settled();
}

test('a projected table asks for its system until it is given one that is known', async () => {
  await app.drop('eastings.csv', fault('eastings.csv'));
  const field = app.page.getByLabel('Coordinate system', { exact: true });
  await field.fill('EPSG:1');
  await field.press('Enter');
  await app.page.getByText('is not a known coordinate system').waitFor();
  await field.fill('32632');
  await app.press('Load');
  await loadedFrom('eastings.csv');
  expect(await app.table()).toMatch(/47\.5.*8\.25/s);
});

test("a shapefile's parts are dropped together", async () => {
  const parts = Object.entries(unzipSync(new Uint8Array(fault('shapefile.zip'))));
  const dataTransfer = await app.page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    parts.map(([name, bytes]) => [name, [...bytes]]),
  );
  await app.page.dispatchEvent('main', 'drop', { dataTransfer });
  await loadedFrom('sites.shp');
  expect(await app.table()).toMatch(/46\.75.*9\.5/s);
  expect(await app.page.locator('main').innerText()).not.toMatch(/only a part/);
});

test('a line is offered as a route', async () => {
  await app.drop('plan.gpx', fault('plan.gpx'));
  await app.press('Make a route of the lines');
  await expect.poll(() => app.answer(), { timeout: 60_000 }).toMatch(/374\.5/);
});

test('another sheet can be chosen', async () => {
  await app.drop('book.xlsx', fault('hidden-sheet.xlsx'));
  expect(await app.table()).toMatch(/47\.5/);
  await app.press('Read another sheet');
  await app.page.getByLabel('Sheet', { exact: true }).selectOption({ index: 0 });
  await app.press('Load');
  await loadedFrom('book.xlsx');
  expect(await app.table()).not.toMatch(/47\.5/);
});

test('a GeoPackage is read whole, and then one layer of it', async () => {
  await app.drop('layers.gpkg.gz', fault('layers.gpkg.gz'));
  await app.page.getByText('Loaded 4 features').waitFor();
  await app.press('Read one layer');
  await app.page.getByLabel('Layer', { exact: true }).selectOption('masts');
  await app.press('Load');
  await app.page.getByText('Loaded 2 places').waitFor();
  await app.settled();
  expect(await app.table()).toMatch(/Zürich.*47\.4/s);
});

test('the search takes a range, and a flight plan whose fixes are in a loaded layer', async () => {
  await app.search('1380nm@SNN');
  await expect.poll(() => app.answer()).toMatch(/2,555\.8/);
  await app.search('EGLL BPK Q295 CLN EHAM');
  await app.page.getByText(/cannot be placed: "BPK", "CLN"/).waitFor();
  await app.drop('navaids.csv', 'ident,lat,lon\nBPK,-30,150\nBPK,51.7497,-0.1067\nCLN,51.8485,1.1476\n');
  await app.search('EGLL N0450F350 BPK Q295 CLN EHAM');
  await expect.poll(() => app.answer()).toMatch(/379\.[89]/);
});
