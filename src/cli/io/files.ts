import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf, MissingFile } from '../../base/input-error.ts';
import { isSidecarOf } from '../../files/sidecars.ts';
import { LIMITS, requireSize, type SourceFile } from '../../files/source-file.ts';
import { limitHeapGrowth } from './heap.ts';
import { protectInput } from './overwrite.ts';

/** JSON takes several times the bytes of a table for each record. */
const LARGE_FILE_BYTES = { json: 50e6, other: 10e6 };

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  EISDIR: 'it is a folder. Give a file',
  EACCES: 'permission is denied. Choose another path',
  ENOSPC: 'the disk is full. Free some space',
};

/** Turns a file system error into an `InputError`, and returns any other unchanged. */
export function fileError(error: unknown, action: string, path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  const Fault = code === 'ENOENT' ? MissingFile : InputError;
  return syscall
    ? new Fault(`Cannot ${action} "${path}": ${CAUSES[code ?? ''] ?? messageOf(error)}.`)
    : error;
}

/** `-` is standard input. */
export async function* readChunks(path: string, chunkBytes?: number): AsyncGenerator<Uint8Array> {
  protectInput(path);
  try {
    yield* (
      path === '-' ? process.stdin : fs.createReadStream(path, { highWaterMark: chunkBytes })
    ) as AsyncIterable<Uint8Array>;
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

export async function readSource(path: string): Promise<SourceFile> {
  const name = path === '-' ? 'standard input' : basename(path);
  const stats = path === '-' ? undefined : await fs.promises.stat(path).catch(() => undefined);
  requireSize(name, stats?.size ?? 0, LIMITS.fileBytes);
  if ((stats?.size ?? 0) > LARGE_FILE_BYTES[/json$/i.test(name) ? 'json' : 'other'])
    limitHeapGrowth('large file');
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of readChunks(path, stats?.size || undefined)) {
    chunks.push(chunk);
    requireSize(name, (length += chunk.length), LIMITS.fileBytes);
  }
  const { buffer, byteOffset } = chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
  return { name, bytes: new Uint8Array(buffer, byteOffset, length) };
}

/** The files in the same folder that belong with this one, such as its .prj. */
export async function readSidecars(path: string, { name }: SourceFile): Promise<SourceFile[]> {
  const folder = dirname(path);
  // A pipe has no folder to list.
  const names = await fs.promises.readdir(folder).catch(() => []);
  return Promise.all(
    names.filter((each) => isSidecarOf(name, each)).map((each) => readSource(join(folder, each))),
  );
}
