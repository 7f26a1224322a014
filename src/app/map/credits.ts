import { ui } from '../state/ui.svelte.ts';
import { shownResults } from './drawing.ts';
import { terrainOf } from './relief.ts';

const BASEMAP = {
  offline: 'Map: Natural Earth. Cities: GeoNames (CC BY 4.0).',
  streets: 'Map: OpenFreeMap, © OpenMapTiles, © OpenStreetMap contributors.',
};
const AIRPORTS = 'Airports: OurAirports (ODbL).';
const TERRAIN = 'Terrain: Terrain Tiles on AWS, by Mapzen, from SRTM, GMTED2010, 3DEP and other sources.';

/** For whatever is on the map now. */
export function currentCredits(): string {
  const hasDownload = shownResults().some(({ entry }) =>
    terrainOf(entry).some(({ name }) => name.startsWith('Terrarium')),
  );
  return [BASEMAP[ui.hasStreets ? 'streets' : 'offline'], AIRPORTS, ...(hasDownload ? [TERRAIN] : [])].join(
    ' ',
  );
}
