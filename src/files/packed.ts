import { Unzlib, zlibSync } from 'fflate';
import { InputError } from '../base/input-error.ts';
import { inflate } from './inflate.ts';

const CHUNK = 0x8000;

/** zlib, then URL-safe base 64. */
export function packBytes(bytes: Uint8Array): string {
  const packed = zlibSync(bytes, { level: bytes.length > 4e6 ? 1 : 6 });
  let binary = '';
  for (let at = 0; at < packed.length; at += CHUNK)
    binary += String.fromCharCode(...packed.subarray(at, at + CHUNK));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]!) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

export function unpackBytes(text: string, what: string): Uint8Array {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = new Uint8Array(binary.length);
    for (let at = 0; at < packed.length; at++) packed[at] = binary.charCodeAt(at);
    const bytes = inflate(packed, new Unzlib(), what);
    // fflate does not check zlib's checksum, and one wrong character could otherwise move a coordinate.
    if (adler32(bytes) === new DataView(packed.buffer).getUint32(packed.length - 4)) return bytes;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError(`${what} is damaged or cut short. Ask for it again, whole.`);
}
