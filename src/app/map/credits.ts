import { basemaps } from '../state/basemap.svelte.ts';
import { shownTerrain } from './relief.ts';

const OFFLINE_MAP = 'Map: Natural Earth. Cities: GeoNames (CC BY 4.0).';
const AIRPORTS = 'Airports: OurAirports (ODbL).';
const TERRAIN = 'Terrain: Terrain Tiles on AWS, by Mapzen, from SRTM, GMTED2010, 3DEP and other sources.';

/** For whatever is on the map now. It is plain text, some of it a stranger's. */
export function currentCredits(): string {
  const hasDownload = shownTerrain().some(({ name }) => name.startsWith('Terrarium'));
  return [basemaps.credit ?? OFFLINE_MAP, AIRPORTS, ...(hasDownload ? [TERRAIN] : [])].join(' ');
}
