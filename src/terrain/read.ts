import { InputError, quoted } from '../base/input-error.ts';
import { decodeText } from '../files/encoding.ts';
import { refuseForeignFormat } from '../files/foreign-formats.ts';
import { unpackIfGzip, withoutGz } from '../files/gzip.ts';
import { isSidecarOf } from '../files/sidecars.ts';
import { isTiff, isZip, type SourceFile } from '../files/source-file.ts';
import { unzip, zipEntries } from '../files/zip.ts';
import { looksLikeAsciiGrid, readAsciiGrid } from './ascii-grid.ts';
import { looksLikeDted, readDted } from './dted.ts';
import type { ElevationGrid } from './grid.ts';
import { readSrtm } from './srtm.ts';

export interface TerrainFile {
  readonly grids: ElevationGrid[];
  readonly warnings: string[];
}

export interface TerrainOptions {
  /** The coordinate system of a grid that does not name its own. */
  readonly crs?: string | undefined;
  /** Files from the same folder, among which a grid may have its .prj or its world file. */
  readonly beside?: readonly SourceFile[] | undefined;
}

const FORMATS = 'SRTM .hgt, GeoTIFF, DTED or an ESRI ASCII grid';
const TERRAIN_NAME = /\.(hgt|tiff?|dt[0-2])(\.gz)?$|\.asc\.gz$/i;
/** Tables are called .asc too, so outside an archive that name alone does not count. */
const ZIPPED_TERRAIN_NAME = /\.(hgt|tiff?|dt[0-2]|asc)(\.gz)?$/i;
/** ASTER, ALOS and Copernicus tiles come with maps of their quality, which look like heights. */
const QUALITY_MAP_NAME = /_(num|msk|stk|edm|flm|hem|wbm)\.tiff?$/i;
const SIDECARS = { prj: /\.prj$/i, world: /\.(tfw|tiff?w|wld)$/i };

async function readOne(
  packed: SourceFile,
  { crs, beside = [] }: TerrainOptions,
): Promise<{ grid: ElevationGrid; warnings: string[] }> {
  const file = unpackIfGzip(packed);
  const { name, bytes } = file;
  if (isTiff(bytes) || looksLikeAsciiGrid(bytes)) {
    const raster = isTiff(bytes)
      ? await (await import('./geotiff.ts')).readGeoTiff(file)
      : readAsciiGrid(file);
    const [prj, world] = [SIDECARS.prj, SIDECARS.world].map((pattern) => {
      const found = beside.find((each) => pattern.test(each.name) && isSidecarOf(name, each.name));
      return found?.bytes.length ? decodeText(found).text : undefined;
    });
    return (await import('./georeference.ts')).georeference(raster, { prj, world, crs });
  }
  if (looksLikeDted(bytes) || /\.dt[0-2]$/i.test(name)) return readDted(file);
  if (/\.hgt$/i.test(withoutGz(name))) return { grid: readSrtm(name, bytes), warnings: [] };
  refuseForeignFormat(file);
  throw new InputError(`${quoted(name)} is not terrain. Give ${FORMATS}, zipped or not.`);
}

function gridsInZip(zip: SourceFile): { files: SourceFile[]; beside: SourceFile[] } {
  const wanted = [ZIPPED_TERRAIN_NAME, ...Object.values(SIDECARS)];
  const entries = unzip(
    zip,
    (name) => wanted.some((each) => each.test(name)) && !QUALITY_MAP_NAME.test(name),
  );
  const files = entries.filter(({ name, bytes }) => TERRAIN_NAME.test(name) || looksLikeAsciiGrid(bytes));
  if (files.length === 0) throw new InputError(`${quoted(zip.name)} holds no terrain. Give ${FORMATS}.`);
  return { files, beside: entries };
}

/** SRTM `.hgt` tiles, GeoTIFFs, DTED and ESRI ASCII grids: alone, gzipped or in a zip. */
export async function readTerrain(file: SourceFile, options: TerrainOptions = {}): Promise<TerrainFile> {
  const { files, beside } = isZip(file.bytes) ? gridsInZip(file) : { files: [file], beside: options.beside };
  const read = [];
  for (const each of files) read.push(await readOne(each, { crs: options.crs, beside }));
  return {
    grids: read.map(({ grid }) => grid),
    warnings: [...new Set(read.flatMap(({ warnings }) => warnings))],
  };
}

export function looksLikeTerrain(file: SourceFile): boolean {
  const { name, bytes } = file;
  if (isZip(bytes)) return zipEntries(file).some((entry) => ZIPPED_TERRAIN_NAME.test(entry));
  return isTiff(bytes) || TERRAIN_NAME.test(name) || looksLikeDted(bytes) || looksLikeAsciiGrid(bytes);
}
