import { expect, test } from 'vitest';
import { findPaths, findPlace } from '../../src/index.ts';
import { splitPaths } from '../../src/places/paths.ts';
import { suggestPlaces } from '../../src/places/suggest.ts';
import { expectWithin } from '../support/reference.ts';

test('an airport by either code, in any case', async () => {
  const [iata, icao] = [await findPlace('bos'), await findPlace('KBOS')];
  expect([iata.name, iata.lat]).toEqual(['BOS', icao.lat]);
  expectWithin(iata.lon, -71.0064, 0.01);
});

test('an unknown code is named, with near ones', async () => {
  await expect(findPlace('KBSO')).rejects.toThrow(/"KBSO".*Did you mean BOS/);
  await expect(findPlace('Heathrow')).rejects.toThrow(/LHR/);
  await expect(findPaths('BOS')).rejects.toThrow(/each end/);
  await expect(findPaths('95,0 to NRT')).rejects.toThrow(/"95,0" is beyond 90/);
});

test.each([
  [
    'BOS-NRT-SYD, LHR-JNB',
    [
      ['BOS', 'NRT', 'SYD'],
      ['LHR', 'JNB'],
    ],
  ],
  [
    'BOS – NRT; LHR>JNB',
    [
      ['BOS', 'NRT'],
      ['LHR', 'JNB'],
    ],
  ],
  [
    '42.36,-71.01 to NRT-SYD, LHR to -26,28',
    [
      ['42.36,-71.01', 'NRT', 'SYD'],
      ['LHR', '-26,28'],
    ],
  ],
  ['BOS--33.9,151.2-10,20-30,40', [['BOS', '-33.9,151.2', '10,20', '30,40']]],
  ['46-13.4N 004-26.2E to CDG', [['46-13.4N 004-26.2E', 'CDG']]],
])('the paths in %s', (text, stops) => expect(splitPaths(text)).toEqual(stops));

test('suggestions put exact codes and large airports first', async () => {
  const first = async (text, prefer) => (await suggestPlaces(text, prefer))[0].place.name;
  expect([
    await first('london'),
    await first('sao paulo'),
    await first('los ang'),
    await first('san'),
    await first('egll'),
    await first('Sydney', 'city'),
  ]).toEqual(['LHR', 'GRU', 'LAX', 'SAN', 'LHR', 'Sydney']);
});
