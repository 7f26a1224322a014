import { Gunzip } from 'fflate';
import { InputError, messageOf, quoted } from '../base/input-error.ts';
import { LIMITS, requireSize, type SourceFile } from './source-file.ts';

/** Small enough that one chunk cannot inflate to far beyond the size limit. */
const PIECE_BYTES = 65_536;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

export function withoutGz(name: string): string {
  return name.replace(/\.gz$/i, '');
}

/** The file itself, if it is not gzipped. */
export function unpackIfGzip(file: SourceFile): SourceFile {
  return isGzip(file.bytes) ? gunzip(file) : file;
}

export function gunzip({ name, bytes }: SourceFile): SourceFile {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    requireSize(`${name}, unpacked,`, (length += piece.length), LIMITS.fileBytes);
  });
  try {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      stream.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${quoted(name)} is a truncated or damaged gzip file (${messageOf(error)}). Download it again.`,
    );
  }
  const whole = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return { name: withoutGz(name), bytes: whole };
}
