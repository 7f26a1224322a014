import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { site } from './app.ts';

let app;
beforeEach(async () => {
  app = await site.open({ hasMap: false });
});
afterEach(async () => {
  await app.close();
  expect([...app.complaints, ...app.outside]).toEqual([]);
});

const drop = (name) => app.drop(name, readFileSync(`test/fixtures/faults/${name}`));

test('a dropped horizon and a dropped file of runways are taken as what they are', async () => {
  await drop('pvgis-horizon.txt');
  await app.page.getByText(/has azimuth 0 as south/).waitFor();
  await drop('runways.csv');
  await app.search('ZZZZ/36');
  await app.page.getByText('ZZZZ/36 is from runways.csv.').waitFor();
});
