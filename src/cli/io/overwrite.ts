import type { Command } from 'commander';
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../../engine/input/usage-error.ts';
import { flagOf, Flags } from './flags.ts';

const WRITTEN = ['output', 'save'];
const FILE_HINT = /\b(file|scenario)\b/;

/** A key that is the same for every path to one file, links included. Undefined for a device, such as a terminal. */
function identityOf(path: string): string | undefined {
  try {
    const stats =
      path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats) return join(realpathSync(dirname(resolve(path))), basename(path));
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined;
  }
}

/** Refuses, before any work is done, to write over a file that the command reads or also writes. */
export function requireSeparateFiles(command: Command, args: readonly string[], flags: Flags): void {
  const read = [
    ...args.filter((_, index) => FILE_HINT.test(command.registeredArguments[index]?.name() ?? '')),
    ...command.options
      .filter((option) => FILE_HINT.test(option.flags) && !WRITTEN.includes(option.attributeName()))
      .flatMap((option) => flags.all(option.attributeName())),
  ];
  const uses = new Map(read.map((path) => [identityOf(path), 'an input']));
  for (const name of WRITTEN) {
    const path = flags.text(name) ?? '-';
    const identity = path === '-' ? undefined : identityOf(path);
    if (identity === undefined) continue;
    if (uses.has(identity))
      throw new UsageError(
        `${flagOf(name)} "${path}" is also ${uses.get(identity)}, which it would replace. Give another name.`,
      );
    uses.set(identity, `the ${flagOf(name)} file`);
  }
}
