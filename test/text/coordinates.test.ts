import { expect, test } from 'vitest';
import { parseAngle } from '../../src/text/coordinates.ts';
import { formatDms, formatLength, formatPosition } from '../../src/text/display.ts';
import { splitList } from '../../src/text/lists.ts';
import { parseTimeMs } from '../../src/text/times.ts';
import { parseCoordinates, parseLength } from '../../src/index.ts';
import { anywhere, expectWithin, holds } from '../support/reference.ts';

const BOSTON = [42 + 21 / 60 + 47 / 3600, -(71 + 23 / 3600)];

test.each([
  ...[
    `42°21'47"N 71°00'23"W`,
    '42°21′47″N, 71°00′23″W',
    '42º 21’ 47” N 71º 0’ 23” W',
    "42°21'47''N 71°00'23''W",
    'N422147 W0710023',
    '422147N0710023W',
    'N42214700W071002300',
    'N 42 21 47 W 71 0 23',
    '42 21 47 -71 0 23',
    '42:21:47n 71:00:23w',
    '42-21-47N 071-00-23W',
    '42d21m47sN 71d0m23sW',
    `71°00'23"W 42°21'47"N`,
    `42°21'47" −71°00'23"`,
  ].map((text) => [text, ...BOSTON]),
  ...[
    '42.36,-71.01',
    ' 42.36   -71.01 ',
    '(42.36, -71.01)',
    '42,36; -71,01',
    '42,36 -71,01',
    '42.36N/71.01W',
    '42.36° north 71.01° west',
    'lat: 42.36, lon: -71.01',
    '+42.36-071.01/',
    '42.36,288.99',
    '42.36\u00a0–71.01',
    '４２.３６，－７１.０１',
  ].map((text) => [text, 42.36, -71.01]),
  ['46-13.4N 004-26.2E', 46.223333, 4.436667],
  ['4613.4N 00426.2E', 46.223333, 4.436667],
  ['-0 30 0, -0 15 0', -0.5, -0.25],
  ['42,36', 42, 36],
])('%s', (text, lat, lon) => {
  const found = parseCoordinates(text);
  expectWithin(found.lat, lat, 1e-6);
  expectWithin(found.lon, lon, 1e-6);
});

test.each([
  ['0°59′59″ W', -0.9997222],
  ['98W', -98],
  ['262E', -98],
  ['W 98.5', -98.5],
])('the longitude %s', (text, lon) => expectWithin(parseAngle(text, 'lon'), lon, 1e-7));

test.each([
  ['91,0', /latitude "91,0" is beyond 90°/],
  ['10,400', /longitude/],
  ['42,36,71', /more than one way/],
  ['42 61 0N 71 0 0W', /not a pair/],
  ['-42S 71W', /not a pair/],
  ['42N 71S', /not a pair/],
  ['42.5 30 N 71 W', /not a pair/],
  ['hello', /"hello"/],
])('%s is refused', (text, message) => expect(() => parseCoordinates(text)).toThrow(message));

test('what is shown can be typed back', () =>
  holds([anywhere], (place) => {
    for (const text of [
      formatPosition(place, 6),
      `${formatDms(place.lat, 'lat')} ${formatDms(place.lon, 'lon')}`,
    ]) {
      expectWithin(parseCoordinates(text).lat, place.lat, 2e-6);
      expectWithin(parseCoordinates(text).lon, place.lon, 2e-6);
    }
  }));

test('lengths carry their unit, and come back in it', () => {
  expect(['1.5KM', '2 nm', '1mi', '10,000 ft', 'fl250', '-3m', '1e3m'].map(parseLength)).toEqual([
    1500, 3704, 1609.344, 3048, 7620, -3, 1000,
  ]);
  expect(() => parseLength('250')).toThrow(/"250" has no unit.*m, km, ft, nm or mi/);
  expect(() => parseLength('1,5km')).toThrow(/not a length/);
  expect(
    ['224 ft', '120 NM', '1,000 km', '30 m', '0 m'].map((text) => formatLength(parseLength(text))),
  ).toEqual(['224 ft', '120 NM', '1,000 km', '30 m', '0 m']);
  expect(splitList('3000ft,10,000ft, FL250,FL300;500m,900m', 'quantities')).toEqual([
    '3000ft',
    '10,000ft',
    'FL250',
    'FL300',
    '500m',
    '900m',
  ]);
});

test('times are UTC unless they say', () => {
  for (const text of [
    '2026-04-27T12:00:00',
    '2026-04-27 12:00Z',
    '2026-04-27T14:00:00+02:00',
    '2026-117T12:00:00',
  ])
    expect(parseTimeMs(text)).toBe(Date.UTC(2026, 3, 27, 12));
  for (const text of ['2026-02-30', '27/04/2026', '2026-04-27T25:00'])
    expect(() => parseTimeMs(text)).toThrow(/ISO 8601/);
});
