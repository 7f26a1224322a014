import { clamp } from '../../geodesy/angles.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { shadeTile, TILE_PX, WIDEST_CELL_PX, type ReliefLook } from './relief-tile.ts';
import type { StylePart } from './style.ts';
import { serveTiles } from './tile-protocol.ts';

/** Tiles that are shaded as the map asks for them, until `close` is called. */
export function openRelief(grids: readonly ElevationGrid[], look: ReliefLook): StylePart & { close(): void } {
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
    sources: { relief: { type: 'raster', tiles: [template], tileSize: TILE_PX, maxzoom } },
    layers: [{ id: 'relief', type: 'raster', source: 'relief', paint: { 'raster-fade-duration': 0 } }],
    close,
  };
}
