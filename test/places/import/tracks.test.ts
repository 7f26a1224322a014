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

const traced = async (text) => tracePaths(await readPlaces(fileOf(text)));
const NOON_MS = Date.UTC(2025, 4, 21, 12);
const RECORDED = [
  { lat: 50, lon: 179.9, heightM: 300, timeMs: NOON_MS },
  { lat: 50, lon: 179.9, heightM: 300, timeMs: NOON_MS + 60_000 },
  { lat: 50.1, lon: -179.9, heightM: 1524, timeMs: NOON_MS + 120_000 },
  { lat: 50.2, lon: -179.7, heightM: 3048, timeMs: NOON_MS + 180_000 },
];
const written = (write, separator = '') =>
  RECORDED.map((fix, index) => write({ ...fix, iso: new Date(fix.timeMs).toISOString() }, index)).join(
    separator,
  );
const COORDS = written(({ lat, lon, heightM }) => `<gx:coord>${lon} ${lat} ${heightM}</gx:coord>`);
const WHENS = written(({ iso }) => `<when>${iso}</when>`);
const kmlOf = (body) =>
  `<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>${body}</Document></kml>`;
const gxTrack = (body, mode = 'absolute') =>
  `<Placemark><gx:Track><altitudeMode>${mode}</altitudeMode>${body}</gx:Track></Placemark>`;
const tableOf = (heading, writeTime) =>
  `${heading},lat,lon,alt_m\n${written((fix) => [writeTime(fix), fix.lat, fix.lon, fix.heightM], '\n')}`;
const spot = ({ lat, lon, heightM }) => `${lon},${lat},${heightM}`;

test.each(
  Object.entries({
    GPX: `<gpx><trk><trkseg>${written(
      ({ lat, lon, heightM, iso }) =>
        `<trkpt lat="${lat}" lon="${lon}"><ele>${heightM}</ele><time>${iso}</time></trkpt>`,
    )}</trkseg></trk></gpx>`,
    'gx:Track': kmlOf(gxTrack(WHENS + COORDS)),
    'gx:Track with an empty fix': kmlOf(
      gxTrack(`<when>2025-05-21T11:00:00Z</when>${WHENS}<gx:coord/>${COORDS}`),
    ),
    'KML of points and their trail': kmlOf(
      written(
        (fix) =>
          `<Placemark><name>${fix.iso}</name><TimeStamp><when>${fix.iso}</when></TimeStamp><Point><altitudeMode>absolute</altitudeMode><coordinates>${spot(fix)}</coordinates></Point></Placemark>`,
      ) +
        written((fix, index) =>
          index < 2
            ? ''
            : `<Placemark><LineString><coordinates>${spot(RECORDED[index - 1])} ${spot(fix)}</coordinates></LineString></Placemark>`,
        ),
    ),
    'ISO times': tableOf('time', ({ iso }) => iso),
    seconds: tableOf('time', ({ timeMs }) => timeMs / 1000),
    milliseconds: tableOf('time', ({ timeMs }) => timeMs),
    'a date and a time': tableOf('date,time', ({ iso }) => `21.05.2025,${iso.slice(11, 19)}`),
    FlightRadar24: `Timestamp,Callsign,Position,Altitude,Speed,Direction\n${written(
      ({ lat, lon, heightM, timeMs }) => `${timeMs / 1000},AB1,"${lat},${lon}",${heightM / 0.3048},200,45`,
      '\n',
    )}`,
  }),
)('a track keeps its times and altitudes: %s', async (_, text) => {
  const paths = await traced(text);
  expect(paths).toMatchObject([RECORDED.map((fix) => ({ ...fix, heightM: expect.closeTo(fix.heightM, 6) }))]);
  expect(paths[0][0].isFlown).toBe(true);
});

test.each([
  [tableOf('time', ({ iso }) => iso.slice(11, 19)), /not used, since their date is missing/],
  [tableOf('time', ({ iso }) => `01/02/2025 ${iso.slice(11, 19)}`), /not used, .* in doubt/],
  [tableOf('time', ({ iso }) => iso.replace(/\D/g, '').slice(0, 14)), /not used/],
  [kmlOf(gxTrack(`${WHENS}<when>2025-05-21T13:00:00Z</when>${COORDS}`)), /5 times for 4 positions/],
])('times in doubt are left out, and said to be: %s', async (text, said) => {
  const read = await readPlaces(fileOf(text));
  const [path] = tracePaths(read);
  expect(path.filter(({ timeMs }) => timeMs !== undefined)).toEqual([]);
  expect(JSON.stringify([read.warnings, path[0].notes])).toMatch(said);
});

test('altitudes that are not above sea level are left out, and said to be', async () => {
  const read = await readPlaces(fileOf(kmlOf(gxTrack(WHENS + COORDS, 'relativeToGround'))));
  expect(read.warnings).toContainEqual(expect.stringMatching(/altitudes are left out/));
  expect(tracePaths(read)[0].filter(({ heightM }) => heightM !== undefined)).toEqual([]);
});

test('two points at the ends of a track are its airports, and two elsewhere are not', async () => {
  const point = (name, at) =>
    `<Placemark><name>${name}</name><Point><coordinates>${at}</coordinates></Point></Placemark>`;
  const startWith = async (at) =>
    (await traced(kmlOf(point('B', '-179.7,50.201') + point('A', at) + gxTrack(WHENS + COORDS))))[0][0];
  expect((await startWith('179.9,49.999')).terminals.map(({ name }) => name)).toEqual(['A', 'B']);
  expect((await startWith('179.9,49.9')).terminals).toBeUndefined();
});
