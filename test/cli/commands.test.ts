import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, mockServer, sightline } from '../support/command.ts';
import { temporaryFolder } from '../support/geometry.ts';
import { expectWithin, withRole } from '../support/reference.ts';
import { OMM, SITES, srtmTile, terrariumTile } from '../support/samples.ts';

const cwd = temporaryFolder();
writeFileSync(join(cwd, 'sites.csv'), SITES.join('\n'));
writeFileSync(join(cwd, 'unitless.csv'), 'name,lat,lon,elev\nA,10,20,300\n');
writeFileSync(join(cwd, 'omm.json'), JSON.stringify([OMM]));
writeFileSync(
  join(cwd, 'N45E007.hgt'),
  srtmTile(45, 7, (_, lon) => (lon > 7.6 ? 2000 : 100)),
);

async function parsed(args, format, options) {
  const { status, stdout, stderr } = await sightline(`${args} --format ${format}`, { cwd, ...options });
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('the roles and properties that scripts rely on', () => {
  test.each([
    [
      'station -33.87,151.21 --height 50m --mask -1 --satellite -170 --satellite 262E',
      {
        station: [],
        'gso-arc': ['westLonDeg', 'eastLonDeg'],
        satellite: ['azimuthDeg', 'elevationDeg', 'rangeM', 'skewDeg'],
      },
    ],
    [
      'route BOS-NRT --crossing-lat 67',
      { waypoint: [], leg: ['distanceM', 'azimuth1Deg', 'azimuth2Deg'], vertex: [], crossing: [] },
    ],
    ['footprint -98 107.3W SYD --elevations 0,5', { footprint: ['elevationDeg'], overlap: ['count'] }],
    ['ring -45,179.95 KEF --range 10km,100NM', { ring: ['rangeM'], union: ['rangeM'] }],
    [
      'radar BOS --antenna-msl 224ft --altitudes 3000ft,FL250 --k 4/3 --max-range 200nm',
      { coverage: ['altitudeM', 'rangeM'] },
    ],
    [
      'radar 45.5,7.5 --antenna-agl 20m --altitudes 3000m --terrain N45E007.hgt',
      { coverage: ['lostAreaM2'], 'smooth-coverage': ['rangeM'] },
    ],
    ['radar --places sites.csv --altitudes 10000ft', { radar: ['antennaM'], union: ['areaM2'] }],
    [
      'approach KMCI/19L --glide 3 --tch 59ft --fix A=1.9nm',
      { threshold: [], path: [], fix: ['distanceM', 'altitudeM', 'baroAltitudeM'] },
    ],
    [
      'alpha BOS --elements omm.json --time 2026-04-27T12:00:00Z --mask -90 --exclusion 5',
      {
        satellite: ['noradId', 'azimuthDeg', 'elevationDeg', 'alphaDeg', 'lonAlphaDeg', 'deltaLonDeg'],
        'exclusion-zone': [],
      },
    ],
    ['places unitless.csv', { place: ['elev'] }],
  ])('%s', async (args, roles) => {
    const collection = await parsed(args, 'geojson');
    for (const [role, keys] of Object.entries(roles)) {
      const { properties } = withRole(collection, role)[0];
      expect(properties).toMatchObject({
        kind: args.split(' ')[0],
        earth: 'wgs84',
        ...Object.fromEntries(keys.map((key) => [key, expect.any(Number)])),
      });
    }
  });

  test('beyond 81° there is no arc, and the text says so', async () => {
    expect(withRole(await parsed('station 82,0', 'geojson'), 'gso-arc')).toEqual([]);
    expect((await sightline('station 82,0')).stdout).toMatch(/No GSO satellite is visible/);
  });

  test('the commands that are not geographic give JSON', async () => {
    expect(
      (await parsed('envelope --mount aligned --latitudes -65,-35 --offset -5 --upside-down', 'json'))
        .polygons[0][0][0],
    ).toHaveLength(2);
    expectWithin(
      (await parsed('shadow 36,0 --satellite 70.553 --mount equatorial --earth etsi', 'json')).inclinationDeg,
      -52.7,
      1e-3,
    );
    expectWithin((await parsed('triangle --altitude 3km --slant-range 5km', 'json')).groundRangeM, 3999, 0.1);
  });
});

test.each([
  ['route BOS-XQZ', 1, /"XQZ".*Did you mean/],
  ['station 95,10', 1, /"95,10" is beyond 90/],
  ['station nowhere-at-all', 1, /"nowhere-at-all"/],
  ['ring BOS --range 250', 1, /"250" has no unit.*km, ft, nm/],
  ['station BOS --sun-outages 2027 --frequency 4GHz --dish 2.4', 1, /"2.4" has no unit.*such as 2.4m\./],
  ['radar BOS --antenna-agl 30 --altitudes FL100', 1, /such as 30m\./],
  ['approach KMCI/19L --fix FELUR=4.9', 1, /such as 4.9nm\./],
  ['approach KMCI/19L --fix FELUR=4.9nm:2600', 1, /such as 2600ft/],
  ['ring BOS --range 1km --tolerance 5', 1, /such as 5m\./],
  ['ring BOS --range -5km', 1, /-5 km/],
  ['station BOS --mask steep', 1, /--mask.*"steep"/],
  ['radar --places unitless.csv --altitudes FL100', 1, /"elev" have no unit.*--height-unit/],
  ['radar 45.5,7.5 --antenna-msl 20m --altitudes 3000m --terrain N45E007.hgt', 1, /below the ground/],
  ['places absent.csv', 1, /"absent.csv".*no such file/],
  ['run sites.csv', 1, /damaged/],
  ['route BOS-NRT --table nope', 1, /legs/],
  ['route', 2, /Give a path/],
  ['route BOS-NRT --earth mars', 2, /"mars"/],
  ['route BOS-NRT --formt json', 2, /--formt/],
  ['route BOS-NRT -o out.shp', 2, /out.shp/],
  ['triangle --altitude 1km', 2, /exactly two/],
  ['envelope --mount aligned --latitudes 0,9 --tilt 5', 2, /--tilt has no effect/],
  ['station BOS --mask 95', 1, /95° is out of range.*\(--mask\)/],
  ['alpha BOS --walker iridium --step 5s', 2, /--step needs --duration/],
  ['radar BOS --altitudes 1km', 2, /--antenna-msl, --antenna-agl/],
  ['station BOS --height 1m --height-agl 1m', 2, /cannot be used with/],
  ['fly', 2, /unknown command/],
])('%s exits with %d', async (args, status, message) => {
  const outcome = await sightline(args, { cwd });
  expect(outcome).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/\n\s+at |NaN/);
});

