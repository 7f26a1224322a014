<script lang="ts">
  import type { MapLibreOverlay } from '@deck.gl/maplibre';
  import type { FeatureCollection } from 'geojson';
  import { ScaleControl, type GeoJSONSource, type Map as MapLibre } from 'maplibre-gl';
  import 'maplibre-gl/dist/maplibre-gl.css';
  import { flushSync, onMount, untrack } from 'svelte';
  import { TILTED_DEG } from '../../../layers/sightline-layer.ts';
  import { RESULT_LABELS } from '../basemap/result-labels.ts';
  import { basemapStyle, LEVEL_ZOOM, RUNWAY_ZOOM, type Basemap, type StylePart } from '../basemap/style.ts';
  import { basemaps } from '../state/basemap.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { reportLoading } from '../worker/load-failure.ts';
  import Camera from './Camera.svelte';
  import { viewOf } from './camera.ts';
  import { createMap, createOverlay, onContextLost } from './create-map.ts';
  import { currentLabels, currentLayers } from './drawing.ts';
  import { currentHandles, findMarkerColours, Handles } from './handles.ts';
  import MapControls from './MapControls.svelte';
  import Pointer from './Pointer.svelte';
  import { memberAt } from './pointer.ts';
  import { hasWorldRelief, shownTerrain } from './relief.ts';
  import { shownResults } from './shown.svelte.ts';

  const SCALE_UNITS = { km: 'metric', nm: 'nautical', mi: 'imperial' } as const;

  let container: HTMLDivElement;
  let parts = $state.raw<{
    map: MapLibre;
    overlay: MapLibreOverlay;
    handles: Handles;
    scale: ScaleControl;
  }>();
  /** It outlasts a lost context, so that a basemap from a file is not forgotten. */
  let latestMap = $state.raw<MapLibre>();
  let hasRunways = $state(false);
  let basemap = $state.raw<Basemap>();
  let relief = $state.raw<StylePart>();
  let worldRelief = $state.raw<StylePart>();
  let runways = $state.raw<StylePart>();
  let globe = $state.raw<typeof import('./globe-view.ts')>();
  let isTilted = $state(false);
  let isSettled = $state(false);
  let isAboutToMove = $state(false);
  const labels: FeatureCollection = $derived({ type: 'FeatureCollection', features: currentLabels() });
  const levelled = $derived(
    ui.isGlobe && globe && (ui.view?.zoom ?? 0) > LEVEL_ZOOM ? globe.levelled : undefined,
  );
  const grids = $derived(shownTerrain());
  const style = $derived(
    basemapStyle({
      isDark: ui.isDark,
      isGlobe: ui.isGlobe,
      isTilted,
      basemap,
      relief,
      worldRelief,
      runways,
      labels: untrack(() => labels),
    }),
  );

  const isLoading = $derived(
    (ui.isGlobe && !globe) ||
      (hasRunways && !runways) ||
      (grids.length > 0 && !relief) ||
      (hasWorldRelief() && !worldRelief),
  );

  function onMoved(map: MapLibre): void {
    ui.view = viewOf(map, ui.isGlobe);
    hasRunways ||= map.getZoom() >= RUNWAY_ZOOM;
  }

  let removeMap: (() => void) | undefined;

  function rebuild(): void {
    [parts, isSettled, isAboutToMove, ui.dragToleranceM] = [undefined, false, false, undefined];
    // The old map's components and effects end first.
    flushSync();
    removeMap?.();
    removeMap = undefined;
    // No frame comes while the tab is hidden, which is when a phone takes contexts away.
    requestAnimationFrame(() => {
      try {
        build();
        notices.dismiss('map');
      } catch {
        notices.show({
          topic: 'map',
          isError: true,
          text: 'The browser has taken the map’s graphics away. Your work is safe.',
          actions: [{ label: 'Draw the map again', run: rebuild }],
        });
      }
    });
  }

  function build(): void {
    const map = createMap(container, style);
    const overlay = createOverlay(map);
    const stopWatching = onContextLost(map, rebuild);
    removeMap = () => (stopWatching(), map.remove());
    const scale = new ScaleControl();
    const handles = new Handles(
      map,
      (id, patch, key) => void notices.attempt(() => workspace.edit(id, patch, key)),
      (pixel) =>
        workspace.selectMember(
          memberAt(map, pixel) ?? workspace.members[workspace.memberIndex]?.identity.key,
        ),
    );
    map.addControl(scale, 'bottom-right');
    map.on('moveend', () => onMoved(map));
    map.on('pitch', () => (isTilted = map.getPitch() > TILTED_DEG));
    map.on('movestart', () => (isSettled = false));
    map.on('render', () => (isSettled = false));
    map.on('idle', () => (isSettled = true));
    map.on('error', (event) => {
      // An external basemap's errors are reported by `watchBasemap`.
      if (basemap && !('sourceId' in event && event.sourceId === 'world')) return;
      // A tile that had no answer at all has the status 0.
      if ('status' in event.error && event.error.status === 0) return reportLoading('page-failed');
      notices.show({
        topic: 'map',
        isError: true,
        text: `Part of the map failed to load: ${event.error.message}`,
      });
    });
    void map.once('style.load', () => {
      map.addControl(overlay);
      parts = { map, overlay, handles, scale };
      latestMap = map;
      // For tests and the console, which can then hold the picture against the coordinates.
      Object.assign(container, { sightline: { map, overlay, shownResults } });
      onMoved(map);
    });
  }

  onMount(() => {
    build();
    return () => removeMap?.();
  });

  $effect(() => void parts?.map.setStyle(style));
  $effect(() => {
    if (ui.isGlobe && !globe)
      void notices.attempt(async () => (globe = await import('./globe-view.ts')), 'globe');
    else if (ui.isGlobe && parts) return globe?.setUpGlobe(parts.map, parts.overlay);
  });
  $effect(() => {
    // A new result's layers wait a frame for the camera to set off, so that one long task does not do everything.
    if (isAboutToMove) return;
    const layers = currentLayers(isTilted, levelled);
    parts?.overlay.setProps({ layers });
  });
  $effect(() => void parts?.map.getSource<GeoJSONSource>(RESULT_LABELS)?.setData(labels));
  $effect(() => parts?.scale.setUnit(SCALE_UNITS[workspace.work.units]));
  $effect(() => {
    const { isGlobe } = ui;
    if (parts) ui.view = viewOf(parts.map, isGlobe);
  });

  $effect(() => {
    const handles = currentHandles();
    parts?.handles.show(
      handles,
      findMarkerColours(handles).map((colour) => ui.shownColour(colour)),
    );
  });
