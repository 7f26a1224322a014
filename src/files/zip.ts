import { unzipSync } from 'fflate';
import { damagedFile, LIMITS, requireSize, type SourceFile } from './source-file.ts';

function openZip(
  { name, bytes }: SourceFile,
  wanted: (entry: string, bytes: number) => boolean,
): SourceFile[] {
  try {
    const entries = unzipSync(bytes, {
      // macOS adds a metadata file for each real one, under __MACOSX or starting with "._".
      filter: (entry) => !/(^|\/)(__MACOSX\/|\._)/.test(entry.name) && wanted(entry.name, entry.originalSize),
    });
    return Object.entries(entries).map(([entry, content]) => ({ name: entry, bytes: content }));
  } catch (error) {
    throw damagedFile(name, 'zip file', error);
  }
}

/** The entries' names, without unpacking them. Refuses an archive that would unpack to too much. */
export function zipEntries(file: SourceFile, limitBytes: number = LIMITS.unzippedBytes): string[] {
  const names: string[] = [];
  let totalBytes = 0;
  openZip(file, (entry, bytes) => {
    names.push(entry);
    requireSize(`${file.name}, unpacked,`, (totalBytes += bytes), limitBytes);
    return false;
  });
  return names;
}

export function unzip(file: SourceFile, wanted: (entry: string) => boolean): SourceFile[] {
  zipEntries(file);
  return openZip(file, wanted);
}
