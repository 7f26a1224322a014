import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPlaces } from '../../../src/index.ts';
import { identify } from '../../../src/scenario/recognise.ts';
import { geoPackage, POINT_BLOB } from '../../support/formats.ts';
import { expectWithin, fileOf } from '../../support/reference.ts';

const read = (bytes, options = {}) => readPlaces(fileOf(bytes, 'sites.gpkg'), options);
/** Written by GDAL from degrees: masts on the Swiss grid, and zones in a projection that has no code. */
const LAYERS = new Uint8Array(readFileSync('test/fixtures/faults/layers.gpkg.gz'));

test('every layer is read, each in its own system, with the types of its columns', async () => {
  const { places, shapes, problems, warnings, sheets } = await read(LAYERS);
  expectWithin(places[0].lat, 47.4, 2e-5);
  expectWithin(places[0].lon, 8.5, 2e-5);
  expect(places[0]).toMatchObject({ name: 'Zürich', heightM: 430 });
  expect(places[0].properties).toEqual({
    layer: 'masts',
    big: '617700169958293503',
    ok: true,
    when: '2026-01-02',
  });
  expect(shapes.map(({ name, properties }) => [name, properties.layer])).toEqual([
    ['Zone', 'zones'],
    ['Line', 'zones'],
  ]);
  expect(shapes[0].geometry.coordinates.map((rings) => rings.length).sort()).toEqual([1, 2]);
  expect(shapes[1].geometry.coordinates).toEqual([
    [7, 46],
    [8, 47],
  ]);
  expect(problems.map(({ cause }) => cause)).toEqual([
    expect.stringMatching(/curve.*"zones"/),
    expect.stringMatching(/no geometry/),
  ]);
  expect(warnings[0]).toMatch(/All 2 layers are read: "masts", "zones"/);
  expect(sheets.names).toEqual(['masts', 'zones']);
});

test('one layer is chosen by its name or its number', async () => {
  for (const layer of ['Zones', '2']) {
    const { places, shapes } = await read(LAYERS, { layer });
    expect([places.length, shapes.length, shapes[0].properties]).toEqual([0, 2, {}]);
  }
  await expect(read(LAYERS, { layer: 'roads' })).rejects.toThrow(/no layer "roads".*"masts", "zones"/);
});

test('a layer with no system is taken as WGS-84 with a warning, and a view is named and not run', async () => {
  const { places, warnings } = await read(
    await geoPackage(
      { sites: [POINT_BLOB] },
      `UPDATE gpkg_geometry_columns SET srs_id = 0;
       CREATE VIEW again AS SELECT * FROM sites;
       INSERT INTO gpkg_geometry_columns VALUES ('again', 'geom', 4326)`,
    ),
  );
  expect(places).toMatchObject([{ lat: 50.0475, lon: -5.18 }]);
  expect(warnings).toEqual([
    expect.stringMatching(/"again" is a view/),
    expect.stringMatching(/names no coordinate system/),
  ]);
});

test('if one layer cannot be read, the app is told to ask for another', async () => {
  const bytes = await geoPackage(
    { good: [POINT_BLOB], local: [POINT_BLOB] },
    `INSERT INTO gpkg_spatial_ref_sys VALUES (9, 'NONE', 9, 'a plan of the site');
     UPDATE gpkg_geometry_columns SET srs_id = 9 WHERE table_name = 'local'`,
  );
  expect(await identify(fileOf(bytes), {})).toMatchObject({
    about: 'sheet',
    preview: { sheets: { names: ['good', 'local'] } },
  });
  expect((await read(bytes, { layer: 'good' })).places).toHaveLength(1);
});

test('the tables that an export made of one layer are that layer again', async () => {
  const mark = (table, identifier) =>
    ['kind', 'role', 'earth'].map((key) => `ALTER TABLE ${table} ADD ${key} DEFAULT 'wgs84';`).join('') +
    `INSERT INTO gpkg_contents VALUES ('${table}', '${identifier}');`;
  const two = mark('a', 'Sites: place') + mark('b', 'Sites: overlay');
  const one = await read(await geoPackage({ a: [POINT_BLOB], b: [POINT_BLOB] }, two));
  expect([one.places.map(({ properties }) => properties), one.warnings]).toEqual([[{}, {}], []]);
  const study = await geoPackage(
    { a: [POINT_BLOB], b: [POINT_BLOB], c: [POINT_BLOB] },
    two + mark('c', 'Ring: SNN: centre'),
  );
  expect((await read(study)).places.map(({ properties }) => properties.layer)).toEqual([
    'Sites',
    'Sites',
    'Ring: SNN',
  ]);
  expect((await read(study, { layer: 'Sites' })).places).toHaveLength(2);
  expect((await read(study, { layer: 'b' })).places).toHaveLength(1);
});

test('other databases, and damaged ones, are refused', async () => {
  await expect(read(await geoPackage({}))).rejects.toThrow(/no layer of features/);
  await expect(read(await geoPackage({}, 'DROP TABLE gpkg_contents'))).rejects.toThrow(/not a GeoPackage/);
  await expect(read((await geoPackage({ sites: [POINT_BLOB] })).slice(0, 1500))).rejects.toThrow(/truncated/);
});
