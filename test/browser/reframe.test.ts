import { expect, test } from 'vitest';
import { site } from './app.ts';

test('a taller dock frames the answer again, unless the map was moved', async () => {
  const app = await site.open({ viewport: { width: 1120, height: 700 } });
  const markers = () =>
    Promise.all([0, 1].map((index) => app.page.locator('.handle').nth(index).boundingBox()));
  const span = async () => (await markers()).reduce((first, second) => Math.abs(first.y - second.y));
  async function resize(...keys) {
    for (const key of keys) await app.page.getByRole('separator').press(key);
    await app.settled();
  }

  await app.search('LHR-JNB');
  await resize('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp');
  const map = await app.page.locator('canvas').boundingBox();
  expect((await markers()).map(({ y, height }) => y > map.y && y + height < map.y + map.height)).toEqual([
    true,
    true,
  ]);

  await app.press('Zoom in');
  const spanPx = await span();
  await resize('ArrowDown');
  expect(Math.abs((await span()) - spanPx)).toBeLessThan(2);
  expect(app.complaints).toEqual([]);
});
