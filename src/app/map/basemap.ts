import type { Feature, FeatureCollection } from 'geojson';
import type {
  ExpressionSpecification,
  LayerSpecification,
  SourceSpecification,
  StyleSpecification,
} from 'maplibre-gl';
import { LABEL_RANK } from '../../../layers/labels.ts';
import { FIRST_LABEL_LAYER } from '../../../layers/look.ts';
import { spread } from '../../geodesy/numeric.ts';

export const CREDITS = {
  offline: 'Map: Natural Earth. Cities: GeoNames (CC BY 4.0). Airports: OurAirports (ODbL).',
  streets: 'Map: OpenFreeMap, © OpenMapTiles, © OpenStreetMap contributors. Airports: OurAirports (ODbL).',
};

/** The zoom from which each file is needed. None is fetched before then. */
export const DETAIL_ZOOMS = {
  'world-medium': 3,
  cities: 3,
  airports: 4,
  'world-fine': 6.5,
  runways: 9.5,
} as const;
export type Detail = keyof typeof DETAIL_ZOOMS;

export const RESULT_LABELS = 'result-labels';
const FONT = ['Noto Sans Regular'];

const LIGHT = {
  sea: '#d9e5ee',
  land: '#f8f7f3',
  coast: '#a9bac8',
  border: '#c9c5bd',
  grid: '#7f95a8',
  text: '#667180',
  halo: '#f8f7f3',
  runway: '#59636f',
  ink: '#18202c',
};
const DARK: typeof LIGHT = {
  sea: '#111c29',
  land: '#283442',
  coast: '#475a70',
  border: '#4a5767',
  grid: '#7189a3',
  text: '#93a1b3',
  halo: '#151c25',
  runway: '#9aa7b6',
  ink: '#e8eef5',
};
type Colours = typeof LIGHT;

export interface BasemapState {
  readonly isDark: boolean;
  readonly isGlobe: boolean;
  readonly requested: readonly Detail[];
  readonly loaded: readonly Detail[];
  readonly streets: StyleSpecification | undefined;
  readonly labels: FeatureCollection;
}

function graticule(): FeatureCollection {
  const line = (degrees: number, coordinates: number[][]): Feature => ({
    type: 'Feature',
    properties: { isMain: degrees % 30 === 0 },
    geometry: { type: 'LineString', coordinates },
  });
  const meridians = spread(-180, 170, 35).map((lon) =>
    line(
      lon,
      spread(-85, 85, 34).map((lat) => [lon, lat]),
    ),
  );
  const parallels = spread(-80, 80, 16).map((lat) =>
    line(
      lat,
      spread(-180, 180, 72).map((lon) => [lon, lat]),
    ),
  );
  return { type: 'FeatureCollection', features: [...meridians, ...parallels] };
}

function is(layer: string): ExpressionSpecification {
  return ['==', ['get', 'layer'], layer];
}

function worldLayers(
  source: string,
  minzoom: number,
  maxzoom: number,
  colours: Colours,
): LayerSpecification[] {
  const range = { source, minzoom, maxzoom };
  return [
    {
      ...range,
      id: `${source}-land`,
      type: 'fill',
      filter: is('land'),
      paint: { 'fill-color': colours.land, 'fill-antialias': false },
    },
    {
      ...range,
      id: `${source}-lakes`,
      type: 'fill',
      filter: is('lake'),
      paint: { 'fill-color': colours.sea, 'fill-outline-color': colours.coast },
    },
    {
      ...range,
      id: `${source}-coast`,
      type: 'line',
      filter: is('coast'),
      paint: { 'line-color': colours.coast, 'line-width': 0.7 },
    },
    {
      ...range,
      id: `${source}-borders`,
      type: 'line',
      filter: is('border'),
      paint: { 'line-color': colours.border, 'line-width': 0.7 },
    },
  ];
}

function groundLayers({ loaded, requested }: BasemapState, colours: Colours): LayerSpecification[] {
  // A coarser world stays on until the finer one has arrived. One on its way needs a layer, or it would not load.
  const levels = (['world-medium', 'world-fine'] as const).filter((level) => requested.includes(level));
  const until = (index: number): number =>
    Math.min(
      24,
      ...levels
        .slice(index)
        .filter((level) => loaded.includes(level))
        .map((level) => DETAIL_ZOOMS[level]),
    );
  const gridOpacity: ExpressionSpecification = [
    'step',
    ['zoom'],
    ['case', ['get', 'isMain'], 0.22, 0],
    3,
    0.18,
  ];
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': colours.sea } },
    ...worldLayers('world-coarse', 0, until(0), colours),
    ...levels.flatMap((level, index) => worldLayers(level, DETAIL_ZOOMS[level], until(index + 1), colours)),
    {
      id: 'graticule',
      type: 'line',
      source: 'graticule',
      paint: { 'line-color': colours.grid, 'line-width': 0.7, 'line-opacity': gridOpacity },
    },
  ];
}

