// Answers for the app's own files from the browser's cache, and leaves every other request alone.
/// <reference lib="webworker" />
import { StoredFiles, type ListedFile } from './stored-files.ts';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: ListedFile[] };

/** A tab says that it has `opened`, and names one of its scripts. `take-over` is the user's yes to an update. */
export type ToWorker =
  | { readonly type: 'opened'; readonly script: string }
  | { readonly type: 'update-failed' }
  | { readonly type: 'take-over' };

/** The tab runs an earlier version than this worker; or the host has stopped serving the app. */
export type ToTab = 'outdated' | 'withdrawn';

const files = new StoredFiles(self.registration.scope, self.__WB_MANIFEST);

function tell(tab: Client, message: ToTab): void {
  tab.postMessage(message);
}

async function onTabOpened(tab: Client, script: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window' });
  const { installing, waiting } = self.registration;
  if (!files.isOfThisVersion(script)) {
    // A tab that was reloaded past the worker is not in the list, and may be the newer of the two.
    if (tabs.some(({ id }) => id === tab.id)) tell(tab, 'outdated');
    return;
  }
  // Other versions' files stay while a tab might ask for them, or a newer worker is counting on them.
  if (tabs.every(({ id }) => id === tab.id) && !installing && !waiting) await files.dropOtherVersions();
  // Another site under the same origin may have emptied the cache.
  await files.complete();
}

async function checkHost(tab: Client): Promise<void> {
  const response = await fetch(self.location.href, { cache: 'no-store' }).catch(() => undefined);
  if (!response || response.redirected) return;
  // Some servers answer every unknown address with their own page.
  const isPage = response.ok && /html/.test(response.headers.get('content-type') ?? '');
  if (isPage || response.status === 404 || response.status === 410) tell(tab, 'withdrawn');
}

async function answer(path: string, request: Request): Promise<Response> {
  return (await files.read(path).catch(() => undefined)) ?? fetch(request);
}

// A worker whose files did not all arrive is thrown away, and never answers.
self.addEventListener('install', (event) => event.waitUntil(files.complete()));

// So that the tab of the first visit works offline too, with no reload.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const [message, tab] = [event.data as ToWorker, event.source as Client];
  if (message.type === 'opened') event.waitUntil(onTabOpened(tab, message.script));
  if (message.type === 'update-failed') event.waitUntil(checkHost(tab));
  if (message.type === 'take-over') event.waitUntil(self.skipWaiting());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  // A user's own PMTiles file may lie in the app's folder, and is read in parts.
  const isWholeRead = request.method === 'GET' && !request.headers.has('range');
  const path = isWholeRead ? files.pathOf(request.url) : undefined;
  if (path) event.respondWith(answer(path, request));
});
