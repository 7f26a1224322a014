import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { readLink, readScenario, writeLink } from '../../src/scenario/scenario-file.ts';
import { sightline } from '../support/command.ts';
import { SITES, srtmTile } from '../support/samples.ts';
import { site } from './app.ts';

const SMALL = { viewport: { width: 1000, height: 640 } };
const NO_MAP = { ...SMALL, hasMap: false };
const SCENARIO = readFileSync('test/fixtures/scenario-v1.json', 'utf8');
const LINK = readFileSync('test/fixtures/link-v1.txt', 'utf8').trim();

let app;
afterEach(async () => {
  await app.close();
  expect(app.complaints).toEqual([]);
});

async function reload(which = app) {
  await which.page.reload();
  await which.settled();
}

const alerts = async (which = app) => (await which.page.getByRole('alert').allInnerTexts()).join();

test('work and its files survive a reload, and every edit can be undone', async () => {
  app = await site.open(SMALL);
  await app.drop('sites.csv', SITES.join('\n'));
  await app.drop(
    'N45E007.hgt',
    srtmTile(45, 7, (lat, lon) => 500 + 400 * Math.sin(977 * lat * lon)),
  );
  await app.press('More for sites.csv', 'Rename');
  await app.type('Name', 'Teleports');
  await app.press('NM');
  const before = [await app.analyses(), await app.answer(), await app.table()];

  await app.press('Undo', 'Undo', 'Undo');
  expect(await app.analyses()).toEqual(['sites.csv']);
  await app.press('Redo', 'Redo', 'Redo');
  await reload();
  expect([await app.analyses(), await app.answer(), await app.table()]).toEqual(before);
  expect(before.join()).toMatch(/Lost to terrain/);

  await app.press('Share', 'Copy a link');
  await app.page.getByText('too large for a link').waitFor();
});

test('a saved scenario gives the same results on the command line', async () => {
  app = await site.open(SMALL);
  await app.drop('all.json', SCENARIO);
  expect(await app.analyses()).toHaveLength(13);
  const exported = JSON.parse(await app.download('Share', 'Export GeoJSON'));
  const { stdout } = await sightline('run - --format geojson', {
    input: await app.download('Share', 'Save a scenario file'),
  });
  // Two engines may differ in a number's last digit. Only the app gives a title to a layer that has no name.
  const outline = ({ features }) =>
    features.map(({ properties }) =>
      JSON.stringify({ ...properties, layer: undefined }, (_, value) =>
        typeof value === 'number' ? Number(value.toPrecision(7)) : value,
      ),
    );
  expect(outline(JSON.parse(stdout))).toEqual(outline(exported));
});

test('a link opens over earlier work, which can be had back, and a damaged one changes nothing', async () => {
  app = await site.open(SMALL);
  await app.search('LHR-JNB');
  await app.page.goto(`${site.url}#${LINK.slice(0, -20)}`);
  await expect.poll(alerts).toMatch(/link is damaged/);
  await app.drop('newer.json', SCENARIO.replace('"version": 1', '"version": 9'));
  expect([await alerts(), await app.analyses()]).toEqual([
    expect.stringMatching(/newer Sightline/),
    ['Route: LHR–JNB'],
  ]);

  await app.page.goto(`${site.url}#${LINK}`);
  await expect.poll(() => app.analyses()).toEqual(['Boston to Tokyo']);
  await app.settled();
  await reload();
  await app.press('Share', 'Restore the previous work');
  expect(await app.analyses()).toEqual(['Route: LHR–JNB']);
});

test('stored work that cannot be read is left alone', async () => {
  app = await site.open(NO_MAP);
  const stored = (replacement) =>
    app.page.evaluate(async (value) => {
      const database = await new Promise(
        (done) => (indexedDB.open('sightline').onsuccess = ({ target }) => done(target.result)),
      );
      const store = database.transaction('work', 'readwrite').objectStore('work');
      if (value) {
        store.put(value, 'work');
        store.put('newer', 'revision');
      }
      return new Promise((done) => (store.get('work').onsuccess = ({ target }) => done(target.result)));
    }, replacement);
  const newer = await stored({ format: 'sightline-scenario', version: 3, analyses: ['precious'] });
  await reload();
  await app.search('BOS-NRT');
  expect([await alerts(), await stored()]).toEqual([
    expect.stringMatching(/newer Sightline.*not being kept/),
    newer,
  ]);
});

test('a second tab loses nothing in silence', async () => {
  app = await site.open(NO_MAP);
  await app.search('LHR-JNB');
  const second = await site.open({ context: app.page.context(), hasMap: false });
  await second.search('BOS-NRT');
  await app.page.bringToFront();
  await app.search('SYD-LAX');
  expect(await alerts()).toMatch(/Another tab/);
  await app.press('Keep both');
  await reload();
  expect(await app.analyses()).toEqual(['Route: LHR–JNB', 'Route: SYD–LAX', 'Route: BOS–NRT']);
});

