import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import { DARK, LIGHT } from '../../cartography/map-colours.ts';
import { PAVEMENT } from '../../cartography/styles/approach.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { View } from '../../scenario/scenario.ts';
import { FONT } from './result-labels.ts';
import { endsAround, type UsedRunway } from './runway-ends.ts';
import { runwayShapes } from './runway-shapes.ts';
import { RUNWAY_ZOOM, type StylePart } from './style.ts';

/** At the equator, at zoom 0. */
const PIXEL_M = 78_271.517;
const LABEL_ZOOM = 9.5;
const DASHES_ZOOM = 10;
const PAINT_ZOOM = 14;
const NUMBER_ZOOM = 14.5;
const PAINT = '#f4f6f8';

/** Where runways are wanted. It is coarse, so that it seldom changes as the map moves. */
export interface RunwayArea extends LatLon {
  readonly rangeM: number;
  readonly isClose: boolean;
  readonly bearingDeg: number;
}

export function areaAround({ lat, lon, zoom, bearingDeg }: View): RunwayArea {
  const isClose = zoom >= PAINT_ZOOM - 1;
  const stepDeg = isClose ? 0.125 : 1;
  const rounded = (degrees: number): number => stepDeg * Math.round(degrees / stepDeg);
  return {
    lat: rounded(lat),
    lon: rounded(lon),
    rangeM: isClose ? 45_000 : 450_000,
    isClose,
    bearingDeg: 15 * Math.round(bearingDeg / 15),
  };
}

/** A share of a runway's true width in pixels, at least `leastPx`, plus `morePx`. */
function trueWidth(share: number, leastPx: (zoom: number) => number, morePx = 0): ExpressionSpecification {
  const stops = spread(8, 22, 14).flatMap((zoom): [number, ExpressionSpecification] => [
    zoom,
    ['+', morePx, ['max', leastPx(zoom), ['*', ['get', 'mapWidthM'], (share * 2 ** zoom) / PIXEL_M]]],
  ]);
  return ['interpolate', ['exponential', 2], ['zoom'], ...stops];
}

function partOf(
  part: string,
  minzoom: number,
): { source: string; filter: ExpressionSpecification; minzoom: number } {
  return { source: 'runways', filter: ['==', ['get', 'part'], part], minzoom };
}

function pavementLayers(isDark: boolean): LayerSpecification[] {
  const leastPx = (zoom: number): number => Math.min(7, 1.7 * (zoom - 7));
  const pavement = { ...partOf('pavement', RUNWAY_ZOOM), type: 'line' } as const;
  const paint = { 'line-color': PAVEMENT, 'line-width': trueWidth(1, leastPx) };
  const { text, halo } = isDark ? DARK : LIGHT;
  return [
    {
      ...pavement,
      id: 'runway-edges',
      paint: { 'line-color': isDark ? text : halo, 'line-width': trueWidth(1, leastPx, 2) },
    },
    { ...pavement, id: 'typed-runways', filter: ['all', pavement.filter, ['!', ['has', 'name']]], paint },
    { ...pavement, id: 'runways', filter: ['has', 'name'], paint },
  ];
}

/** The paint goes over the results, one of which is the runway's centre line. */
function markingLayers(isDark: boolean): LayerSpecification[] {
  const { ink, halo } = isDark ? DARK : LIGHT;
  const text = { 'text-field': ['get', 'designator'] as ExpressionSpecification, 'text-font': FONT };
  return [
    {
      ...partOf('dashes', DASHES_ZOOM),
      maxzoom: PAINT_ZOOM,
      id: 'runway-dashes',
      type: 'line',
      paint: { 'line-color': PAINT, 'line-width': 1, 'line-dasharray': [4, 4], 'line-opacity': 0.85 },
    },
    {
      ...partOf('paint', PAINT_ZOOM),
      id: 'runway-paint',
      type: 'fill',
      paint: { 'fill-color': PAINT, 'fill-opacity': 0.85 },
    },
    {
      ...partOf('number', NUMBER_ZOOM),
      id: 'runway-numbers',
      type: 'symbol',
      layout: {
        ...text,
        'text-size': trueWidth(0.48, () => 1),
        'text-rotate': ['get', 'courseDeg'],
        'text-rotation-alignment': 'map',
        'text-allow-overlap': true,
        'text-ignore-placement': true,
      },
      paint: { 'text-color': PAINT, 'text-halo-color': PAINT, 'text-halo-width': 0.3 },
    },
    {
      ...partOf('label', LABEL_ZOOM),
      id: 'runway-names',
      type: 'symbol',
      layout: { ...text, 'text-size': 11, 'text-anchor': ['get', 'anchor'], 'text-radial-offset': 0.5 },
      paint: { 'text-color': ink, 'text-halo-color': halo, 'text-halo-width': 1.4 },
    },
  ];
}

export async function runwaysIn(
  area: RunwayArea,
  used: readonly UsedRunway[],
  file: SourceFile | undefined,
  isDark: boolean,
): Promise<StylePart> {
  const ends = await endsAround(area, area.rangeM, used, file);
  const features = ends.flatMap((end) => runwayShapes(end, area.isClose, area.bearingDeg));
  return {
    sources: { runways: { type: 'geojson', data: { type: 'FeatureCollection', features }, tolerance: 0 } },
    layers: pavementLayers(isDark),
    labels: markingLayers(isDark),
  };
}
