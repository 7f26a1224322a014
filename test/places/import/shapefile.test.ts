import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { sightline } from '../../support/command.ts';
import { needsGdal, temporaryFolder } from '../../support/geometry.ts';
import { fileOf } from '../../support/reference.ts';

const parts = () => unzipSync(new Uint8Array(readFileSync('test/fixtures/faults/shapefile.zip')));
const read = (files, options) => readPlaces(fileOf(zipSync(files), 'layers.zip'), options);
const latitudesOf = ({ places }) => places.map(({ lat }) => +lat.toFixed(6));

function writtenByGdal(geometry, properties, ...args) {
  const folder = temporaryFolder();
  const input = JSON.stringify({ type: 'Feature', geometry, properties });
  execFileSync('ogr2ogr', [join(folder, 'layer.shp'), '/vsistdin/', ...args], { input, stdio: 'pipe' });
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

test('a .shp finds its parts beside it, in any case', async () => {
  const folder = temporaryFolder();
  for (const [name, bytes] of Object.entries(parts()))
    writeFileSync(join(folder, name.replace('sites.prj', 'SITES.PRJ')), bytes);
  const { stdout, stderr } = await sightline(['places', join(folder, 'sites.shp'), '--format', 'geojson']);
  expect(JSON.parse(stdout).features[1].geometry.coordinates[1]).toBeCloseTo(46.75, 6);
  expect(stderr).not.toMatch(/has no/);
  expect((await sightline(['places', join(folder, 'sites.dbf')])).stderr).toMatch(/only a part.*\.shp/);
});

test('without its .prj a projected layer needs its system', async () => {
  const files = { 'sites.shp': parts()['sites.shp'] };
  await expect(read(files)).rejects.toThrow(/look projected.*`crs`/);
  const imported = await read(files, { crs: '32632' });
  expect(latitudesOf(imported)).toEqual([47.5, 46.75, 45.25]);
  expect(imported.warnings[0]).toMatch(/no \.dbf/);
});

test('every layer is read, and says which it is', async () => {
  const second = Object.entries(parts()).map(([name, bytes]) => [name.replace('sites', 'more/masts'), bytes]);
  const { places } = await read({ ...parts(), ...Object.fromEntries(second) });
  expect(places.map(({ properties }) => properties.layer).join()).toBe('sites,sites,sites,masts,masts,masts');
});

test('a deleted row is left out with its shape', async () => {
  const files = parts();
  const dbf = Buffer.from(files['sites.dbf']);
  dbf.write('*', dbf.readUint16LE(8) + dbf.readUint16LE(10));
  expect(latitudesOf(await read({ ...files, 'sites.dbf': dbf }))).toEqual([47.5, 45.25]);
});

test.each(['sites.shp', 'sites.dbf'])('%s is refused wherever it is cut short', async (name) => {
  const files = parts();
  for (let length = 1; length < files[name].length - 1; length += 7)
    await expect(read({ ...files, [name]: files[name].slice(0, length) })).rejects.toThrow(/truncated/);
});

test.for([
  ['UTF-8', 'São Luís 東京'],
  ['CP1251', 'Москва'],
  ['LDID/201', 'Москва'],
  ['ISO-8859-2', 'Łódź'],
  ['CP932', '東京'],
  ['LDID/87', 'Zürich'],
])('columns in %s keep their text and their types', async ([encoding, name], context) => {
  needsGdal(context);
  const properties = { elev_ft: 2500, built: '2001-02-03', zip: '02134', share: 0.25, unset: null };
  const point = { type: 'Point', coordinates: [8.25, 47.5] };
  const { places } = await read(
    writtenByGdal(point, { name, ...properties }, '-lco', `ENCODING=${encoding}`),
  );
  expect(places).toEqual([{ name, lat: 47.5, lon: 8.25, heightM: 762, properties }]);
});

test.for(['POINTZ', 'MULTIPOINTZ', 'MULTIPOINTZM'])('%s keeps its height', async (type, context) => {
  needsGdal(context);
  const position = [8.25, 47.5, 762];
  const geometry =
    type === 'POINTZ'
      ? { type: 'Point', coordinates: position }
      : { type: 'MultiPoint', coordinates: [position] };
  const { places } = await read(writtenByGdal(geometry, {}, '-lco', `SHPT=${type}`));
  expect(places).toMatchObject([{ lat: 47.5, lon: 8.25, heightM: 762 }]);
});

test('a projected polygon keeps its hole', async (context) => {
  needsGdal(context);
  const square = (half) =>
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ].map(([x, y]) => [8 + x * half, 47 + y * half]);
  const geometry = { type: 'Polygon', coordinates: [square(0.5), square(0.25)] };
  const { shapes } = await read(writtenByGdal(geometry, {}, '-t_srs', 'EPSG:2056'));
  const eastsOf = ({ coordinates }) =>
    coordinates.map((ring) => Math.max(...ring.map(([lon]) => lon)).toFixed(4));
  expect(eastsOf(shapes[0].geometry)).toEqual(['8.5000', '8.2500']);
});
