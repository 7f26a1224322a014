import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { sightline } from '../../support/command.ts';
import { fileOf } from '../../support/reference.ts';

const FAULTS = 'test/fixtures/faults';
const THREE = [
  [47.5, 8.25],
  [46.75, 9.5],
  [45.25, 7.125],
];
const GRID = [443515.07, 5261002.31];
const UTM = { crs: 'EPSG:32632' };
const read = (content, options) =>
  readPlaces(fileOf(typeof content === 'string' ? content : JSON.stringify(content)), options);
const positionsOf = ({ places }) => places.map(({ lat, lon }) => [lat, lon].map((each) => +each.toFixed(6)));
const point = (coordinates, more) => ({ type: 'Point', coordinates, ...more });
const named = (name) => ({ crs: { type: 'name', properties: { name } } });

test.each([
  ['national-datum.geojson', THREE.slice(0, 1), /GDA2020/],
  ['projected.geojson', THREE, /UTM zone 32N/],
  ['shapefile.zip', THREE, /UTM_Zone_32N/],
])('%s is read in the system that it names, and says which', async (name, want, title) => {
  const imported = await readPlaces(fileOf(readFileSync(`${FAULTS}/${name}`), name));
  expect(positionsOf(imported)).toEqual(want);
  expect(imported.warnings).toEqual([expect.stringMatching(title)]);
});

test.each([
  ['in the geometry, as PostGIS writes it', { type: 'Feature', geometry: point(GRID, named('EPSG:32632')) }],
  ['as a code', point(GRID, { crs: { type: 'EPSG', properties: { code: 32632 } } })],
])('GeoJSON may name its system %s', async (_, json) => {
  expect(positionsOf(await read(json))).toEqual([THREE[0]]);
});

test('the given system is for a file that names none, or names WGS-84 for projected numbers', async () => {
  for (const json of [point(GRID), point(GRID, named('urn:ogc:def:crs:OGC:1.3:CRS84'))]) {
    await expect(read(json)).rejects.toThrow(/look projected.*`crs`/);
    expect(positionsOf(await read(json, UTM))).toEqual([THREE[0]]);
  }
  const own = await read(point(GRID, named('EPSG:32632')), { crs: 'EPSG:32633' });
  expect(positionsOf(own)).toEqual([THREE[0]]);
  expect(own.warnings[0]).toMatch(/is not used/);
});

test('degrees are not taken for metres', async () => {
  for (const imported of [
    await read(point([8.25, 47.5], named('EPSG:3857'))),
    await read('lat,lon\n47.5,8.25\n', UTM),
    await read('lat,lon\n47 30 N,8 15 E\n', UTM),
  ]) {
    expect(positionsOf(imported)).toEqual([THREE[0]]);
    expect(imported.warnings).toEqual([expect.stringMatching(/look like degrees/)]);
  }
});

test.each([
  'name,Easting,Northing\nA,443515.07,5261002.31\n',
  'name,Y (m),X (m)\nA,5261002.31,443515.07\n',
  'name;Rechtswert;Hochwert\nA;443.515,07;5.261.002,31\n',
  'name,UTM_E,UTM_N\nA,"443,515.07","5,261,002.31"\n',
  'name,E,N\nA,443515.07,5261002.31\n',
  'name,lon,lat\nA,443515.07,5261002.31\n',
  'name,WKT\nA,POINT (443515.07 5261002.31)\n',
])('a projected table asks for its system, and is read in it: %j', async (text) => {
  await expect(read(text)).rejects.toThrow(/projected.*`crs`/);
  const imported = await read(text, UTM);
  expect(positionsOf(imported)).toEqual([THREE[0]]);
  expect(imported.places[0]).toMatchObject({ name: 'A' });
});

test('the edges of a box are not taken for a position', async () => {
  await expect(read('name,north,south,east,west\nA,48,47,9,8\n')).rejects.toThrow(/Choose the columns/);
});

test('latitudes and longitudes on an old datum are shifted, with a warning', async () => {
  const { places, warnings } = await read('lat,lon\n35.68,139.77\n', { crs: '4301' });
  // From cs2cs.
  expect(places[0].lat).toBeCloseTo(35.68324, 4);
  expect(places[0].lon).toBeCloseTo(139.76677, 4);
  expect(warnings[1]).toMatch(/Tokyo.*approximate/);
});

test('positions that do not suit the system are warned of or left out', async () => {
  const far = await read('x,y\n443515,5261002\n', { crs: 'EPSG:27700' });
  expect(far.warnings.at(-1)).toMatch(/Far outside.*1 position of 1/);
  const swapped = await read('x,y\n5553000,3477000\n', { crs: 'EPSG:31467' });
  expect(swapped.warnings.at(-1)).toMatch(/swapped/);
  const { places, problems } = await read('x,y\n443515,5261002\n9e9,1e12\n,\n5,none\n', UTM);
  expect(places).toHaveLength(1);
  expect(problems.map(({ line }) => line)).toEqual([3, 5]);
});

test('heights in a system in feet are in feet unless it is said otherwise', async () => {
  const json = point([987000, 194000, 1000], named('EPSG:2263'));
  const assumed = await read(json);
  expect(assumed.places[0].heightM).toBeCloseTo(304.8006, 3);
  expect(assumed.warnings[1]).toMatch(/Heights are taken/);
  expect((await read(json, { heightUnit: 'm' })).places[0].heightM).toBe(1000);
});

test('the command takes --crs and --sheet, and names them', async () => {
  const given = await sightline(`places ${FAULTS}/eastings.csv --crs EPSG:32632 --format geojson`);
  const [lon, lat] = JSON.parse(given.stdout).features[0].geometry.coordinates;
  expect(positionsOf({ places: [{ lat, lon }] })).toEqual([THREE[0]]);
  expect((await sightline(`places ${FAULTS}/eastings.csv`)).stderr).toMatch(/projected.*--crs/);
  expect((await sightline(`places ${FAULTS}/hidden-sheet.xlsx`)).stderr).toMatch(/--sheet/);
  const sheets = await Promise.all(
    [1, 2].map((sheet) => sightline(`places ${FAULTS}/hidden-sheet.xlsx --sheet ${sheet} --format csv`)),
  );
  expect(sheets.map(({ stdout }) => stdout.includes('47.5,8.25'))).toEqual([false, true]);
});
