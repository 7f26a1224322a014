// ESRI's ASCII grid: a few named numbers, and then the values in rows from north to south.
import { InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import type { SourceFile } from '../files/source-file.ts';
import { strictNumber } from '../text/numbers.ts';
import { requireGridSize, type Placement, type Raster } from './raster.ts';

const SPACE = 32;
const NO_DATA_WORD = /^([-+]?nan|null|na|\*)$/i;

export function looksLikeAsciiGrid(bytes: Uint8Array): boolean {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const head = String.fromCharCode(...bytes.subarray(0, 600).filter((byte) => byte > 0 && byte < 128));
  return /^\s*ncols[ \t]+\d/im.test(head) && /^\s*nrows[ \t]+\d/im.test(head);
}

/** ArcGIS writes a decimal comma where the computer's language has one. */
function numberIn(word: string): number | undefined {
  return strictNumber(word) ?? (NO_DATA_WORD.test(word) ? NaN : strictNumber(word.replace(',', '.')));
}

function readHeader(text: string): { header: Map<string, number | undefined>; end: number } {
  const header = new Map<string, number | undefined>();
  const line = /\s*(?!nan\b|null\b|na\b)([a-z_]+)[ \t]+(\S+)/iy;
  let end = 0;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    header.set(match[1]!.toLowerCase().replace('centre', 'center'), numberIn(match[2]!));
    end = line.lastIndex;
  }
  return { header, end };
}

function readValues(name: string, text: string, from: number, count: number, noData: number): Float32Array {
  const values = new Float32Array(Math.min(count, text.length));
  let found = 0;
  for (let start = from, end = from; end <= text.length; end++) {
    if (text.charCodeAt(end) > SPACE) continue;
    if (end > start) {
      const word = text.slice(start, end);
      const value = numberIn(word);
      if (value === undefined) {
        const line = text.slice(0, start).split('\n').length;
        throw new InputError(
          `${quoted(name)} has ${quoted(word)} on line ${line}, which is not a height. Mend it.`,
        );
      }
      values[found++] = value === noData ? NaN : value;
    }
    start = end + 1;
  }
  if (found === count) return values;
  throw new InputError(
    `${quoted(name)} has ${found} values where its header calls for ${count}, so it is truncated or damaged. Download or export it again.`,
  );
}

export function readAsciiGrid(file: SourceFile): Raster {
  const { name } = file;
  const { text } = decodeText(file);
  const { header, end } = readHeader(text);
  const needed = (key: string): number => {
    const value = header.get(key);
    if (value !== undefined && Number.isFinite(value)) return value;
    throw new InputError(`${quoted(name)} has no number for ${key} in its header. Give one.`);
  };
  const [columns, rows] = [needed('ncols'), needed('nrows')];
  requireGridSize(name, columns, rows);
  const stepOf = (axis: string): number => needed(header.has(`d${axis}`) ? `d${axis}` : 'cellsize');
  const centreOf = (axis: string): number =>
    header.get(`${axis}llcenter`) ?? needed(`${axis}llcorner`) + stepOf(axis) / 2;
  const placement: Placement = {
    first: [centreOf('x'), centreOf('y') + (rows - 1) * stepOf('y')],
    across: [stepOf('x'), 0],
    down: [0, -stepOf('y')],
  };
  const values = readValues(name, text, end, columns * rows, header.get('nodata_value') ?? NaN);
  return { name, columns, rows, values, placement, warnings: [] };
}
