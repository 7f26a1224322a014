import { getDecoder, type GeoTIFFImage } from 'geotiff';
import { InputError, quoted } from '../base/input-error.ts';
import { lercData, lercVoids } from './lerc.ts';

// Codes of the TIFF standard. The others that can be read are LZW, JPEG, PackBits and the older Deflate.
const [NONE, DEFLATE, LERC, ZSTD] = [1, 8, 34_887, 50_000];
const READABLE = [NONE, 5, 7, DEFLATE, 32_773, 32_946, LERC, ZSTD];
const UNREADABLE: Readonly<Record<number, string>> = {
  2: 'CCITT RLE',
  3: 'CCITT fax 3',
  4: 'CCITT fax 4',
  6: 'old-style JPEG',
  32_909: 'PixarLog',
  34_712: 'JPEG 2000',
  34_925: 'LZMA',
  50_001: 'WebP',
  50_002: 'JPEG XL',
  52_546: 'JPEG XL',
};

export interface Decompressed {
  readonly data: ArrayBufferLike;
  /** The pixels that the compression itself marks as having no data. */
  readonly isVoid?: ((pixel: number) => boolean) | undefined;
}

function unsupported(name: string, compression: string): InputError {
  return new InputError(
    `${quoted(name)} uses ${compression} compression, which is not supported. Convert it, as with: gdal_translate -co COMPRESS=DEFLATE in.tif out.tif`,
  );
}

export async function decompressorOf(
  name: string,
  image: GeoTIFFImage,
): Promise<(stored: ArrayBuffer) => Promise<Decompressed>> {
  const directory = image.getFileDirectory();
  const compression = directory.getValue('Compression') ?? NONE;
  if (!READABLE.includes(compression))
    throw unsupported(name, UNREADABLE[compression] ?? `type ${compression}`);
  const parameters = {
    tileWidth: image.getTileWidth(),
    tileHeight: image.getTileHeight(),
    planarConfiguration: image.planarConfiguration,
    bitsPerSample: image.getBitsPerSample(),
    predictor: 1,
    JPEGTables: directory.getValue('JPEGTables'),
    LercParameters: [0, 0],
  };
  const decoder = await getDecoder(compression, parameters);
  if (compression !== LERC) return async (stored) => ({ data: await decoder.decode(stored) });
  const wrapping = [NONE, DEFLATE, ZSTD][directory.getValue('LercParameters')?.[1] ?? 0] ?? NONE;
  const unwrapper = await getDecoder(wrapping, parameters);
  return async (stored) => {
    const blob = await unwrapper.decode(stored);
    const decoded = await decoder.decode(blob).catch(() => {
      throw unsupported(name, 'a form of LERC');
    });
    return { data: lercData(blob, decoded), isVoid: lercVoids(blob) };
  };
}
