// A tile server of our own, and the tiles and PMTiles archives that it serves.
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { GeoJSONVT } from '@maplibre/geojson-vt';
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import { encode } from 'fast-png';
import { zxyToTileId } from 'pmtiles';

export function plainTile(colour) {
  const data = Uint8Array.from({ length: 3 * 16 * 16 }, (_, at) => colour[at % 3]);
  return Buffer.from(encode({ data, width: 16, height: 16, channels: 3 }));
}

/** `layers` holds a list of GeoJSON features by each layer's name. */
export function vectorTile(layers, z, x, y) {
  const tiles = Object.entries(layers).flatMap(([name, features]) => {
    const tile = new GeoJSONVT({ type: 'FeatureCollection', features }, { maxZoom: 14 }).getTile(z, x, y);
    return tile ? [[name, tile]] : [];
  });
  return Buffer.from(fromGeojsonVt(Object.fromEntries(tiles), { version: 2 }));
}

function varint(value) {
  return value < 128 ? [value] : [128 | (value % 128), ...varint(Math.floor(value / 128))];
}

/** Laid out as version 3 of the PMTiles specification. `tiles` is a list of `[z, x, y, bytes]`. */
export function archiveOf(tiles, { isVector = false, metadata = {}, bounds = [-180, -85, 180, 85] } = {}) {
  const entries = tiles
    .map(([z, x, y, bytes]) => ({ id: zxyToTileId(z, x, y), bytes: isVector ? gzipSync(bytes) : bytes }))
    .sort((a, b) => a.id - b.id);
  const numbers = [
    entries.length,
    ...entries.map(({ id }, index) => id - (entries[index - 1]?.id ?? 0)),
    ...entries.map(() => 1),
    ...entries.map(({ bytes }) => bytes.length),
    ...entries.map((_, index) => (index === 0 ? 1 : 0)),
  ];
  const sections = [
    gzipSync(Buffer.from(numbers.flatMap(varint))),
    gzipSync(JSON.stringify(metadata)),
    Buffer.alloc(0),
    Buffer.concat(entries.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  sections.forEach(({ length }, index) => {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * index);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * index);
    offset += length;
  });
  const zooms = tiles.map(([z]) => z);
  header.set([1, 2, isVector ? 2 : 1, isVector ? 1 : 2, Math.min(...zooms), Math.max(...zooms)], 96);
  bounds.forEach((degrees, index) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * index));
  return Buffer.concat([header, ...sections]);
}

/**
 * `answer` gives a path's body, as bytes or as JSON, or an HTTP status. It may give a promise of one. Paths with "whole"
 * in them ignore ranges. `abandoned` lists those that were given up unanswered.
 */
export async function serveTiles(answer) {
  const [asked, abandoned] = [[], []];
  const server = createServer(async (request, response) => {
    asked.push(request.url);
    response.on('close', () => response.writableEnded || abandoned.push(request.url));
    const found = (await answer(request.url)) ?? 404;
    response.setHeader('access-control-allow-origin', '*');
    if (typeof found === 'number') return void response.writeHead(found).end();
    const body = Buffer.isBuffer(found) ? found : Buffer.from(JSON.stringify(found));
    const [, from, to] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
    if (from === undefined || request.url.includes('whole')) return void response.end(body);
    response.writeHead(206).end(body.subarray(Number(from), Number(to) + 1));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => (server.closeAllConnections(), server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, asked, abandoned, close };
}
