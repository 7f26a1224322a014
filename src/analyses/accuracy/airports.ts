import type { Place } from '../../places/place.ts';

/** Volpe Tables 5 and 6. */
export const VOLPE_AIRPORTS: readonly Place[] = [
  { name: 'BOS', lat: 42.3629722, lon: -71.0064167 },
  { name: 'DCA', lat: 38.8522, lon: -77.0378 },
  { name: 'ORD', lat: 41.9786, lon: -87.9047 },
  { name: 'MIA', lat: 25.7933, lon: -80.2906 },
  { name: 'SAN', lat: 32.7336, lon: -117.1897 },
  { name: 'DFW', lat: 32.8969, lon: -97.0381 },
  { name: 'SEA', lat: 47.4489, lon: -122.3094 },
  { name: 'BRW', lat: 71.2848889, lon: -156.7685833 },
  { name: 'HNL', lat: 21.318681, lon: -157.9224287 },
  { name: 'LHR', lat: 51.4775, lon: -0.4614 },
  { name: 'NRT', lat: 35.7647, lon: 140.3864 },
  { name: 'EZE', lat: -34.8222, lon: -58.5358 },
  { name: 'JNB', lat: -26.1392, lon: 28.246 },
  { name: 'SYD', lat: -33.946111, lon: 151.177222 },
];

export function areVolpeAirports(places: readonly Place[]): boolean {
  return (
    places.length === VOLPE_AIRPORTS.length &&
    VOLPE_AIRPORTS.every(({ lat, lon }, index) => places[index]!.lat === lat && places[index]!.lon === lon)
  );
}
