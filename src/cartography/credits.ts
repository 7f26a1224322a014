import type { ElevationGrid } from '../terrain/grid.ts';

export const OFFLINE_MAP_CREDIT = 'Map: Natural Earth. Cities: GeoNames (CC BY 4.0).';
export const AIRPORTS_CREDIT = 'Airports: OurAirports (ODbL).';

/** The user's own terrain needs none. */
export function terrainCredits(grids: readonly ElevationGrid[]): string[] {
  return grids.some(({ name }) => name.startsWith('Terrarium'))
    ? ['Terrain: Terrain Tiles on AWS, by Mapzen, from SRTM, GMTED2010, 3DEP and other sources.']
    : [];
}
