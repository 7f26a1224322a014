import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { InputError, messageOf, quoted } from '../geodesy/input-error.ts';
import { METRES_PER } from '../geodesy/lengths.ts';
import { VOID_M, type ElevationGrid } from './grid.ts';

const MOST_SAMPLES = 200_000_000;
// Codes of the GeoTIFF standard.
const MODEL_GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const FOOT_UNITS = [9002, 9003];
const REPROJECT = 'Convert it to longitude and latitude, as with: gdalwarp -t_srs EPSG:4326 in.tif out.tif';

/** The position of the raster's first corner, and the signed size of a pixel. */
function placement(
  name: string,
  image: GeoTIFFImage,
): { lon: number; lat: number; lonStep: number; latStep: number } {
  const directory = image.getFileDirectory();
  const matrix = directory.getValue('ModelTransformation');
  const tie = directory.getValue('ModelTiepoint');
  const scale = directory.getValue('ModelPixelScale');
  if (tie && scale)
    return {
      lon: tie[3]! - tie[0]! * scale[0]!,
      lat: tie[4]! + tie[1]! * scale[1]!,
      lonStep: scale[0]!,
      latStep: -scale[1]!,
    };
  if (matrix && matrix[1] === 0 && matrix[4] === 0)
    return { lon: matrix[3]!, lat: matrix[7]!, lonStep: matrix[0]!, latStep: matrix[5]! };
  throw new InputError(`${quoted(name)} is ${matrix ? 'rotated' : 'not georeferenced'}. ${REPROJECT}`);
}

async function heightsOf(image: GeoTIFFImage, flipRows: boolean): Promise<Float32Array> {
  const [samples] = (await image.readRasters({ samples: [0] })) as unknown as [ArrayLike<number>];
  const metadata = (await image.getGDALMetadata(0)) ?? {};
  const inFeet =
    FOOT_UNITS.includes(Number(image.getGeoKeys()?.VerticalUnitsGeoKey)) ||
    /^(ft|f[eo]{2}t)/i.test(String(metadata.UNITTYPE));
  const unitM = inFeet ? METRES_PER.ft : 1;
  const [scale, offset] = [Number(metadata.SCALE ?? 1), Number(metadata.OFFSET ?? 0)];
  const noData = Math.fround(image.getGDALNoData() ?? VOID_M);
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const heightsM = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const start = (flipRows ? rows - 1 - row : row) * columns;
    for (let column = 0; column < columns; column++) {
      const sample = samples[start + column]!;
      const heightM = (sample * scale + offset) * unitM;
      // Nothing on Earth is outside these heights, so such a value is an unlisted mark for no data.
      heightsM[row * columns + column] =
        Math.fround(sample) !== noData && heightM > -12_000 && heightM < 10_000 ? heightM : VOID_M;
    }
  }
  return heightsM;
}

async function read(name: string, bytes: Uint8Array): Promise<{ grid: ElevationGrid; warnings: string[] }> {
  const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
  const keys = image.getGeoKeys() ?? {};
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const isGeographic =
    keys.GTModelTypeGeoKey === MODEL_GEOGRAPHIC || (!keys.GTModelTypeGeoKey && keys.GeographicTypeGeoKey);
  if (!isGeographic && (keys.GTModelTypeGeoKey === 1 || keys.ProjectedCSTypeGeoKey)) {
    throw new InputError(
      `${quoted(name)} is projected (EPSG:${keys.ProjectedCSTypeGeoKey ?? '?'}). ${REPROJECT}`,
    );
  }
  if (image.getSamplesPerPixel() > 2)
    throw new InputError(`${quoted(name)} is a colour picture. Give a grid of heights.`);
  if (columns * rows > MOST_SAMPLES || columns < 2 || rows < 2) {
    throw new InputError(
      `${quoted(name)} has ${columns} by ${rows} samples. Give at least 2 by 2, and at most 200 million.`,
    );
  }
  const { lon, lat, lonStep, latStep } = placement(name, image);
  const farthestLat = Math.max(Math.abs(lat), Math.abs(lat + rows * latStep));
  if (!(
    lonStep > 0 &&
    latStep !== 0 &&
    farthestLat <= 91 &&
    lon >= -361 &&
    lon + columns * lonStep <= 361 &&
    (isGeographic || lonStep < 1)
  )) {
    throw new InputError(
      `${quoted(name)} starts at ${lon}, ${lat} with cells of ${lonStep}, which are not degrees: it looks projected. ${REPROJECT}`,
    );
  }
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const grid: ElevationGrid = {
    name,
    westLon: lon + toCentre * lonStep,
    northLat: lat + (toCentre + (latStep > 0 ? rows - 1 : 0)) * latStep,
    lonStepDeg: lonStep,
    latStepDeg: Math.abs(latStep),
    columns,
    rows,
    rimCells: 0.5,
    heightsM: await heightsOf(image, latStep > 0),
  };
  const warning = `${quoted(name)} names no coordinate system (CRS). Its bounds are plainly degrees, so it is read as WGS-84 longitude and latitude.`;
  return { grid, warnings: isGeographic ? [] : [warning] };
}

export async function readGeoTiff(
  name: string,
  bytes: Uint8Array,
): Promise<{ grid: ElevationGrid; warnings: string[] }> {
  try {
    return await read(name, bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${quoted(name)} is truncated or damaged (${messageOf(error)}). Download or export it again.`,
    );
  }
}
