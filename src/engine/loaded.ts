// What a user's file can turn out to hold, and helpers for the analyses that take terrain.
import type { SourceFile } from '../files/source-file.ts';
import { wrap180 } from '../geodesy/angles.ts';
import type { Direction } from '../geodesy/frames.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { GsoSatellite } from '../orbit/gso.ts';
import type { ImportedPlaces, ImportedRoutes } from '../places/import/imported.ts';
import type { Runway } from '../places/runways.ts';
import { boundsOf, type ElevationGrid } from '../terrain/grid.ts';
import type { Values } from './input/field.ts';

/** What an attached file was recognised as. */
export type AttachmentFormat = 'pfd-mask' | 'operating-parameters' | 'orbits' | 'pattern' | 'limit';

/** `checked` holds those of its lists that have passed their schema, by key. */
export type Loaded = Content & { readonly checked?: Values | undefined };

type Content =
  | { readonly type: 'attachment'; readonly format: AttachmentFormat; readonly file: SourceFile }
  | Pick<ImportedPlaces, 'type' | 'places' | 'shapes' | 'style'>
  | Pick<ImportedRoutes, 'type' | 'paths'>
  | { readonly type: 'runway'; readonly runway: Runway }
  | { readonly type: 'elements'; readonly file: SourceFile; readonly isGeostationary: boolean }
  | { readonly type: 'terrain'; readonly grids: ElevationGrid[] }
  | { readonly type: 'satellites'; readonly satellites: GsoSatellite[] }
  | { readonly type: 'horizon'; readonly horizon: Direction[] };

/** A place farther than this from a tile is not what the tile was loaded for. */
const NEAR_TERRAIN_DEG = 4;

export function centreOfTerrain(grids: readonly ElevationGrid[]): LatLon {
  const { west, south, east, north } = boundsOf(grids[0]!);
  return { lat: (south + north) / 2, lon: wrap180((west + east) / 2) };
}

/** A grid replaces an older one only if that has its name and covers the same ground. */
export function withGrids(older: readonly ElevationGrid[], added: readonly ElevationGrid[]): ElevationGrid[] {
  const keyOf = (grid: ElevationGrid): string => JSON.stringify([grid.name, boundsOf(grid)]);
  const keys = new Set(added.map(keyOf));
  return [...older.filter((grid) => !keys.has(keyOf(grid))), ...added];
}

/** Adds loaded terrain if it is near one of the places. */
export function withTerrain(
  { places, terrain }: { readonly places: readonly LatLon[]; readonly terrain: readonly ElevationGrid[] },
  loaded: Loaded,
): { terrain: ElevationGrid[] } | undefined {
  if (loaded.type !== 'terrain') return undefined;
  const { grids } = loaded;
  const { west, south, east, north } = boundsOf(grids[0]!);
  const centre = centreOfTerrain(grids);
  const isNear = ({ lat, lon }: LatLon): boolean =>
    Math.abs(lat - centre.lat) < NEAR_TERRAIN_DEG + north - south &&
    Math.abs(wrap180(lon - centre.lon)) < 2 * NEAR_TERRAIN_DEG + east - west;
  if (!places.some(isNear)) return undefined;
  return { terrain: withGrids(terrain, grids) };
}
