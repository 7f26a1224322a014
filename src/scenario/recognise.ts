import * as z from 'zod';
import { looksLikeLimit } from '../antenna/pattern/limit-table.ts';
import { looksLikePattern } from '../antenna/pattern/read.ts';
import { InputError } from '../base/input-error.ts';
import { check } from '../engine/input/check.ts';
import { path, place } from '../engine/input/common.ts';
import type { AttachmentFormat } from '../engine/loaded.ts';
import { decodeText } from '../files/encoding.ts';
import { refuseForeignFormat } from '../files/foreign-formats.ts';
import { unpackIfGzip } from '../files/gzip.ts';
import { isShp, isSidecar } from '../files/sidecars.ts';
import { isSqlite, isZip, type SourceFile } from '../files/source-file.ts';
import { looksLikeElements, readElements } from '../orbit/elements/read.ts';
import type { SatelliteList } from '../orbit/gso.ts';
import { looksLikeOrbits } from '../orbit/orbit-table.ts';
import { looksLikeSatellites, readSatellites } from '../orbit/satellite-list.ts';
import {
  AmbiguousTable,
  withSource,
  type Imported,
  type ImportOptions,
  type Preview,
} from '../places/import/imported.ts';
import { readPlaces } from '../places/import/read.ts';
import { endsInFile, looksLikeRunways } from '../places/runway-file.ts';
import { MASK_TAG, OPERATING_TAG } from '../radio/filing.ts';
import { airportsIn, openProcedures, recordsFileIn, type ListedAirport } from '../procedures/file.ts';
import { readScenario } from './scenario-file.ts';
import { SCENARIO_FORMAT, type Scenario } from './scenario.ts';
import { looksLikeHorizon, readHorizonFile, type HorizonFile } from '../terrain/read-horizon.ts';
import { looksLikeTerrain, readTerrain, type TerrainFile } from '../terrain/read.ts';

export type Identified =
  | Imported
  | ({ readonly type: 'terrain' } & TerrainFile)
  | { readonly type: 'scenario'; readonly scenario: Scenario }
  | { readonly type: 'elements'; readonly count: number; readonly isGeostationary: boolean }
  | { readonly type: 'attachment'; readonly format: AttachmentFormat }
  | { readonly type: 'runways' }
  | { readonly type: 'procedures'; readonly airports: ListedAirport[] }
  | ({ readonly type: 'satellites' } & SatelliteList)
  | ({ readonly type: 'horizon' } & HorizonFile)
  | {
      readonly type: 'question';
      readonly message: string;
      readonly about: 'position' | 'crs' | 'sheet';
      readonly preview?: Preview | undefined;
    };

const HEAD_BYTES = 40_000;

async function read(given: SourceFile, options: ImportOptions): Promise<Identified> {
  const file = unpackIfGzip(given);
  const { name, bytes } = file;
  refuseForeignFormat(file);
  if (looksLikeTerrain(file)) {
    return { type: 'terrain', ...(await readTerrain(file, options)) };
  }
  const records = recordsFileIn(file);
  if (records) return { type: 'procedures', airports: airportsIn(openProcedures(records)) };
  const head =
    isZip(bytes) || isSqlite(bytes) || isShp(file) || isSidecar(name)
      ? ''
      : decodeText({ name, bytes: bytes.subarray(0, HEAD_BYTES) }).text;
  if (head.includes(`"${SCENARIO_FORMAT}"`))
    return { type: 'scenario', scenario: await readScenario(new TextDecoder().decode(bytes), name) };
  if (head.includes(`<${MASK_TAG}`)) return { type: 'attachment', format: 'pfd-mask' };
  if (head.includes(`<${OPERATING_TAG}`)) return { type: 'attachment', format: 'operating-parameters' };
  if (looksLikeOrbits(head)) return { type: 'attachment', format: 'orbits' };
  if (looksLikeElements(head)) {
    const { sets } = await readElements(file);
    const daily = sets.filter(({ revolutionsPerDay }) => Math.abs(revolutionsPerDay - 1) < 0.1);
    return { type: 'elements', count: sets.length, isGeostationary: daily.length > sets.length / 2 };
  }
  if (looksLikeRunways(head)) {
    // A file that cannot be used is refused now, rather than at each search.
    endsInFile(file, []);
    return { type: 'runways' };
  }
  if (looksLikeLimit(head)) return { type: 'attachment', format: 'limit' };
  if (looksLikeHorizon(head, name)) return { type: 'horizon', ...readHorizonFile(file) };
  if (looksLikePattern(head)) return { type: 'attachment', format: 'pattern' };
  // Checked here, since a long list would hold up the page.
  const imported = withSource(await readPlaces(file, options), given.name);
  return imported.type === 'routes'
    ? { ...imported, ...check(z.object({ paths: z.array(path) }), { paths: imported.paths }) }
    : { ...imported, ...check(z.object({ places: z.array(place) }), { places: imported.places }) };
}

/** Works out from its content what a file is, and reads it. */
export async function identify(file: SourceFile, options: ImportOptions): Promise<Identified> {
  try {
    return await read(file, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Tried last, since a list of stations may have a column of satellites.
    if (await looksLikeSatellites(file)) return { type: 'satellites', ...(await readSatellites(file)) };
    const { sentence: message, fields } = error;
    const preview = error instanceof AmbiguousTable ? error.preview : undefined;
    if (fields.includes('crs')) return { type: 'question', message, about: 'crs', preview };
    if (preview)
      return { type: 'question', message, about: fields.includes('layer') ? 'sheet' : 'position', preview };
    throw error;
  }
}
