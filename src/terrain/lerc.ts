// Two things that geotiff.js loses when it decodes LERC 2.

const END_OF_RUNS = -32_768;

/**
 * The header is "Lerc2 ", a version, a checksum from version 3, rows, columns, bands from version 4, valid pixels,
 * three more integers and three doubles. Then come the mask's length and its runs.
 */
function headerOf(view: DataView): { pixels: number; bands: number; valid: number; runsAt: number } {
  const whole = (at: number): number => view.getInt32(at, true);
  const version = whole(6);
  const rowsAt = version >= 3 ? 14 : 10;
  const validAt = rowsAt + (version >= 4 ? 12 : 8);
  return {
    pixels: whole(rowsAt) * whole(rowsAt + 4),
    bands: version >= 4 ? whole(rowsAt + 8) : 1,
    valid: whole(validAt),
    runsAt: validAt + 44,
  };
}

/** Where bytes would not compress, they end the blob as they are, and geotiff.js hands back the whole blob. */
export function lercData(blob: ArrayBufferLike, decoded: ArrayBufferLike): ArrayBufferLike {
  const { pixels, bands } = headerOf(new DataView(blob));
  return decoded === blob ? blob.slice(-pixels * bands) : decoded;
}

/** Tells which pixels have no data, and would otherwise read as 0 m. Undefined if all have. */
export function lercVoids(blob: ArrayBufferLike): ((pixel: number) => boolean) | undefined {
  const view = new DataView(blob);
  const { pixels, valid, runsAt } = headerOf(view);
  if (valid === pixels) return undefined;
  if (valid === 0) return () => true;
  const mask = new Uint8Array(Math.ceil(pixels / 8));
  // A run is so many bytes as they are, or if negative, one byte so many times.
  for (let at = runsAt, filled = 0; view.getInt16(at, true) !== END_OF_RUNS;) {
    const count = view.getInt16(at, true);
    if (count > 0) mask.set(new Uint8Array(blob, at + 2, count), filled);
    else mask.fill(view.getUint8(at + 2), filled, filled - count);
    at += 2 + Math.max(1, count);
    filled += Math.abs(count);
  }
  return (pixel) => (mask[pixel >> 3]! & (128 >> (pixel & 7))) === 0;
}
