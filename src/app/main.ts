import { mount } from 'svelte';
import App from './App.svelte';
import './app.css';
import { watchLoadFailures } from './offline/load-failures.ts';
import { keepForOfflineUse } from './offline/registration.ts';
import { ui } from './state/ui.svelte.ts';

const POLL_MS = 1500;
/** The service worker starts after this long even if the map never settles, so that an update can still arrive. */
const LONGEST_WAIT_MS = 90_000;

/**
 * Starts the offline download once the first map no longer needs the network. The map may be idle briefly before
 * its result arrives, so it must be found settled twice running.
 */
function storeOnceSettled(wasSettled: boolean): void {
  const isSettled = !ui.hasMap || document.querySelector('[data-settled=true]') !== null;
  if (!(isSettled && wasSettled) && performance.now() < LONGEST_WAIT_MS)
    return void setTimeout(storeOnceSettled, POLL_MS, isSettled);
  keepForOfflineUse();
}

watchLoadFailures();
mount(App, { target: document.body });
if (import.meta.env.PROD && 'serviceWorker' in navigator) storeOnceSettled(false);
