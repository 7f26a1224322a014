import { addProtocol, removeProtocol } from 'maplibre-gl';

export interface Tile {
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

/**
 * Gives the map tiles that are made in the page, at the address `template`. Each call has a protocol of its own, so
 * the map never reuses an earlier one's tiles.
 */
export function serveTiles(
  load: (tile: Tile, signal: AbortSignal) => Promise<ArrayBuffer | ImageBitmap | undefined>,
): { template: string; close(): void } {
  const protocol = `tiles${crypto.getRandomValues(new Uint32Array(1))[0]}`;
  addProtocol(protocol, async ({ url }, { signal }) => {
    const [z = 0, x = 0, y = 0] = url.split('/').slice(-3).map(Number);
    return { data: (await load({ z, x, y }, signal)) ?? new ArrayBuffer(0) };
  });
  return { template: `${protocol}://{z}/{x}/{y}`, close: () => removeProtocol(protocol) };
}
