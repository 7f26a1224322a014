import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { LABEL_RANK } from '../../cartography/labels.ts';
import type { MapColours } from '../../cartography/map-colours.ts';

export const RESULT_LABELS = 'result-labels';
export const FONT = ['Noto Sans Regular'];

export function resultLabelLayers(colours: MapColours): LayerSpecification[] {
  const paint = { 'text-color': colours.ink, 'text-halo-color': colours.halo, 'text-halo-width': 1.6 };
  const text = { 'text-field': ['get', 'text'] as ExpressionSpecification, 'text-font': FONT };
  return [
    {
      id: 'line-labels',
      type: 'symbol',
      source: RESULT_LABELS,
      filter: ['==', ['geometry-type'], 'LineString'],
      layout: {
        ...text,
        'text-size': 11.5,
        'symbol-placement': 'line',
        'symbol-spacing': 520,
        'text-max-angle': 35,
        'text-offset': [0, -0.75],
      },
      paint,
    },
    {
      id: 'point-labels',
      type: 'symbol',
      source: RESULT_LABELS,
      filter: [
        'all',
        ['==', ['geometry-type'], 'Point'],
        ['any', ['<', ['get', 'rank'], LABEL_RANK.crowd], ['>=', ['zoom'], 3]],
      ],
      layout: {
        ...text,
        'text-size': ['match', ['get', 'rank'], LABEL_RANK.main, 12.5, 11],
        'text-padding': 3,
        'text-variable-anchor': ['bottom', 'top', 'left', 'right'],
        'text-radial-offset': 0.9,
        'text-max-width': 14,
        'symbol-sort-key': ['get', 'rank'],
      },
      paint,
    },
  ];
}
