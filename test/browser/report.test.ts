import { readFileSync } from 'node:fs';
import readWorkbook from 'read-excel-file/universal';
import { beforeAll, expect, test } from 'vitest';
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
