import { decode } from 'fast-png';
import { InputError, messageOf } from '../base/input-error.ts';
import { grouped } from '../base/lists.ts';
import type { Cache } from '../files/cache.ts';
import { clamp, cosDeg, DEGREES_PER_RADIAN, sinDeg } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';
import { LOWEST_M, MAX_DOWNLOAD_PLACES, METRES_PER_DEGREE, type ElevationGrid } from './grid.ts';

const TERRARIUM_URL = 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium';
const TILE = 256;
const FINEST_ZOOM = 12;
const MAX_TILES_ACROSS = 8;
const NEAR_RANGE_M = 15_000;
const MERCATOR_LIMIT_LAT = 85.05;
const AT_ONCE = 4;

export interface TerrariumOptions {
  readonly cache: Cache;
  readonly baseUrl?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** A block of tiles. Its columns may run past 180°. */
interface Block {
  readonly zoom: number;
  readonly left: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
}

/** From 0 at the top of the Web Mercator square to 1 at its bottom. */
function mercatorY(lat: number): number {
  return 0.5 - Math.atanh(sinDeg(clamp(lat, -MERCATOR_LIMIT_LAT, MERCATOR_LIMIT_LAT))) / (2 * Math.PI);
}

function latitudeOf(y: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) * DEGREES_PER_RADIAN;
}

function blockAround({ lat, lon }: LatLon, rangeM: number): Block {
  const latDeg = rangeM / METRES_PER_DEGREE;
  const lonDeg = Math.min(179, latDeg / cosDeg(Math.min(89, Math.abs(lat) + latDeg)));
  for (let zoom = FINEST_ZOOM; ; zoom--) {
    const tile = (share: number): number => Math.floor(share * 2 ** zoom);
    const [left, top] = [tile((lon - lonDeg + 180) / 360), tile(mercatorY(lat + latDeg))];
    const across = Math.min(2 ** zoom, tile((lon + lonDeg + 180) / 360) - left + 1);
    const down = tile(mercatorY(lat - latDeg)) - top + 1;
    if (Math.max(across, down) <= MAX_TILES_ACROSS) return { zoom, left, top, across, down };
  }
}

async function tileHeightsM(
  path: string,
  { cache, baseUrl = TERRARIUM_URL, signal }: TerrariumOptions,
): Promise<Float32Array> {
  try {
    const cached = await cache.get(`terrarium/${path}`);
    const response = cached ? undefined : await fetch(`${baseUrl}/${path}`, { signal });
    if (response && !response.ok) throw new Error(`HTTP ${response.status}`);
    const bytes = cached ?? new Uint8Array(await response!.arrayBuffer());
    const { data, channels, width, height, palette } = decode(bytes);
    if (width !== TILE || height !== TILE) throw new Error(`it is ${width} by ${height} pixels`);
    if (!cached) await cache.set(`terrarium/${path}`, bytes);
    return Float32Array.from({ length: TILE * TILE }, (_, pixel) => {
      const [colours, at] = palette ? [palette[data[pixel]!]!, 0] : [data, pixel * channels];
      return colours[at]! * 256 + colours[at + 1]! + colours[at + 2]! / 256 - 32_768;
    });
  } catch (error) {
    signal?.throwIfAborted();
    throw new InputError(
      `The terrain tile ${path} could not be loaded (${messageOf(error)}). Check the connection and try again, or use terrain files.`,
    );
  }
}

/** Web Mercator's columns are already even in longitude, so only the rows are resampled. */
function gridOf({ zoom, left, top, across, down }: Block, mosaicM: Float32Array): ElevationGrid {
  const [columns, rows, worldPixels] = [across * TILE, down * TILE, TILE * 2 ** zoom];
  const northLat = latitudeOf((top * TILE + 0.5) / worldPixels);
  const latStepDeg = (northLat - latitudeOf(((top + down) * TILE - 0.5) / worldPixels)) / (rows - 1);
  const heightsM = new Int16Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const y = clamp(
      mercatorY(northLat - row * latStepDeg) * worldPixels - top * TILE - 0.5,
      0,
      rows - 1.000001,
    );
    for (let column = 0, above = Math.floor(y) * columns; column < columns; column++, above++) {
      // The tiles hold the sea floor too, which is raised before it can be blended with a coast.
      const floorM = mosaicM[above]! < 0 && mosaicM[above + columns]! < 0 ? LOWEST_M : 0;
      const northM = Math.max(floorM, mosaicM[above]!);
      const southM = Math.max(floorM, mosaicM[above + columns]!);
      heightsM[row * columns + column] = Math.round(northM + (y % 1) * (southM - northM));
    }
  }
  const lonStepDeg = 360 / worldPixels;
  const westLon = (left * TILE + 0.5) * lonStepDeg - 180;
  return {
    name: `Terrarium tiles, zoom ${zoom}`,
    westLon,
    northLat,
    lonStepDeg,
    latStepDeg,
    columns,
    rows,
    rimCells: 0.5,
    heightsM,
  };
}

/** A wide block, and a fine one close in. */
function listBlocks(centre: LatLon, rangeM: number): Block[] {
  const [wide, near] = [blockAround(centre, rangeM), blockAround(centre, Math.min(rangeM, NEAR_RANGE_M))];
  return near.zoom > wide.zoom ? [wide, near] : [wide];
}

async function fetchBlock(block: Block, options: TerrariumOptions): Promise<ElevationGrid> {
  const { zoom, left, top, across, down } = block;
  const mosaicM = new Float32Array(across * down * TILE * TILE);
  const indices = Array.from({ length: across * down }, (_, index) => index);
  for (let done = 0; done < indices.length; done += AT_ONCE) {
    options.onProgress?.(done / indices.length);
    await Promise.all(
      indices.slice(done, done + AT_ONCE).map(async (index) => {
        const [column, row] = [index % across, Math.floor(index / across)];
        const heightsM = await tileHeightsM(
          `${zoom}/${(left + column + 2 ** zoom) % 2 ** zoom}/${top + row}.png`,
          options,
        );
        for (let line = 0; line < TILE; line++) {
          mosaicM.set(
            heightsM.subarray(line * TILE, (line + 1) * TILE),
            ((row * TILE + line) * across + column) * TILE,
          );
        }
      }),
    );
  }
  return gridOf(block, mosaicM);
}

/** Terrain round one place or several, from the public Terrarium tiles. Neighbours share a grid where they can. */
export async function fetchTerrarium(
  centres: LatLon | readonly LatLon[],
  rangeM: number,
  options: TerrariumOptions,
): Promise<ElevationGrid[]> {
  const places = [centres].flat();
  if (places.length > MAX_DOWNLOAD_PLACES)
    throw new InputError(
      `Terrain is downloaded for up to ${MAX_DOWNLOAD_PLACES} places at a time, and there are ${places.length}. Filter them or select one, or use terrain files.`,
    );
  const blocks = grouped(
    places.flatMap((place) => listBlocks(place, rangeM)),
    (block) => JSON.stringify(block),
  ).map(([block]) => block!);
  const grids: ElevationGrid[] = [];
  for (const [index, block] of blocks.entries()) {
    const onProgress = (fraction: number): void => options.onProgress?.((index + fraction) / blocks.length);
    grids.push(await fetchBlock(block, { ...options, onProgress }));
  }
  return grids;
}
