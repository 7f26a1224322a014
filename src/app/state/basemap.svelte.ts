/** The address may hold a key, so it is kept here alone, and never with the work. */
export const BASEMAP_KEY = 'sightline-basemap';

function isRemembered(): boolean {
  try {
    return localStorage.getItem(BASEMAP_KEY) !== null;
  } catch {
    return false;
  }
}

/** What the rest of the app has to do with maps from elsewhere, whose code loads only once one is wanted. */
export const basemaps = $state<{
  isWanted: boolean;
  isChoosing?: boolean;
  /** A PMTiles file, waiting to be opened. */
  dropped?: File | undefined;
  /** Of the one that is shown. */
  credit?: string | undefined;
}>({ isWanted: isRemembered() });
