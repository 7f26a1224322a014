// A quiet style for vector tiles that came without one. Layers are told apart by their names, and else by their shapes.
import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { DARK, LIGHT, type MapColours } from '../../cartography/map-colours.ts';
import { FONT } from './result-labels.ts';

type Theme = 'land' | 'cover' | 'water' | 'other' | 'building' | 'road' | 'border' | 'place' | 'clutter';

/** Layer names of the OpenMapTiles, Protomaps and Shortbread schemas. The first match wins. */
const THEME_WORDS: readonly (readonly [Theme, RegExp])[] = [
  ['place', /^(places?|place_labels?|cities|city|towns?)$/],
  ['clutter', /^pois?(_|$)|housen|address|_names?$|_labels?($|_)|mountain_peak|public_transport/],
  ['land', /^(earth|land|countries)$/],
  ['water', /water|ocean|^seas?$|lake|river/],
  ['cover', /landcover|landuse|^parks?$|natural|forest|^sites$/],
  ['building', /building/],
  ['road', /road|street|highway|transport|transit|aeroway|rail/],
  ['border', /boundar|border|admin/],
];
const DRAWING_ORDER: readonly Theme[] = [
  'land',
  'cover',
  'water',
  'other',
  'building',
  'road',
  'border',
  'place',
];

export const USUAL_LAYERS =
  'earth landcover landuse ocean water water_polygons waterway building buildings roads streets transportation aeroway boundary boundaries place places place_labels'.split(
    ' ',
  );

const INKS = {
  light: { cover: '#e9ede2', building: '#e2dfd8', road: '#cfcbc3', other: '#8d99a6' },
  dark: { cover: '#2b3b45', building: '#344150', road: '#4b5a6b', other: '#8496aa' },
};

export function themeOf(name: string): Theme {
  const word = name.toLowerCase();
  return THEME_WORDS.find(([, words]) => words.test(word))?.[0] ?? 'other';
}

function isShape(type: string): ExpressionSpecification {
  return ['in', ['geometry-type'], ['literal', [type, `Multi${type}`]]];
}

function widthByZoom(farPx: number, nearPx: number): ExpressionSpecification {
  return ['interpolate', ['exponential', 1.4], ['zoom'], 6, farPx, 17, nearPx];
}

/** One layer of a source's tiles, as MapLibre names it. */
interface TileLayer {
  readonly source: string;
  readonly 'source-layer': string;
}

function partOf(
  layer: TileLayer,
  part: string,
  filter: ExpressionSpecification,
): TileLayer & { id: string; filter: ExpressionSpecification } {
  return { ...layer, id: `${layer['source-layer']}/${part}`, filter };
}

function fill(layer: TileLayer, colour: string, opacity = 1): LayerSpecification {
  return {
    ...partOf(layer, 'areas', isShape('Polygon')),
    type: 'fill',
    paint: { 'fill-color': colour, 'fill-opacity': opacity },
  };
}

function line(
  layer: TileLayer,
  colour: string,
  width: ExpressionSpecification,
  filter = isShape('LineString'),
): LayerSpecification {
  return {
    ...partOf(layer, 'lines', filter),
    type: 'line',
    layout: { 'line-join': 'round' },
    paint: { 'line-color': colour, 'line-width': width },
  };
}

function dots(layer: TileLayer, colour: string): LayerSpecification {
  return {
    ...partOf(layer, 'points', isShape('Point')),
    type: 'circle',
    paint: { 'circle-color': colour, 'circle-radius': 2 },
  };
}

function labels(layer: TileLayer, { text, halo }: MapColours): LayerSpecification {
  return {
    ...partOf(layer, 'names', isShape('Point')),
    type: 'symbol',
    layout: {
      'text-field': ['to-string', ['coalesce', ['get', 'name'], ['get', 'NAME'], ['get', 'Name'], '']],
      'text-font': FONT,
      'text-size': 11,
      'text-padding': 14,
      'text-anchor': 'top',
      'text-offset': [0, 0.3],
    },
    paint: { 'text-color': text, 'text-halo-color': halo, 'text-halo-width': 1.2 },
  };
}

function layersFor(source: string, name: string, isDark: boolean): LayerSpecification[] {
  const colours = { ...(isDark ? DARK : LIGHT), ...INKS[isDark ? 'dark' : 'light'] };
  const layer = { source, 'source-layer': name };
  const linesAndOutlines: ExpressionSpecification = ['!', isShape('Point')];
  return {
    land: [fill(layer, colours.land)],
    cover: [fill(layer, colours.cover, 0.7)],
    water: [fill(layer, colours.sea), line(layer, colours.coast, widthByZoom(0.4, 2))],
    other: [
      fill(layer, colours.other, 0.14),
      line(layer, colours.other, widthByZoom(0.6, 1.6), linesAndOutlines),
      dots(layer, colours.other),
      labels(layer, colours),
    ],
    building: [fill(layer, colours.building)],
    road: [line(layer, colours.road, widthByZoom(0.5, 4))],
    border: [line(layer, colours.border, widthByZoom(0.8, 1.5), linesAndOutlines)],
    place: [labels(layer, colours)],
    clutter: [],
  }[themeOf(name)];
}

export function neutralLayers(
  source: string,
  names: readonly string[],
  isDark: boolean,
): LayerSpecification[] {
  return DRAWING_ORDER.flatMap((theme) =>
    [...new Set(names)]
      .filter((name) => themeOf(name) === theme)
      .flatMap((name) => layersFor(source, name, isDark)),
  );
}
