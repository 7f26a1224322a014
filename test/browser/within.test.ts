import { expect, test } from 'vitest';
import { writeMadeUpBeam } from '../../src/places/import/made-up-beam.ts';
import { site, violationsIn } from './app.ts';
import { expectRightPicture } from './picture.ts';

const SITES = 'name,lat,lon\nQuito,0,-78\nAccra,5,0\nPerth,-32,116\nAlice,-24,134\n';

test('one press asks a footprint about a file, and dragging the satellite changes the answer', async () => {
  const app = await site.open({ isPainted: true });
  await app.drop('sites.csv', SITES);
  await app.tool('Footprint');
  await app.type('Or type the place', '0,-100');
  expect(await app.answer()).toContain('Seen above 5°');
  await app.page
    .getByRole('group', { name: 'What is inside?' })
    .getByRole('button', { name: 'sites.csv' })
    .click();
  await app.settled();
  expect(await app.answer()).toContain('1 of 4 places is inside 100°W, 5°.');
  await app.page.mouse.move(...(await app.pixelAt(0, -100)));
  await app.page.mouse.down();
  await app.page.mouse.move(...(await app.pixelAt(0, -40)), { steps: 3 });
  await app.page.mouse.up();
  await app.settled();
  expect(await app.answer()).toMatch(/2 of 4 places are inside (39|40)/);
  await expectRightPicture(app);
  expect(app.complaints).toEqual([]);
  await app.close();
});

test('files dropped on the tool become its layers, and built-in ones outlast a reload', async () => {
  const app = await site.open({ hasMap: false });
  await app.tool('Within');
  await app.dropAll({ 'beam.gxt': writeMadeUpBeam(), 'sites.csv': SITES });
  expect(await app.answer()).toContain('1 of 4 places is inside');
  await app.press('Stop using sites.csv for members');
  await app.type('Add a country or a state to the members', 'australia');
  const answer = await app.answer();
  expect(answer).toMatch(/% of Australia is inside MADE-UP AUS, -6 dB[^]*not airspace/);
  expect(await violationsIn(app.page, 'aside')).toEqual([]);
  await app.reload();
  expect(await app.answer()).toBe(answer);
  await app.search('Colorado');
  expect(await app.figure('Area')).toMatch(/^269,\d+ km²/);
  await app.search('Singapore');
  expect((await app.analyses()).at(-1)).toBe('Station: Singapore');
  expect(app.complaints).toEqual([]);
  await app.close();
});

test('an example that waits for its source is framed once it has an answer', async () => {
  const app = await site.open();
  await app.press('Examples', 'Radar gaps in the Rockies');
  await app.press('Examples', 'Countries under London to Singapore');
  await expect.poll(() => app.answer(), { timeout: 30_000 }).toContain('76.7%');
  await app.settled();
  const [corner, opposite] = [await app.mapPoint(0, 0), await app.mapPoint(1, 1)];
  const isInView = ([x, y]) => x > corner[0] && x < opposite[0] && y > corner[1] && y < opposite[1];
  expect([await app.pixelAt(51.47, -0.46), await app.pixelAt(1.35, 103.99)].map(isInView)).toEqual([
    true,
    true,
  ]);
  await app.close();
});
