import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { InputError, messageOf, quoted } from '../base/input-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import { systemOf, type GeoKeys } from './geokeys.ts';
import { positionOf, requireGridSize, type Placement, type Raster } from './raster.ts';
import { readBand } from './tiff-band.ts';
import { meaningOf } from './tiff-heights.ts';

// Codes of the TIFF and GeoTIFF standards.
const PIXEL_IS_POINT = 2;
const BLACK_IS_ZERO = 1;
const FULL_SIZE_MASK = 4;
const ALPHAS = [1, 2];
/** A mask comes after its image's overviews at the latest. A damaged file's images can form a loop. */
const MAX_IMAGES = 64;

function placementOf(image: GeoTIFFImage, keys: GeoKeys): Placement | undefined {
  const directory = image.getFileDirectory();
  const matrix = directory.getValue('ModelTransformation');
  const tie = directory.getValue('ModelTiepoint');
  const scale = directory.getValue('ModelPixelScale');
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const centred = (tied: Placement, column: number, row: number): Placement => ({
    ...tied,
    first: positionOf(tied, toCentre - column, toCentre - row),
  });
  if (tie && scale)
    return centred(
      { first: [tie[3]!, tie[4]!], across: [scale[0]!, 0], down: [0, -scale[1]!] },
      tie[0]!,
      tie[1]!,
    );
  if (!matrix) return undefined;
  return centred(
    { first: [matrix[3]!, matrix[7]!], across: [matrix[0]!, matrix[4]!], down: [matrix[1]!, matrix[5]!] },
    0,
    0,
  );
}

function alphaBandOf(image: GeoTIFFImage): number | undefined {
  const extras = Array.from(image.getFileDirectory().getValue('ExtraSamples') ?? []);
  const index = extras.findIndex((kind) => ALPHAS.includes(kind));
  return index < 0 ? undefined : image.getSamplesPerPixel() - extras.length + index;
}

/** From an alpha band or a mask: positive where there is data. */
async function readMask(name: string, file: ArrayBuffer, tiff: GeoTIFF): Promise<Float32Array | undefined> {
  const first = await tiff.getImage();
  const alphaBand = alphaBandOf(first);
  if (alphaBand) return readBand(name, file, first, alphaBand);
  for (let index = 1, image = first; index < MAX_IMAGES && image.fileDirectory.nextIFDByteOffset; index++) {
    image = await tiff.getImage(index);
    const isSameSize = image.getWidth() === first.getWidth() && image.getHeight() === first.getHeight();
    if (isSameSize && image.fileDirectory.getValue('NewSubfileType') === FULL_SIZE_MASK)
      return readBand(name, file, image, 0);
  }
  return undefined;
}

async function readValues(name: string, file: ArrayBuffer, tiff: GeoTIFF): Promise<Float32Array> {
  const image = await tiff.getImage();
  const values = await readBand(name, file, image, 0);
  const mask = await readMask(name, file, tiff);
  const noData = Math.fround(Number.parseFloat(image.fileDirectory.getValue('GDAL_NODATA') ?? ''));
  for (let index = 0; index < values.length; index++)
    if (values[index] === noData || (mask && !(mask[index]! > 0))) values[index] = NaN;
  return values;
}

/** Refuses what is plainly a picture, and says where the first band may not be heights. */
function bandWarnings(name: string, image: GeoTIFFImage, isDescribed: boolean): string[] {
  const bands = image.getSamplesPerPixel() - (alphaBandOf(image) ? 1 : 0);
  const isBytes = image.getBitsPerSample() <= 8;
  if (bands > 2 && (isBytes || image.fileDirectory.getValue('PhotometricInterpretation') !== BLACK_IS_ZERO))
    throw new InputError(`${quoted(name)} is a colour picture. Give a grid of heights.`);
  if (bands > 1) return [`${quoted(name)} has ${bands} bands. The first is taken as the heights.`];
  return isBytes && !isDescribed
    ? [`${quoted(name)} has one byte to a sample, as a shaded picture does. Its values are taken as metres.`]
    : [];
}

async function read({ name, bytes }: SourceFile): Promise<Raster> {
  const file = new Uint8Array(bytes).buffer;
  const tiff = await fromArrayBuffer(file);
  // The lists that geotiff.js leaves until they are needed are then read as little-endian, whatever the file is.
  tiff.parser.eager = true;
  const image = await tiff.getImage();
  const keys = image.getGeoKeys() ?? {};
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  requireGridSize(name, columns, rows);
  const meaning = await meaningOf(name, image, keys);
  const warnings = bandWarnings(name, image, (meaning.unit ?? meaning.scale) !== undefined);
  return {
    name,
    columns,
    rows,
    ...meaning,
    warnings: [...warnings, ...meaning.warnings],
    placement: placementOf(image, keys),
    system: await systemOf(keys),
    values: await readValues(name, file, tiff),
  };
}

export async function readGeoTiff(file: SourceFile): Promise<Raster> {
  try {
    return await read(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${quoted(file.name)} is truncated or damaged (${messageOf(error)}). Download or export it again.`,
    );
  }
}
