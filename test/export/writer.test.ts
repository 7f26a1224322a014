import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse, readPlaces, readScenario, runScenario, toCsv, toGeoJson, toKml } from '../../src/index.ts';
import { invalidByGeos, needsGdal, temporaryFolder } from '../support/geometry.ts';
import { fileOf } from '../support/reference.ts';

let results;
beforeAll(async () => {
  const all = await runScenario(await readScenario(readFileSync('test/fixtures/scenario-v1.json', 'utf8')), {
    compare: 'sphere',
  });
  results = all.filter(({ features }) => features.length > 0);
});

test('every feature is labelled, and each property has one flat type', () => {
  const { features, sightline } = toGeoJson(results);
  const types = new Map();
  for (const { properties } of features) {
    expect(['kind', 'role', 'earth', 'name'].every((key) => properties[key])).toBe(true);
    for (const [key, value] of Object.entries(properties).filter(([, value]) => value !== null))
      types.set(key, new Set([...(types.get(key) ?? []), typeof value]));
  }
  expect([...types].filter(([, seen]) => seen.size > 1 || seen.has('object'))).toEqual([]);
  expect(sightline.analyses[1]).toMatchObject({
    kind: 'route',
    earth: 'wgs84',
    compare: 'sphere',
    input: { crossingLat: 67 },
  });
});

describe('GDAL', () => {
  test.for(['geojson', 'kml'])(
    "reads every analysis's %s with no warning, and finds it valid",
    (format, context) => {
      needsGdal(context);
      for (const result of results) {
        const path = join(temporaryFolder(), `${result.kind}.${format}`);
        writeFileSync(path, format === 'kml' ? toKml(result) : JSON.stringify(toGeoJson(result)));
        const { stdout, stderr, status } = spawnSync(
          'ogr2ogr',
          [
            '-f',
            'GeoJSONSeq',
            '-mapFieldType',
            'DateTime=String',
            '-lco',
            'COORDINATE_PRECISION=7',
            '/vsistdout/',
            path,
          ],
          { encoding: 'utf8', maxBuffer: 1e9 },
        );
        expect([
          result.kind,
          status,
          stderr,
          spawnSync('ogrinfo', ['-al', '-so', path], { encoding: 'utf8' }).stderr,
        ]).toEqual([result.kind, 0, '', '']);
        const read = stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line).geometry);
        expect(read.length).toBeGreaterThanOrEqual(result.features.length);
        expect(invalidByGeos([...read, ...result.features.map(({ geometry }) => geometry)])).toEqual([]);
      }
    },
  );
});

test('KML has colours and true altitudes', () => {
  const kml = toKml({ ...results.find(({ kind }) => kind === 'approach'), colour: '#112233' });
  expect(kml).toContain('<color>ff332211</color>');
  expect(kml).toMatch(
    /<name>FELUR<\/name>.*?<altitudeMode>absolute<\/altitudeMode><coordinates>[^<]*,798\.\d+</,
  );
});

test('our own exports open again', async () => {
  const ring = results.find(({ kind }) => kind === 'ring');
  for (const text of [JSON.stringify(toGeoJson(ring)), toKml(ring)]) {
    const { places, shapes, problems } = await readPlaces(fileOf(text));
    expect([places.length + shapes.length >= 2 * ring.features.length, problems]).toEqual([true, []]);
  }
});

test('text stays text, and negative numbers stay numbers', async () => {
  const names = ['<img src=x onerror=alert(1)>', 'a]]>b & "c"', '=1+1', '@SUM(A1)', '-2+3', '+cmd|x'];
  const result = await analyse('places', { places: names.map((name) => ({ name, lat: -33.5, lon: -70 })) });
  const rows = Papa.parse(toCsv(result).trim(), { header: true }).data;
  expect(rows.map(({ name }) => name)).toEqual([
    names[0],
    names[1],
    "'=1+1",
    "'@SUM(A1)",
    "'-2+3",
    "'+cmd|x",
  ]);
  expect(rows[0]).toMatchObject({
    lat: '-33.5',
    earth: 'wgs84',
    inputs: expect.stringContaining('"places"'),
  });
  expect(toKml(result)).not.toMatch(/<img|]]>/);
  expect((await readPlaces(fileOf(toKml(result)))).places.map(({ name }) => name)).toEqual(names);
});
