import { decode } from 'fast-png';
import { afterEach, expect, test } from 'vitest';
import { asciiGrid } from '../terrain/support.ts';
import { site } from './app.ts';

const PAINTED = { viewport: { width: 1000, height: 700 }, isPainted: true };
const DEEP_SHADE = [112, 123, 143];

let app;
afterEach(async () => {
  expect([app.complaints, app.outside]).toEqual([[], []]);
  await app.close();
});

test('terrain dropped on an approach is its relief, and is still there after a reload', async () => {
  app = await site.open(PAINTED);
  await app.search('LOWI/26');
  const [analyses, bare] = [await app.analyses(), await app.pixelsOf(DEEP_SHADE)];
  const ridges = (column, row) => Math.round(1500 + 900 * Math.sin((column + row) / 2));
  await app.drop('ridges.asc', asciiGrid(120, 80, ridges, 'xllcorner 11.2\nyllcorner 47.1\ncellsize 0.005'));
  expect(await app.analyses()).toEqual(analyses);
  expect(await app.pixelsOf(DEEP_SHADE)).toBeGreaterThan(bare + 10_000);
  await app.page.reload();
  await expect.poll(() => app.pixelsOf(DEEP_SHADE), { timeout: 60_000 }).toBeGreaterThan(bare + 10_000);
});

test('the light globe has an edge in a saved picture', async () => {
  app = await site.open(PAINTED);
  await app.press(/^Hide/, 'Globe', 'Zoom out', 'Zoom out');
  const { data, width, channels } = decode(await app.download('Save the map as PNG'));
  const row = Math.round((await app.page.locator('canvas').first().boundingBox()).height / 2);
  const reds = Array.from({ length: width }, (_, column) => data[(row * width + column) * channels]);
  // Going in from space, the first thing is the outline, which is darker than any sea or land.
  const start = reds.findIndex((red) => red < 220);
  expect([start > 0, Math.min(...reds.slice(start, start + 3)) < 180]).toEqual([true, true]);
});