function placeLayers({ requested, streets }: BasemapState, colours: Colours): LayerSpecification[] {
  const paint = { 'text-color': colours.text, 'text-halo-color': colours.halo, 'text-halo-width': 1.2 };
  const cities = (source: string, minzoom: number, maxzoom: number): LayerSpecification => ({
    id: `${source}-names`,
    type: 'symbol',
    source,
    minzoom,
    maxzoom,
    filter: ['all', is('city'), ['<=', ['get', 'zoom'], ['max', 2, ['zoom']]]],
    layout: {
      'text-field': ['concat', '• ', ['get', 'name']],
      'text-anchor': 'left',
      'text-offset': [-0.2, 0],
      'text-max-width': 30,
      'text-font': FONT,
      'text-size': 11,
      'text-padding': 12,
      'symbol-sort-key': ['-', ['get', 'people']],
    },
    paint,
  });
  const airportZoom: ExpressionSpecification = ['<=', ['+', 4, ['*', 2, ['get', 'sizeRank']]], ['zoom']];
  const layers: Partial<Record<Detail, LayerSpecification[]>> = {
    cities: streets ? [] : [cities('cities', DETAIL_ZOOMS.cities, 24)],
    airports: [
      {
        id: 'airports',
        type: 'circle',
        source: 'airports',
        minzoom: 4,
        filter: airportZoom,
        paint: {
          'circle-radius': 2.2,
          'circle-color': colours.halo,
          'circle-stroke-color': colours.text,
          'circle-stroke-width': 1.1,
        },
      },
      {
        id: 'airport-codes',
        type: 'symbol',
        source: 'airports',
        minzoom: 5,
        filter: airportZoom,
        layout: {
          'text-field': ['get', 'code'],
          'text-font': FONT,
          'text-size': 10,
          'text-anchor': 'top',
          'text-offset': [0, 0.45],
        },
        paint,
      },
    ],
    runways: [
      {
        id: 'runway-names',
        type: 'symbol',
        source: 'runways',
        minzoom: 11,
        layout: { 'text-field': ['get', 'designator'], 'text-font': FONT, 'text-size': 11 },
        paint: { ...paint, 'text-color': colours.ink },
      },
    ],
  };
  return [
    ...(streets ? [] : [cities('world-coarse', 1.2, DETAIL_ZOOMS.cities)]),
    ...(['airports', 'cities', 'runways'] as const).flatMap((detail) =>
      requested.includes(detail) ? layers[detail]! : [],
    ),
  ];
}

function resultLabelLayers(colours: Colours): LayerSpecification[] {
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

export function basemapStyle(state: BasemapState): StyleSpecification {
  const { streets, requested } = state;
  const colours = state.isDark ? DARK : LIGHT;
  const file = (name: string): [string, SourceSpecification] => [
    name,
    { type: 'geojson', data: new URL(`data/${name}.json`, document.baseURI).href },
  ];
  const runways: LayerSpecification = {
    id: 'runways',
    type: 'line',
    source: 'runways',
    minzoom: DETAIL_ZOOMS.runways,
    paint: {
      'line-color': colours.runway,
      'line-width': ['interpolate', ['exponential', 2], ['zoom'], 10, 2.5, 15, 22],
    },
  };
  return {
    ...streets,
    version: 8,
    projection: { type: state.isGlobe ? 'globe' : 'mercator' },
    sources: {
      ...streets?.sources,
      ...Object.fromEntries(
        ['world-coarse', ...requested]
          .filter((name) => !streets || name === 'airports' || name === 'runways')
          .map(file),
      ),
      graticule: { type: 'geojson', data: graticule() },
      [RESULT_LABELS]: { type: 'geojson', data: state.labels },
    },
    layers: [
      ...(streets?.layers ?? groundLayers(state, colours)),
      ...(requested.includes('runways') ? [runways] : []),
      { id: FIRST_LABEL_LAYER, type: 'background', layout: { visibility: 'none' } },
      ...placeLayers(state, colours),
      ...resultLabelLayers(colours),
    ],
  };
}

export async function fetchStreets(isDark: boolean): Promise<StyleSpecification> {
  const response = await fetch(`https://tiles.openfreemap.org/styles/${isDark ? 'dark' : 'positron'}`, {
    signal: AbortSignal.timeout(8000),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const style = (await response.json()) as StyleSpecification;
  if (!Array.isArray(style.layers)) throw new Error('It sent no map style.');
  return style;
}