test('a file of stations is selected from, compared and exported with its columns', async () => {
  writeFileSync(join(cwd, 'same-name.csv'), 'name,lat,lon,callsign\nTeleport,40,-75,E1\nTeleport,60,10,E2\n');
  const command = 'station --places same-name.csv --compare sphere';
  const callsigns = async (args) =>
    withRole(await parsed(args, 'geojson'), 'gso-arc').map(({ properties }) => properties.callsign);
  expect([await callsigns(command), await callsigns(`${command} --select E2`)]).toEqual([
    ['E1', 'E2', 'E1', 'E2'],
    ['E2', 'E2'],
  ]);
  expect((await sightline(`${command} --select E2`, { cwd })).stdout).toMatch(
    /West end[^]*Astra 1P[^]*On sphere/,
  );
  expect((await sightline(`${command} --format csv`, { cwd })).stdout).toContain(
    '2 places from same-name.csv',
  );
});

test('every command has help with examples', async () => {
  const names = [...(await sightline('--help')).stdout.matchAll(/^ {2}([a-z]+) \[options\]/gm)].map(
    (match) => match[1],
  );
  expect(names).toHaveLength(17);
  for (const name of names)
    expect((await sightline(`${name} --help`)).stdout).toMatch(`Examples:\n  sightline ${name} `);
});

