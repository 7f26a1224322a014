import { expect, test } from 'vitest';
import { findPaths, findPlace, getEarth } from '../../src/index.ts';
import { findPathsInWords } from '../../src/places/paths.ts';
import { expectWithin } from '../support/reference.ts';

const earth = getEarth('wgs84');
const said = ({ notes }) => notes.map(({ text }) => text).join(' ');

async function expectOffset(place, from, azimuthDeg, distanceM, withinDeg = 1e-7) {
  const found = earth.inverse(await findPlace(from), place);
  expectWithin(found.distanceM, distanceM, 0.001);
  expectWithin((found.azimuth1Deg - azimuthDeg + 540) % 360, 180, withinDeg);
}

test.each([
  ['BOS 270° 25nm', 'BOS', 270, 46_300],
  ['bos 270 25 NM', 'BOS', 270, 46_300],
  ['KBOS 270°T 25nm', 'BOS', 270, 46_300],
  ['BOS 270 deg true 46.3km', 'BOS', 270, 46_300],
  ['BOS/270T/25', 'BOS', 270, 46_300],
  ['BOS 25nm 270°', 'BOS', 270, 46_300],
  ['25nm W of BOS', 'BOS', 270, 46_300],
  ['10 km north east of New York', 'New York', 45, 10_000],
  ["BOS 45°30' 1,5km", 'BOS', 45.5, 1500],
  ['BOS N45E 100m', 'BOS', 45, 100],
  ['42.36,-71.01 090° 10km', '42.36,-71.01', 90, 10_000],
  ['-16.5,179.99 090° 100km', '-16.5,179.99', 90, 100_000],
  ['89.9,0 000° 100km', '89.9,0', 0, 100_000],
  ['BOS 270° 25nm 000° 10km', 'BOS 270° 25nm', 0, 10_000],
  ['BOS 270°M 25nm var 16W', 'BOS', 254, 46_300],
])('%s is a true bearing and distance', async (text, ...wanted) =>
  expectOffset(await findPlace(text), ...wanted),
);

test.each(['BOS 270°M 25nm', 'BOS 270° magnetic 25nm', 'BOS 270° 25nm mag', 'BOS R270 25nm'])(
  '%s takes the magnetic model’s variation, and says so',
  async (text) => {
    const place = await findPlace(text);
    await expectOffset(place, 'BOS', 256.2, 46_300, 0.5);
    expect(said(place)).toMatch(/variation is 1[34]\.\d+°W, from the World Magnetic Model/);
  },
);

test('a flight computer’s form is read as true, with a doubt', async () => {
  const place = await findPlace('BOS/270/25');
  await expectOffset(place, 'BOS', 270, 46_300);
  expect(place.notes.at(-1)).toMatchObject({ level: 'doubt', text: expect.stringContaining('Add T or M') });
});

test('it is a stop of a route, typed whole or as a shell’s words', async () => {
  const routes = [
    await findPaths('JFK-BOS 270° 25nm-LHR'),
    await findPaths('JFK to BOS 270° 25nm to LHR'),
    await findPathsInWords(['JFK', 'BOS', '270°', '25nm', 'LHR']),
  ];
  for (const [stops] of routes) {
    expect(stops).toHaveLength(3);
    await expectOffset(stops[1], 'BOS', 270, 46_300);
  }
});

test.each([
  ['BOS 400° 25nm', /"400°" is not a bearing/],
  ['BOS 270° 25', /give both, with the distance in/],
  ['BOS 270° 30000km', /"30000km" is out of range/],
  ['BOS 270° 25M', /more than one way/],
  ['BOS 270°T 25nm var 16W', /no use for the variation/],
  ['QQQQ 270° 25nm', /"QQQQ"/],
])('%s is refused', (text, message) => expect(findPlace(text)).rejects.toThrow(message));
