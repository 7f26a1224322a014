import { isTiff, isZip, type SourceFile } from '../files/source-file.ts';
import { unzip, zipEntries } from '../files/zip.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import type { ElevationGrid } from './grid.ts';
import { readSrtm } from './srtm.ts';

export interface TerrainFile {
  readonly grids: ElevationGrid[];
  readonly warnings: string[];
}

async function readOne({ name, bytes }: SourceFile): Promise<TerrainFile> {
  if (isTiff(bytes)) {
    const { grid, warnings } = await (await import('./geotiff.ts')).readGeoTiff(name, bytes);
    return { grids: [grid], warnings };
  }
  if (/\.hgt$/i.test(name)) return { grids: [readSrtm(name, bytes)], warnings: [] };
  throw new InputError(`${quoted(name)} is not terrain. Give SRTM .hgt tiles, zipped or not, or a GeoTIFF.`);
}

/** SRTM `.hgt` tiles and GeoTIFFs in longitude and latitude, alone or in a zip. */
export async function readTerrain(file: SourceFile): Promise<TerrainFile> {
  const files = isZip(file.bytes) ? unzip(file, (name) => /\.(hgt|tiff?)$/i.test(name)) : [file];
  if (files.length === 0)
    throw new InputError(`${quoted(file.name)} holds no .hgt or GeoTIFF file. Give one that does.`);
  const read = await Promise.all(files.map(readOne));
  return { grids: read.flatMap(({ grids }) => grids), warnings: read.flatMap(({ warnings }) => warnings) };
}

const TERRAIN_NAME = /\.(hgt|tiff?)$/i;

export function looksLikeTerrain(file: SourceFile): boolean {
  const { name, bytes } = file;
  return (
    isTiff(bytes) ||
    TERRAIN_NAME.test(name) ||
    (isZip(bytes) && zipEntries(file).some((entry) => TERRAIN_NAME.test(entry)))
  );
}
