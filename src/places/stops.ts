// A stop of a route. A route is flown, so a city's name stands for its airport, as it does in the app's search.
import { quoted } from '../base/input-error.ts';
import { airportPlace } from './airports.ts';
import { cityTitle, type City } from './cities.ts';
import { airportsServing } from './city-airports.ts';
import { otherReadings, placeAtCity, resolvePlace } from './find.ts';
import type { Place } from './place.ts';

async function stopAtCity(typed: string, city: City, next: City | undefined): Promise<Place> {
  const [airport] = await airportsServing(city);
  if (!airport) return placeAtCity(typed, city, next);
  const taken = `${quoted(typed)} was taken as ${airport.iata}, ${airport.title}, the largest airport of ${cityTitle(city)}.`;
  const text = [taken, ...(await otherReadings(typed, next))].join(' ');
  return { ...airportPlace(airport, airport.iata), notes: [{ text, level: 'guess' }] };
}

export function findStop(text: string): Promise<Place> {
  return resolvePlace(text, stopAtCity);
}
