import type {
  ExpressionSpecification,
  LayerSpecification,
  SymbolLayerSpecification,
  VariableAnchorOffsetCollectionSpecification,
} from 'maplibre-gl';
import { LABEL_RANK } from '../../cartography/labels.ts';
import type { MapColours } from '../../cartography/map-colours.ts';

export const RESULT_LABELS = 'result-labels';
export const FONT = ['Noto Sans Regular'];

// prettier-ignore
const SIDES = [
  ['bottom', 0, -1], ['top', 0, 1], ['left', 1, 0], ['right', -1, 0],
  ['bottom-left', 0.7, -0.7], ['bottom-right', -0.7, -0.7], ['top-left', 0.7, 0.7], ['top-right', -0.7, 0.7],
] as const;
/** A label takes the first place that is free: any side of its point, and then the same farther out. */
function placesOn(
  sides: readonly (typeof SIDES)[number][],
  distancesEms: readonly number[],
): VariableAnchorOffsetCollectionSpecification {
  return distancesEms.flatMap((ems) =>
    sides.flatMap(([anchor, x, y]) => [anchor, [x * ems, y * ems] as [number, number]]),
  );
}

const IS_OBSTACLE: ExpressionSpecification = ['has', 'isObstacle'];

function layerOf(
  id: string,
  type: 'Point' | 'LineString',
  filter: ExpressionSpecification,
  layout: SymbolLayerSpecification['layout'],
): SymbolLayerSpecification {
  return {
    id,
    type: 'symbol',
    source: RESULT_LABELS,
    filter: ['all', ['==', ['geometry-type'], type], filter],
    layout: { 'text-field': ['get', 'text'], 'text-font': FONT, ...layout },
  };
}

/** MapLibre keeps labels off other labels only, so lines and dots are covered with letters that cannot be seen. */
function obstacleLayers(hasRunways: boolean): LayerSpecification[] {
  const letter = { 'text-field': 'o', 'text-allow-overlap': true, 'text-padding': 0 };
  const ofLines = layerOf('line-obstacles', 'LineString', IS_OBSTACLE, {
    ...letter,
    'text-size': 3,
    'symbol-placement': 'line',
    'symbol-spacing': 6,
    'text-rotation-alignment': 'viewport',
    'text-max-angle': 360,
  });
  const isPavement: ExpressionSpecification = ['==', ['get', 'part'], 'pavement'];
  return [
    layerOf('dot-obstacles', 'Point', IS_OBSTACLE, { ...letter, 'text-size': 8 }),
    ofLines,
    ...(hasRunways
      ? [{ ...ofLines, id: 'runway-obstacles', source: 'runways', filter: isPavement, minzoom: 9 }]
      : []),
  ].map((layer) => ({ ...layer, paint: { 'text-opacity': 0 } }));
}

/** The last layer is placed first, and the map's own labels take what room is left. */
export function resultLabelLayers(
  colours: MapColours,
  isTilted: boolean,
  hasRunways: boolean,
): LayerSpecification[] {
  const paint = { 'text-color': colours.ink, 'text-halo-color': colours.halo, 'text-halo-width': 2 };
  const rank: ExpressionSpecification = ['get', 'rank'];
  const beside: SymbolLayerSpecification['layout'] = {
    'text-size': ['match', rank, LABEL_RANK.main, 12.5, 11.5],
    'text-padding': 1,
    'text-line-height': 1.1,
    // On a tilted map, whatever is in the air stands above its point.
    'text-variable-anchor-offset': placesOn(
      isTilted ? SIDES.toSorted((a, b) => b[2] - a[2]) : SIDES,
      [0.95, 1.7],
    ),
    'text-max-width': 16,
    'symbol-sort-key': rank,
  };
  const isShown: ExpressionSpecification = [
    'all',
    ['!', IS_OBSTACLE],
    ['!=', rank, LABEL_RANK.gap],
    ['any', ['!=', rank, LABEL_RANK.crowd], ['>=', ['zoom'], 3]],
  ];
  const along = layerOf('line-labels', 'LineString', ['!', IS_OBSTACLE], {
    'text-size': 11.5,
    'symbol-placement': 'line',
    'symbol-spacing': 520,
    'text-max-angle': 35,
    'text-offset': [0, -0.8],
  });
  // The gap's label takes a free place if there is one, and is shown even if there is not.
  const ofGap = layerOf('gap-labels', 'Point', ['==', rank, LABEL_RANK.gap], {
    ...beside,
    'text-size': 13,
    // Above comes last, since a gap at the top of a result is near the map's edge.
    'text-variable-anchor-offset': placesOn([...SIDES.slice(1), SIDES[0]], [0.95, 1.7, 2.6]),
    'text-justify': 'auto',
    'text-allow-overlap': true,
  });
  return [
    // A label keeps to the side that it had, unless its layer is new.
    { ...layerOf(isTilted ? 'tilted-labels' : 'point-labels', 'Point', isShown, beside), paint },
    { ...ofGap, paint },
    ...obstacleLayers(hasRunways),
    { ...along, paint },
  ];
}
