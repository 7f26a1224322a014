// MapLibre and deck.gl, sharing one canvas and one WebGL context.
import { MapLibreOverlay } from '@deck.gl/maplibre';
import { Map as MapLibre, setWorkerUrl, type StyleSpecification } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { untrack } from 'svelte';
import { FIRST_LABEL_LAYER } from '../basemap/style.ts';
import { ui } from '../state/ui.svelte.ts';

/** Starts at the present view, if there is one. */
export function createMap(container: HTMLElement, style: StyleSpecification): MapLibre {
  setWorkerUrl(workerUrl);
  const wholeWorldZoom = Math.log2(Math.max(container.clientWidth, 340) / 300);
  const { lat = 22, lon = -4, zoom = wholeWorldZoom, bearingDeg = 0, pitchDeg = 0 } = ui.view ?? {};
  const map = new MapLibre({
    container,
    style,
    center: [lon, lat],
    zoom,
    bearing: bearingDeg,
    pitch: pitchDeg,
    minZoom: -2,
    maxPitch: 80,
    attributionControl: false,
    fadeDuration: 0,
    locale: { 'ScaleControl.NauticalMiles': 'NM' },
    canvasContextAttributes: { antialias: true },
  });
  map.getCanvas().setAttribute('aria-label', 'Map. The arrow keys pan it, and Enter clicks its centre.');
  // deck.gl waits for this before it adds its layers. Results should not wait for a slow basemap's tiles.
  map.isStyleLoaded = () => map.getLayer(FIRST_LABEL_LAYER) !== undefined;
  // It also knows projections only by name, and our globe is an expression.
  map.getProjection = () => ({ type: untrack(() => ui.isGlobe) ? 'globe' : 'mercator' });
  return map;
}

/**
 * MapLibre alone owns the canvas's size. luma.gl keeps a copy of that size, and sets the canvas back to it if it
 * draws before its own observer has run. So the copy is brought up to date at each resize.
 */
export function createOverlay(map: MapLibre): MapLibreOverlay {
  return new MapLibreOverlay({
    interleaved: true,
    onDeviceInitialized(device) {
      const { canvasContext } = device;
      const follow = (): void =>
        canvasContext?.setDrawingBufferSize(map.getCanvas().width, map.getCanvas().height);
      map.on('resize', follow);
      follow();
    },
  });
}

/**
 * Calls `rebuild` when the map loses its WebGL context, in place of MapLibre's own recovery. That cannot restore
 * custom layers, and luma.gl would go on using the dead context's buffers and shaders.
 */
export function onContextLost(map: MapLibre, rebuild: () => void): () => void {
  const [container, canvas] = [map.getContainer(), map.getCanvas()];
  const listener = (event: Event): void => {
    if (event.target !== canvas) return;
    event.preventDefault();
    event.stopPropagation();
    rebuild();
  };
  container.addEventListener('webglcontextlost', listener, true);
  return () => container.removeEventListener('webglcontextlost', listener, true);
}
