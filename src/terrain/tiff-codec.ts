// One strip or tile of a TIFF, from its stored bytes to its numbers. geotiff.js only decompresses here: its own
// predictors misread big-endian files, and it has no 64-bit integers.
import type { GeoTIFFImage } from 'geotiff';
import { InputError, quoted } from '../base/input-error.ts';
import { decompressorOf, type Decompressed } from './tiff-compression.ts';

// Codes of the TIFF standard.
const [HORIZONTAL, FLOATING_POINT] = [2, 3];
const [UNSIGNED, SIGNED, FLOAT] = [1, 2, 3];

type Numbers = ArrayLike<number | bigint>;
type NumbersOf = (buffer: ArrayBuffer) => Numbers;

export interface Block extends Pick<Decompressed, 'isVoid'> {
  /** Row by row, with a pixel's bands together unless the file keeps them apart. */
  readonly numbers: Numbers;
}

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return exponent === 31 ? NaN : bits >> 15 ? -size : size;
}

/** By sample format, and then by bits. */
const TYPES: Readonly<Record<number, Readonly<Record<number, NumbersOf>>>> = {
  [UNSIGNED]: {
    8: (buffer) => new Uint8Array(buffer),
    16: (buffer) => new Uint16Array(buffer),
    32: (buffer) => new Uint32Array(buffer),
    64: (buffer) => new BigUint64Array(buffer),
  },
  [SIGNED]: {
    8: (buffer) => new Int8Array(buffer),
    16: (buffer) => new Int16Array(buffer),
    32: (buffer) => new Int32Array(buffer),
    64: (buffer) => new BigInt64Array(buffer),
  },
  [FLOAT]: {
    16: (buffer) => Float32Array.from(new Uint16Array(buffer), halfFloat),
    32: (buffer) => new Float32Array(buffer),
    64: (buffer) => new Float64Array(buffer),
  },
};

/** Integers of an odd size, such as a mask's single bits. Each row starts on a whole byte. */
function unpackBits(bytes: Uint8Array, bits: number, perRow: number, rows: number): Numbers {
  const numbers = new Uint32Array(perRow * rows);
  const rowBytes = Math.ceil((perRow * bits) / 8);
  for (let row = 0; row < rows; row++) {
    for (let bit = 0; bit < perRow * bits; bit++) {
      const index = row * perRow + Math.floor(bit / bits);
      numbers[index] = 2 * numbers[index]! + ((bytes[row * rowBytes + (bit >> 3)]! >> (7 - (bit & 7))) & 1);
    }
  }
  return numbers;
}

function reverseEach(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
}

/** Each little-endian number is a difference from the one a pixel before it. */
function sumDifferences(row: Uint8Array, size: number, bands: number): void {
  const step = size * bands;
  for (let start = step; start < row.length; start += size) {
    for (let at = start, sum = 0; at < start + size; at++) {
      sum = (sum >> 8) + row[at]! + row[at - step]!;
      row[at] = sum;
    }
  }
}

/** The row holds every number's highest byte, then every next byte, and so on, as differences. */
function gatherFloats(row: Uint8Array, size: number, bands: number): void {
  sumDifferences(row, 1, bands);
  const [planes, count] = [row.slice(), row.length / size];
  for (let index = 0; index < count; index++)
    for (let byte = 0; byte < size; byte++)
      row[index * size + byte] = planes[(size - 1 - byte) * count + index]!;
}

function likenessToHeights(numbers: Numbers): number {
  let likeness = 0;
  for (let index = 0; index < numbers.length; index++) {
    const size = Math.abs(Number(numbers[index]));
    if (size > 1e-3 && size < 1e5) likeness++;
    // The number of voids only breaks a tie.
    else if (Number.isNaN(size)) likeness += 0.5 / numbers.length;
  }
  return likeness;
}

/** Older libtiff reverses the floats of a big-endian file once too often before this predictor, and so misreads its own. */
function likelierFloats(bytes: Uint8Array<ArrayBuffer>, size: number, numbersOf: NumbersOf): Numbers {
  const reversed = bytes.slice();
  reverseEach(reversed, size);
  const [standard, other] = [numbersOf(bytes.buffer), numbersOf(reversed.buffer)];
  return likenessToHeights(other) > likenessToHeights(standard) ? other : standard;
}

/** `bands` is how many numbers each pixel of a block has. */
export async function blockReader(
  name: string,
  image: GeoTIFFImage,
  bands: number,
): Promise<(stored: ArrayBuffer, rows: number) => Promise<Block>> {
  const decompress = await decompressorOf(name, image);
  const [format, bits] = [image.getSampleFormat(), image.getBitsPerSample() || 1];
  const numbersOf = TYPES[format]?.[bits];
  if (!numbersOf && !(format === UNSIGNED && bits < 32 && bits !== 24)) {
    throw new InputError(
      `${quoted(name)} holds ${bits}-bit ${format > 4 ? 'complex ' : ''}numbers of a kind that is not supported. Convert it, as with: gdal_translate -ot Float32 in.tif out.tif`,
    );
  }
  const predictor = await image.getFileDirectory().loadValue('Predictor');
  const [size, perRow] = [bits / 8, image.getTileWidth() * bands];
  const rowBytes = Math.ceil(perRow * size);
  return async (stored, rows) => {
    const { data, isVoid } = await decompress(stored);
    if (data.byteLength < rows * rowBytes) throw new Error('a block is too short');
    const bytes = new Uint8Array(data).slice(0, rows * rowBytes);
    if (!numbersOf) return { numbers: unpackBits(bytes, bits, perRow, rows) };
    if (!image.littleEndian && predictor !== FLOATING_POINT) reverseEach(bytes, size);
    for (let start = 0; start < bytes.length; start += rowBytes) {
      if (predictor === HORIZONTAL) sumDifferences(bytes.subarray(start, start + rowBytes), size, bands);
      if (predictor === FLOATING_POINT) gatherFloats(bytes.subarray(start, start + rowBytes), size, bands);
    }
    const isInDoubt = !image.littleEndian && predictor === FLOATING_POINT;
    return { numbers: isInDoubt ? likelierFloats(bytes, size, numbersOf) : numbersOf(bytes.buffer), isVoid };
  };
}
