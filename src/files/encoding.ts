import { InputError, quoted } from '../base/input-error.ts';
import { mention } from '../text/mentions.ts';
import { LIMITS, requireSize, type SourceFile } from './source-file.ts';

const MAX_STRAY_ZEROS = 2;
const LEGACY_ENCODING = 'windows-1252';
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

/** From a byte-order mark, the zero bytes of UTF-16, or an XML declaration. */
function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = (parity: number): number =>
    head.subarray(0, 200).filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const most = Math.min(200, head.length) / 4;
  if (zeros(1) > most && zeros(0) < most) return 'utf-16le';
  if (zeros(0) > most && zeros(1) < most) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    String.fromCharCode(...head.subarray(0, 100)),
  )?.[1];
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `The encoding ${quoted(encoding)} is not known. Give one such as utf-8 or windows-1251.`,
    );
  }
}

/** Turns bytes, in any number of chunks, into text with `\n` line ends. */
export class TextStream {
  private decoder: TextDecoder | undefined;
  private readonly strict = new TextDecoder('utf-8', { fatal: true });
  private held: Uint8Array = new Uint8Array();
  private started = false;
  private endedInReturn = false;
  /** Says so if the text was not UTF-8 and its code page had to be assumed. */
  warning: string | undefined;

  constructor(private readonly encoding?: string) {}

  /** The text that can be decoded so far. Set `isLast` on the last chunk, which may be empty. */
  push(chunk: Uint8Array, isLast = false): string {
    let bytes = chunk;
    if (this.held.length > 0) {
      bytes = new Uint8Array(this.held.length + chunk.length);
      bytes.set(this.held);
      bytes.set(chunk, this.held.length);
    }
    if (!this.started && (bytes.length >= 4 || isLast)) {
      this.started = true;
      const encoding = this.encoding ?? markedEncoding(bytes);
      this.decoder = encoding ? decoderFor(encoding) : undefined;
    }
    // Until the encoding is known, stop at a line end, which never falls inside a character.
    const lineEnd = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN)) + 1;
    const wholeChunk = isLast || this.decoder !== undefined || bytes.length - lineEnd > LIMITS.lineCharacters;
    const end = wholeChunk ? bytes.length : this.started ? lineEnd : 0;
    this.held = bytes.subarray(end);
    return this.withPlainLineEnds(this.decode(bytes.subarray(0, end)));
  }

  private decode(bytes: Uint8Array): string {
    if (!this.decoder) {
      try {
        return this.strict.decode(bytes);
      } catch {
        this.decoder = decoderFor(LEGACY_ENCODING);
        this.warning = `The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8 or give its encoding${mention('encoding')}.`;
      }
    }
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, and loses its curly quotes.
    return this.decoder.decode(bytes, { stream: true });
  }

  private withPlainLineEnds(text: string): string {
    if (text === '') return text;
    const rest = this.endedInReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.endedInReturn = text.endsWith('\r');
    return rest.includes('\r')
      ? rest.replace(/\r+\n?/g, (ends) => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length))
      : rest;
  }
}

export function decodeText(
  { name, bytes }: SourceFile,
  encoding?: string,
): { text: string; warnings: string[] } {
  requireSize(name, bytes.length, LIMITS.textBytes);
  const stream = new TextStream(encoding);
  // DOS ended a file with Ctrl-Z.
  const text = stream
    .push(bytes, true)
    .replaceAll('\u001a', '')
    .replace(/^\ufeff+/, '');
  // A stray zero byte spoils only its own row. Binary files have many.
  if (text.slice(0, 4096).split('\0').length > MAX_STRAY_ZEROS + 1) {
    throw new InputError(
      `${quoted(name)} is not text, nor a format that Sightline reads. Save it as CSV, xlsx, GeoJSON, KML or GPX.`,
    );
  }
  if (text.trim() === '') throw new InputError(`${quoted(name)} is empty. Give a file with something in it.`);
  return { text, warnings: stream.warning ? [stream.warning] : [] };
}
