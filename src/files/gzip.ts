import { Gunzip } from 'fflate';
import { InputError, messageOf, quoted } from '../base/input-error.ts';
import { inflate } from './inflate.ts';
import type { SourceFile } from './source-file.ts';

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
  try {
    return { name: withoutGz(name), bytes: inflate(bytes, new Gunzip(), `${name}, unpacked,`) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${quoted(name)} is a truncated or damaged gzip file (${messageOf(error)}). Download it again.`,
    );
  }
}
