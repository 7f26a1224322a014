import { _GlobeView as GlobeView, type GlobeViewState, type Layer } from '@deck.gl/core';
import type { MapLibreOverlay } from '@deck.gl/maplibre';
import type { Map as MapLibre } from 'maplibre-gl';
import { FIRST_LABEL_LAYER } from '../../../layers/look.ts';
import { DARK, LIGHT } from '../../cartography/map-colours.ts';
import { globeEdge } from '../basemap/globe-edge.ts';
import { LEVEL_ZOOM } from '../basemap/style.ts';
import { ui } from '../state/ui.svelte.ts';

/** deck.gl levels its globe at zoom 12. This view does so with the map. */
class EarlyLevelView extends GlobeView {
  override getViewportType(state: GlobeViewState): ReturnType<GlobeView['getViewportType']> {
    return super.getViewportType(state.zoom > LEVEL_ZOOM ? { ...state, zoom: Infinity } : state);
  }
}

/** Gives the globe its edge and that view, and returns how to take them away. */
export function dressGlobe(map: MapLibre, overlay: MapLibreOverlay): () => void {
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
 * A layer for that close view, where the globe hides nothing. It has another id, since deck.gl bends shapes round
 * the globe only as it makes a layer.
 */
export function levelled(layer: Layer): Layer {
  return layer.clone({
    id: `${layer.id}-level`,
    parameters: { ...layer.props.parameters, depthCompare: 'always' },
  });
}
