// A stop of a route. A route is flown, so a city's name stands for its airport, as it does in the app's search.
import { getEarth } from '../geodesy/earth-models.ts';
import { quoted } from '../geodesy/input-error.ts';
import { airportOf, airportPlace, majorAirports, type Airport } from './airports.ts';
import { cityTitle, nameKey, shortName, type City } from './cities.ts';
import { linesOf } from './data-table.ts';
import { otherReadings, placeAtCity, resolvePlace } from './find.ts';
import type { Place } from './place.ts';

const FARTHEST_AIRPORT_M = 60_000;

/** The largest airport near a city that bears its name or stands in it. */
async function airportServing(city: City): Promise<Airport | undefined> {
  const name = ` ${nameKey(shortName(city))} `;
  return linesOf(await majorAirports())
    .map((line) => airportOf(line.split('\t')))
    .filter(({ iata, sizeRank, lat }) => iata && sizeRank < 2 && Math.abs(lat - city.lat) < 1)
    .filter((airport) => getEarth().inverse(city, airport).distanceM < FARTHEST_AIRPORT_M)
    .find(({ title, city: town }) =>
      ` ${nameKey(`${title} ${town}`.replace(/[–/()]/g, ' '))} `.includes(name),
    );
}

async function stopAtCity(typed: string, city: City, next: City | undefined): Promise<Place> {
  const airport = await airportServing(city);
  if (!airport) return placeAtCity(typed, city, next);
  const taken = `${quoted(typed)} was taken as ${airport.iata}, ${airport.title}, the largest airport of ${cityTitle(city)}.`;
  const text = [taken, ...(await otherReadings(typed, next))].join(' ');
  return { ...airportPlace(airport, airport.iata), notes: [{ text, level: 'guess' }] };
}

export function findStop(text: string): Promise<Place> {
  return resolvePlace(text, stopAtCity);
}
