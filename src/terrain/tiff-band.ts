import type { GeoTIFFImage } from 'geotiff';
import { blockReader } from './tiff-codec.ts';

const BANDS_APART = 2;

/** One band of an image, row by row. A strip or tile that a sparse file leaves out is NaN. */
export async function readBand(
  name: string,
  file: ArrayBuffer,
  image: GeoTIFFImage,
  band: number,
): Promise<Float32Array> {
  const directory = image.getFileDirectory();
  const offsets = (await directory.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets'))!;
  const lengths = (await directory.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts'))!;
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  const [across, down] = [Math.ceil(columns / width), Math.ceil(rows / height)];
  const isApart = image.planarConfiguration === BANDS_APART;
  const [bands, firstBlock, firstNumber] = isApart
    ? [1, band * across * down, 0]
    : [image.getSamplesPerPixel(), 0, band];
  if (!(firstBlock + across * down <= lengths.length)) throw new Error('blocks are missing');
  const readBlock = await blockReader(name, image, bands);
  const values = new Float32Array(columns * rows).fill(NaN);
  for (let block = 0; block < across * down; block++) {
    const [offset, length] = [Number(offsets[firstBlock + block]), Number(lengths[firstBlock + block])];
    if (length === 0) continue;
    if (!(offset + length <= file.byteLength)) throw new Error('it ends too soon');
    const [left, top] = [(block % across) * width, Math.floor(block / across) * height];
    const [usedColumns, usedRows] = [Math.min(width, columns - left), Math.min(height, rows - top)];
    const { numbers, isVoid } = await readBlock(file.slice(offset, offset + length), usedRows);
    for (let row = 0; row < usedRows; row++) {
      const start = (top + row) * columns + left;
      for (let column = 0, pixel = row * width; column < usedColumns; column++, pixel++)
        if (!isVoid?.(pixel)) values[start + column] = Number(numbers[pixel * bands + firstNumber]);
    }
  }
  return values;
}
