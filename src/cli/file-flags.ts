// The flags of the fields that a file or a download fills.
import { existsSync } from 'node:fs';
import { InputError, quoted } from '../base/input-error.ts';
import type { Analysis } from '../engine/analysis.ts';
import {
  fieldForFile,
  nounOf,
  type Field,
  type Flag,
  type ReadFile,
  type Values,
} from '../engine/input/field.ts';
import { UsageError } from '../engine/input/usage-error.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Direction } from '../geodesy/frames.ts';
import { CELESTRAK_GROUPS, fetchCelestrak, type CelestrakGroup } from '../orbit/celestrak.ts';
import { MAX_DOWNLOAD_PLACES, type ElevationGrid } from '../terrain/grid.ts';
import { folderCache } from './io/cache.ts';
import { readSidecars, readSource } from './io/files.ts';
import { warn, withProgress } from './io/terminal.ts';

export const readFile: ReadFile = async (path, reader) => {
  const read = await reader(await readSource(path));
  for (const warning of read.warnings) warn(warning);
  return read;
};

async function terrainIn(path: string, crs: string | undefined): Promise<ElevationGrid[]> {
  const { readTerrain } = await import('../terrain/read.ts');
  const read = await readFile(path, async (file) =>
    readTerrain(file, { crs, beside: await readSidecars(path, file) }),
  );
  return read.grids;
}

async function horizonIn(path: string): Promise<Direction[]> {
  const { readHorizonFile } = await import('../terrain/read-horizon.ts');
  return (await readFile(path, readHorizonFile)).horizon;
}

async function fromCelestrak(group: string): Promise<SourceFile> {
  const { file, warnings } = await fetchCelestrak(group as CelestrakGroup, {
    cache: folderCache(),
    baseUrl: process.env.SIGHTLINE_CELESTRAK_URL,
  });
  for (const warning of warnings) warn(warning);
  return file;
}

async function nameOrFile(text: string, names: readonly string[]): Promise<string | SourceFile> {
  const plain = (name: string): string => name.toLowerCase().replace(/[ .-]/g, '');
  const name = names.find((each) => plain(each) === plain(text));
  if (name || text === '-' || existsSync(text)) return name ?? readSource(text);
  throw new InputError(
    `There is no file ${quoted(text)}. Check the path, or give a name: ${names.join(', ')}.`,
  );
}

/** `crs` is the coordinate system of a file that does not name its own. */
export function fileFlags(key: string, field: Field, crs?: string): Flag[] {
  const flag = (
    name: string,
    hint: string | undefined,
    help: string,
    read: (text: string) => unknown,
  ): Flag => ({ name, hint, help, read: async (text) => ({ [key]: await read(text) }) });
  switch (field.file!) {
    case 'attachment': {
      const { choices, help = nounOf(field) } = field;
      const read = choices ? (text: string) => nameOrFile(text, Object.keys(choices)) : readSource;
      return [flag(String(field.flag), choices ? 'name or file' : 'file', help, read)];
    }
    case 'elements': {
      const download = flag(
        'celestrak',
        'group',
        'download elements, at most every two hours',
        fromCelestrak,
      );
      return [
        flag('elements', 'file', 'TLEs, or OMM as JSON, CSV, XML or KVN', readSource),
        { ...download, choices: Object.keys(CELESTRAK_GROUPS) },
      ];
    }
    case 'terrain': {
      const formats = 'SRTM .hgt, GeoTIFF, DTED or ESRI ASCII grids, zipped or not';
      const download = `download terrain for up to ${MAX_DOWNLOAD_PLACES} places from the public Terrarium tiles, and cache it`;
      return [
        { ...flag('terrain', 'file...', formats, (path) => terrainIn(path, crs)), repeats: true },
        // Adds nothing here. `withDownloadedTerrain` downloads once the places are known.
        flag('terrarium', undefined, download, () => []),
      ];
    }
    case 'horizon':
      return [
        flag('horizon', 'file', 'a surveyed skyline: CSV of azimuth and elevation, PVGIS or .hor', horizonIn),
      ];
  }
}

/** The input with the terrain of `--terrarium` added. */
export async function withDownloadedTerrain(analysis: Analysis, input: Values): Promise<Values> {
  const [key, field] = fieldForFile(analysis.schema, 'terrain')!;
  const { places, rangeM } = field.extent!(input);
  if (places.length > MAX_DOWNLOAD_PLACES)
    throw new UsageError(
      `--terrarium serves up to ${MAX_DOWNLOAD_PLACES} places at a time. Give fewer, or use --terrain.`,
    );
  const { fetchTerrarium } = await import('../terrain/terrarium.ts');
  const options = { cache: folderCache(), baseUrl: process.env.SIGHTLINE_TERRARIUM_URL };
  const grids = await withProgress('Downloading terrain', (onProgress) =>
    fetchTerrarium(places, rangeM, { ...options, onProgress }),
  );
  return { ...input, [key]: [...(input[key] as ElevationGrid[]), ...grids] };
}
