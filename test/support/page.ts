import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';

export function emptyBrowser() {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('location', { hash: '' });
  vi.stubGlobal('innerHeight', 900);
  vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener: () => undefined }));
}

/** The app's state as a new tab has it. Tabs share the browser's store and nothing else. */
export async function newTab() {
  vi.resetModules();
  return {
    ...(await import('../../src/app/state/notices.svelte.ts')),
    ...(await import('../../src/app/state/workspace.svelte.ts')),
    ...(await import('../../src/app/state/storage.ts')),
  };
}

/** An analysis that loaded after another tab had reset the modules would have that tab's fields. */
export async function loadLayerKinds() {
  const { loadAnalysis } = await import('../../src/analyses/registry.ts');
  await Promise.all(['station', 'ring', 'places'].map(loadAnalysis));
}

/** A tab with everything but its page, started as the app starts. Its worker's `runs` wait for the test. */
export async function startedTab() {
  const worker = (await import('./held-worker.ts')).heldWorker();
  vi.doMock('../../src/app/worker/background.ts', () => worker);
  // Timers wait for the test too, but a job that only yields must go on.
  vi.doMock('../../src/engine/next-task.ts', () => ({ nextTask: () => new Promise(setImmediate) }));
  const tab = await newTab();
  for (const name of ['actions', 'answers', 'refusals.svelte', 'results.svelte', 'start', 'ui.svelte'])
    Object.assign(tab, await import(`../../src/app/state/${name}.ts`));
  Object.assign(tab, await import('../../src/app/files/open.svelte.ts'));
  tab.runs = worker.runs;
  await loadLayerKinds();
  await tab.start();
  return tab;
}

/** Does what the page does after a change, and waits for all but the worker's runs. */
export async function follow({ followWork, outcomes, runs }) {
  const countBusy = () => [...outcomes.values()].filter(({ isBusy }) => isBusy).length;
  // The end of a source's run begins those of the layers that use it.
  for (followWork(); countBusy() > runs.size; followWork())
    await new Promise((resolve) => setImmediate(resolve));
  await new Promise((resolve) => setImmediate(resolve));
}
