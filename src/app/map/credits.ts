import { AIRPORTS_CREDIT, OFFLINE_MAP_CREDIT, terrainCredits } from '../../cartography/credits.ts';
import { basemaps } from '../state/basemap.svelte.ts';
import { shownTerrain } from './relief.ts';

/** For whatever is on the map now. It is plain text, some of it a stranger's. */
export function currentCredits(): string {
  return [basemaps.credit ?? OFFLINE_MAP_CREDIT, AIRPORTS_CREDIT, ...terrainCredits(shownTerrain())].join(
    ' ',
  );
}
