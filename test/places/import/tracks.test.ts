import { expect, test } from 'vitest';
import { getEarth, readPlaces, tracePaths } from '../../../src/index.ts';
import { findTrackParts } from '../../../src/places/import/route-offer.ts';
import { fileOf } from '../../support/reference.ts';

async function routeOf(text) {
  const paths = tracePaths(await readPlaces(fileOf(text)));
  const legsM = paths.flatMap((path) =>
    path.slice(1).map((to, index) => getEarth().inverse(path[index], to).distanceM),
  );
  const doubts = paths.flat().flatMap(({ notes = [] }) => notes.filter(({ level }) => level === 'doubt'));
  return {
    count: paths.length,
    km: legsM.reduce((a, b) => a + b) / 1000,
    said: doubts.map(({ text }) => text).join(' '),
  };
}

const FIXES = [
  [46, 7],
  [46.01, 7],
  [0, 0],
  [46.02, 7.01],
  [46.03, 7.01],
];

test.each([
  `<gpx><trk><trkseg>${FIXES.map(([lat, lon]) => `<trkpt lat="${lat}" lon="${lon}"/>`).join('')}</trkseg></trk></gpx>`,
  JSON.stringify({ type: 'LineString', coordinates: FIXES.map(([lat, lon]) => [lon, lat]) }),
  `lat,lon\n0,0\n${FIXES.join('\n')}`,
])('a fix at 0, 0 is left out of %s', async (text) =>
  expect(await routeOf(text)).toEqual({
    count: 1,
    km: expect.closeTo(3.578, 3),
    said: expect.stringMatching(/0, 0 is a lost one/),
  }),
);

test('a path may go through 0, 0 on purpose', async () =>
  expect((await routeOf('lat,lon\n10,0\n0,0\n0,10')).said).toBe(''));

const timed = (heading, timeOf) =>
  `${heading},lat,lon\n${timeOf('00')},46,7\n${timeOf('20')},46.4,7.2\n${timeOf('30')},46.6,7.5\n${timeOf('10')},46.2,7`;

test.each([
  timed('time', (minute) => `2025-05-01T10:${minute}:00Z`),
  timed('Timestamp', (minute) => 1_700_000_000 + 60 * minute),
  timed('Datum,Uhrzeit', (minute) => `21.05.2025,10:${minute}`),
])('fixes are sorted by time: %s', async (text) =>
  expect(await routeOf(text)).toEqual({
    count: 1,
    km: expect.closeTo(81.289, 3),
    said: expect.stringMatching(/are sorted/),
  }),
);

test('times of day that run backwards are warned of, except at midnight', async () => {
  expect((await routeOf(timed('time', (minute) => `10:${minute}`))).said).toMatch(
    /not in order.*as they stand/,
  );
  expect((await routeOf('time,lat,lon\n23:50,46,7\n00:10,46.1,7')).said).toBe('');
});

test.each(['icao24', 'callsign', 'MMSI', 'flight_id'])('there is a path for each %s', async (heading) => {
  const rows = '0,A,50,8\n0,B,40,-74\n2,A,50,8.5\n2,B,40.4,-74\n4,A,50.1,9\n4,B,40.8,-73.9';
  expect(await routeOf(`time,${heading},lat,lon\n${rows}`)).toEqual({
    count: 2,
    km: expect.closeTo(163, 1),
    said: '',
  });
});

test('waypoints that are visited twice stay one path', async () =>
  expect((await routeOf('time,name,lat,lon\n1,A,50,8\n2,B,51,9\n3,A,50,8\n4,B,51,9')).count).toBe(1));

test.each([
  ['{"type":"LineString","coordinates":[[7,46],[8,47]]}', 'lines'],
  ['<gpx><wpt lat="46" lon="7"/><wpt lat="47" lon="8"/></gpx>', 'points'],
  ['time,lat,lon\n1700000000,46,7\n1700000200,47,8', 'points'],
  ['date,lat,lon\n2025-05-01 10:00,46,7\n2025-05-01 10:20,47,8', 'points'],
  ['date,lat,lon\n2019-05-01,46,7\n2025-05-01,47,8', undefined],
  ['name,lat,lon\nAlder,46,7\nBirch,47,8', undefined],
  ['<gpx><wpt lat="46" lon="7"/></gpx>', undefined],
])('a route is offered of %j: %s', async (text, parts) =>
  expect(findTrackParts(await readPlaces(fileOf(text)))).toBe(parts),
);
