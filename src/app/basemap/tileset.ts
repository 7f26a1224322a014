// A map made of one set of tiles, which comes with no style.
import { bboxPolygon } from '@turf/turf';
import type {
  LayerSpecification,
  RasterDEMSourceSpecification,
  RasterSourceSpecification,
  VectorSourceSpecification,
} from 'maplibre-gl';
import { DARK, LIGHT } from '../../cartography/map-colours.ts';
import { neutralLayers, themeOf, USUAL_LAYERS } from './neutral.ts';
import type { Basemap } from './style.ts';

/** A basemap that has been read and checked, and can be styled for either theme with no more requests. */
export type Opened = (isDark: boolean) => Basemap;

export interface Tileset {
  readonly source: RasterSourceSpecification | RasterDEMSourceSpecification | VectorSourceSpecification;
  /** Only for vector tiles. */
  readonly layerNames?: readonly string[];
  /** The names are those of a few tiles, and other tiles may have more. */
  readonly isSampled?: boolean;
  readonly credit: string;
}

type Bounds = [west: number, south: number, east: number, north: number];

export const WHOLE_EARTH: Bounds = [-180, -85.06, 180, 85.06];

/** Of a TileJSON, or of a PMTiles file's metadata. */
export function listedLayers({ vector_layers: layers }: { vector_layers?: unknown }): string[] {
  return Array.isArray(layers)
    ? layers.map((layer: { id?: unknown } | null) => layer?.id).filter((id) => typeof id === 'string')
    : [];
}

/** Tiles with their own coasts get a plain ground, or the offline map's rougher coast would show beside theirs. */
function backdrop(
  names: readonly string[],
  bounds: Bounds,
  minzoom: number,
  isDark: boolean,
): Pick<Basemap, 'sources' | 'layers'> {
  const hasLand = names.includes('earth');
  if (!hasLand && !names.includes('ocean') && !(names.includes('water') && names.includes('transportation')))
    return { sources: {}, layers: [] };
  const paint = { 'fill-color': (isDark ? DARK : LIGHT)[hasLand ? 'sea' : 'land'], 'fill-antialias': false };
  return {
    sources: { backdrop: { type: 'geojson', data: bboxPolygon(bounds) } },
    layers: [{ id: 'backdrop', type: 'fill', source: 'backdrop', minzoom, paint }],
  };
}

export function mapOfTiles({ source, layerNames = [], isSampled, credit }: Tileset): Opened {
  const { bounds = WHOLE_EARTH, minzoom = 0 } = source;
  const isRaster = source.type === 'raster';
  const namesTowns = isRaster || layerNames.some((name) => themeOf(name) === 'place');
  const raster: LayerSpecification = {
    id: 'tiles',
    type: 'raster',
    source: 'tiles',
    paint: { 'raster-fade-duration': 0 },
  };
  const hillshade: LayerSpecification = { id: 'tiles', type: 'hillshade', source: 'tiles' };
  return (isDark) => {
    const ground = backdrop(layerNames, bounds, minzoom, isDark);
    const names = [...layerNames, ...(isSampled ? USUAL_LAYERS : [])];
    return {
      sources: { ...ground.sources, tiles: source },
      layers: [
        ...ground.layers,
        ...(source.type === 'vector'
          ? neutralLayers('tiles', names, isDark)
          : [isRaster ? raster : hillshade]),
      ],
      isWhole: namesTowns && bounds[2] - bounds[0] > 350,
      credit,
      reach: { bounds, minZoom: minzoom },
    };
  };
}
