import { _GlobeView as GlobeView, type GlobeViewState, type Layer } from '@deck.gl/core';
import type { MapLibreOverlay } from '@deck.gl/maplibre';
import type { Map as MapLibre } from 'maplibre-gl';
import { DARK, LIGHT } from '../../cartography/map-colours.ts';
import { globeEdge } from '../basemap/globe-edge.ts';
import { FIRST_LABEL_LAYER, LEVEL_ZOOM } from '../basemap/style.ts';
import { ui } from '../state/ui.svelte.ts';

/** deck.gl switches from the globe to Web Mercator at zoom 12. This view switches at `LEVEL_ZOOM`, as the map does. */
class EarlyLevelView extends GlobeView {
  override getViewportType(state: GlobeViewState): ReturnType<GlobeView['getViewportType']> {
    return super.getViewportType(state.zoom > LEVEL_ZOOM ? { ...state, zoom: Infinity } : state);
  }
}

/** Adds the globe's outline and its deck.gl view. Returns a function that removes them. */
export function setUpGlobe(map: MapLibre, overlay: MapLibreOverlay): () => void {
  const edge = globeEdge(() => (ui.isDark ? DARK : LIGHT).edge);
  // It is not in the style, and so is lost whenever the map has to load that afresh.
  const addEdge = (): unknown =>
    map.isStyleLoaded() && !map.getLayer(edge.id) && map.addLayer(edge, FIRST_LABEL_LAYER);
  const reloads = map.on('style.load', addEdge);
  addEdge();
  // The overlay takes a view of this id in place of its own, though its types allow none.
  overlay.setProps({ views: new EarlyLevelView({ id: 'maplibre' }) as never });
  return () => {
    reloads.unsubscribe();
    if (map.getLayer(edge.id)) map.removeLayer(edge.id);
    overlay.setProps({ views: null });
  };
}

/**
 * A layer for zooms beyond `LEVEL_ZOOM`, with no depth test. It has another id, since deck.gl bends shapes round
 * the globe only as it makes a layer.
 */
export function levelled(layer: Layer): Layer {
  return layer.clone({
    id: `${layer.id}-level`,
    parameters: { ...layer.props.parameters, depthCompare: 'always' },
  });
}