test('-o takes its format from the extension, and a failure leaves the old file whole', async () => {
  const folder = temporaryFolder();
  await sightline('route BOS-NRT -o out.kml', { cwd: folder });
  const before = readFileSync(join(folder, 'out.kml'), 'utf8');
  expect(before).toMatch(/^<\?xml/);
  const input = `lat1,lon1,lat2,lon2\n${'1,2,3,4\n'.repeat(20_000)}${'9'.repeat(1_200_000)}`;
  expect((await sightline('batch inverse - -o out.kml', { cwd: folder, input })).status).toBe(1);
  expect([readdirSync(folder), readFileSync(join(folder, 'out.kml'), 'utf8')]).toEqual([['out.kml'], before]);
});

test.each([
  'station --places mine.csv -o mine.csv',
  'places mine.csv -o ./link.csv',
  'ring --places link.csv --range 1km --save mine.csv',
  'batch look mine.csv -o mine.csv',
  'station 1,2 --horizon mine.csv -o mine.csv',
  'station 1,2 -o both.json --save ./both.json',
])('%s is refused, and nothing is written', async (args) => {
  const folder = temporaryFolder();
  const content = 'name,lat,lon,satLon\nA,1,2,3\n';
  writeFileSync(join(folder, 'mine.csv'), content);
  symlinkSync('mine.csv', join(folder, 'link.csv'));
  expect(await sightline(args, { cwd: folder })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would replace/),
  });
  expect([readdirSync(folder), readFileSync(join(folder, 'mine.csv'), 'utf8')]).toEqual([
    ['link.csv', 'mine.csv'],
    content,
  ]);
});

test('a saved scenario runs to the same results', async () => {
  const direct = await parsed(
    'alpha BOS --elements omm.json --mask -90 --exclusion 5 --compare itu --save study.json',
    'geojson',
  );
  // A scenario's features also have their layer and their colours.
  const { features } = await parsed('run study.json', 'geojson');
  for (const { properties } of features)
    for (const key of ['layer', 'stroke', 'fill', 'marker-color']) delete properties[key];
  expect(features).toEqual(direct.features);
});

test("an epoch with no zone is UTC, whatever the computer's zone", async () => {
  const [west, east] = await Promise.all(
    ['America/Anchorage', 'Asia/Tokyo'].map((TZ) =>
      parsed('alpha BOS --elements omm.json --mask -90 --time 2026-04-27T13:00', 'json', { env: { TZ } }),
    ),
  );
  expect([west.time, west.tables]).toEqual(['2026-04-27T13:00:00Z', east.tables]);
});

test('downloads happen only when asked for, and once', async () => {
  const mock = await mockServer((request, response) =>
    response.end(
      request.url.endsWith('.png') ? terrariumTile(request.url, () => 250) : JSON.stringify([OMM]),
    ),
  );
  const env = {
    SIGHTLINE_CACHE: temporaryFolder(),
    SIGHTLINE_CELESTRAK_URL: mock.url,
    SIGHTLINE_TERRARIUM_URL: mock.url,
  };
  const radar = 'radar 10,10 --antenna-agl 5m --altitudes 900m --max-range 3km';
  await parsed(radar, 'json', { env });
  expect(mock.requests).toEqual([]);
  for (let round = 0; round < 2; round++) {
    expect((await parsed('alpha BOS --celestrak starlink', 'json', { env })).satelliteCount).toBe(1);
    expect((await parsed(`${radar} --terrarium`, 'json', { env })).tables.radars[0].antennaM).toBe(255);
  }
  expect(new Set(mock.requests).size).toBe(mock.requests.length);
  mock.close();
});

test('serve offers the app, on the loopback address, and nothing outside it', async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(url)).text()).toContain('<title>Sightline</title>');
  expect((await fetch(`${url}..%2fcli%2fmain.js`)).status).toBe(404);
  server.kill();
});

test.each(['epfd BOS --satellite 98W --dish 1m --frequency 17.8GHz --plan', 'alpha BOS'])(
  'each --walker adds its shells to %s',
  async (line) => {
    const twice = await sightline(`${line} --walker 53:40/4/1@550km --walker iridium`);
    const joined = await sightline([...line.split(' '), '--walker', '53:40/4/1@550km + iridium']);
    expect([twice.stdout, twice.stderr]).toEqual([joined.stdout, '']);
    expect(twice.stdout).toMatch(/\b106\b/);
  },
);
