import { _GlobeView as GlobeView, type GlobeViewState, type Layer } from '@deck.gl/core';

/** Closer than this, the globe and the flat map agree to about a pixel. */
export const LEVEL_ZOOM = 9.5;

/**
 * On the globe deck.gl works in 32-bit sines, which some graphics get wrong by hundreds of metres. It changes to
 * the flat map's exact sums at zoom 12, and this does so sooner, or an approach would miss its runway.
 */
class EarlyLevelView extends GlobeView {
  override getViewportType(state: GlobeViewState): ReturnType<GlobeView['getViewportType']> {
    return super.getViewportType(state.zoom > LEVEL_ZOOM ? { ...state, zoom: Infinity } : state);
  }
}

/** The overlay takes a view of this id in place of its own, though its types allow none. */
export const GLOBE_VIEW = new EarlyLevelView({ id: 'maplibre' }) as never;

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
