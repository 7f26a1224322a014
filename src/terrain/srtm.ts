import { InputError, quoted } from '../geodesy/input-error.ts';
import type { ElevationGrid } from './grid.ts';

/** Columns and rows at 3″, at 1″, and at 2″ by 1″ as beyond 50°. The edges are shared with the next tiles. */
const SIZES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
] as const;

function bigEndianInt16s({ buffer, byteOffset, length }: Uint8Array): Int16Array {
  const view = new DataView(buffer, byteOffset, length);
  const values = new Int16Array(length / 2);
  for (let index = 0; index < values.length; index++) values[index] = view.getInt16(2 * index);
  return values;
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

  return {
    name,
    westLon: /w/i.test(eastWest!) ? -Number(lon) : Number(lon),
    northLat: (/s/i.test(northSouth!) ? -Number(lat) : Number(lat)) + 1,
    lonStepDeg: 1 / (columns - 1),
    latStepDeg: 1 / (rows - 1),
    columns,
    rows,
    rimCells: 0,
    heightsM: bigEndianInt16s(bytes),
  };
}
