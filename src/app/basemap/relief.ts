import type { RasterLayerSpecification } from 'maplibre-gl';
import { clamp } from '../../geodesy/angles.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { shadeTile, TILE_PX, WIDEST_CELL_PX, type ReliefLook } from './relief-tile.ts';
import type { StylePart } from './style.ts';
import { serveTiles } from './tile-protocol.ts';

type Relief = StylePart & { close(): void };

/** The world's cells are only a blur this close, so their relief fades between these zooms. */
const WORLD_FADING_ZOOMS = [7, 9] as const;

/** Tiles that are shaded as the map asks for them, until `close` is called. */
export function openRelief(grids: readonly ElevationGrid[], look: ReliefLook, id = 'relief'): Relief {
  const { template, close } = serveTiles(async (tile, signal) => {
    // Each tile is a task of its own, so that the page answers between them.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const pixels = shadeTile(grids, tile, look);
    return pixels && createImageBitmap(new ImageData(pixels, TILE_PX));
  });
  const finestDeg = grids.reduce((finest, { lonStepDeg }) => Math.min(finest, lonStepDeg), 360);
  const maxzoom = clamp(Math.floor(Math.log2((360 * WIDEST_CELL_PX) / (TILE_PX * finestDeg))), 0, 20);
  return {
    sources: { [id]: { type: 'raster', tiles: [template], tileSize: TILE_PX, maxzoom } },
    layers: [{ id, type: 'raster', source: id, paint: { 'raster-fade-duration': 0 } }],
    close,
  };
}

/** It has no tint, since its cells would spill over the coasts. */
export function openWorldRelief(grid: ElevationGrid, isDark: boolean): Relief {
  const [id, [from, to]] = ['world-relief', WORLD_FADING_ZOOMS];
  const paint: RasterLayerSpecification['paint'] = {
    'raster-fade-duration': 0,
    'raster-opacity': ['interpolate', ['linear'], ['zoom'], from, 1, to, 0],
  };
  return {
    ...openRelief([grid], { isDark, isTinted: false }, id),
    layers: [{ id, type: 'raster', source: id, maxzoom: to, paint }],
  };
}
