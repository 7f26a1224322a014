// What each release stored opens whole in a real browser.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink, readScenario } from '../../src/scenario/scenario-file.ts';
import { site } from './app.ts';

const fixture = (name) => readFileSync(`test/fixtures/${name}`, 'utf8').trim();

async function expectOpen(app, { analyses }) {
  const text = String(await app.download('Share', 'Save a scenario file'));
  expect(JSON.parse(text).version).toBe(1);
  expect((await readScenario(text)).analyses).toMatchObject(
    analyses.map(({ kind, input }) => ({ kind, input })),
  );
  expect(app.complaints).toEqual([]);
}

/** Runs in the page. */
async function writeStore(entries) {
  const database = await new Promise(
    (done) => (indexedDB.open('sightline').onsuccess = ({ target }) => done(target.result)),
  );
  const transaction = database.transaction('work', 'readwrite');
  for (const entry of entries.work.analyses)
    entry.parts &&= entry.parts.map(([key, json]) => [key, new Blob([json])]);
  for (const [key, value] of Object.entries(entries)) transaction.objectStore('work').put(value, key);
  await new Promise((done) => (transaction.oncomplete = done));
}

/** Runs in the page. */
async function readRevision() {
  const database = await new Promise(
    (done) => (indexedDB.open('sightline').onsuccess = ({ target }) => done(target.result)),
  );
  const request = database.transaction('work').objectStore('work').get('revision');
  return new Promise((done) => (request.onsuccess = () => done(request.result)));
}

test.each(['', '-second'])('the scenario and the link of release "%s"', async (release) => {
  const [link, text] = [fixture(`link-v1${release}.txt`), fixture(`scenario-v1${release}.json`)];
  const app = await site.open({ hasMap: false, address: `${site.url}#${link.replace(/^#/, '')}` });
  await expectOpen(app, await readLink(link));
  await app.drop('old.json', text);
  await expectOpen(app, await readScenario(text));
});

test('the second release’s storage, with its list in parts and its history', async () => {
  const stored = JSON.parse(fixture('storage-second.json'));
  const app = await site.open({ hasMap: false });
  await app.page.evaluate(writeStore, stored);
  await app.reload();
  const [ring, { parts, ...sites }] = stored.work.analyses;
  sites.input.places = parts.flatMap(([, json]) => JSON.parse(json));
  await expectOpen(app, { analyses: [ring, sites] });
  await app.press('Share', 'Restore the previous work');
  await expectOpen(app, stored[`kept ${stored.history[0].revision}`]);
});

test('stored work that cannot be migrated is not written over', async () => {
  const stored = JSON.parse(fixture('storage-second.json'));
  stored.work.analyses[1].parts[0][1] = '[{"lat":';
  const app = await site.open({ hasMap: false });
  await app.page.evaluate(writeStore, stored);
  await app.reload();
  await app.search('BOS-NRT');
  expect(await app.page.getByRole('alert').innerText()).toMatch(/could not be opened/);
  expect(await app.page.evaluate(readRevision)).toBe(stored.revision);
});
