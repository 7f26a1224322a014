import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterEach, expect, test } from 'vitest';
import { findChromium } from '../../scripts/chromium.ts';
import { SITES } from '../support/samples.ts';
import { site, violationsIn } from './app.ts';
import { builtApp, nextVersion, startHost } from './host.ts';

const LINK = readFileSync('test/fixtures/link-v1.txt', 'utf8').trim();
const FILES = builtApp();
const READY = 'now works offline';
const PATIENT = { timeout: 60_000 };

let host;
let context;
afterEach(async () => {
  await context.close();
  await host.stop();
});

async function serve(folders) {
  host = await startHost(folders);
  context = await site.browser.newContext({
    viewport: { width: 1000, height: 640 },
    reducedMotion: 'reduce',
  });
}

const visit = (path, hasMap = false) => site.open({ address: host.origin + path, context, hasMap });
const told = (app, text) => app.page.getByText(text).waitFor();
const storedIn = (app, folder) =>
  app.page.evaluate(
    async (name) => (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname),
    `sightline ${host.origin}${folder}`,
  );

/** The app looks for a new version whenever its tab comes into view. */
const comeBackTo = (app) => app.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

async function reloadBy(app, name) {
  await Promise.all([app.page.waitForEvent('load'), app.button(name).click()]);
  await app.settled();
}

test('after one visit, everything works with the host gone', async () => {
  await serve({ '/some/path/': FILES });
  const first = await visit('/some/path/', true);
  await told(first, READY);
  expect(host.requests.findIndex((url) => url.endsWith('.pbf'))).toBeLessThan(
    host.requests.indexOf('/some/path/service-worker.js'),
  );
  expect(host.requests.filter((url) => url.endsWith('.pbf')).length).toBeLessThan(20);
  await host.stop();

  // This tab was opened before there was a worker.
  await first.search('KCLE 24R');
  expect([(await first.analyses()).at(-1), first.complaints]).toEqual([expect.stringMatching(/KCLE/), []]);
  await first.page.close();

  const app = await visit(`/some/path/?from=mail#${LINK}`, true);
  expect(await app.analyses()).toEqual(['Boston to Tokyo']);
  await app.drop('sites.csv', SITES.join('\n'));
  expect(JSON.parse(await app.download('Share', 'Export GeoJSON')).features.length).toBeGreaterThan(3);

  // Every file, but only some of the thousand tiles.
  const paths = [...FILES.keys()].filter(
    (path, index) => path !== 'service-worker.js' && (!path.endsWith('.pbf') || index % 40 === 0),
  );
  const sizes = await app.page.evaluate(async (all) => {
    const found = [];
    for (const path of all) found.push((await (await fetch(path)).blob()).size);
    return found;
  }, paths);
  expect(sizes).toEqual(paths.map((path) => FILES.get(path).length));
  expect([await app.page.getByText(READY).count(), app.complaints]).toEqual([0, []]);
}, 240_000);

