import { expect, test } from 'vitest';
import { airportsCoded } from '../../src/places/airports.ts';
import {
  ABBREVIATIONS,
  cityAbbreviated,
  cityCoded,
  METROPOLITAN_CODES,
} from '../../src/places/city-codes.ts';
import { findPlace } from '../../src/places/find.ts';
import { findPaths } from '../../src/places/paths.ts';
import { suggestPlaces } from '../../src/places/suggest.ts';

test.each([
  ['NYC', 'New York City'],
  ['nyc', 'New York City'],
  ['LON', 'London'],
  ['PAR', 'Paris'],
  ['TYO', 'Tokyo'],
])('%s is %s, in the search and in the command', async (code, name) => {
  for (const prefer of ['city', 'airport'])
    expect((await suggestPlaces(code, prefer))[0].place.name).toBe(name);
  expect(await findPlace(code)).toMatchObject({ name, notes: [{ level: 'guess' }] });
});

test('the city’s airports follow it, and a route takes the largest', async () => {
  expect((await suggestPlaces('NYC')).map(({ place }) => place.name)).toEqual(
    expect.arrayContaining(['JFK', 'LGA']),
  );
  for (const text of ['NYC-LON', 'NYC LON'])
    expect((await findPaths(text))[0].map(({ name }) => name)).toEqual(['JFK', 'LHR']);
});

test('an abbreviation is suggested, but never taken unasked', async () => {
  expect((await suggestPlaces('LA'))[0].place.name).toBe('Los Angeles');
  await expect(findPlace('LA')).rejects.toThrow('Did you mean Los Angeles');
});

test('every code has its city, and is no airport’s', async () => {
  for (const code of Object.keys({ ...METROPOLITAN_CODES, ...ABBREVIATIONS })) {
    expect((await cityCoded(code)) ?? (await cityAbbreviated(code)), code).toBeDefined();
    expect(await airportsCoded(code), code).toEqual([]);
  }
});
