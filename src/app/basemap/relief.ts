import { addProtocol, removeProtocol } from 'maplibre-gl';
import { clamp } from '../../geodesy/angles.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { shadeTile, TILE_PX, WIDEST_CELL_PX, type ReliefLook } from './relief-tile.ts';
import type { StylePart } from './style.ts';

/** Tiles that are shaded as the map asks for them, until `close` is called. */
export function openRelief(grids: readonly ElevationGrid[], look: ReliefLook): StylePart & { close(): void } {
  // A new name makes the map drop the tiles that it has.
  const protocol = `relief${crypto.getRandomValues(new Uint32Array(1))[0]}`;
  addProtocol(protocol, async ({ url }, { signal }) => {
    // Each tile is a task of its own, so that the page answers between them.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const [z = 0, x = 0, y = 0] = url.split('/').slice(-3).map(Number);
    const pixels = shadeTile(grids, { z, x, y }, look);
    return { data: pixels ? await createImageBitmap(new ImageData(pixels, TILE_PX)) : new ArrayBuffer(0) };
  });
  const finestDeg = grids.reduce((finest, { lonStepDeg }) => Math.min(finest, lonStepDeg), 360);
  const maxzoom = clamp(Math.floor(Math.log2((360 * WIDEST_CELL_PX) / (TILE_PX * finestDeg))), 0, 20);
  return {
    sources: { relief: { type: 'raster', tiles: [`${protocol}://{z}/{x}/{y}`], tileSize: TILE_PX, maxzoom } },
    layers: [{ id: 'relief', type: 'raster', source: 'relief', paint: { 'raster-fade-duration': 0 } }],
    close: () => removeProtocol(protocol),
  };
}
