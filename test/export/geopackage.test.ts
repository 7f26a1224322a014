import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase } from '../../src/files/sqlite.ts';
import { analyse, readPlaces, toGeoJson, toGeoPackage } from '../../src/index.ts';
import { rgbOf } from '../../src/text/colours.ts';
import { needsGdal, temporaryFolder } from '../support/geometry.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { runStudy, SITES } from '../support/study.ts';
import { parseStrictXml } from '../support/xml.ts';

const AWKWARD = ['Robert"); DROP TABLE gpkg_contents;--', "<b a='1'>&amp;]]>", '東京 ?1 :x', 'two\nlines'];

async function open(results) {
  const database = await openDatabase(await toGeoPackage(results));
  return (sql) => {
    const [{ columns, values } = { values: [] }] = database.exec(sql);
    return values.map((row) => Object.fromEntries(row.map((cell, index) => [columns[index], cell])));
  };
}

function readStyle(select, table) {
  const [{ styleQML }] = select(
    `SELECT styleQML FROM layer_styles WHERE f_table_name = '${table}' AND useAsDefault`,
  );
  const style = parseStrictXml(styleQML);
  return (tag, within = style) => [...within.getElementsByTagName(tag)];
}

/** As QGIS finds them: the row's class, and then an option of that class's symbol. */
function listOptions(select, table, name) {
  const find = readStyle(select, table);
  const column = find('renderer-v2')[0].getAttribute('attr');
  return select(`SELECT * FROM ${table}`).map((row) => {
    const category = find('category').find((each) => each.getAttribute('value') === row[column]);
    const symbol = find('symbol')[column ? category.getAttribute('symbol') : 0];
    return find('Option', symbol)
      .find((option) => option.getAttribute('name') === name)
      .getAttribute('value');
  });
}

test('a study has a typed table for each layer and role, and its inputs', async () => {
  const select = await open(await runStudy());
  expect(
    select('SELECT table_name, geometry_type_name FROM gpkg_geometry_columns')
      .map((row) => Object.values(row).join(' '))
      .sort(),
  ).toEqual([
    'cover_footprint POLYGON',
    'cover_satellite POINT',
    'served_inside POINT',
    'served_outside POINT',
    'teleports_place POINT',
  ]);
  const typesOf = (table) =>
    Object.fromEntries(select(`PRAGMA table_info(${table})`).map(({ name, type }) => [name, type]));
  expect(typesOf('served_inside')).toMatchObject({ name: 'TEXT', dishM: 'REAL', areaCount: 'INTEGER' });
  expect(typesOf('cover_footprint').elevationDeg).toBe('REAL');
  const [{ metadata }] = select(
    "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id WHERE table_name = 'cover_footprint'",
  );
  expect(JSON.parse(metadata)).toMatchObject({
    name: 'Cover',
    earth: 'wgs84',
    input: { elevationsDeg: [35] },
  });
});

test.each(['owner', 'dishM'])('the classes of %s have the colours of the map', async (colourBy) => {
  const sites = { ...(await runStudy())[0], style: { colourBy } };
  expect(listOptions(await open(sites), 'teleports_place', 'color')).toEqual(
    toGeoJson(sites).features.map(({ properties }) => `${rgbOf(properties['marker-color'])},255`),
  );
});

test('points on those of a styled layer are rings, and are not named twice', async () => {
  const select = await open(await runStudy());
  expect(listOptions(select, 'served_outside', 'color')).toEqual(['224,49,63,0', '224,49,63,0']);
  expect(readStyle(select, 'served_outside')('labeling')).toEqual([]);
  expect(readStyle(select, 'teleports_place')('text-style')[0].getAttribute('fieldName')).toBe('name');
});