test('work outlasts two links, and is reopened from the list of recent work', async () => {
  app = await site.open(NO_MAP);
  await app.search('LHR-JNB');
  const other = writeLink({
    ...(await readLink(LINK)),
    analyses: [{ kind: 'accuracy', name: 'Second link', input: {} }],
  });
  for (const [link, name] of [
    [LINK, 'Boston to Tokyo'],
    [other, 'Second link'],
  ]) {
    await app.page.goto(`${site.url}#${link}`);
    await expect.poll(() => app.analyses(), { timeout: 20_000 }).toEqual([name]);
    await app.settled();
    await reload();
  }
  await app.press('Share', 'Recent work…');
  expect(await app.page.getByRole('dialog').innerText()).toMatch(
    /Boston to Tokyo\s.*\d:\d\d.*not edited[^]*Route: LHR–JNB\s.*\d:\d\d/,
  );
  await app.press(/^Route: LHR–JNB .*\d:\d\d/);
  await reload();
  expect(await app.analyses()).toEqual(['Route: LHR–JNB']);
});

test('merely opening a second tab leaves the first saving', async () => {
  app = await site.open(SMALL);
  await app.search('LHR-JNB');
  const second = await site.open({ context: app.page.context() });
  await second.press('Zoom in');
  await app.page.bringToFront();
  await app.search('SYD-LAX');
  expect(await alerts()).toBe('');
  await reload(second);
  expect(await second.analyses()).toEqual(['Route: LHR–JNB', 'Route: SYD–LAX']);
});

test('a store that the first release wrote opens whole, with what it set aside', async () => {
  app = await site.open(NO_MAP);
  const [work, previous] = [await readScenario(SCENARIO), await readLink(LINK)];
  await app.page.evaluate(
    async (entries) => {
      const database = await new Promise(
        (done) => (indexedDB.open('sightline').onsuccess = ({ target }) => done(target.result)),
      );
      const transaction = database.transaction('work', 'readwrite');
      for (const [key, value] of Object.entries(entries)) transaction.objectStore('work').put(value, key);
      await new Promise((done) => (transaction.oncomplete = done));
    },
    { work, previous, revision: '1700000000000 0.5' },
  );
  await reload();
  const saved = await readScenario(String(await app.download('Share', 'Save a scenario file')));
  expect(saved.analyses).toMatchObject(work.analyses.map(({ kind, input }) => ({ kind, input })));
  await app.press('Share', 'Restore the previous work');
  expect(await app.analyses()).toEqual(['Boston to Tokyo']);
});

test('a full store says so', async () => {
  app = await site.open({
    ...NO_MAP,
    init: () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('The quota is used up.', 'QuotaExceededError');
      };
    },
  });
  await app.search('BOS-NRT');
  expect(await alerts()).toMatch(/not being kept.*full/);
  expect(JSON.parse(await app.download('Save to a file')).analyses).toHaveLength(1);
});

test('an ambiguous file is asked about, bad rows are listed, and names stay text', async () => {
  app = await site.open(NO_MAP);
  const name = '<img src=x onerror=console.error(1)>';
  await app.drop('survey.txt', `${name};10,5;20,5\nBad;x;21\nGood;11;21\nFine;12;22\n`);
  expect(await app.page.getByRole('dialog').innerText()).toMatch(/no header[^]*10,5/);
  await app.press('Load');
  expect([await app.figure('Places'), await app.page.getByLabel('Details').inputValue()]).toEqual([
    '3',
    expect.stringMatching(/Line 2: "x"/),
  ]);
  await app.page.getByRole('group', { name: 'Analyse' }).getByRole('button', { name: 'Station' }).click();
  await app.settled();
  expect([await app.table(), await app.page.locator('img[src=x]').count()]).toEqual([
    expect.stringContaining(name),
    0,
  ]);
});

test('pasted text loads like a file', async () => {
  app = await site.open(NO_MAP);
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), 'from\tto\nBOS\tNRT\nLHR\tJNB\n');
  await app.page.keyboard.press('Control+v');
  await expect.poll(() => app.analyses(), { timeout: 20_000 }).toEqual(['Pasted text']);
  await app.settled();
  expect(await app.figure('Legs')).toBe('2');
});

test('leaving is questioned only while an edit is not yet stored', async () => {
  app = await site.open({ hasMap: false });
  const isQuestioned = (pressed) =>
    app.page.evaluate((label) => {
      if (label) document.querySelector(`button[aria-label="${label}"]`).click();
      return !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    }, pressed);
  expect(await isQuestioned()).toBe(false);
  await app.search('BOS-NRT');
  await expect.poll(isQuestioned).toBe(false);
  expect(await isQuestioned('Undo')).toBe(true);
  await expect.poll(isQuestioned).toBe(false);
});
