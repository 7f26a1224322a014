import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchCelestrak } from '../../../src/orbit/celestrak.ts';
import { mockServer } from '../../support/command.ts';
import { OMM } from '../../support/samples.ts';

vi.mock('idb-keyval', () => {
  const refuse = () => Promise.reject(new Error('Switched off.'));
  return { createStore: () => undefined, get: refuse, set: refuse };
});
vi.mock('../../../src/app/state/notices.svelte.ts', () => ({ notices: { show: () => undefined } }));

async function loadPage() {
  vi.resetModules();
  return (await import('../../../src/app/state/browser-cache.ts')).lastingCache;
}

test('without IndexedDB, CelesTrak is asked once, even across a reload', async () => {
  const mock = await mockServer((_, response) => response.end(JSON.stringify(Array(10).fill(OMM))));
  const items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
  onTestFinished(() => (mock.close(), vi.unstubAllGlobals()));
  const ask = (cache) => fetchCelestrak('geo', { cache, baseUrl: mock.url });
  const cache = await loadPage();
  expect(await ask(cache)).toEqual(await ask(cache));
  await expect(ask(await loadPage())).rejects.toThrow(/will not be asked again/);
  expect(mock.requests).toHaveLength(1);
});
