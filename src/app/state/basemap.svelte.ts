import { readLocal } from './local-storage.ts';

/** The address may hold a key, so it is kept here alone, and never with the work. */
export const BASEMAP_KEY = 'sightline-basemap';

/** The state of external basemaps. Their code loads only once `isWanted` is set. */
export const basemaps = $state<{
  isWanted: boolean;
  isChoosing?: boolean;
  /** A PMTiles file, waiting to be opened. */
  dropped?: File | undefined;
  /** The attribution of the basemap that is shown. */
  credit?: string | undefined;
}>({ isWanted: readLocal(BASEMAP_KEY) !== undefined });
