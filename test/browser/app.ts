import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { decode } from 'fast-png';
import { browser, url } from './session.ts';

const SETTLE_MS = 110_000;
const PATIENCE_MS = 5000;
export const LAPTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

/** In software, antialiasing takes longer than all the rest of a frame. */
function withoutAntialiasing() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(this, type, { ...options, antialias: false });
  };
}

/**
 * Painting in software takes most of a test's time. This empties each draw call to the screen. The layers are still
 * built, the shaders compiled and the calls made, so their errors still reach the console. Picking draws off screen.
 */
function withoutPaint() {
  const { prototype } = WebGL2RenderingContext;
  const countAt = { drawArrays: 2, drawArraysInstanced: 2, drawElements: 1, drawElementsInstanced: 1 };
  for (const [name, index] of Object.entries(countAt))
    prototype[name] = new Proxy(prototype[name], {
      apply: (draw, gl, args) =>
        draw.apply(gl, gl.getParameter(gl.FRAMEBUFFER_BINDING) ? args : args.with(index, 0)),
    });
}

/** As in a browser with no WebGL, where the app gives all but its map. */
function withoutMap() {
  HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
    apply: (getContext, canvas, args) =>
      args[0].startsWith('webgl') ? null : getContext.apply(canvas, args),
  });
}

