// Reads an external MapLibre style or TileJSON, and prepares it to be merged with the app's style.
import type { SourceSpecification, StyleSpecification } from 'maplibre-gl';
import { InputError } from '../../base/input-error.ts';
import { isRecord } from '../../files/json.ts';
import { readPlaceholders } from './placeholders.ts';
import { plainCredit } from './plain-credit.ts';
import { hostOf, orUnreachable, request, absoluteUrl } from './request.ts';
import { listedLayers, mapOfTiles, type Opened, type Tileset } from './tileset.ts';

type Json = Record<string, unknown>;

/**
 * What MapLibre draws by in a TileJSON, for each type of source. They go into the source itself, which refuses the
 * keys of another type.
 */
const COMMON_KEYS = ['tiles', 'minzoom', 'maxzoom', 'bounds', 'attribution'];
const TILEJSON_KEYS: Record<string, readonly string[]> = {
  vector: [...COMMON_KEYS, 'scheme', 'encoding', 'sparse'],
  raster: [...COMMON_KEYS, 'scheme', 'tileSize'],
  'raster-dem': [...COMMON_KEYS, 'scheme', 'tileSize', 'encoding'],
};
const ENCODINGS: Record<string, readonly string[]> = {
  vector: ['mvt', 'mlt'],
  'raster-dem': ['terrarium', 'mapbox', 'custom'],
};
/** A style is far smaller. This stops the address of some huge file from being read whole. */
const MAX_STYLE_BYTES = 30e6;

