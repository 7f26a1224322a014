import { afterEach, beforeEach, expect, test } from 'vitest';
import { site } from './app.ts';

let app;
beforeEach(async () => {
  app = await site.open({ hasMap: false });
});
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

test('the answer says which airport and which ground were taken', async () => {
  await app.search('Lima-SCL');
  expect(await app.answer()).toMatch(/"Lima" was taken as LIM/);
  await app.tool('Radar');
  await app.search('DEN');
  expect([await app.answer(), await app.table('Radars')]).toEqual([
    expect.stringMatching(/DEN is Denver International/),
    expect.stringMatching(/5,529 ft/),
  ]);
});

test("a runway is refused with its reason, and a user's file brings others", async () => {
  await app.search('KCLE 24R');
  await app.page.getByLabel('Runway', { exact: true }).selectOption('KCLE/06R');
  await app.page.getByText(/13 km from its airport/).waitFor();
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.press('Runways file…')]);
  await chooser.setFiles('test/fixtures/faults/runways.csv');
  await app.button('Remove runways.csv').waitFor();
  await app.type('Airport or threshold', 'ZZZZ/36');
  await app.page.getByText('ZZZZ/36 is from runways.csv.').waitFor();
  expect(await app.figure('Inbound true course')).toMatch(/^0\.00/);
});
