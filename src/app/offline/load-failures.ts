// Until the app is stored, a lost connection stops its parts from loading. This says so, and offers a way on.
import { notices } from '../state/notices.svelte.ts';
import { isLoadFailure, listenToLoading, LOAD_FAILURE_TEXT, reportLoading } from '../worker/load-failure.ts';
import { RELOAD, restart } from './restart.ts';

const HOST_TIMEOUT_MS = 10_000;

/** A browser may remember a failed import for as long as the page lasts, so only a reload is sure to mend it. */
function offerReload(text: string): void {
  notices.show({ topic: RELOAD.topic, isError: true, text, actions: [{ label: 'Reload', run: reload }] });
}

/** With no connection, a reload would put the browser's error page in place of an app that partly works. */
async function canReload(): Promise<boolean> {
  const signal = AbortSignal.timeout(HOST_TIMEOUT_MS);
  const response = await fetch(location.href, { cache: 'no-store', signal }).catch(() => undefined);
  return response?.ok ?? false;
}

async function reload(): Promise<void> {
  notices.show({ topic: RELOAD.topic, text: 'Checking the connection…', stays: true });
  if (await canReload()) return restart(() => Promise.resolve(), RELOAD);
  offerReload(
    'Sightline still cannot be reached, so it was not reloaded. Try again when the connection is back.',
  );
}

export function watchLoadFailures(): void {
  let hasPageFailed = false;
  listenToLoading((news) => {
    hasPageFailed ||= news === 'page-failed';
    if (news !== 'worker-answered') offerReload(`${LOAD_FAILURE_TEXT} Your work is kept.`);
    else if (!hasPageFailed) notices.dismiss(RELOAD.topic);
  });
  // Vite raises this for every import that fails, before whatever asked for it sees the error.
  window.addEventListener('vite:preloadError', ({ payload }) => {
    if (!isLoadFailure(payload)) return;
    payload.message = LOAD_FAILURE_TEXT;
    reportLoading('page-failed');
  });
}
