// Results stay on their coordinates, whatever happens to the map.
import { afterEach, describe, expect, test } from 'vitest';
import { SITES, xlsx } from '../support/samples.ts';
import { LAPTOP, PHONE, site } from './app.ts';
import { expectRightPicture } from './picture.ts';

describe.each([
  { name: 'laptop', viewport: LAPTOP, other: { width: 1100, height: 700 } },
  { name: 'phone', viewport: PHONE, other: { width: 844, height: 600 } },
])('$name', ({ viewport, other }) => {
  let app;

  async function step(action, leastPoints = 10) {
    await action;
    await app.settled();
    expect(await expectRightPicture(app)).toBeGreaterThanOrEqual(leastPoints);
  }

  async function begin() {
    app = await site.open({ viewport, isPainted: true });
    await step();
  }

  afterEach(async () => {
    await app.close();
    expect(app.complaints).toEqual([]);
  });

  test('each way to start from an empty workspace', async () => {
    await begin();
    await app.deleteAll();
    await app.tool('Radar');
    await step(app.search('42.03,-70.05'));
    await expectRightPicture(app, await app.download('Save the map as PNG'));
    await app.deleteAll();
    await step(app.search('BOS-NRT'));
    await app.deleteAll();
    await step(app.search('KMCI/19L'), 2);
    await app.deleteAll();
    await step(app.drop('sites.xlsx', xlsx(SITES)), 3);
  });

  test('the dock, the window, the globe and a tilt', async () => {
    await begin();
    await step(app.search('LHR-JNB'));
    for (let presses = 0; presses < 2; presses++) await step(app.press(/^(Open|Collapse) the dock/));
    await step(app.page.setViewportSize(other), 3);
    await step(app.page.setViewportSize(viewport));
    await step(app.press('Globe'));
    await step(app.press(/^(Open|Collapse) the dock/));
    await step(app.press('Flat'));
    await app.page.locator('.map canvas').focus();
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowLeft'])
      await app.page.keyboard.press(`Shift+${key}`);
    await step();
    expect(await app.button('North up, and level').count()).toBe(1);
  });

  test('a change of basemap, and a lost context', async () => {
    await begin();
    await step(app.press('Use the dark theme'));
    const layers = [{ id: 'paper', type: 'background', paint: { 'background-color': '#302820' } }];
    await app.page.route(/openfreemap/, (route) =>
      route.fulfill({ json: { version: 8, sources: {}, layers } }),
    );
    await step(app.press('Streets'));
    for (const projection of ['Flat', 'Globe']) {
      await app.press(projection);
      const before = await app.pixelAt(40, 0);
      await app.page.evaluate(async () => {
        const context = document.querySelector('.map canvas').getContext('webgl2');
        const extension = context.getExtension('WEBGL_lose_context');
        extension.loseContext();
        await new Promise((resolve) => setTimeout(resolve, 300));
        extension.restoreContext();
      });
      await step();
      expect((await app.pixelAt(40, 0)).map(Math.round)).toEqual(before.map(Math.round));
      expect(await app.pixelsOf([0x30, 0x28, 0x20])).toBeGreaterThan(10_000);
    }
    await step(app.search('Sydney'));
  });
});
