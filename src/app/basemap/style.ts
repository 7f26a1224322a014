import type { Feature, FeatureCollection } from 'geojson';
import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { FIRST_LABEL_LAYER } from '../../../layers/look.ts';
import { DARK, LIGHT, type MapColours } from '../../cartography/map-colours.ts';
import { spread } from '../../geodesy/numeric.ts';
import { FONT, RESULT_LABELS, resultLabelLayers } from './result-labels.ts';

/** Runways are drawn from this zoom, and not fetched before then. */
export const RUNWAY_ZOOM = 9.5;

const WORLD = 'world';

export interface BasemapState {
  readonly isDark: boolean;
  readonly isGlobe: boolean;
  readonly hasRunways: boolean;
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

function fromWorld(layer: string): { id: string; source: string; 'source-layer': string } {
  return { id: layer, source: WORLD, 'source-layer': layer };
}

function groundLayers(colours: MapColours): LayerSpecification[] {
  const gridOpacity: ExpressionSpecification = [
    'step',
    ['zoom'],
    ['case', ['get', 'isMain'], 0.22, 0],
    3,
    0.18,
  ];
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': colours.sea } },
    { ...fromWorld('land'), type: 'fill', paint: { 'fill-color': colours.land, 'fill-antialias': false } },
    {
      ...fromWorld('lakes'),
      type: 'fill',
      paint: { 'fill-color': colours.sea, 'fill-outline-color': colours.coast },
    },
    { ...fromWorld('coasts'), type: 'line', paint: { 'line-color': colours.coast, 'line-width': 0.7 } },
    { ...fromWorld('borders'), type: 'line', paint: { 'line-color': colours.border, 'line-width': 0.7 } },
    {
      id: 'graticule',
      type: 'line',
      source: 'graticule',
      paint: { 'line-color': colours.grid, 'line-width': 0.7, 'line-opacity': gridOpacity },
    },
  ];
}

function placeLayers({ hasRunways, streets }: BasemapState, colours: MapColours): LayerSpecification[] {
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
  const runwayNames: LayerSpecification = {
    id: 'runway-names',
    type: 'symbol',
    source: 'runways',
    minzoom: 11,
    layout: { 'text-field': ['get', 'designator'], 'text-font': FONT, 'text-size': 11 },
    paint: { ...paint, 'text-color': colours.ink },
  };
  return [
    {
      ...fromWorld('airports'),
      type: 'circle',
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
        'text-offset': [0, 0.45],
      },
      paint,
    },
    ...(streets ? [] : [cities]),
    ...(hasRunways ? [runwayNames] : []),
  ];
}

export function basemapStyle(state: BasemapState): StyleSpecification {
  const { streets, hasRunways } = state;
  const colours = state.isDark ? DARK : LIGHT;
  const folder = new URL('data/', document.baseURI).href;
  const runways: LayerSpecification = {
    id: 'runways',
    type: 'line',
    source: 'runways',
    minzoom: RUNWAY_ZOOM,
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
      [WORLD]: { type: 'vector', tiles: [`${folder}world/{z}/{x}/{y}.pbf`], maxzoom: 5 },
      ...(hasRunways && { runways: { type: 'geojson', data: `${folder}runways.json` } }),
      graticule: { type: 'geojson', data: graticule() },
      [RESULT_LABELS]: { type: 'geojson', data: state.labels },
    },
    layers: [
      ...(streets?.layers ?? groundLayers(colours)),
      ...(hasRunways ? [runways] : []),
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
