import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/universal';
import { beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../../src/files/sqlite.ts';
import { CATEGORIES, hexOf } from '../../src/text/colours.ts';
import { STUDY } from '../support/study.ts';
import { site, violationsIn } from './app.ts';

let app;
beforeAll(async () => {
  app = await site.open({ hasMap: false });
  await app.drop('study.json', readFileSync('test/fixtures/scenario-v1.json'));
});

test('with no WebGL, the app saves a report that fits the page, asks for nothing and passes axe', async () => {
  const html = String(await app.download('Share', 'Save a report, to print'));
  // The width inside the margins of A4, which is narrower than Letter.
  const page = await site.browser.newPage({ viewport: { width: 680, height: 900 } });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.emulateMedia({ media: 'print' });
  await page.setContent(html);
  expect(await page.locator('svg.map').count()).toBe(11);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
  expect(await violationsIn(page)).toEqual([]);
  expect([...requests, ...app.outside]).toEqual([]);
});

test('the tables of every analysis go into one workbook', async () => {
  const bytes = await app.download('Share', 'Export all tables as xlsx');
  const names = (await readWorkbook(new Uint8Array(bytes).buffer)).map(({ sheet }) => sheet);
  expect(names).toEqual(expect.arrayContaining(['1 satellites', '2 legs', 'inputs']));
});

async function countPages(html, format) {
  const page = await site.browser.newPage();
  await page.setContent(String(html));
  const pdf = await page.pdf({ format });
  // Nothing is cut off, or printed over the credits.
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 680, height: 934 });
  expect(await page.locator('main').evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
  expect(await violationsIn(page)).toEqual([]);
  await page.close();
  return pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
}

test('a brief of a dozen analyses is still one page', async () => {
  await app.press('Share', 'A map sheet, or one page…');
  const brief = await app.download('Save');
  expect([await countPages(brief, 'Letter'), String(brief).match(/class="terse"/g).length]).toEqual([1, 12]);
});

test('a study goes to one page, to a sheet of the present view at 300 dpi, and to a GeoPackage', async () => {
  const study = await site.open();
  const view = { lat: 39.7, lon: -105, zoom: 5 };
  await study.drop('study.json', JSON.stringify({ ...STUDY, view }));
  async function save(form) {
    await study.press('Share', 'A map sheet, or one page…');
    await study.page.getByLabel('Title').fill('Our teleports');
    await study.page.getByLabel('Page', { exact: true }).selectOption(form);
    return study.download('Save');
  }
  const brief = await save('brief');
  expect(String(brief)).toMatch(/<h1>Our teleports<[^]*>Denver<[^]*4 points of the results[^]*3 of 5 places/);
  expect(await countPages(brief, 'A4')).toBe(1);

  const png = await save('png');
  const { width, height, resolution, data } = decode(png, { checkCrc: true });
  expect([width, height, Math.round(resolution.x * 0.0254)]).toEqual([3508, 2480, 300]);
  // Denver, in its owner's colour, is at the middle of the map.
  const column = Array.from({ length: height }, (_, row) => 4 * (row * width + width / 2));
  expect(column.some((at) => hexOf([...data.subarray(at, at + 3)]) === CATEGORIES[2])).toBe(true);

  const database = await openDatabase(await study.download('Share', 'Export GeoPackage, for QGIS'));
  expect(database.exec('SELECT count(*) FROM teleports_place')[0].values).toEqual([[5]]);
});
