import type { Gunzip, Unzlib } from 'fflate';
import { LIMITS, requireSize } from './source-file.ts';

/** Small enough that one piece cannot inflate to far beyond the size limit. */
const PIECE_BYTES = 32_768;

/** Inflates piece by piece, so that data which would be too large is refused before it fills the memory. */
export function inflate(packed: Uint8Array, stream: Gunzip | Unzlib, name: string): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  stream.ondata = (piece) => {
    pieces.push(piece);
    requireSize(name, (length += piece.length), LIMITS.fileBytes);
  };
  for (let at = 0; at < packed.length; at += PIECE_BYTES)
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  const whole = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}
