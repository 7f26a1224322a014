import { expect, test } from 'vitest';
import { PHONE, site } from './app.ts';

test('a search gives a footprint’s look angles, and leaves its satellites', async () => {
  const app = await site.open();
  await app.press('Examples', 'The three WAAS footprints');
  await app.search('NYC');
  expect(await app.answer()).toContain('From New York City, 3 of 3 satellites are above 5°');
  expect(await app.table('Look angles')).toMatch(/New York City[^]*New York City[^]*New York City/);
});

test('the pointer’s card stays on a phone’s screen', async () => {
  const app = await site.open({ viewport: PHONE });
  await app.press('Examples', 'The three WAAS footprints');
  const card = app.page.locator('.reading');
  for (const across of [0.35, 0.5, 0.65]) {
    await app.page.mouse.move(...(await app.mapPoint(across, 0.5)), { steps: 2 });
    await app.settled();
    const { x, width } = await card.boundingBox();
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(PHONE.width);
  }
});

test('alternates are typed as codes in lower case', async () => {
  const app = await site.open({ hasMap: false });
  await app.press('Examples', 'North Atlantic at 60 minutes', 'Clear alternates');
  await app.type('Alternate', 'cyqx, bikf');
  expect(await app.table('Nearest alternates')).toMatch(/CYQX[^]*BIKF/);
});

test('a longitude in the search box is a satellite, and not the start of a heliport’s code', async () => {
  const app = await site.open({ hasMap: false });
  await app.search('19.2E');
  expect(await app.answer()).toContain('Pointing at 19.2°E');
  await app.press('Footprint');
  await app.search('98W');
  await app.search('Astra 1P');
  expect(await app.page.locator('body').innerText()).toContain('Footprint: 98°W, Astra 1P');
});
