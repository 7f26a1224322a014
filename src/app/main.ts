import { mount } from 'svelte';
import App from './App.svelte';
import './app.css';
import { ui } from './state/ui.svelte.ts';

const LOOK_EVERY_MS = 1500;
/** A version whose map never settles must still be able to offer its successor. */
const LONGEST_WAIT_MS = 90_000;

/** Storing the app must not take the network from the first map, which may rest once before its result arrives. */
function storeOnceSettled(wasSettled: boolean): void {
  const isSettled = !ui.hasMap || document.querySelector('[data-settled=true]') !== null;
  if (!(isSettled && wasSettled) && performance.now() < LONGEST_WAIT_MS)
    return void setTimeout(storeOnceSettled, LOOK_EVERY_MS, isSettled);
  import('./offline/registration.ts').then(
    ({ keepForOfflineUse }) => keepForOfflineUse(),
    // The network has gone already, so it waits for the next visit.
    () => undefined,
  );
}

mount(App, { target: document.body });
if (import.meta.env.PROD && 'serviceWorker' in navigator) storeOnceSettled(false);
