import { beforeAll, expect, test } from 'vitest';
import { writeMadeUpBeam } from '../../src/places/import/made-up-beam.ts';
import { EXAMPLE_LINES } from '../../src/procedures/example.ts';
import { site, violationsIn } from './app.ts';

let app;
beforeAll(async () => {
  app = await site.open();
});

test('a dropped pattern is asked about if its gains may be relative, and is then judged', async () => {
  await app.tool('Shadow');
  await app.clickMap(0.5, 0.5);
  await app.drop('cuts.csv', 'angle,azimuth (dB),elevation (dB)\n-2,-10,-10\n0,0,0\n2,-10,-10\n');
  expect(await app.page.locator('aside').innerText()).toContain('does not say whether its gains');
  await app.type('Peak gain, in dBi', '45');
  expect(await app.answer()).toMatch(/Fails ITU-R S.580-6.*-13.53.*only along its cuts/s);
  expect(await app.page.locator('figure image').count()).toBeGreaterThan(0);
  expect(await violationsIn(app.page, 'aside')).toEqual([]);
});

test('a dropped file of procedures is drawn, and the approach reopens without it', async () => {
  await app.drop('FAACIFP18', EXAMPLE_LINES.join('\r\n'));
  expect(await app.answer()).toMatch(/RNAV \(GPS\) RWY 09 at ZZZZ.*cycle 2601, which expired/s);
  await app.page.getByLabel('Transition').selectOption('NORTH');
  await app.settled();
  expect(await violationsIn(app.page, 'aside')).toEqual([]);
  await app.page.reload();
  await app.settled();
  const legs = await app.table(/^Legs/);
  expect([legs.includes('RF to'), legs.includes('AF to')]).toEqual([true, false]);
  expect(app.complaints).toEqual([]);
});

test('a dropped beam is a layer of its own, coloured and labelled by gain', async () => {
  await app.search('BOS');
  await app.drop('beam.gxt', writeMadeUpBeam());
  await app.page.getByText('Loaded 6 features from beam.gxt').waitFor();
  await app.settled();
  expect(await app.page.locator('main').innerText()).toMatch(/gainDb\s+-6\s+-4\s+-3\s+-2\s+-1/);
});
