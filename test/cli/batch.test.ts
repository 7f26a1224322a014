import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { COMMAND, run, sightline } from '../support/command.ts';
import { expectAngle, expectWithin } from '../support/reference.ts';
import { xlsx } from '../support/samples.ts';

async function batch(args, input) {
  const { stdout, ...rest } = await sightline(`batch ${args}`, { input });
  return { ...rest, rows: Papa.parse(stdout.trim(), { header: true }).data };
}

test.each([
  ['inverse', 'wgs84', 1e-6],
  ['inverse', 'sphere', 1e-6],
  ['rhumb', 'wgs84', 1e-4],
  ['rhumb', 'sphere', 1e-4],
  ['intersect', 'wgs84', 0.02],
  ['look', 'etsi', 1e-3],
  ['alpha', 'itu', 1e-4],
  ['antenna', 'etsi', 1e-6],
])('%s on %s answers its reference file', async (job, earth, tolerance) => {
  const path = `test/fixtures/reference/${job}-${earth}.csv`;
  const { status, rows } = await batch(`${job} ${path} --earth ${earth}`);
  expect(status).toBe(0);
  expect(rows).toMatchObject(Papa.parse(readFileSync(path, 'utf8').trim(), { header: true }).data);
  for (const row of rows) {
    for (const [key, want] of Object.entries(row).filter(([name]) => name.startsWith('want'))) {
      const found = row[key[4].toLowerCase() + key.slice(5)];
      if (want === '') expect(found).toBe('');
      else (key.endsWith('Deg') ? expectAngle : expectWithin)(Number(found), Number(want), tolerance);
    }
  }
});

test('direct and radar-plot', async () => {
  const [end] = (
    await batch(
      'direct - --earth sphere:6000km',
      `lat1,lon1,azimuth1Deg,distance_km\n0,170,90,${1000 * Math.PI}\n`,
    )
  ).rows;
  expectWithin(Number(end.lon2), -160, 1e-9);
  const [plot] = (
    await batch(
      'radar-plot -',
      'radarLat,radarLon,antennaM,azimuthDeg,slantRangeM,altitudeM\n0,0,0,90,5000,3000\n',
    )
  ).rows;
  expectWithin(Number(plot.eastM), 4001, 0.1);
  expectWithin(Number(plot.groundRangeM), 3999, 0.1);
});

test('cross-track gives its signs, and courses that coincide have no crossing', async () => {
  const [foot] = (await batch('cross-track -', 'lat1,lon1,Course,lat2,lon2\n0,-179,90,-1,179\n')).rows;
  expectWithin(Number(foot.lon), 179, 1e-9);
  expectWithin(Number(foot.alongM), -222_638.982, 1e-3);
  expectWithin(Number(foot.acrossM), 110_574.389, 1e-3);
  expect(
    await batch('intersect -', 'lat1,lon1,bearing1,lat2,lon2,bearing2\n0,0,90,0,10,270\n'),
  ).toMatchObject({
    status: 0,
    rows: [{ lat: '', distance2M: '', error: '' }],
    stderr: expect.stringMatching(/1 row: .*one geodesic/),
  });
});

test('a bad row keeps its place', async () => {
  const { status, rows, stderr } = await batch(
    'inverse -',
    'id,lat1,lon1,lat2,lon2\n=1+1,0,0,0,1\nb,91,0,0,1\nc,0,0\nd,0,0,0,1,9\n"e, f",-1,0,0,1\n',
  );
  expect(rows.map(({ id, distanceM, error }) => [id, distanceM !== '', error !== ''])).toEqual([
    ["'=1+1", true, false],
    ['b', false, true],
    ['c', false, true],
    ['d', false, true],
    ['e, f', true, false],
  ]);
  expect([status, rows[4].lat1, rows[3].lon2, stderr]).toEqual([
    1,
    '-1',
    '1,9',
    expect.stringMatching(/Line 3: .*"91"[^]*3 rows/),
  ]);
});

test('a table as people save it gives the same answers', async () => {
  const [clean] = (await batch('look -', 'lat,lon,heightM,satLon\n42.5,-71.25,304.8,-98\n')).rows;
  for (const input of [
    Buffer.from(
      `\ufeffPointing\r\n\r\nSATLON;Height (ft);Longitude;Latitude\r\n98W;1000;-71,25;42°30'N\r\n`,
      'utf16le',
    ),
    'LAT    LON     HEIGHTM  SAT_LON\n42.5   -71.25  304.8    262\n',
    xlsx([
      ['lat', 'lon', 'heightM', 'satLon'],
      [42.5, -71.25, 304.8, -98],
    ]),
  ]) {
    expect((await batch('look -', input)).rows).toMatchObject([
      { azimuthDeg: clean.azimuthDeg, rangeM: clean.rangeM },
    ]);
  }
});

test('a missing column or unit is named', async () => {
  expect(await batch('inverse -', 'lat1,lon1,lat2\n1,2,3\n')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no column for lon2/),
  });
  expect((await batch('look -', 'lat,lon,height,satLon\n1,2,300,4\n')).rows[0].error).toMatch(
    /no unit.*--length-unit/,
  );
});

test('rows stream through a heap far smaller than the output', async () => {
  const input = `lat1,lon1,lat2,lon2,note\n${`10.5,20.5,-30.5,140.5,${'x'.repeat(100)}\n`.repeat(300_000)}`;
  const { status, stdout } = await run(
    process.execPath,
    ['--max-old-space-size=24', COMMAND, 'batch', 'inverse', '-', '--earth', 'sphere'],
    { input },
  );
  expect([status, stdout.split('\n').length]).toEqual([0, 300_002]);
});
