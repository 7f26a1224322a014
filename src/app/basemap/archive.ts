// PMTiles archives, on a server or on this computer. Only the bytes of the tiles in view are ever read.
import { FetchSource, FileSource, PMTiles, TileType, type Header, type Source } from 'pmtiles';
import { InputError, messageOf, quoted } from '../../base/input-error.ts';
import { layerNamesIn } from '../../export/report/tiles.ts';
import { plainCredit } from './plain-credit.ts';
import { failureOf, hostOf, withTimeout } from './request.ts';
import { tileAt } from './template.ts';
import { serveTiles } from './tile-protocol.ts';
import { listedLayers, WHOLE_EARTH, type Tileset } from './tileset.ts';

function refusalOf(origin: File | string, error: unknown): InputError {
  const message = messageOf(error);
  const name = typeof origin === 'string' ? `The file at ${hostOf(origin)}` : quoted(origin.name);
  if (/magic number/.test(message))
    return new InputError(`${name} is not a PMTiles archive. Make one with "pmtiles convert".`);
  if (/spec version/.test(message))
    return new InputError(`${name} is not of PMTiles version 3. Convert it with "pmtiles convert".`);
  if (/Compression method/.test(message))
    return new InputError(
      `${name} is compressed in a way that browsers cannot read. Make it again with gzip.`,
    );
  if (typeof origin === 'string') {
    const status = /response code: (\d+)/.exec(message)?.[1];
    if (/Byte Serving/.test(message))
      return new InputError(
        `${hostOf(origin)} does not serve parts of a file (HTTP range requests). Use a server that does, or download the file and drop it here.`,
      );
    if (status || /fetch|network|load failed|timed out|timeout|abort/i.test(message))
      return failureOf(origin, Number(status ?? 0));
  }
  return new InputError(`${name} is damaged or cut short. Copy or download it again.`);
}

function boundsIn({ minLon, minLat, maxLon, maxLat }: Header): typeof WHOLE_EARTH {
  return minLon < maxLon && minLat < maxLat ? [minLon, minLat, maxLon, maxLat] : WHOLE_EARTH;
}

async function read(archive: PMTiles, origin: File | string): Promise<Tileset> {
  const header = await archive.getHeader();
  const { tileType, minZoom: minzoom, maxZoom: maxzoom } = header;
  if (typeof origin !== 'string' && header.tileDataOffset + (header.tileDataLength ?? 0) > origin.size)
    throw new Error('It is cut short.');
  const metadata =
    header.jsonMetadataLength > 0 ? ((await archive.getMetadata()) as Record<string, unknown> | null) : null;
  const bounds = boundsIn(header);
  const middle = { lat: (bounds[1] + bounds[3]) / 2, lon: (bounds[0] + bounds[2]) / 2 };
  // Reading a tile or two shows now whether they can be read at all.
  const samples = await Promise.all(
    [minzoom, maxzoom].map((zoom) => archive.getZxy(...tileAt(middle, zoom))),
  );
  const isVector = tileType === TileType.Mvt || tileType === TileType.Mlt;
  const { template } = serveTiles(
    async ({ z, x, y }, signal) => (await archive.getZxy(z, x, y, signal))?.data,
  );
  const source = { tiles: [template], bounds, minzoom, maxzoom };
  const credit = plainCredit([metadata?.attribution]);
  if (!isVector) return { source: { ...source, type: 'raster', tileSize: 256 }, credit };
  const listed = listedLayers(metadata ?? {});
  return {
    source: { ...source, type: 'vector', encoding: tileType === TileType.Mlt ? 'mlt' : 'mvt' },
    layerNames:
      listed.length > 0
        ? listed
        : samples.flatMap((tile) => (tile ? layerNamesIn(new Uint8Array(tile.data)) : [])),
    isSampled: listed.length === 0,
    credit,
  };
}

export async function openArchive(origin: File | string, signal?: AbortSignal): Promise<Tileset> {
  const bytes: Source = typeof origin === 'string' ? new FetchSource(origin) : new FileSource(origin);
  const refusal = new AbortController();
  // PMTiles takes a signal for a tile, but none for the header and the metadata.
  let whileOpening: AbortSignal | undefined = AbortSignal.any([withTimeout(signal), refusal.signal]);
  const archive = new PMTiles({
    getKey: () => bytes.getKey(),
    getBytes: (offset, length, forTile, etag) =>
      bytes.getBytes(offset, length, whileOpening ?? forTile, etag),
  });
  try {
    return await read(archive, origin);
  } catch (error) {
    // A server that ignores ranges would go on to send the whole file.
    refusal.abort();
    throw refusalOf(origin, error);
  } finally {
    whileOpening = undefined;
  }
}