test('an update is offered, keeps the work, and leaves another tab running its own version', async () => {
  await serve({ '/': FILES });
  const app = await visit('/');
  await told(app, READY);
  await app.search('LHR-JNB');
  const other = await visit('/');
  const before = await storedIn(app, '/');

  host.folders['/'] = nextVersion(FILES, 'Next');
  host.requests.length = 0;
  await comeBackTo(app);
  await told(app, 'A new version');
  expect(host.requests.filter((url) => /(major|minor)-airports|data\//.test(url))).toEqual([]);
  expect(await violationsIn(app.page, '.notices')).toEqual([]);
  await app.page.reload();
  await told(app, 'A new version');
  expect(await app.page.title()).toBe('Sightline');

  await host.stop();
  await app.search('BOS-NRT');
  await reloadBy(app, 'Update');
  expect([await app.page.title(), await app.analyses()]).toEqual([
    'Next',
    ['Route: LHR–JNB', 'Route: BOS–NRT'],
  ]);

  // It has not yet loaded the worker or the readers, and the host no longer has them.
  await other.drop('sites.csv', SITES.join('\n'));
  expect([await other.page.title(), await other.analyses()]).toEqual([
    'Sightline',
    ['Route: LHR–JNB', 'sites.csv'],
  ]);
  await reloadBy(other, 'Update');
  expect([await other.page.title(), await other.analyses()]).toEqual([
    'Next',
    ['Route: LHR–JNB', 'sites.csv'],
  ]);

  await other.page.close();
  await app.page.reload();
  await expect.poll(async () => (await storedIn(app, '/')).length, PATIENT).toBe(before.length);
  await app.settled();
  expect([await app.analyses(), app.complaints, other.complaints]).toEqual([
    ['Route: LHR–JNB', 'Route: BOS–NRT'],
    [],
    [],
  ]);
}, 240_000);

test('a first download that fails leaves the app working, and goes on later', async () => {
  const table = [...FILES.keys()].find((path) => path.includes('minor-airports'));
  // Served as if nothing were wrong, as by a host that is halfway through being updated.
  await serve({ '/': new Map(FILES).set(table, FILES.get(table).subarray(0, 1000)) });
  const app = await visit('/');
  await told(app, 'could not be stored');
  await app.page.reload();
  await app.settled();
  expect(await app.page.evaluate(() => navigator.serviceWorker.controller)).toBe(null);
  await told(app, 'could not be stored');

  host.folders['/'] = FILES;
  host.requests.length = 0;
  await comeBackTo(app);
  await told(app, READY);
  expect(host.requests).toContain(`/${table}`);
  expect(host.requests.length).toBeLessThan(10);
});

test('two copies under one origin keep apart, and one that is withdrawn can be removed', async () => {
  await serve({ '/': FILES, '/next/': nextVersion(FILES, 'Next') });
  const outer = await visit('/');
  await told(outer, READY);
  const inner = await visit('/next/');
  await told(inner, READY);
  const stored = await storedIn(inner, '/next/');

  await outer.page.route('https://celestrak.org/**', (route) =>
    route.fulfill({ body: 'elements', headers: { 'access-control-allow-origin': '*' } }),
  );
  const [response] = await Promise.all([
    outer.page.waitForResponse(/celestrak/),
    outer.page.evaluate(() => void fetch('https://celestrak.org/index.html')),
  ]);
  expect(response.fromServiceWorker()).toBe(false);

  host.folders['/'] = new Map([['index.html', Buffer.from('<title>Another program</title>')]]);
  await comeBackTo(outer);
  await outer.button('Remove it and reload').click();
  await expect.poll(() => outer.page.title().catch(() => ''), PATIENT).toBe('Another program');

  await host.stop();
  await inner.page.reload();
  expect([await inner.page.title(), await storedIn(inner, '/next/'), await storedIn(inner, '/')]).toEqual([
    'Next',
    stored,
    [],
  ]);
});

test('Chromium finds it installable', async () => {
  host = await startHost({ '/some/path/': FILES });
  // Nothing installs from a private window, which is what every other context is.
  context = await chromium.launchPersistentContext('', { executablePath: findChromium() });
  const { page } = await visit('/some/path/');
  const session = await context.newCDPSession(page);
  expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  const { errors, manifest } = await session.send('Page.getAppManifest');
  expect([errors, manifest.id, manifest.scope]).toEqual([[], page.url(), page.url()]);
});

/** A visit during which the app is never stored, as if the connection were lost first. */
async function visitUnstored(hasMap = false) {
  await serve({ '/': FILES });
  await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
  return visit('/', hasMap);
}

async function expectPlainFailure({ page }) {
  await page.getByRole('alert').filter({ hasText: 'Your work is kept' }).waitFor();
  expect(await page.locator('body').innerText()).not.toMatch(/fetch|module|preload|\.js\b|\.pbf/i);
}

test('a part that cannot be loaded says so plainly, and a reload keeps the work once the host is back', async () => {
  const app = await visitUnstored();
  await app.search('BOS-NRT');
  const analyses = await app.analyses();
  await host.stop();

  await app.press('Share', 'Export GeoJSON');
  await expectPlainFailure(app);
  expect(await app.page.getByRole('alert').count()).toBe(1);
  await app.tool('Radar');
  await app.tab('Tables');
  await app.press('Share', 'Recent work…');
  await expectPlainFailure(app);
  await app.press('Reload');
  await told(app, 'still cannot be reached');

  await host.start();
  await reloadBy(app, 'Reload');
  expect(await app.analyses()).toEqual(analyses);
  expect(JSON.parse(await app.download('Share', 'Export GeoJSON')).features.length).toBeGreaterThan(2);
});

test('a worker that cannot be loaded, or cannot load a reader, is tried again with no reload', async () => {
  const app = await visitUnstored();
  const dropSites = () => app.drop('sites.csv', SITES.join('\n'));
  for (const lost of [/\/worker-[^/]*\.js$/, /\/recognise-[^/]*\.js$/]) {
    await context.route(lost, (route) => route.abort());
    await dropSites();
    await expectPlainFailure(app);
    await context.unroute(lost);
  }
  await dropSites();
  expect([await app.analyses(), await app.page.getByRole('alert').count()]).toEqual([['sites.csv'], 0]);
});

test('a link that cannot be read yet stays for the reload, and missing tiles are told of plainly', async () => {
  const app = await visitUnstored(true);
  await host.stop();
  await app.press('Zoom in', 'Zoom in');
  await expectPlainFailure(app);
  await app.press('Dismiss');
  await app.page.evaluate((link) => (location.hash = link), LINK);
  await expectPlainFailure(app);
  await host.start();
  await reloadBy(app, 'Reload');
  expect(await app.analyses()).toEqual(['Boston to Tokyo']);
});
