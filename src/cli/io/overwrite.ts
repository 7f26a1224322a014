// Keeps the command from writing over a file that it reads, or writes twice. Files are told by what they are, not by name.
import { fstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../engine/input/usage-error.ts';
import { isSidecarOf } from '../../files/sidecars.ts';

interface Output {
  /** As a message calls it. */
  readonly name: string;
  readonly isReplaced: boolean;
}

/** By their identities. Module state is safe here, since a process is one run of the command. */
const outputs = new Map<string | undefined, Output>();

/** Reading or writing the file will say what is wrong with it. */
function unlessFailing<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The same for every way to one file, links included. Undefined for a device or a pipe, and if there is no file. */
function identifyFile(file: string | number): string | undefined {
  const stats = unlessFailing(() =>
    typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true }),
  );
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Records a path or a descriptor that will be written. Two outputs may share a file only if both add to it. */
export function claimOutput(file: string | number, output: Output): void {
  const identity = identifyFile(file) ?? (output.isReplaced ? String(file) : undefined);
  const other = outputs.get(identity);
  if (other && (other.isReplaced || output.isReplaced))
    throw new UsageError(
      `${other.name} and ${output.name} are one file, so one would replace the other. Give another name.`,
    );
  if (identity) outputs.set(identity, output);
}

function requireUnclaimed(file: string | number, use: string): void {
  const output = outputs.get(identifyFile(file));
  if (output)
    throw new UsageError(
      `${output.name} is also ${use}, which it would ${output.isReplaced ? 'replace' : 'change'}. Give another name.`,
    );
}

/** Every file is read past this guard, whichever flag named it. Its sidecars count even if they are not read. */
export function protectInput(path: string): void {
  if (outputs.size === 0) return;
  requireUnclaimed(path === '-' ? 0 : path, 'an input');
  for (const main of new Set([path, unlessFailing(() => realpathSync(path)) ?? path]))
    for (const name of unlessFailing(() => readdirSync(dirname(main))) ?? [])
      if (isSidecarOf(basename(main), name))
        requireUnclaimed(join(dirname(main), name), `a part of the input "${path}"`);
}