/** With the address that it came from after any redirects. `json` is absent for a PMTiles archive. */
async function fetchJson(
  address: string,
  signal: AbortSignal | undefined,
): Promise<{ json?: Json; base: string }> {
  const response = await request(address, signal);
  const base = response.url || address;
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  while (reader && text.length < MAX_STYLE_BYTES && (text.length < 8 || /^\s*(\{|$)/.test(text))) {
    const { value } = await orUnreachable(address, reader.read());
    if (!value) break;
    text += decoder.decode(value, { stream: true });
  }
  void reader?.cancel().catch(() => undefined);
  if (text.startsWith('PMTiles')) return { base };
  try {
    const json: unknown = JSON.parse(text);
    if (isRecord(json)) return { json, base };
  } catch {
    // Text that is not JSON gets the same message as JSON that is no style.
  }
  throw notAStyle(address);
}

function notAStyle(address: string): InputError {
  return new InputError(
    `${hostOf(address)} sent no map style. Give the address of a style.json, a TileJSON or a .pmtiles file, or a template with {z}/{x}/{y}.`,
  );
}

/** The reader of PMTiles loads only when one is opened. */
export async function archiveAt(origin: string | File, signal: AbortSignal | undefined): Promise<Tileset> {
  return (await import('./archive.ts')).openArchive(origin, signal);
}

function withUsableAddresses(source: Json, base: string): Json {
  const absolute = (value: unknown): unknown =>
    typeof value === 'string' ? absoluteUrl(value, base) : Array.isArray(value) ? value.map(absolute) : value;
  const keys = ['url', 'urls', 'data'].filter((key) => key in source);
  const templates = Array.isArray(source.tiles)
    ? source.tiles.map((address) => readPlaceholders(absoluteUrl(String(address), base)))
    : [];
  return {
    ...source,
    ...Object.fromEntries(keys.map((key) => [key, absolute(source[key])])),
    ...(templates.length > 0 && { tiles: templates.flatMap(({ tiles }) => tiles) }),
    ...(templates.some(({ scheme }) => scheme === 'tms') && { scheme: 'tms' }),
  };
}

function tilesIn(tileJson: Json, type: unknown, base: string): Json {
  const { scheme, encoding } = tileJson;
  // MapLibre takes any other value in a TileJSON to mean the usual one, but refuses it in a source.
  const given: Json = {
    ...tileJson,
    scheme: scheme === 'tms' ? scheme : undefined,
    encoding: ENCODINGS[String(type)]?.find((name) => name === encoding),
  };
  const keys = (TILEJSON_KEYS[String(type)] ?? COMMON_KEYS).filter((key) => (given[key] ?? null) !== null);
  return withUsableAddresses(Object.fromEntries(keys.map((key) => [key, given[key]])), base);
}

/** For a TileJSON that comes with no style to say. */
function typeOfTiles(
  { encoding, format, tiles }: Json,
  layerNames: readonly string[],
): Tileset['source']['type'] {
  if (encoding === 'terrarium' || encoding === 'mapbox') return 'raster-dem';
  const isVector = [encoding, format].some((name) => /^(pbf|mvt|mlt)$/.test(String(name)));
  return isVector || layerNames.length > 0 || /\.(pbf|mvt|mlt)\b/.test(String(tiles)) ? 'vector' : 'raster';
}

/** A source's TileJSON is read now, since it holds the credit and may have relative addresses of its own. */
async function completed(source: Json, base: string, signal: AbortSignal | undefined): Promise<Json> {
  const { url, ...rest } = source;
  if (typeof url !== 'string' || source.type === 'image') return withUsableAddresses(source, base);
  const address = absoluteUrl(url.replace(/^pmtiles:\/\//, ''), base);
  const found = url.startsWith('pmtiles://') ? undefined : await fetchJson(address, signal);
  if (found?.json)
    return { ...tilesIn(found.json, source.type, found.base), ...withUsableAddresses(rest, base) };
  const { source: own, credit } = await archiveAt(address, signal);
  return { attribution: credit, ...own, ...rest, tiles: own.tiles };
}

function spriteAt(sprite: unknown, base: string): StyleSpecification['sprite'] {
  if (typeof sprite === 'string') return absoluteUrl(sprite, base);
  return Array.isArray(sprite)
    ? sprite.filter(isRecord).map(({ id, url }) => ({ id: String(id), url: absoluteUrl(String(url), base) }))
    : undefined;
}

/**
 * Its camera, projection and 3D terrain are left out, since results are drawn on level ground. So are its glyphs:
 * a map has one server for them, and results' labels must not depend on what that has.
 */
async function mapOfStyle(style: Json, base: string, signal: AbortSignal | undefined): Promise<Opened> {
  const layers = (style.layers as unknown[]).filter(isRecord);
  const used = Object.entries(isRecord(style.sources) ? style.sources : {}).filter(
    (entry): entry is [string, Json] =>
      isRecord(entry[1]) && layers.some(({ source }) => source === entry[0]),
  );
  const sources = await Promise.all(
    used.map(async ([id, source]) => [id, await completed(source, base, signal)] as const),
  );
  const sprite = spriteAt(style.sprite, base);
  const { light, state } = style as Partial<StyleSpecification>;
  const basemap = {
    // The map checks these as it takes them.
    sources: Object.fromEntries(sources) as Record<string, SourceSpecification>,
    layers: layers as StyleSpecification['layers'],
    settings: { ...(sprite && { sprite }), ...(light && { light }), ...(state && { state }) },
    isWhole: layers.some(({ type }) => type === 'symbol' || type === 'raster'),
    credit: plainCredit(sources.map(([, { attribution }]) => attribution)),
  };
  return () => basemap;
}

export async function openStyle(address: string, signal: AbortSignal | undefined): Promise<Opened> {
  const { json, base } = await fetchJson(address, signal);
  if (!json) return mapOfTiles(await archiveAt(address, signal));
  if (Array.isArray(json.layers) && json.layers.length > 0 && !json.tiles)
    return mapOfStyle(json, base, signal);
  if (!Array.isArray(json.tiles)) throw notAStyle(address);
  const layerNames = listedLayers(json);
  const type = typeOfTiles(json, layerNames);
  return mapOfTiles({
    source: { ...(type !== 'vector' && { tileSize: 256 }), ...tilesIn(json, type, base), type },
    layerNames,
    isSampled: layerNames.length === 0,
    credit: plainCredit([json.attribution]),
  });
}