</script>

<div
  class="map"
  class:picking={ui.armed || ui.picker}
  class:distant={ui.isGlobe && (ui.view?.zoom ?? 0) < 0}
  bind:this={container}
  data-settled={isSettled && !isAboutToMove && !isLoading}
></div>
{#if parts}
  <Camera map={parts.map} onmove={(isAboutTo) => ([isAboutToMove, isSettled] = [isAboutTo, false])} />
  <MapControls map={parts.map} />
  <Pointer map={parts.map} overlay={parts.overlay} />
{/if}
{#if latestMap}
  {#if basemaps.isWanted}
    {#await import('../basemap/Foreign.svelte') then { default: Foreign }}
      <Foreign map={latestMap} onchange={(shown) => (basemap = shown)} />
    {/await}
  {/if}
  {#if hasRunways}
    {#await import('../basemap/Runways.svelte') then { default: Runways }}
      <Runways results={shownResults().map(({ result }) => result)} onchange={(part) => (runways = part)} />
    {/await}
  {/if}
  {#if hasWorldRelief()}
    {#await import('../basemap/WorldRelief.svelte') then { default: WorldRelief }}
      <WorldRelief onchange={(part) => (worldRelief = part)} />
    {/await}
  {/if}
  {#if grids.length > 0}
    {#await import('../basemap/Relief.svelte') then { default: Relief }}
      <Relief {grids} isTinted={!basemap} onchange={(part) => (relief = part)} />
    {/await}
  {/if}
{/if}

<style>
  .map {
    position: absolute;
    inset: 0;
    font: inherit;
  }
  .picking :global(canvas) {
    cursor: crosshair;
  }
  .map :global(.handle) {
    width: 26px;
    min-width: 0;
    min-height: 26px;
    padding: 0;
    border: 0;
    border-radius: 50%;
    cursor: grab;
  }
  .map :global(.handle),
  .map :global(button.handle:hover:enabled) {
    background: radial-gradient(
      circle,
      var(--colour) 4px,
      var(--paper) 4.8px 6.5px,
      var(--colour) 7.2px 8.5px,
      transparent 9.2px
    );
  }
  .map :global(.maplibregl-ctrl-bottom-right) {
    bottom: 16px;
  }
  @media (max-width: 760px) {
    /* The credits take two lines. */
    .map :global(.maplibregl-ctrl-bottom-right) {
      bottom: 26px;
    }
  }
  /* No one scale holds across a globe that is hardly wider than the bar. */
  .distant :global(.maplibregl-ctrl-scale) {
    display: none;
  }
  .map :global(.maplibregl-ctrl-scale) {
    border-color: var(--soft);
    border-width: 1px;
    background: color-mix(in srgb, var(--paper) 80%, transparent);
    color: var(--ink);
  }
</style>