test('names that are awkward in SQL or XML stay text', async () => {
  const places = AWKWARD.map((name, index) => ({
    name,
    lat: index,
    lon: 0,
    properties: {
      ...Object.fromEntries(AWKWARD.map((key) => [key, `${name}!`])),
      fid: 'k',
      geom: true,
      Zone: 1,
      zone: 'a',
    },
  }));
  const result = { ...(await analyse('places', { places })), style: { colourBy: AWKWARD[1] } };
  const select = await open([AWKWARD[0], 'gpkg', 'GPKG', '***'].map((name) => ({ ...result, name })));
  const tables = select(
    "SELECT table_name, identifier FROM gpkg_contents WHERE data_type = 'features' ORDER BY rowid",
  );
  expect(tables.map(({ table_name }) => table_name)).toEqual([
    'robert_drop_table_gpkg_contents_place',
    'layer_gpkg_place',
    'layer_gpkg_2_place',
    'place',
  ]);
  expect(tables[0].identifier).toBe(`${AWKWARD[0]}: place`);
  expect(select('SELECT * FROM place')).toMatchObject(
    places.map(({ name }) => ({ name, [AWKWARD[0]]: `${name}!`, fid: 'k', geom: 1, Zone: 1, zone_2: 'a' })),
  );
  expect(new Set(listOptions(select, tables[0].table_name, 'color')).size).toBe(AWKWARD.length);
});

test('GDAL reads every analysis with no warning, and finds the geometry that we drew', async (context) => {
  needsGdal(context);
  const results = await Promise.all(
    Object.entries(USUAL_INPUTS).map(([kind, input]) =>
      analyse(kind, input, { compare: kind === 'ring' ? 'sphere' : undefined }),
    ),
  );
  const path = join(temporaryFolder(), 'all.gpkg');
  writeFileSync(path, await toGeoPackage(results));
  const { stdout, stderr } = spawnSync('ogrinfo', ['-al', '-q', '-fields=NO', path], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const read = stdout.match(/^ {2}(MULTI)?(POINT|LINESTRING|POLYGON) .*/gm).map((text) =>
    text
      .match(/-?[\d.]+(e-\d+)?/g)
      .map(Number)
      .join(),
  );
  const drawn = toGeoJson(results).features.map(({ geometry }) => geometry.coordinates.flat(3).join());
  expect([stderr, read.sort()]).toEqual(['', drawn.sort()]);
});

test('a study comes back in, a layer at a time, as it was', async () => {
  const study = await runStudy();
  const file = { name: 'study.gpkg', bytes: await toGeoPackage(study) };
  const [sites, cover, served] = await Promise.all(
    study.map(({ name }) => readPlaces(file, { layer: name })),
  );
  expect([sites.places, sites.warnings, sites.problems]).toEqual([SITES, [], []]);
  // A ring may start at another of its vertices.
  const listVertices = ({ geometry }) => [...new Set(geometry.coordinates[0].map(String))].sort();
  expect(cover.shapes.map(listVertices)).toEqual(
    study[1].features.filter(({ properties }) => properties.role === 'footprint').map(listVertices),
  );
  expect(
    Object.fromEntries(served.places.map(({ name, properties }) => [name, properties.areaCount])),
  ).toEqual({ Seattle: 0, Denver: 1, Miami: 1, Houston: 1, Bangor: 0 });
});

test("a file's columns come back with their names and types", async () => {
  const properties = {
    ...Object.fromEntries(AWKWARD.map((key) => [key, key])),
    fid: 7,
    geom: 'x',
    kind: 'VOR',
    zip: '02134',
    serial: 2 ** 53 - 1,
    tiny: -1.5e-9,
    licensed: false,
    blank: '',
    none: null,
  };
  const places = [{ name: '747', lat: -33.1234567, lon: 179.5, heightM: -12.25, properties }];
  const bytes = await toGeoPackage(await analyse('places', { places }));
  expect((await readPlaces({ name: 'a.gpkg', bytes })).places).toEqual(places);
});

test('results with no features are refused', async () =>
  expect(toGeoPackage(await analyse('triangle', USUAL_INPUTS.triangle))).rejects.toThrow(
    /nothing to put on a map/,
  ));
