import { getEarth } from '../geodesy/earth-models.ts';
import { listMajorAirports, type Airport } from './airports.ts';
import { nameKey, shortName, type City } from './cities.ts';

const FARTHEST_AIRPORT_M = 60_000;

/** The airports near a city that bear its name or stand in it, the largest first. */
export async function airportsServing(city: City): Promise<Airport[]> {
  const name = ` ${nameKey(shortName(city))} `;
  return (await listMajorAirports())
    .filter(({ iata, sizeRank, lat }) => iata && sizeRank < 2 && Math.abs(lat - city.lat) < 1)
    .filter((airport) => getEarth().inverse(city, airport).distanceM < FARTHEST_AIRPORT_M)
    .filter(({ title, city: town }) =>
      ` ${nameKey(`${title} ${town}`.replace(/[–/()]/g, ' '))} `.includes(name),
    );
}
