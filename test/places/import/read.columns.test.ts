import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workbookOf } from '../../../src/export/workbook.ts';
import { analyse, readPlaces, toCsv, toGeoJson, toKml, toXlsx } from '../../../src/index.ts';
import { needsGdal, temporaryFolder } from '../../support/geometry.ts';
import { fileOf } from '../../support/reference.ts';

const read = (content) => readPlaces(fileOf(content));
const columnOf = ({ places, shapes }, heading) =>
  [...places, ...shapes].map(({ properties }) => properties[heading]);
const POINT = { type: 'Point', coordinates: [8, 47] };
const collectionOf = (features) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map((feature) => ({ type: 'Feature', geometry: POINT, ...feature })),
  });
const placemark = (content = '') =>
  `<Placemark>${content}<Point><coordinates>8,47</coordinates></Point></Placemark>`;

const LONG = ['617700169958293503', '617700169958293500', '-9007199254740993'];
const unquoted = (json) => json.replace(/"(-?\d+)"/g, '$1');
const LONG_GEOJSON = unquoted(collectionOf(LONG.map((cell) => ({ properties: { cell } }))));

test.each([
  ['GeoJSON', LONG_GEOJSON],
  ['JSON', unquoted(JSON.stringify(LONG.map((cell) => ({ lat: 47, lon: 8, cell }))))],
  ['CSV', `lat,lon,cell\n${LONG.map((cell) => `47,8,${cell}`).join('\n')}`],
  [
    'KML',
    `<kml><Schema id="s"><SimpleField name="cell" type="int"/></Schema>${LONG.map((cell) => placemark(`<ExtendedData><SchemaData schemaUrl="#s"><SimpleData name="cell">${cell}</SimpleData></SchemaData></ExtendedData>`)).join('')}</kml>`,
  ],
])('long integers keep every digit from %s', async (_, text) =>
  expect(columnOf(await read(text), 'cell')).toEqual(LONG),
);

test('long integers keep every digit from the number cells of a workbook', async () => {
  const rows = LONG.map((_, index) => [47, 8, 7770 + index]);
  const parts = unzipSync(await workbookOf([{ name: 'sites', headings: ['lat', 'lon', 'cell'], rows }]));
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace(/>777(\d)</g, (_, index) => `>${LONG[index]}<`));
  expect(columnOf(await read(zipSync(parts)), 'cell')).toEqual(LONG);
});

test('long integers keep every digit from a shapefile', async (context) => {
  needsGdal(context);
  const folder = temporaryFolder();
  execFileSync('ogr2ogr', [join(folder, 'a.shp'), '/vsistdin/'], { input: LONG_GEOJSON, stdio: 'pipe' });
  const parts = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
  expect(columnOf(await read(zipSync(Object.fromEntries(parts))), 'cell')).toEqual(LONG);
});

test('long integers keep every digit through each export', async () => {
  const result = await analyse('places', { places: (await read(LONG_GEOJSON)).places });
  for (const file of [toCsv(result), JSON.stringify(toGeoJson(result)), toKml(result), await toXlsx(result)])
    expect(columnOf(await read(file), 'cell')).toEqual(LONG);
});

test('other numbers, and digits within text, are as they were', async () => {
  const properties = { safe: 2 ** 53 - 1, share: 0.1 + 0.2, huge: 1e300, note: `a "b", ${LONG[0]}, c` };
  expect((await read(collectionOf([{ properties }]))).places[0].properties).toEqual(properties);
});

test('lists whose items hold commas stay different', async () => {
  const lists = [
    ['North, Ltd', 'South'],
    ['North', 'Ltd, South'],
    ['North', 'South'],
  ];
  expect(
    columnOf(await read(collectionOf(lists.map((users) => ({ properties: { users } })))), 'users'),
  ).toEqual(['["North, Ltd","South"]', '["North","Ltd, South"]', 'North, South']);
});

test("features' ids are a column", async () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [8, 47],
      [9, 47],
    ],
  };
  const file = await read(collectionOf([{ id: 'S-17' }, { id: 0 }, {}, { id: 'Z-42', geometry: line }]));
  expect(columnOf(file, 'id')).toEqual(['S-17', 0, null, 'Z-42']);
});

test('an id never displaces a property, nor repeats it', async () => {
  const propertiesOf = async (feature) => (await read(collectionOf([feature]))).places[0].properties;
  expect(await propertiesOf({ id: 1, properties: { ID: 'A' } })).toEqual({ ID: 'A', feature_id: 1 });
  expect(await propertiesOf({ id: '1', properties: { id: 1 } })).toEqual({ id: 1 });
});

test("KML's folders are a column", async () => {
  const text = `<kml><Document><name>File</name>${placemark()}
    <Folder><name>In service</name>${placemark()}<Folder>${placemark()}<name>North</name></Folder></Folder>
    <Folder><name>Planned</name><Folder>${placemark()}</Folder><Document><name>2030</name>${placemark()}</Document></Folder>
  </Document></kml>`;
  expect(columnOf(await read(text), 'folder')).toEqual([
    undefined,
    'In service',
    'In service / North',
    'Planned',
    'Planned / 2030',
  ]);
});

test('a folder never displaces a field', async () => {
  const data = '<ExtendedData><Data name="folder"><value>7B</value></Data></ExtendedData>';
  const { places } = await read(`<kml><Folder><name>Planned</name>${placemark(data)}</Folder></kml>`);
  expect(places[0].properties).toEqual({ folder: '7B', kml_folder: 'Planned' });
});

test.each(['abc', '12 bananas', '?', '10-20'])('the height %s never drops its row', async (cell) => {
  const { places, problems, warnings } = await read(`lat,lon,height_m\n47,8,10\n48,9,${cell}\n49,9,30`);
  expect(places.map(({ heightM }) => heightM)).toEqual([10, undefined, 30]);
  expect(places[1].properties.height_m).toBe(cell);
  expect(problems).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining(`No height is read for 1 place. "${cell}"`)]);
});

test("an id that repeats on a site's features still converts to a GeoPackage", async (context) => {
  needsGdal(context);
  const { places } = await read(collectionOf([{ id: 7 }]));
  const input = JSON.stringify(toGeoJson(await analyse('ring', { places, rangesM: [1000, 2000] })));
  const path = join(temporaryFolder(), 'rings.gpkg');
  execFileSync('ogr2ogr', [path, '/vsistdin/'], { input, stdio: 'pipe' });
  const back = JSON.parse(
    execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', path], { encoding: 'utf8' }),
  );
  expect(back.features.map(({ properties }) => properties.id)).toEqual(
    JSON.parse(input).features.map(() => 7),
  );
  expect((await read(input)).shapes[0].properties).not.toHaveProperty('feature_id');
});
