// A part of the app that is fetched when it is first needed, and did not arrive.
import { messageOf } from '../../base/input-error.ts';

export const LOAD_FAILURE_TEXT =
  'Part of Sightline could not be loaded. Check the connection, then reload the page.';

/** The page may be unable to fetch a part again until it is reloaded, but a new worker always can. */
export type LoadNews = 'page-failed' | 'worker-failed' | 'worker-answered';

let listener: ((news: LoadNews) => void) | undefined;

export function listenToLoading(listen: (news: LoadNews) => void): void {
  listener = listen;
}

export function reportLoading(news: LoadNews): void {
  listener?.(news);
}

/** A failed import has no type of its own. These are the words of Chrome and Firefox, Safari, and Vite. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed|Unable to preload CSS/;

export function isLoadFailure(error: unknown): boolean {
  const message = messageOf(error);
  return message.includes(LOAD_FAILURE_TEXT) || FAILED_IMPORT.test(message);
}

/** A worker whose script did not arrive raises a plain event, where one that threw raises an `ErrorEvent`. */
export function workerFailure(event: Event): Error {
  return new Error(
    event instanceof ErrorEvent
      ? 'A background worker failed. Reload the page and try again.'
      : LOAD_FAILURE_TEXT,
  );
}
