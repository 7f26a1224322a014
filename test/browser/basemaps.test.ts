import { decode } from 'fast-png';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { archiveOf, plainTile, serveTiles, vectorTile } from '../support/tile-server.ts';
import { site, violationsIn } from './app.ts';

const PAINTED = { viewport: { width: 900, height: 700 }, isPainted: true };
const [GREEN, PINK, BLUE] = [
  [0, 255, 0],
  [255, 0, 255],
  [0, 114, 178],
];
const ADDRESS = 'Address of a style, tiles or a PMTiles file';
const ring = [-170, -70, 170, -70, 170, 70, -170, 70, -170, -70];
const WORLD = {
  type: 'Feature',
  properties: {},
  geometry: { type: 'Polygon', coordinates: [[0, 2, 4, 6, 8].map((at) => ring.slice(at, at + 2))] },
};
/** Its names are ours too, its addresses are relative, and its server has no glyphs. */
const STYLE = {
  version: 8,
  glyphs: 'fonts/{fontstack}/{range}.pbf',
  sources: { world: { type: 'vector', url: '../sets/tiles.json' } },
  layers: ['sea', 'labels-start'].map((id) => ({
    id,
    type: 'fill',
    source: 'world',
    'source-layer': 'plots',
    paint: { 'fill-color': '#f0f' },
  })),
};
const FILES = {
  '/styles/own.json': STYLE,
  '/styles/bad.json': { ...STYLE, layers: [{ ...STYLE.layers[0], paint: { 'fill-color': 7 } }] },
  '/sets/tiles.json': {
    tiles: ['vector/{z}/{x}/{y}.pbf'],
    attribution: '<a href="/a">&copy; Plots</a><img src="/image" onerror="document.title=1">',
  },
  '/green.pmtiles': archiveOf([[0, 0, 0, plainTile(GREEN)]], { metadata: { attribution: 'Greens' } }),
};

let server, app, isKeyGood;
beforeAll(async () => {
  server = await serveTiles((url) => {
    const [z, x, y] = url.match(/\d+/g)?.map(Number) ?? [];
    if (url.startsWith('/slow/')) return new Promise(() => {});
    if (/^\/wms\?bbox=[-\d.,e]+$/.test(url)) return plainTile(PINK);
    if (/^\/quad\/[0-3]+$/.test(url)) return plainTile(GREEN);
    if (url.startsWith('/raster/')) return isKeyGood ? plainTile(GREEN) : 403;
    return url.startsWith('/sets/vector/') ? vectorTile({ plots: [WORLD] }, z, x, y) : FILES[url];
  });
});
afterEach(async () => {
  expect(app.outside).toEqual([]);
  await app.close();
});
afterAll(() => server.close());

async function give(path) {
  if (!(await app.page.getByRole('dialog').count())) await app.press('Your own basemap');
  await app.page.getByLabel(ADDRESS).fill(server.url + path);
  await app.press('Show it');
}

const isCovered = (colour) =>
  expect.poll(() => app.pixelsOf(colour), { timeout: 60_000 }).toBeGreaterThan(10_000);

test('XYZ tiles are remembered, keep their key to themselves, and give way to the offline map when they fail', async () => {
  isKeyGood = false;
  app = await site.open(PAINTED);
  await give('/raster/{s}/{z}/{x}/{-y}.png?key=SECRET');
  const refusal = await app.page.getByRole('dialog').getByRole('alert').innerText();
  expect([/HTTP 403.*key/.test(refusal), refusal.includes('SECRET')]).toEqual([true, false]);
  expect(await violationsIn(app.page, 'dialog')).toEqual([]);

  isKeyGood = true;
  await app.press('Show it');
  await isCovered(GREEN);
  await app.page.reload();
  await isCovered(GREEN);
  expect(await app.pixelsOf(BLUE)).toBeGreaterThan(100);
  const picture = decode(await app.download('Save the map as PNG'));
  expect([picture.text.Copyright, JSON.stringify(picture.text).includes('SECRET')]).toEqual([
    expect.stringMatching(/^Map: 127\.0\.0\.1/),
    false,
  ]);

  // A refusal that closely follows a good tile counts only as a gap.
  await app.page.waitForTimeout(1600);
  isKeyGood = false;
  await app.press('Zoom in', 'Zoom in');
  await app.page.getByText(/so the offline map is shown.*HTTP 403/).waitFor();
  await expect.poll(() => app.pixelsOf(GREEN), { timeout: 60_000 }).toBe(0);
});

test('a foreign style lies under the results, and its credit is only text', async () => {
  app = await site.open(PAINTED);
  await give('/styles/own.json');
  await isCovered(PINK);
  expect(await app.pixelsOf(BLUE)).toBeGreaterThan(100);
  await app.page.getByText('Map: © Plots; Natural Earth.').waitFor();
  expect([server.asked.filter((url) => /fonts|image/.test(url)), app.complaints]).toEqual([[], []]);

  await give('/styles/bad.json');
  await app.page.getByText(/not a valid MapLibre style: color expected/).waitFor();
  await expect.poll(() => app.pixelsOf(PINK), { timeout: 60_000 }).toBe(0);
});

test('PMTiles are read from a server, and from a dropped file of any schema', async () => {
  app = await site.open(PAINTED);
  await give('/green.pmtiles');
  await isCovered(GREEN);
  await app.page.getByText('Map: Greens.').waitFor();

  const tiles = [[0, 0, 0, vectorTile({ plots: [WORLD] }, 0, 0, 0)]];
  await app.drop('plots.pmtiles', archiveOf(tiles, { isVector: true }));
  await app.page.getByText('Map: plots.pmtiles').waitFor();
  await app.settled();
  expect([await app.pixelsOf(GREEN), app.complaints]).toEqual([0, []]);
});

test('a slow address that is cancelled or overtaken is aborted, and is neither shown nor stored', async () => {
  app = await site.open();
  const { page } = app;
  const stored = () => page.evaluate(() => localStorage.getItem('sightline-basemap'));
  async function interrupt(path, interruption) {
    await app.press('Your own basemap');
    await page.getByLabel(ADDRESS).fill(server.url + path);
    await app.button('Show it').click();
    await expect.poll(() => server.asked).toContain(path);
    await interruption();
    // Well before the request would time out.
    await expect.poll(() => server.abandoned, { timeout: 6000 }).toContain(path);
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }

  await interrupt('/slow/cancelled.json', () => app.button('Cancel').click());
  await interrupt('/slow/escaped.pmtiles', () => page.keyboard.press('Escape'));
  expect([await stored(), await page.getByRole('alert').count()]).toEqual([null, 0]);

  await interrupt('/slow/overtaken.json', () => give('/green.pmtiles'));
  await page.getByText('Map: Greens.').waitFor();
  expect(await stored()).toContain('green.pmtiles');
});

test('WMS and quadkey addresses are filled in', async () => {
  app = await site.open(PAINTED);
  await give('/wms?bbox={bbox-epsg-3857}');
  await isCovered(PINK);
  await give('/quad/{quadkey}');
  await isCovered(GREEN);
  expect(server.asked.filter((url) => /\{|%7B/.test(url))).toEqual([]);
});
