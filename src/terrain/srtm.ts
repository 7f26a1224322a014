import { InputError, quoted } from '../base/input-error.ts';
import type { ElevationGrid } from './grid.ts';

/** Columns and rows at 3″, at 1″, and at 2″ by 1″ as beyond 50°. The edges are shared with the next tiles. */
const SIZES = [
  [1201, 1201],
  [3601, 3601],
  [1801, 3601],
] as const;

/** Swaps the bytes of two samples at a time, in a copy. Typed arrays are little-endian wherever Node or a browser runs. */
function bigEndianInt16s(bytes: Uint8Array): Int16Array {
  const pairs = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(pairs.buffer).set(bytes);
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index]!;
    pairs[index] = ((pair & 0x00ff00ff) << 8) | ((pair >>> 8) & 0x00ff00ff);
  }
  return new Int16Array(pairs.buffer, 0, bytes.length / 2);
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
