import { expect, test } from 'vitest';
import { findPaths, findPlace, readPlaces } from '../../src/index.ts';
import { findPathsInWords, splitPaths } from '../../src/places/paths.ts';
import { nearPlaces, suggestPlaces } from '../../src/places/suggest.ts';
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

test('a current code that the data keeps beside a former one', async () => {
  const { lat, lon } = await findPlace('SPJC');
  expect([lat.toFixed(2), lon.toFixed(2)]).toEqual(['-12.02', '-77.11']);
  expect((await findPlace('spim')).lat).toBe(lat);
  expect((await suggestPlaces('SPJC'))[0].place.name).toBe('LIM');
  expect((await findPlace('SAOL')).notes).toEqual([
    { text: expect.stringMatching(/also gives/), level: 'guess' },
  ]);
});

test.each([
  ['Boston', 42.4, 'guess'],
  ['Boston, UK', 53, 'guess'],
  ['portland, me', 43.7, 'guess'],
  ['sao paulo', -23.5, 'guess'],
  ['New York', 40.7, 'guess'],
  ['Washington', 38.9, 'guess'],
  ['St Petersburg', 59.9, 'guess'],
  ['ROME', 41.9, 'guess'],
  ['Lima', -12, 'guess'],
  ['lima', -12, 'guess'],
  ['LIMA', 45.1, 'fact'],
  ['Ulm', 48.4, 'guess'],
  ['ulm', 44.3, 'guess'],
  ['egll', 51.5, 'fact'],
  ['Bos', 42.4, 'fact'],
])('%s is at latitude %s, as a %s', async (text, lat, level) => {
  const place = await findPlace(text);
  expectWithin(place.lat, lat, 0.06);
  expect(place.notes.map((note) => note.level)).toEqual([level]);
});

test('a town that is not known is not taken for its larger namesake', async () => {
  await expect(findPlace('Paris, TX')).rejects.toThrow(/"Paris, TX" is not/);
});

test.each([
  [['Lima-SCL'], 'LIM SCL'],
  [['LIMA-SCL'], 'LIMA SCL'],
  [['bos-nrt'], 'BOS NRT'],
  [['BOS', 'NRT', 'SYD'], 'BOS NRT SYD'],
  [['BOS NRT'], 'BOS NRT'],
  [['BOS', '-', 'NRT'], 'BOS NRT'],
  [['BOS-NRT', 'LHR-JNB'], 'BOS NRT; LHR JNB'],
  [['New', 'York', 'London'], 'JFK LHR'],
  [['Portland, ME', 'Tokyo'], 'PWM HND'],
  [['Aix-en-Provence-BOS'], 'Aix-en-Provence BOS'],
])('the route %j', async (words, stops) => {
  const paths = await findPathsInWords(words);
  expect(paths.map((path) => path.map(({ name }) => name).join(' ')).join('; ')).toBe(stops);
});

test("a city's name in a file of routes is not taken for a code", async () => {
  const bytes = new TextEncoder().encode('from,to\nLima,SCL\nlim,SCL\n');
  expect(await readPlaces({ name: 'routes.csv', bytes })).toMatchObject({
    paths: [[{ name: 'LIM' }, { name: 'SCL' }]],
    problems: [expect.anything()],
  });
});

test('suggestions are near in meaning', async () => {
  for (const text of ['Rome', 'ROME']) {
    const near = (await nearPlaces(text, 'airport')).join();
    expect(near).toMatch(/^FCO/);
    expect(near).not.toMatch(/Nome/);
  }
  for (const text of ['-33.87 151.21', '-33.87', '151']) {
    expect([await suggestPlaces(text), await nearPlaces(text, 'place')]).toEqual([[], []]);
  }
  expect(await nearPlaces('Bostn', 'place')).toEqual(['Boston (United States)']);
  expect((await suggestPlaces('Lima'))[0].place.name).toBe('LIM');
  expect((await suggestPlaces('York', 'city'))[0].place.name).toBe('York');
});
