import { open } from 'node:fs/promises';
import { isatty } from 'node:tty';
import { findDestination, type Destination } from './destination.ts';
import { fileError } from './files.ts';
import { escapeControls } from './terminal.ts';
import { writeWhole, type Write } from './whole-file.ts';

const WRITE_CHARACTERS = 1 << 18;

type Content = Iterable<string> | AsyncIterable<string> | Uint8Array;

function* joinInBlocks(pieces: Iterable<string>): Generator<string> {
  let block = '';
  for (const piece of pieces) {
    block += piece;
    if (block.length < WRITE_CHARACTERS) continue;
    yield block;
    block = '';
  }
  yield block;
}

async function writeInBlocks(content: Content, write: Write, isTerminal = false): Promise<void> {
  if (content instanceof Uint8Array) return write(content);
  const writeText = (text: string): Promise<void> => write(isTerminal ? escapeControls(text) : text);
  // Awaiting each of a million rows would take longer than writing it.
  for await (const block of Symbol.asyncIterator in content ? content : joinInBlocks(content))
    await writeText(block);
}

async function* withMark(text: Iterable<string> | AsyncIterable<string>): AsyncGenerator<string> {
  yield '\ufeff';
  yield* text;
}

async function writeTo(destination: Destination, content: Content): Promise<void> {
  if (destination.type === 'standard') {
    const stream = destination.descriptor === 1 ? process.stdout : process.stderr;
    const write: Write = (block) =>
      new Promise((done, fail) => stream.write(block, (error) => (error ? fail(error) : done())));
    return writeInBlocks(content, write, stream.isTTY);
  }
  if (destination.type === 'file')
    return writeWhole(destination.path, (write) => writeInBlocks(content, write));
  const device = await open(destination.path, 'a');
  try {
    await writeInBlocks(content, (block) => device.writeFile(block), isatty(device.fd));
  } finally {
    await device.close();
  }
}

/** To standard output if there is no path. Gives false if a reader such as `head` left early, which is no failure. */
export async function writeOutput(
  path: string | undefined,
  content: Content,
  hasByteOrderMark = false,
): Promise<boolean> {
  try {
    await writeTo(
      findDestination(path),
      hasByteOrderMark && !(content instanceof Uint8Array) ? withMark(content) : content,
    );
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return false;
    throw fileError(error, 'write', path ?? 'standard output');
  }
}
