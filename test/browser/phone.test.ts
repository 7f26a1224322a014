import { afterEach, expect, test } from 'vitest';
import { PHONE, site } from './app.ts';

const FINGER_PX = 44;
const CONTROLS = [
  'header :is(button, input)',
  'nav button',
  '.controls button',
  '[aria-label=Analyses] :is(button, input)',
  '[aria-label="Earth and units"] :is(select, .units button)',
  '[aria-label=Inputs] :is(summary, input[type=text])',
].join();

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

const boxesOf = (selector) =>
  app.page.locator(selector).evaluateAll((elements) =>
    elements
      .filter((element) => element.checkVisibility())
      .map((element) => ({
        name: element.ariaLabel ?? element.textContent.trim(),
        canScroll: element.closest('nav') !== null,
        ...element.getBoundingClientRect().toJSON(),
      })),
  );

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test.each([
  [PHONE, 'BOS-NRT'],
  [{ width: 360, height: 740 }, 'LHR-JNB'],
])('at %j the controls fit a finger and the screen, and leave %s clear', async (viewport, route) => {
  app = await site.open({ viewport });
  await app.search(route);
  await app.page.getByLabel('Compare', { exact: true }).check();
  await app.settled();

  const controls = await boxesOf(CONTROLS);
  expect(controls.length).toBeGreaterThan(30);
  expect(controls.filter(({ width, height }) => Math.round(Math.min(width, height)) < FINGER_PX)).toEqual([]);
  expect(
    controls.filter(({ left, right, canScroll }) => !canScroll && (left < 0 || right > viewport.width)),
  ).toEqual([]);

  const [ends, covers] = [await boxesOf('.handle'), await boxesOf('main .card')];
  expect(ends.map((end) => covers.filter((cover) => overlap(end, cover)))).toEqual([[], []]);
  expect(await app.page.locator('main').getByRole('button', { name: 'True scale' }).count()).toBe(0);
  const legend = app.page.getByRole('region', { name: 'Legend' });
  expect(await legend.innerText()).toContain('gap magnified');
  await app.press('True scale');
  expect(await legend.innerText()).toContain('at true scale');
});
