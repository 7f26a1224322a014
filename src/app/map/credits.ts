import { AIRPORTS_CREDIT, OFFLINE_MAP_CREDIT, terrainCredits } from '../../cartography/credits.ts';
import { basemaps } from '../state/basemap.svelte.ts';
import { hasWorldRelief, isWorldGroundUsed, shownTerrain } from './relief.ts';

/** The attribution of what is on the map. Part of it comes from a basemap's server, so never insert it as HTML. */
export function currentCredits(): string {
  return [
    basemaps.credit ?? OFFLINE_MAP_CREDIT,
    AIRPORTS_CREDIT,
    ...terrainCredits(shownTerrain(), hasWorldRelief() || isWorldGroundUsed()),
  ].join(' ');
}
