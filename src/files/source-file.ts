import { InputError, messageOf, quoted } from '../base/input-error.ts';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Well above real use, and low enough to refuse before memory runs out. */
export const LIMITS = {
  fileBytes: 500_000_000,
  textBytes: 200_000_000,
  xmlBytes: 60_000_000,
  unzippedBytes: 800_000_000,
  nesting: 64,
  lineCharacters: 1_000_000,
  rows: 1_000_000,
} as const;

export function requireSize(name: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  throw new InputError(
    `${quoted(name)} is too large: ${Math.ceil(bytes / 1e6)} MB, where the limit is ${limit / 1e6} MB. Split it.`,
  );
}

/** `noun` is what the file holds, in the plural. */
export function requireCount(name: string, count: number, noun = 'features'): void {
  if (count > LIMITS.rows)
    throw new InputError(`${quoted(name)} has more than a million ${noun}, which is the limit. Split it.`);
}

/** The error for a library's failure to read a file. One that already says what is wrong is kept. */
export function damagedFile(name: string, format: string, cause: unknown): InputError {
  if (cause instanceof InputError) return cause;
  return new InputError(
    `${quoted(name)} is a truncated or damaged ${format} (${messageOf(cause)}). Download or save it again.`,
  );
}

export function requireDepth(depth: number, name: string): void {
  if (depth > LIMITS.nesting)
    throw new InputError(`${quoted(name)} is nested more than ${LIMITS.nesting} levels deep. Flatten it.`);
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2]! < 8;
}

export function isSqlite(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 16)) === 'SQLite format 3\0';
}

export function isTiff(bytes: Uint8Array): boolean {
  return ['73,73,42,0', '77,77,0,42', '73,73,43,0', '77,77,0,43'].includes(bytes.subarray(0, 4).join());
}
