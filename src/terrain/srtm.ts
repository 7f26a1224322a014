import { InputError, quoted } from '../geodesy/input-error.ts';
import type { ElevationGrid } from './grid.ts';

/** Columns and rows at 3″, at 1″, and at 2″ by 1″ as beyond 50°. The edges are shared with the next tiles. */
const SIZES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
] as const;

function swapBytes(from: Uint8Array, into: Int16Array): void {
  for (let index = 0; index < into.length; index++)
    into[index] = (from[2 * index]! << 8) | from[2 * index + 1]!;
}

/** An SRTM tile is big-endian 16-bit metres, named for the centre of its south-west sample. */
export function readSrtm(name: string, bytes: Uint8Array): ElevationGrid {
  const [, northSouth, lat, eastWest, lon] = /([NS])(\d\d)_?([EW])(\d{3})[^/\\]*$/i.exec(name) ?? [];
  if (!lat || Number(lat) > 90 || Number(lon) > 180) {
    throw new InputError(
      `${quoted(name)} does not say where it lies. Name an SRTM tile for its south-west corner, as in N38W028.hgt.`,
    );
  }
  const size = SIZES.find(([columns, rows]) => bytes.length === 2 * columns * rows);
  if (!size) {
    throw new InputError(
      `${quoted(name)} has ${bytes.length} bytes, so it is truncated or not an SRTM tile, which has 2884802 or 25934402. Download it again.`,
    );
  }
  const [columns, rows] = size;
  const heightsM = new Int16Array(columns * rows);
  swapBytes(bytes, heightsM);
  return {
    name,
    westLon: /w/i.test(eastWest!) ? -Number(lon) : Number(lon),
    northLat: (/s/i.test(northSouth!) ? -Number(lat) : Number(lat)) + 1,
    lonStepDeg: 1 / (columns - 1),
    latStepDeg: 1 / (rows - 1),
    columns,
    rows,
    rimCells: 0,
    heightsM,
  };
}
