import { createStore, get, set } from 'idb-keyval';
import type { Cache } from '../../files/cache.ts';
import { notices } from './notices.svelte.ts';

const downloads = createStore('sightline-downloads', 'files');

/** A full store only means downloading again. */
export const browserCache: Cache = {
  get: (key) => get<Uint8Array>(key, downloads).catch(() => undefined),
  set: (key, bytes) =>
    set(key, bytes, downloads).catch(() =>
      notices.show({
        text: 'The download could not be kept for next time: the browser’s storage is full or switched off.',
      }),
    ),
};
