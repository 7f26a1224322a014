// LERC keeps a block's voids in a mask of its own, which geotiff.js drops, so that they would read as 0 m.

const END_OF_RUNS = -32_768;

/** Tells which pixels of a LERC 2 blob have no data. Undefined if all have. */
export function lercVoids(blob: ArrayBufferLike): ((pixel: number) => boolean) | undefined {
  const view = new DataView(blob);
  const whole = (at: number): number => view.getInt32(at, true);
  // The header is "Lerc2 ", a version, a checksum from version 3, rows, columns, bands from version 4, valid pixels,
  // three more integers and three doubles.
  const version = whole(6);
  const rowsAt = version >= 3 ? 14 : 10;
  const validAt = rowsAt + (version >= 4 ? 12 : 8);
  const pixels = whole(rowsAt) * whole(rowsAt + 4);
  if (whole(validAt) === pixels) return undefined;
  if (whole(validAt) === 0) return () => true;
  const mask = new Uint8Array(Math.ceil(pixels / 8));
  // After the mask's length come its runs: so many bytes as they are, or if negative, one byte so many times.
  for (let at = validAt + 44, filled = 0; view.getInt16(at, true) !== END_OF_RUNS;) {
    const count = view.getInt16(at, true);
    if (count > 0) mask.set(new Uint8Array(blob, at + 2, count), filled);
    else mask.fill(view.getUint8(at + 2), filled, filled - count);
    at += 2 + Math.max(1, count);
    filled += Math.abs(count);
  }
  return (pixel) => (mask[pixel >> 3]! & (128 >> (pixel & 7))) === 0;
}
