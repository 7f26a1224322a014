import type { Feature, FeatureCollection } from 'geojson';
import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { DARK, LIGHT, type MapColours } from '../../cartography/map-colours.ts';
import { spread } from '../../geodesy/numeric.ts';
import { FONT, RESULT_LABELS, resultLabelLayers } from './result-labels.ts';

/** The map's labels start at this layer, and results go below them. */
export const FIRST_LABEL_LAYER = 'labels-start';

/** Runways are drawn from this zoom, and not fetched before then. */
export const RUNWAY_ZOOM = 8;

/**
 * The globe is drawn with 32-bit sines, which some GPUs get wrong by hundreds of metres. So by this zoom, where
 * the two agree to about a pixel, it has become the flat map. Otherwise an approach could miss its runway.
 */
export const LEVEL_ZOOM = 9.5;
const GLOBE: ExpressionSpecification = [
  'interpolate',
  ['linear'],
  ['zoom'],
  LEVEL_ZOOM - 1,
  'vertical-perspective',
  LEVEL_ZOOM,
  'mercator',
];

const WORLD = 'world';
/** Closer in, an airport's dot would only deface its runway. */
const RUNWAYS_SUFFICE_ZOOM = 13.5;
/** Layers that come and go are put before this one. Without it they would land on top of the results. */
const GROUND_END = 'ground-end';

/** Something drawn with the offline map. All of its layers go under the results, but for its `labels`. */
export interface StylePart {
  readonly sources: StyleSpecification['sources'];
  readonly layers: readonly LayerSpecification[];
  readonly labels?: readonly LayerSpecification[];
}

/** An external map. The offline one shows wherever it draws nothing. */
export interface Basemap extends StylePart {
  readonly settings?: Pick<StyleSpecification, 'sprite' | 'light' | 'state'>;
  /** It covers the whole Earth, and names its own towns. */
  readonly isWhole: boolean;
  /** Plain text. */
  readonly credit: string;
  /** West, south, east and north, and the zoom from which it has tiles. */
  readonly reach?: { readonly bounds: [number, number, number, number]; readonly minZoom: number };
}

export interface BasemapState {
  readonly isDark: boolean;
  readonly isGlobe: boolean;
  readonly isTilted: boolean;
  readonly basemap: Basemap | undefined;
  readonly relief: StylePart | undefined;
  readonly worldRelief?: StylePart | undefined;
  readonly runways: StylePart | undefined;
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

function fromWorld(layer: string): { id: string; source: string; 'source-layer': string } {
  return { id: layer, source: WORLD, 'source-layer': layer };
}

/** `relief` lies on the land, under its lakes and lines. */
function groundLayers(colours: MapColours, relief: readonly LayerSpecification[]): LayerSpecification[] {
  const gridOpacity: ExpressionSpecification = [
    'step',
    ['zoom'],
    ['case', ['get', 'isMain'], 0.2, 0],
    3,
    0.14,
    8,
    0,
  ];
  // The outlines are good to about a kilometre, so close in they are not made to look sharp.
  const fading: ExpressionSpecification = ['interpolate', ['linear'], ['zoom'], 7, 1, 10, 0];
  const width: ExpressionSpecification = ['interpolate', ['linear'], ['zoom'], 1, 0.5, 6, 1];
  const rounded = { 'line-join': 'round' } as const;
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': colours.sea } },
    { ...fromWorld('land'), type: 'fill', paint: { 'fill-color': colours.land, 'fill-antialias': false } },
    ...relief,
    { ...fromWorld('lakes'), type: 'fill', paint: { 'fill-color': colours.sea } },
    {
      ...fromWorld('coasts'),
      type: 'line',
      layout: rounded,
      paint: { 'line-color': colours.coast, 'line-width': width, 'line-opacity': fading },
    },
    {
      ...fromWorld('borders'),
      type: 'line',
      layout: rounded,
      paint: { 'line-color': colours.border, 'line-width': width },
    },
    {
      id: 'graticule',
      type: 'line',
      source: 'graticule',
      paint: { 'line-color': colours.grid, 'line-width': 0.7, 'line-opacity': gridOpacity },
    },
  ];
}

function placeLayers({ basemap }: BasemapState, colours: MapColours): LayerSpecification[] {
  const paint = { 'text-color': colours.text, 'text-halo-color': colours.halo, 'text-halo-width': 1.2 };
  const filter: ExpressionSpecification = ['<=', ['get', 'zoom'], ['max', 2, ['zoom']]];
  const cities: LayerSpecification = {
    ...fromWorld('cities'),
    type: 'symbol',
    minzoom: 1.2,
    filter,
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
  };
  return [
    {
      ...fromWorld('airports'),
      type: 'circle',
      maxzoom: RUNWAYS_SUFFICE_ZOOM,
      filter,
      paint: {
        'circle-radius': 2.2,
        'circle-color': colours.halo,
        'circle-stroke-color': colours.text,
        'circle-stroke-width': 1.1,
      },
    },
    {
      ...fromWorld('airports'),
      id: 'airport-codes',
      type: 'symbol',
      minzoom: 5,
      filter,
      layout: {
        'text-field': ['get', 'code'],
        'text-font': FONT,
        'text-size': 10,
        'text-anchor': 'top',
        'text-radial-offset': ['interpolate', ['linear'], ['zoom'], 8, 0.45, 11, 1],
      },
      paint,
    },
    ...(basemap?.isWhole ? [] : [cities]),
  ];
}

export function basemapStyle(state: BasemapState): StyleSpecification {
  const { basemap, relief, worldRelief, runways } = state;
  const colours = state.isDark ? DARK : LIGHT;
  const folder = new URL('data/', document.baseURI).href;
  const shading = [...(worldRelief?.layers ?? []), ...(relief?.layers ?? [])];
  const foreign = basemap?.layers ?? [];
  const unseen = (id: string): LayerSpecification => ({
    id,
    type: 'background',
    layout: { visibility: 'none' },
  });
  return {
    ...basemap?.settings,
    version: 8,
    projection: { type: state.isGlobe ? GLOBE : 'mercator' },
    sources: {
      ...basemap?.sources,
      ...worldRelief?.sources,
      ...relief?.sources,
      ...runways?.sources,
      [WORLD]: { type: 'vector', tiles: [`${folder}world/{z}/{x}/{y}.pbf`], maxzoom: 5 },
      graticule: { type: 'geojson', data: graticule() },
      [RESULT_LABELS]: { type: 'geojson', data: state.labels },
    },
    layers: [
      ...groundLayers(colours, basemap ? [] : shading),
      ...foreign.filter(({ type }) => type !== 'symbol'),
      ...(basemap ? shading : []),
      ...(runways?.layers ?? []),
      ...foreign.filter(({ type }) => type === 'symbol'),
      unseen(GROUND_END),
      unseen(FIRST_LABEL_LAYER),
      ...placeLayers(state, colours),
      ...(runways?.labels ?? []),
      ...resultLabelLayers(colours, state.isTilted, runways !== undefined),
    ],
  };
}
