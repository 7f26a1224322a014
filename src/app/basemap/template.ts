// Tiles from an address such as https://{s}.example.com/{z}/{x}/{y}.png.
import { InputError } from '../../base/input-error.ts';
import { layerNamesIn } from '../../export/report/tiles.ts';
import { clamp, RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import type { View } from '../../scenario/scenario.ts';
import { readPlaceholders, tileAddress, type TileAddresses, type TileIndex } from './placeholders.ts';
import { fetchFresh, failureOf, hostOf, orUnreachable } from './request.ts';
import type { Tileset } from './tileset.ts';

/** Servers seldom have more, and the map stretches the last tiles that it has. */
const DEEPEST_ZOOM = { raster: 19, vector: 14 };

/** A template must say which tile it wants: by its column and row, its quadkey or its box. */
export function readTemplate(address: string): TileAddresses {
  const addresses = readPlaceholders(address);
  const template = addresses.tiles[0]!;
  const missing = ['{z}', '{x}', '{y}'].filter((placeholder) => !template.includes(placeholder));
  if (missing.length > 0 && !/\{(quadkey|bbox)/.test(template))
    throw new InputError(
      `The template lacks ${missing.join(' and ')}. Give one such as https://example.com/{z}/{x}/{y}.png.`,
    );
  return addresses;
}

export function tileAt({ lat, lon }: Pick<View, 'lat' | 'lon'>, z: number): TileIndex {
  const down = (1 - Math.asinh(Math.tan(clamp(lat, -85, 85) * RADIANS_PER_DEGREE)) / Math.PI) / 2;
  return [z, Math.min(2 ** z - 1, Math.floor(((lon + 180) / 360) * 2 ** z)), Math.floor(down * 2 ** z)];
}

function isImage(bytes: Uint8Array): boolean {
  return (
    /^(.PNG|GIF8|RIFF|[^]{4}ftyp)/.test(String.fromCharCode(...bytes.subarray(0, 12))) ||
    (bytes[0] === 0xff && bytes[1] === 0xd8)
  );
}

/** Tries a few tiles under the middle of the view, which shows that the address works and what kind they are. */
export async function openTemplate(address: string, view: View, signal?: AbortSignal): Promise<Tileset> {
  const { tiles, scheme } = readTemplate(address);
  const host = hostOf(address);
  const nearest = clamp(Math.round(view.zoom + 1), 1, DEEPEST_ZOOM.vector);
  // Many servers leave their CORS headers off a missing tile's answer, which then looks like no answer.
  const tries = await Promise.allSettled(
    [...new Set([nearest, nearest - 1, nearest >> 1, 0])].map((zoom) =>
      fetchFresh(tileAddress({ tiles, scheme }, tileAt(view, zoom)), signal),
    ),
  );
  const responses = tries.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
  if (responses.length === 0) throw failureOf(address, 0);
  const answered = responses.filter(({ ok }) => ok);
  const refusal = responses.find(({ status }) => status !== 404);
  if (answered.length === 0 && refusal) throw failureOf(address, refusal.status);
  const bodies = await Promise.all(
    answered.map(async (response) => new Uint8Array(await orUnreachable(address, response.arrayBuffer()))),
  );
  if (bodies.some(isImage))
    return {
      source: { type: 'raster', tiles, scheme, tileSize: 256, maxzoom: DEEPEST_ZOOM.raster },
      credit: '',
    };
  const layerNames = bodies.flatMap(layerNamesIn);
  if (layerNames.length > 0)
    return {
      source: { type: 'vector', tiles, scheme, maxzoom: DEEPEST_ZOOM.vector },
      layerNames,
      isSampled: true,
      credit: '',
    };
  throw new InputError(
    bodies.some(({ length }) => length > 0)
      ? `${host} sent something that is neither a picture nor a vector tile. Check the template, and its key.`
      : `${host} has no tile for the middle of this view. Check the template, try {-y} for {y}, or first move the map to where it has tiles.`,
  );
}
