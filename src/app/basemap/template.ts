// XYZ tiles, from an address such as https://{s}.example.com/{z}/{x}/{y}.png.
import { clamp, RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { InputError, quoted } from '../../geodesy/input-error.ts';
import type { View } from '../../scenario/scenario.ts';
import { fetchFresh, failureOf, hostOf, orUnreachable } from './request.ts';
import { layerNamesIn, type Tileset } from './tileset.ts';

/** Servers seldom have more, and the map stretches the last tiles that it has. */
const DEEPEST_ZOOM = { raster: 19, vector: 14 };

export function isTemplate(address: string): boolean {
  return /\{(z|zoom|x|-?y)\}/i.test(address);
}

/** In MapLibre's terms: an address for each server, and whether rows count from the south. */
export function readTemplate(address: string): { tiles: string[]; scheme: 'xyz' | 'tms' } {
  const template = address
    .replace(/\{(z|zoom|x|-?y|s|r)\}/gi, (placeholder) => placeholder.toLowerCase())
    .replaceAll('{zoom}', '{z}')
    .replaceAll('{-y}', '{y}')
    .replaceAll('{r}', '{ratio}');
  const [servers, listed, first, last] = /\{s\}|\{switch:([^}]+)\}|\{(\w)-(\w)\}/.exec(template) ?? [];
  const [from, to] = [first ?? 'a', last ?? 'c'].map((name) => name.charCodeAt(0)) as [number, number];
  const names =
    listed?.split(',') ??
    Array.from({ length: Math.max(1, to - from + 1) }, (_, index) => String.fromCharCode(from + index));
  const tiles = servers ? names.map((name) => template.replaceAll(servers, name)) : [template];
  const missing = ['{z}', '{x}', '{y}'].filter((placeholder) => !template.includes(placeholder));
  if (missing.length > 0)
    throw new InputError(
      `The template lacks ${missing.join(' and ')}. Give one such as https://example.com/{z}/{x}/{y}.png.`,
    );
  const unknown = /\{(?!(z|x|y|ratio)\})[^}]*\}/.exec(tiles[0]!)?.[0];
  if (unknown)
    throw new InputError(
      `The template has ${quoted(unknown)}, which is not a part of a tile's address. Put its value in its place.`,
    );
  return { tiles, scheme: /\{-y\}/i.test(address) ? 'tms' : 'xyz' };
}

export function tileAt(
  { lat, lon }: Pick<View, 'lat' | 'lon'>,
  z: number,
): [z: number, x: number, y: number] {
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
    [...new Set([nearest, nearest - 1, nearest >> 1, 0])].map((zoom) => {
      const [z, x, y] = tileAt(view, zoom);
      const values: Record<string, number | string> = {
        z,
        x,
        y: scheme === 'tms' ? 2 ** z - 1 - y : y,
        ratio: '',
      };
      return fetchFresh(
        tiles[0]!.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name])),
        signal,
      );
    }),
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