export const site = {
  url,
  browser,
  /** A test that looks at the map's pixels asks for `isPainted`. One that has no use for the map is quicker without. */
  async open({
    viewport = LAPTOP,
    colorScheme = 'light',
    address = url,
    context,
    init,
    hasMap = true,
    isPainted = Boolean(process.env.SCREENSHOTS),
  } = {}) {
    if (!context) {
      context = await browser.newContext({
        viewport,
        colorScheme,
        reducedMotion: 'reduce',
        // The same layout, with a quarter of the pixels to copy in each frame.
        deviceScaleFactor: isPainted ? 1 : 0.5,
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      // As over plain http, so that each test does not store the whole app. Playwright's own switch logs a warning.
      await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
    }
    const app = new App(await context.newPage(), isPainted);
    // Nothing may leave this computer: a test mocks what it needs, and anything else is refused and recorded.
    await app.page.route(
      (target) => target.hostname !== '127.0.0.1' && target.protocol.startsWith('http'),
      (route) => (app.outside.push(route.request().url()), route.abort()),
    );
    if (!process.env.SCREENSHOTS) await app.page.addInitScript(withoutAntialiasing);
    if (!isPainted) await app.page.addInitScript(withoutPaint);
    if (!hasMap) await app.page.addInitScript(withoutMap);
    if (init) await app.page.addInitScript(init);
    await app.page.goto(address);
    await app.settled();
    return app;
  },
};

class App {
  complaints = [];
  outside = [];

  constructor(page, isPainted) {
    this.page = page;
    this.isPainted = isPainted;
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on('console', (message) => {
      // The software renderer reports on its own speed whenever a pixel is read back.
      if (
        ['error', 'warning'].includes(message.type()) &&
        !/GPU stall due to ReadPixels/.test(message.text())
      )
        this.complaints.push(message.text());
    });
  }

  /** Until nothing is being computed and the map has stopped drawing, three looks in a row. */
  async settled(whileBusy) {
    await this.page.locator('aside li, aside .scroll p').first().waitFor();
    const deadlineMs = Date.now() + SETTLE_MS;
    for (let calm = 0; calm < 3;) {
      if (Date.now() > deadlineMs) throw new Error(`The page never settled. ${this.complaints.join('\n')}`);
      await this.page.waitForTimeout(130);
      const isCalm = await this.page.evaluate(
        () =>
          !document.querySelector('[aria-busy=true]') &&
          Boolean(document.querySelector('[data-settled=true], main .absent')),
      );
      calm = isCalm ? calm + 1 : 0;
      if (!isCalm) await whileBusy?.();
    }
  }

  /** As a user would, this cancels a run that takes more than a few seconds. */
  settledOrCancelled() {
    const patienceEndsMs = Date.now() + PATIENCE_MS;
    return this.settled(async () => {
      if (Date.now() > patienceEndsMs)
        await this.page.evaluate(() => document.querySelector('aside .pinned button')?.click());
    });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async press(...names) {
    for (const name of names) await this.button(name).first().click();
    await this.settled();
  }

  async tool(name) {
    const tool = this.page.getByRole('navigation').getByRole('button', { name, exact: true });
    if ((await tool.count()) === 0) await this.button('More').click();
    await tool.click();
    await this.settled();
  }

  async type(label, text) {
    const field = this.page.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
    if ((await field.count()) && (await field.getAttribute('role')) === 'combobox') {
      await this.page.waitForFunction(
        (typed) =>
          document.activeElement.value !== typed ||
          document.activeElement.ariaInvalid === 'true' ||
          (document.activeElement.ariaExpanded === 'false' && !document.activeElement.closest('search')),
        text,
      );
    }
    await this.settled();
  }

  search(text) {
    return this.type('Search', text);
  }

  /** At a fraction of the map's width and height. */
  async mapPoint(across, down) {
    const box = await this.page.locator('main').boundingBox();
    return [box.x + across * box.width, box.y + down * box.height];
  }

  async clickMap(across, down) {
    await this.clickAt(await this.mapPoint(across, down));
  }

  /** The map waits a moment, in case a second click follows. */
  async clickAt(point) {
    await this.page.mouse.click(...point);
    await this.page.waitForTimeout(300);
    await this.settled();
  }

  drop(name, content) {
    return this.dropAll({ [name]: content });
  }

  /** Several files at once, by name. */
  async dropAll(contents) {
    await this.startDrop(contents);
    await this.settled();
  }

  async startDrop(contents) {
    const dataTransfer = await this.page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of files)
          transfer.items.add(
            new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name),
          );
        return transfer;
      },
      Object.entries(contents).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
    await this.filesRead();
  }

  /** Or until the app asks about one. */
  async filesRead() {
    await this.page.waitForFunction(
      () =>
        document.querySelector('dialog[open]') ||
        !/Reading .*…/.test(document.querySelector('main').textContent),
    );
  }

  async download(...names) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.press(...names)]);
    return readFileSync(await download.path());
  }

  answer() {
    return this.page.getByRole('region', { name: 'Answer' }).innerText();
  }

  async tab(name) {
    await this.page.getByRole('tab', { name }).click();
    await this.settled();
  }

  /** The text of one of the dock's tabs. */
  async dock(name) {
    await this.tab(name);
    return this.page.getByRole('tabpanel').innerText();
  }

  /** Shows a table, or else the first, and gives the text of the rows in view. */
  async table(title) {
    await this.tab('Tables');
    if (title) await this.press(title);
    return this.page.getByRole('tabpanel').innerText();
  }

  async figure(label) {
    return (await this.page.locator(`dt:text-is("${label}") + dd`).first().innerText()).trim();
  }

  analyses() {
    return this.page.locator('aside li .name').allInnerTexts();
  }

  async deleteAll() {
    while ((await this.analyses()).length > 0) await this.press(/^More for/, 'Delete');
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  /** Where on the page the map puts a position. */
  pixelAt(lat, lon) {
    return this.page.evaluate(
      (lngLat) => {
        const container = document.querySelector('.map');
        const [{ x, y }, { left, top }] = [
          container.sightline.map.project(lngLat),
          container.getBoundingClientRect(),
        ];
        return [left + x, top + y];
      },
      [lon, lat],
    );
  }

  /** How many pixels of the map are close to a colour. */
  async pixelsOf(colour) {
    if (!this.isPainted) throw new Error('Open the app with isPainted to count its pixels.');
    const { data, channels } = decode(await this.page.locator('main').screenshot());
    let count = 0;
    for (let at = 0; at < data.length; at += channels)
      if (colour.every((value, channel) => Math.abs(data[at + channel] - value) < 20)) count++;
    return count;
  }

  close() {
    return this.page.context().close();
  }
}

/** What axe finds on a page, or within a selector. */
export async function violationsIn(page, within = 'html') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (selector) => window.axe.run(selector, { resultTypes: ['violations'] }),
    within,
  );
  return violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes[0].html.slice(0, 150)}`);
}
