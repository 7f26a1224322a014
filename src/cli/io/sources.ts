// Flags that bring in places, terrain and element sets, which several commands share.
import type { Command } from 'commander';
import type { SourceFile } from '../../files/source-file.ts';
import { describeProblem } from '../../files/table/problem.ts';
import { InputError } from '../../geodesy/input-error.ts';
import { METRES_PER, type LengthUnit } from '../../geodesy/lengths.ts';
import type { CelestrakGroup } from '../../orbit/celestrak.ts';
import { findPlace } from '../../places/find.ts';
import type { Imported } from '../../places/import/read.ts';
import type { Place } from '../../places/place.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { folderCache, readSource } from './files.ts';
import { choice, repeatable, UsageError, type Flags } from './flags.ts';
import { warn, withProgress } from './terminal.ts';

const MOST_TERRARIUM_SITES = 20;

export function addColumnOptions(command: Command): Command {
  return command
    .option('--lat-column <name>', 'a heading, or a number from 1')
    .option('--lon-column <name>', 'likewise')
    .option('--name-column <name>', 'likewise')
    .option('--height-column <name>', 'likewise')
    .addOption(choice('--height-unit <unit>', 'for heights that do not say', Object.keys(METRES_PER)))
    .option('--encoding <name>', 'such as windows-1251, for text that is not Unicode');
}

export function addPlacesOptions(command: Command): Command {
  return addColumnOptions(
    command
      .optionsGroup('Places from a file:')
      .option('--places <file>', 'CSV, text, xlsx, GeoJSON, KML, KMZ or GPX'),
  );
}

/** `heights` says what to do about heights whose column or unit is in doubt. */
export async function importFile(
  path: string,
  flags: Flags,
  heights: 'needed' | 'wanted' | 'unused',
): Promise<Imported> {
  const { readPlaces } = await import('../../places/import/read.ts');
  const imported = await readPlaces(await readSource(path), {
    latColumn: flags.text('latColumn'),
    lonColumn: flags.text('lonColumn'),
    nameColumn: flags.text('nameColumn'),
    heightColumn: heights === 'unused' ? '' : flags.text('heightColumn'),
    heightUnit: flags.text<LengthUnit>('heightUnit'),
    encoding: flags.text('encoding'),
  });
  const doubt = imported.type === 'places' ? imported.heightDoubt?.message : undefined;
  if (doubt && heights === 'needed') throw new InputError(doubt);
  for (const message of [...imported.warnings, ...imported.problems.map(describeProblem)]) warn(message);
  if (doubt) warn(`${doubt} They are not used.`);
  if (imported.problems.length > 0) warn(`${imported.problems.length} left out, as listed above.`);
  return imported;
}

export async function placesFromFile(
  flags: Flags,
  heights: 'needed' | 'wanted' | 'unused',
): Promise<Place[]> {
  const path = flags.text('places');
  if (path === undefined) return [];
  const imported = await importFile(path, flags, heights);
  if (imported.type === 'routes' || imported.places.length === 0)
    throw new InputError(`"${path}" holds routes or shapes, not places. Give a file of points.`);
  return imported.places.map(({ name, lat, lon, heightM }) => ({
    name,
    lat,
    lon,
    heightM: heights === 'unused' ? undefined : heightM,
  }));
}

/** The arguments, and then the places of `--places`. */
export async function placesOf(
  args: readonly string[],
  flags: Flags,
  heights: 'needed' | 'wanted' | 'unused',
  find = findPlace,
): Promise<Place[]> {
  if (args.length === 0 && !flags.has('places'))
    throw new UsageError('Give a place, or a file of them with --places.');
  return [...(await Promise.all(args.map((arg) => find(arg)))), ...(await placesFromFile(flags, heights))];
}

export function addTerrainOptions(command: Command): Command {
  return command
    .addOption(repeatable('--terrain <file...>', 'SRTM .hgt tiles, zipped or not, or GeoTIFFs'))
    .option('--terrarium', 'download terrain from the public Terrarium tiles, and cache it');
}

export async function terrainOf(
  flags: Flags,
  places: readonly Place[],
  rangeM: number,
): Promise<ElevationGrid[]> {
  const grids: ElevationGrid[] = [];
  for (const path of flags.all('terrain')) {
    const read = await (await import('../../terrain/read.ts')).readTerrain(await readSource(path));
    for (const warning of read.warnings) warn(warning);
    grids.push(...read.grids);
  }
  if (!flags.has('terrarium')) return grids;
  if (places.length > MOST_TERRARIUM_SITES)
    throw new UsageError(
      `--terrarium serves up to ${MOST_TERRARIUM_SITES} places at a time. Give fewer, or use --terrain.`,
    );
  const { fetchTerrarium } = await import('../../terrain/terrarium.ts');
  const options = { cache: folderCache(), baseUrl: process.env.SIGHTLINE_TERRARIUM_URL };
  for (const place of places) {
    grids.push(
      ...(await withProgress('Downloading terrain', (onProgress) =>
        fetchTerrarium(place, rangeM, { ...options, onProgress }),
      )),
    );
  }
  return grids;
}

export function addElementOptions(command: Command): Command {
  return command
    .option('--elements <file>', 'TLEs, or OMM as JSON, CSV or XML')
    .addOption(
      choice('--celestrak <group>', 'download elements, at most every two hours', [
        'geo',
        'starlink',
        'oneweb',
      ]).conflicts('elements'),
    )
    .option('--time <iso>', 'UTC unless it says (default: one that suits the elements)');
}

export async function elementsOf(flags: Flags): Promise<SourceFile | undefined> {
  const group = flags.text<CelestrakGroup>('celestrak');
  if (!group) return flags.parsed('elements', readSource);
  const { fetchCelestrak } = await import('../../orbit/celestrak.ts');
  const { file, warnings } = await fetchCelestrak(group, {
    cache: folderCache(),
    baseUrl: process.env.SIGHTLINE_CELESTRAK_URL,
  });
  for (const warning of warnings) warn(warning);
  return file;
}
