import { once } from 'node:events';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from './files.ts';

const WRITE_CHARACTERS = 1 << 18;

type Pieces = Iterable<string> | AsyncIterable<string>;

async function writeInBlocks(
  pieces: Pieces | Uint8Array,
  write: (block: string | Uint8Array) => unknown,
): Promise<void> {
  if (pieces instanceof Uint8Array) return void (await write(pieces));
  let block = '';
  for await (const piece of pieces) {
    block += piece;
    if (block.length < WRITE_CHARACTERS) continue;
    await write(block);
    block = '';
  }
  await write(block);
}

/** An atomic write: to a temporary file, which is then renamed. A device or a pipe is written directly. */
export async function writeWhole(path: string, fill: (descriptor: number) => unknown): Promise<void> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  const isDevice = existing !== undefined && !existing.isFile();
  const target = existing && !isDevice ? fs.realpathSync(path) : path;
  const draft = isDevice ? path : join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const discard = (): void => (isDevice ? undefined : fs.rmSync(draft, { force: true }));
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  const descriptor = fs.openSync(draft, 'w', existing?.mode);
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    try {
      await fill(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!isDevice) fs.renameSync(draft, target);
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    discard();
  }
}

/** To standard output if there is no path. */
export async function writeOutput(path: string | undefined, pieces: Pieces | Uint8Array): Promise<void> {
  if (path === undefined || path === '-') {
    return writeInBlocks(pieces, (block) => process.stdout.write(block) || once(process.stdout, 'drain'));
  }
  try {
    await writeWhole(path, (descriptor) =>
      writeInBlocks(pieces, (block) => fs.writeFileSync(descriptor, block)),
    );
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}
