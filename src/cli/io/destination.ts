// Where an output path leads, and whether it may be written.
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { InputError } from '../../base/input-error.ts';
import { fileError } from './files.ts';

/** Where `/dev/stdout` and its like lead. Each name there is a descriptor that the shell has already opened. */
const DESCRIPTORS = /^\/(dev|proc\/(?<pid>\d+)(\/task\/\d+)?)\/fd$/;
const WRITE_BITS = 0o222;

/** Only a `file` is replaced. A `device` is also a pipe or an open descriptor, and is added to. */
export type Destination =
  | { readonly type: 'standard'; readonly descriptor: 1 | 2 }
  | { readonly type: 'file' | 'device'; readonly path: string };

/** Follows links one at a time, since the last may lead to a file that does not exist yet, or to a descriptor. */
function follow(path: string): Destination {
  // This also throws for a loop of links.
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory() || path.endsWith(sep))
    throw new InputError(`Cannot write "${path}": it is a folder. Give a file.`);
  const [folder, name] = [fs.realpathSync.native(dirname(path)), basename(path)];
  const descriptors = DESCRIPTORS.exec(folder);
  if (descriptors) {
    const isOwn = Number(descriptors.groups!.pid ?? process.pid) === process.pid;
    const descriptor = ([1, 2] as const).find((each) => isOwn && name === String(each));
    return descriptor ? { type: 'standard', descriptor } : { type: 'device', path };
  }
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    return { type: stats && !stats.isFile() ? 'device' : 'file', path: join(folder, name) };
  const target = fs.readlinkSync(path);
  // `join` would drop a ".." along with the name before it, which may be a link itself.
  return follow(isAbsolute(target) ? target : folder + sep + target);
}

/** Standard output if there is no path. Throws if it cannot be written. */
export function findDestination(path = '-'): Destination {
  if (path === '-') return { type: 'standard', descriptor: 1 };
  try {
    const destination = follow(path);
    if (destination.type !== 'file') return destination;
    // Renaming over a file asks nothing of its mode, and root is refused nothing, so the mode is read here.
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && (existing.mode & WRITE_BITS) === 0)
      throw new InputError(
        `Cannot write "${path}": it is read-only. Give another name, or make it writable.`,
      );
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    fs.accessSync(dirname(destination.path), fs.constants.W_OK);
    return destination;
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}
