// The placeholders in an address of tiles, such as https://{s}.example.com/{z}/{x}/{y}.png.
import { InputError, quoted } from '../../base/input-error.ts';

export type TileIndex = [z: number, x: number, y: number];

export interface TileAddresses {
  /** One for each server. */
  readonly tiles: string[];
  /** In `tms`, rows count from the south. */
  readonly scheme: 'xyz' | 'tms';
}

/** Braces round JSON, which some servers take in a query, are no placeholder. */
const PLACEHOLDER = /\{[\w$.:,+ -]+\}/g;
const SERVERS = /\{s\}|\{switch:([^}]+)\}|\{(\w)-(\w)\}/;
/** Other programs' names for MapLibre's placeholders. */
const ALIASES: Record<string, string> = {
  '{zoom}': '{z}',
  '{-y}': '{y}',
  '{r}': '{ratio}',
  '{q}': '{quadkey}',
};
const MERCATOR_WIDTH_M = 2 * Math.PI * 6_378_137;
const MERCATOR_CODES = ['3857', '3785', '900913', '102100', '102113'];

function quadkey([z, x, y]: TileIndex): string {
  const digit = (bit: number): number => ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  return Array.from({ length: z }, (_, level) => digit(z - 1 - level)).join('');
}

/** West, south, east and north, in metres of Web Mercator. */
function mercatorBox([z, x, y]: TileIndex): string {
  const row = 2 ** z - 1 - y;
  return [x, row, x + 1, row + 1].map((edge) => (edge / 2 ** z - 0.5) * MERCATOR_WIDTH_M).join();
}

/** Every placeholder that MapLibre fills, with the value that it gives. */
const FILLERS: Record<string, (tile: TileIndex, scheme: TileAddresses['scheme']) => string | number> = {
  '{z}': ([z]) => z,
  '{x}': ([, x]) => x,
  '{y}': ([z, , y], scheme) => (scheme === 'tms' ? 2 ** z - 1 - y : y),
  '{ratio}': () => '',
  '{prefix}': ([, x, y]) => (x % 16).toString(16) + (y % 16).toString(16),
  '{quadkey}': quadkey,
  '{bbox-epsg-3857}': mercatorBox,
  '{bbox}': mercatorBox,
};

export function isTemplate(address: string): boolean {
  return address.search(PLACEHOLDER) >= 0;
}

function standardName(placeholder: string): string {
  const name = placeholder.toLowerCase();
  return ALIASES[name] ?? (name in FILLERS || name === '{s}' ? name : placeholder);
}

function forEachServer(template: string): string[] {
  const [servers, listed, first, last] = SERVERS.exec(template) ?? [];
  if (!servers) return [template];
  const [from, to] = [first ?? 'a', last ?? 'c'].map((name) => name.charCodeAt(0)) as [number, number];
  const names =
    listed?.split(',') ??
    Array.from({ length: Math.max(1, to - from + 1) }, (_, index) => String.fromCharCode(from + index));
  return names.map((name) => template.replaceAll(servers, name));
}

/** A server would read the box's metres in the other system, and send a picture of some other place. */
function requireMercator(template: string): void {
  const [, name, system = ''] = /[?&]([sc]rs)=([^&]+)/i.exec(template) ?? [];
  if (name && template.includes('{bbox') && !MERCATOR_CODES.some((code) => system.endsWith(code)))
    throw new InputError(
      `The template asks for ${quoted(system.replace(/%3A/gi, ':'))}, but the map is in Web Mercator. Give ${name}=EPSG:3857.`,
    );
}

/** In MapLibre's terms. A placeholder that it would send unfilled is refused. */
export function readPlaceholders(address: string): TileAddresses {
  const tiles = forEachServer(address.replace(PLACEHOLDER, standardName));
  const unknown = tiles[0]!.match(PLACEHOLDER)?.find((name) => !(name in FILLERS));
  if (unknown)
    throw new InputError(
      `The template has ${quoted(unknown)}, which the map cannot fill in. Put its value in its place, or use one of ${Object.keys(FILLERS).join(', ')}.`,
    );
  requireMercator(tiles[0]!);
  return { tiles, scheme: /\{-y\}/i.test(address) ? 'tms' : 'xyz' };
}

/** The address that the map would ask the first server for. */
export function tileAddress({ tiles, scheme }: TileAddresses, tile: TileIndex): string {
  return tiles[0]!.replace(PLACEHOLDER, (name) => String(FILLERS[name]!(tile, scheme)));
}
