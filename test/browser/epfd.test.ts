import { expect, test } from 'vitest';
import { maskXml } from '../support/samples.ts';
import { site, violationsIn } from './app.ts';

test('the example opens with one press, takes a dropped mask, and a long run builds and is cancelled', async () => {
  const app = await site.open();
  await app.press('Examples', 'Does this constellation protect that dish?');
  expect(await app.answer()).toMatch(/Within the limit by 1.4 dB.*The pfd mask is made up/s);
  expect(await violationsIn(app.page, 'aside')).toEqual([]);

  await app.drop('loud.xml', maskXml({ 0: { 0: { 0: -130 } } }));
  expect(await app.answer()).toMatch(/^Over the limit by/);

  const duration = app.page.getByLabel('Duration', { exact: true });
  await duration.fill('3000 d');
  await duration.press('Enter');
  await expect
    .poll(() => app.page.locator('aside').innerText())
    .toMatch(/left.*So far, with \d+% of the run done/s);
  await app.press('Cancel');
  expect(await app.answer()).toContain('Cancelled part of the way through');
  expect(app.complaints).toEqual([]);
});

test('one tick judges every curve, and taking it off brings the dish back', async () => {
  const app = await site.open();
  await app.press('Examples', 'Does this constellation protect that dish?');
  await app.drop('loud.xml', maskXml({ 0: { 0: { 0: -130 } } }).replace('"10700"', '"19700"'));
  await app.type('Frequency', '19.7 GHz');
  await app.type('Duration', '2 h');
  const tick = app.page.getByRole('checkbox', { name: 'Judge every dish and frequency' });
  await tick.check();
  await app.settled();
  expect(await app.answer()).toMatch(/^Over the limit by.*Table 22-1C.*meets 0 of 8 curves/s);
  await tick.uncheck();
  expect(await app.page.getByLabel('Frequency', { exact: true }).inputValue()).toBe('19.7 GHz');
  expect(app.complaints).toEqual([]);
});
