// Replaces a file whole or not at all, whatever stops the command.
import * as fs from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const PERMISSION_BITS = 0o777;

export type Write = (block: string | Uint8Array) => Promise<void>;

/** Only root may give a file away, but anyone may keep a group of their own. A disk such as FAT refuses all three. */
async function copyAccess(draft: string, { uid, gid, mode }: fs.Stats): Promise<void> {
  await fs.promises
    .chown(draft, uid, gid)
    .catch(() => fs.promises.chown(draft, -1, gid))
    .catch(() => undefined);
  await fs.promises.chmod(draft, mode & PERMISSION_BITS).catch(() => undefined);
}

/**
 * Fills a temporary file beside `path`, which is no link, and then renames it. Every step is asynchronous, since Node
 * hears a signal only while it waits.
 */
export async function writeWhole(path: string, fill: (write: Write) => Promise<void>): Promise<void> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  const draft = join(dirname(path), `.sightline-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  function cleanUp(): void {
    fs.rmSync(draft, { force: true });
    process.off('exit', cleanUp);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
  function stop(signal: NodeJS.Signals): void {
    cleanUp();
    // A shell stops its script only if the command dies of the signal. A container's first process cannot.
    process.kill(process.pid, signal);
    process.exit(128 + constants.signals[signal]);
  }
  process.on('exit', cleanUp);
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const descriptor = fs.openSync(draft, 'wx', existing && existing.mode & PERMISSION_BITS);
    try {
      await fill((block) => promisify(fs.writeFile)(descriptor, block));
      if (existing) await Promise.all([copyAccess(draft, existing), promisify(fs.fsync)(descriptor)]);
    } finally {
      await promisify(fs.close)(descriptor);
    }
    await fs.promises.rename(draft, path);
  } finally {
    cleanUp();
  }
}
