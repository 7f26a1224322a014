// The page's side of offline use: it starts the service worker, and tells the user what comes of that.
import { readLocal, writeLocal } from '../state/local-storage.ts';
import { notices, type Notice } from '../state/notices.svelte.ts';
import { cacheNameOf } from './cache-name.ts';
import { restart, UPDATE } from './restart.ts';
import type { ToTab, ToWorker } from './service-worker.ts';

const WORKER_FILE = 'service-worker.js';

function tell(worker: ServiceWorker | null, message: ToWorker): void {
  worker?.postMessage(message);
}

/** Resolves with that state, or with `redundant` if the worker fails or is replaced. */
function waitForState(worker: ServiceWorker, state: ServiceWorkerState): Promise<ServiceWorkerState> {
  return new Promise((resolve) => {
    const look = (): void => {
      if (worker.state === 'redundant' || worker.state === state) resolve(worker.state);
    };
    worker.addEventListener('statechange', look);
    look();
  });
}

const said = new Set<string>();

/** Updates are checked for whenever the tab comes into view, so each notice would otherwise repeat. */
function sayOnce(notice: Notice): void {
  if (!said.has(notice.text)) notices.show(notice);
  said.add(notice.text);
}

function sayReadyOnce(scope: string): void {
  const key = `sightline-offline ${scope}`;
  // If it cannot be recorded, it is not said, or it would be said at every visit.
  if (readLocal(key) || !writeLocal(key, 'told')) return;
  notices.show({
    topic: 'offline',
    text: 'Sightline now works offline in this browser.',
  });
}

function offerUpdate(registration: ServiceWorkerRegistration): void {
  const takeOver = async (): Promise<void> => {
    // None is waiting if another tab has taken the update already.
    const { waiting } = registration;
    tell(waiting, { type: 'take-over' });
    if (waiting) await waitForState(waiting, 'activated');
  };
  notices.show({
    topic: UPDATE.topic,
    stays: true,
    text: 'A new version of Sightline is ready. Updating reloads this tab and keeps your work, but not its undo steps.',
    actions: [{ label: 'Update', run: () => restart(takeOver) }],
  });
}

/** A stored copy would otherwise hide for ever whatever has taken its place, such as another program on a local port. */
function offerRemoval(registration: ServiceWorkerRegistration): void {
  const remove = (): Promise<unknown> =>
    Promise.all([registration.unregister(), caches.delete(cacheNameOf(registration.scope))]);
  sayOnce({
    topic: UPDATE.topic,
    stays: true,
    text: 'This is a stored copy of Sightline, which its address no longer serves. Your work stays in the browser if you remove it.',
    actions: [{ label: 'Remove it and reload', run: () => restart(remove) }],
  });
}

async function follow(registration: ServiceWorkerRegistration, worker: ServiceWorker | null): Promise<void> {
  if (!worker) return;
  const isUpdate = registration.active !== null;
  const state = await waitForState(worker, isUpdate ? 'installed' : 'activated');
  if (state !== 'redundant') return isUpdate ? offerUpdate(registration) : sayReadyOnce(registration.scope);
  sayOnce({
    topic: 'offline',
    text: `${isUpdate ? 'A new version of Sightline' : 'Sightline'} could not be stored for offline use. It will try again later.`,
  });
}

function watch(registration: ServiceWorkerRegistration): void {
  registration.onupdatefound = () => void follow(registration, registration.installing);
  navigator.serviceWorker.onmessage = ({ data }: MessageEvent<ToTab>) => {
    if (data === 'outdated') offerUpdate(registration);
    if (data === 'withdrawn') offerRemoval(registration);
  };
  void follow(registration, registration.installing ?? registration.waiting);
  if (registration.active) sayReadyOnce(registration.scope);
  tell(registration.active, { type: 'opened', script: import.meta.url });
}

/** Starts the first download, or goes on with one that was interrupted, or looks for a new version. */
async function refresh(): Promise<void> {
  const registration = await navigator.serviceWorker.register(WORKER_FILE);
  if (!registration.onupdatefound) watch(registration);
  if (registration.active)
    await registration.update().catch(() => tell(registration.active, { type: 'update-failed' }));
}

export function keepForOfflineUse(): void {
  // A private window, or a browser with storage switched off, refuses. The app then works from the network.
  const attempt = (): void => void refresh().catch(() => undefined);
  addEventListener('online', attempt);
  document.addEventListener('visibilitychange', () => document.hidden || attempt());
  attempt();
}
