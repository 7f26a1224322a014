import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';

export function emptyBrowser() {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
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
