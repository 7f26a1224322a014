import type { ElevationGrid } from '../terrain/grid.ts';

export const OFFLINE_MAP_CREDIT = 'Map: Natural Earth. Cities: GeoNames (CC BY 4.0).';
export const AIRPORTS_CREDIT = 'Airports: OurAirports (ODbL).';

/** One of the app's files. Its second paragraph is the notices that the sources of the heights require. */
export const TERRAIN_NOTICES_FILE = 'terrain-notices.txt';

/** The grids that an analysis's input holds. */
export function terrainIn(input: unknown): ElevationGrid[] {
  return (input as { terrain?: ElevationGrid[] }).terrain ?? [];
}

/** The user's own terrain needs none. */
export function terrainCredits(grids: readonly ElevationGrid[], hasWorldGround: boolean): string[] {
  const isDownloaded = grids.some(({ name }) => name.startsWith('Terrarium'));
  return [
    ...(isDownloaded
      ? ['Terrain: Terrain Tiles on AWS, by Mapzen, from SRTM, GMTED2010, 3DEP and other sources.']
      : []),
    ...(hasWorldGround ? ['Ground: pvlib and Mapzen, from USGS, NOAA and others.'] : []),
  ];
}
