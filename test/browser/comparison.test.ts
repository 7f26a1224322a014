import { afterEach, expect, test } from 'vitest';
import { site, violationsIn } from './app.ts';

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

const legend = () => app.page.getByRole('region', { name: 'Legend' }).innerText();

test('Compare magnifies the gap, says by how much, zooms to it, and exports it true', async () => {
  app = await site.open();
  await app.search('BOS-NRT');
  const legOf = async () =>
    JSON.parse(await app.download('GeoJSON')).features.find(({ properties }) => properties.role === 'leg')
      .geometry;
  const plain = await legOf();
  await app.page.getByLabel('Compare', { exact: true }).check();
  await app.settled();
  expect(await app.answer()).toContain(
    'The sphere makes this route 24.2 km (0.22%) shorter and strays up to 6.1 km.',
  );
  expect(await legend()).toMatch(/The sphere, gap magnified ×\d0\b/);
  expect(await app.dock('Plots')).toContain('Gap to the sphere');
  expect(await legOf()).toEqual(plain);
  expect(await violationsIn(app.page, 'main')).toEqual([]);

  await app.press('True scale');
  expect(await legend()).toContain('at true scale');
  await app.press('True scale', 'Zoom to the greatest gap');
  expect(await legend()).toContain('at true scale');
  expect(await app.page.locator('.maplibregl-ctrl-scale').innerText()).toMatch(/^[1-5]\skm$/);
  await app.press('Zoom back out');
  expect(await legend()).toContain('magnified');
});

test('a polar route offers the globe, where both its ends are in view', async () => {
  app = await site.open();
  await app.search('JFK-HKG');
  await app.press(/show it on the globe/);
  expect(await app.button('Globe').getAttribute('aria-pressed')).toBe('true');
  const map = await app.page.locator('.maplibregl-canvas').boundingBox();
  const ends = await Promise.all((await app.page.locator('.handle').all()).map((each) => each.boundingBox()));
  expect(
    ends.map(({ x, y }) => x > map.x && x < map.x + map.width && y > map.y && y < map.y + map.height),
  ).toEqual([true, true]);
  expect(Math.hypot(ends[0].x - ends[1].x, ends[0].y - ends[1].y)).toBeGreaterThan(0.7 * map.height);
});
