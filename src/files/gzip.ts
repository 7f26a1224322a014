import { Gunzip } from 'fflate';
import { inflate } from './inflate.ts';
import { damagedFile, type SourceFile } from './source-file.ts';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

export function withoutGz(name: string): string {
  return name.replace(/\.gz$/i, '');
}

/** The file itself, if it is not gzipped. */
export function unpackIfGzip(file: SourceFile): SourceFile {
  const { name, bytes } = file;
  if (!isGzip(bytes)) return file;
  try {
    return { name: withoutGz(name), bytes: inflate(bytes, new Gunzip(), `${name}, unpacked,`) };
  } catch (error) {
    throw damagedFile(name, 'gzip file', error);
  }
}
