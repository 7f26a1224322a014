<!-- Shows the street map or the user's own, and goes back to the offline map when that fails. -->
<script lang="ts">
  import type { Map as MapLibre } from 'maplibre-gl';
  import { getAbortSignal, onMount, untrack } from 'svelte';
  import { messageOf } from '../../base/input-error.ts';
  import { wrap360 } from '../../geodesy/angles.ts';
  import type { View } from '../../scenario/scenario.ts';
  import { basemaps } from '../state/basemap.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import BasemapDialog from './BasemapDialog.svelte';
  import { hasOtherTiles, nameOfChoice, openBasemap, openStreets, type Choice } from './open.ts';
  import { recall, remember } from './remembered.ts';
  import type { Basemap } from './style.ts';
  import type { Opened } from './tileset.ts';
  import { watchBasemap } from './watch.ts';

  const topic = 'basemap';

  let { map, onchange }: { map: MapLibre; onchange: (basemap: Basemap | undefined) => void } = $props();

  let own = $state.raw<{ choice: Choice; opened: Opened; view: View }>();
  let streets = $state.raw<Basemap>();
  let last = $state.raw(recall());
  let latest: AbortController | undefined;
  const shown = $derived(streets ?? own?.opened(ui.isDark));

  function offerToGo({ reach }: Basemap, name: string): void {
    if (!reach) return;
    const { bounds, minZoom } = reach;
    const [west, south, east, north] = bounds;
    const { lng, lat } = map.getCenter();
    const isOver = lat >= south && lat <= north && (east - west >= 360 || wrap360(lng - west) <= east - west);
    // From far out, a map of one town is a speck.
    const fittingZoom = Math.max(minZoom, map.cameraForBounds(bounds)?.zoom ?? 0);
    if (isOver && map.getZoom() >= Math.max(minZoom, fittingZoom - 4)) return;
    const run = (): unknown =>
      map.jumpTo({ center: [(west + east) / 2, (south + north) / 2], zoom: fittingZoom });
    notices.show({ topic, text: `${name} does not fill this view.`, actions: [{ label: 'Go to it', run }] });
  }

  /** Resolves with false, having changed nothing, if `cancel` aborts or a later choice is made meanwhile. */
  async function choose(choice: Choice | undefined, cancel?: AbortSignal): Promise<boolean> {
    latest?.abort();
    latest = new AbortController();
    const signal = AbortSignal.any([latest.signal, ...(cancel ? [cancel] : [])]);
    const [view, hadStreets] = [ui.view!, ui.hasStreets];
    try {
      own = choice && { choice, opened: await openBasemap(choice, view, signal), view };
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    }
    // Streets that were switched on meanwhile are the later choice.
    if (hadStreets) ui.hasStreets = false;
    remember(choice);
    last = recall();
    notices.dismiss(topic);
    if (own && !ui.hasStreets) offerToGo(own.opened(ui.isDark), nameOfChoice(own.choice));
    return true;
  }

  const openDialog = (): boolean => (basemaps.isChoosing = true);

  function tellFailure(choice: Choice, reason: string): void {
    notices.show({
      topic,
      isError: true,
      text: `The basemap failed${own ? '' : ', so the offline map is shown'}. ${reason}`,
      actions: [
        { label: 'Try again', run: () => chooseOrTell(choice) },
        { label: 'Change it', run: openDialog },
      ],
    });
  }

  async function chooseOrTell(choice: Choice): Promise<void> {
    await choose(choice).catch((error: unknown) => tellFailure(choice, messageOf(error)));
  }

  function leaveStreets(): void {
    ui.hasStreets = false;
    notices.show({
      text: `The street map could not be reached, so ${own ? 'your own' : 'the offline map'} is shown.`,
    });
  }

  function tellGap(reason: string): void {
    notices.show({ topic, text: `Some of the basemap is missing. ${reason}` });
  }

  async function fallBack(reason: string): Promise<void> {
    if (streets) return leaveStreets();
    const failing = own;
    if (!failing) return;
    if (await hasOtherTiles(failing.choice, failing.view))
      return tellGap('Its server has no tiles for this view.');
    if (own !== failing) return;
    own = undefined;
    tellFailure(failing.choice, reason);
  }

  onMount(() => {
    if (last?.address) return void chooseOrTell({ origin: last.address, credit: last.credit });
    if (!last || basemaps.dropped) return;
    // It is asked for once, and not at every visit.
    remember(undefined);
    notices.show({
      topic,
      text: `Your basemap was the file ${last.fileName}, which a page cannot open again by itself.`,
      actions: [{ label: 'Choose it again', run: openDialog }],
    });
  });

  $effect(() => {
    const file = basemaps.dropped;
    basemaps.dropped = undefined;
    if (file) untrack(() => void chooseOrTell({ origin: file, credit: '' }));
  });

  $effect(() => {
    if (!ui.hasStreets) return void (streets = undefined);
    const signal = getAbortSignal();
    openStreets(ui.isDark, signal).then(
      (opened) => signal.aborted || (streets = opened),
      () => signal.aborted || leaveStreets(),
    );
  });

  $effect(() => {
    const stop = shown && watchBasemap(map, { onfailure: (reason) => void fallBack(reason), ongap: tellGap });
    const beneath = shown?.isWhole ? '' : '; Natural Earth. Cities: GeoNames (CC BY 4.0)';
    basemaps.credit = shown && `Map: ${shown.credit.replace(/\.$/, '')}${beneath}.`;
    onchange(shown);
    return stop;
  });
</script>

{#if basemaps.isChoosing}
  <BasemapDialog {last} onchoose={choose} onclose={() => (basemaps.isChoosing = false)} />
{/if}
