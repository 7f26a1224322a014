import { createStore, get, set } from 'idb-keyval';
import type { Cache } from '../../files/cache.ts';
import { readLocal, writeLocal } from './local-storage.ts';
import { notices } from './notices.svelte.ts';

const downloads = createStore('sightline-downloads', 'files');

function sayNotKept(): void {
  notices.show({
    text: 'The download could not be kept for next time: the browser’s storage is full or switched off.',
  });
}

/** A best-effort cache: if a write fails, the file is simply downloaded again next time. */
export const browserCache: Cache = {
  get: (key) => get<Uint8Array>(key, downloads).catch(() => undefined),
  set: (key, bytes) => set(key, bytes, downloads).catch(sayNotKept),
};

const SMALL_BYTES = 1000;
const unstored = new Map<string, Uint8Array>();

/**
 * For what must not be downloaded again. What IndexedDB refuses stays in the page, and a short
 * text, such as the record of a request, also goes to local storage to outlive a reload.
 */
export const lastingCache: Cache = {
  async get(key) {
    const text = readLocal(key);
    return unstored.get(key) ?? (text ? new TextEncoder().encode(text) : browserCache.get(key));
  },
  async set(key, bytes) {
    unstored.delete(key);
    writeLocal(key, undefined);
    try {
      await set(key, bytes, downloads);
    } catch {
      unstored.set(key, bytes);
      if (bytes.length > SMALL_BYTES) return sayNotKept();
      writeLocal(key, new TextDecoder().decode(bytes));
    }
  },
};
