<script lang="ts">
  import { MapLibreOverlay } from '@deck.gl/maplibre';
  import type { FeatureCollection } from 'geojson';
  import { Map as MapLibre, ScaleControl, setWorkerUrl, type GeoJSONSource } from 'maplibre-gl';
  import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
  import 'maplibre-gl/dist/maplibre-gl.css';
  import { onMount, untrack } from 'svelte';
  import { FIRST_LABEL_LAYER } from '../../../layers/look.ts';
  import { RESULT_LABELS } from '../basemap/result-labels.ts';
  import { basemapStyle, LEVEL_ZOOM, RUNWAY_ZOOM, type Basemap, type StylePart } from '../basemap/style.ts';
  import { basemaps } from '../state/basemap.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { shownColour } from '../state/theme.ts';
  import { ui } from '../state/ui.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Camera from './Camera.svelte';
  import { viewOf } from './camera.ts';
  import { currentLabels, currentLayers } from './drawing.ts';
  import { currentHandles, Handles } from './handles.ts';
  import MapControls from './MapControls.svelte';
  import Pointer from './Pointer.svelte';
  import { memberAt } from './pointer.ts';
  import { shownTerrain } from './relief.ts';
  import { shownResults } from './shown.svelte.ts';

  const SCALE_UNITS = { km: 'metric', nm: 'nautical', mi: 'imperial' } as const;

  let container: HTMLDivElement;
  let parts = $state.raw<{
    map: MapLibre;
    overlay: MapLibreOverlay;
    handles: Handles;
    scale: ScaleControl;
  }>();
  let hasRunways = $state(false);
  let basemap = $state.raw<Basemap>();
  let relief = $state.raw<StylePart>();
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
      runways,
      labels: untrack(() => labels),
    }),
  );

  const isLoading = $derived(
    (ui.isGlobe && !globe) || (hasRunways && !runways) || (grids.length > 0 && !relief),
  );

  function onMoved(map: MapLibre): void {
    ui.view = viewOf(map, ui.isGlobe);
    hasRunways ||= map.getZoom() >= RUNWAY_ZOOM;
  }

  onMount(() => {
    setWorkerUrl(workerUrl);
    const zoom = Math.log2(Math.max(container.clientWidth, 340) / 300);
    const map = new MapLibre({
      container,
      style,
      center: [-4, 22],
      zoom,
      minZoom: -2,
      maxPitch: 80,
      attributionControl: false,
      fadeDuration: 0,
      locale: { 'ScaleControl.NauticalMiles': 'NM' },
      canvasContextAttributes: { antialias: true },
    });
    const overlay = new MapLibreOverlay({ interleaved: true });
    const scale = new ScaleControl();
    const handles = new Handles(
      map,
      (patch, key) => void notices.attempt(() => workspace.edit(workspace.selectedId!, patch, key)),
      (pixel) =>
        workspace.selectMember(
          memberAt(map, pixel) ?? workspace.members[workspace.memberIndex]?.identity.key,
        ),
    );
    map.getCanvas().setAttribute('aria-label', 'Map. The arrow keys pan it, and Enter clicks its centre.');
    map.addControl(scale, 'bottom-right');
    map.on('moveend', () => onMoved(map));
    map.on('pitch', () => (isTilted = map.getPitch() > 5));
    map.on('movestart', () => (isSettled = false));
    map.on('render', () => (isSettled = false));
    map.on('idle', () => (isSettled = true));
    map.on('error', (event) => {
      // An external basemap's errors are reported by `watchBasemap`.
      if (basemap && !('sourceId' in event && event.sourceId === 'world')) return;
      notices.show({
        topic: 'map',
        isError: true,
        text: `Part of the map failed to load: ${event.error.message}`,
      });
    });
    // deck.gl waits for this before it adds its layers. Results should not wait for a slow basemap's tiles.
    map.isStyleLoaded = () => map.getLayer(FIRST_LABEL_LAYER) !== undefined;
    // It also knows projections only by name, and our globe is an expression.
    map.getProjection = () => ({ type: untrack(() => ui.isGlobe) ? 'globe' : 'mercator' });
    void map.once('style.load', () => {
      map.addControl(overlay);
      parts = { map, overlay, handles, scale };
      onMoved(map);
    });
    return () => map.remove();
  });

  $effect(() => void parts?.map.setStyle(style));
  $effect(() => {
    if (ui.isGlobe && !globe) void notices.attempt(async () => (globe = await import('./globe-view.ts')));
    else if (ui.isGlobe && parts) return globe?.setUpGlobe(parts.map, parts.overlay);
  });
  $effect(() => {
    // A new result's layers wait a frame for the camera to set off, so that one long task does not do everything.
    if (isAboutToMove) return;
    const layers = currentLayers(isTilted);
    parts?.overlay.setProps({ layers: levelled ? layers.map(levelled) : layers });
  });
  $effect(() => void parts?.map.getSource<GeoJSONSource>(RESULT_LABELS)?.setData(labels));
  $effect(() => parts?.scale.setUnit(SCALE_UNITS[workspace.work.units]));
  $effect(() => {
    const { isGlobe } = ui;
    if (parts) ui.view = viewOf(parts.map, isGlobe);
  });

  $effect(() =>
    parts?.handles.show(currentHandles(), workspace.selected ? shownColour(workspace.selected.colour) : ''),
  );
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
  {#if basemaps.isWanted}
    {#await import('../basemap/Foreign.svelte') then { default: Foreign }}
      <Foreign map={parts.map} onchange={(shown) => (basemap = shown)} />
    {/await}
  {/if}
  {#if hasRunways}
    {#await import('../basemap/Runways.svelte') then { default: Runways }}
      <Runways results={shownResults().map(({ result }) => result)} onchange={(part) => (runways = part)} />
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
