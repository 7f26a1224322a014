import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse, readPlaces, toGeoJson } from '../../src/index.ts';
import { ALERT, CATEGORIES, PALETTE } from '../../src/text/colours.ts';
import { needsGdal, temporaryFolder } from '../support/geometry.ts';
import { fileOf } from '../support/reference.ts';
import { runStudy, SITES } from '../support/study.ts';

const readBack = (results) => readPlaces(fileOf(JSON.stringify(toGeoJson(results))));

test('a study keeps its layers and colours', async () => {
  const { features } = toGeoJson(await runStudy());
  const find = (layer, name) =>
    features.find(({ properties }) => properties.layer === layer && properties.name === name).properties;
  expect(features.map(({ id }) => id)).toEqual(features.map((_, index) => index + 1));
  expect(find('Teleports', 'Bangor')['marker-color']).toBe(CATEGORIES[0]);
  expect(['Seattle', 'Denver'].map((name) => find('Served', name)['marker-color'])).toEqual([
    ALERT,
    PALETTE[2],
  ]);
  expect(features.find(({ properties }) => properties.role === 'footprint').properties).toMatchObject({
    layer: 'Cover',
    stroke: '#112233',
    fill: '#112233',
  });
});

test('a styled layer reads back as it was', async () => {
  const [sites] = await runStudy();
  expect((await readBack(sites)).places).toEqual(SITES);
});

test("a file's own columns keep their names, there and back", async () => {
  const places = [
    { name: 'A', lat: 1, lon: 2, properties: { Layer: 'roads', 'marker-color': 'red', geom: 'x', fid: 'k' } },
  ];
  const result = { ...(await analyse('places', { places })), name: 'Mine' };
  expect(toGeoJson(result).features[0].properties).not.toHaveProperty('layer');
  expect((await readBack(result)).places).toEqual(places);
});

test('ogr2ogr converts every feature, whatever the columns are called', async (context) => {
  needsGdal(context);
  const places = [7, 8].map((id) => ({ lat: id, lon: 2, properties: { id, fid: id, geom: 'x' } }));
  const collection = toGeoJson(await analyse('ring', { places, rangesM: [1000, 2000] }));
  const [source, copy] = ['rings.geojson', 'rings.gpkg'].map((name) => join(temporaryFolder(), name));
  writeFileSync(source, JSON.stringify(collection));
  expect(spawnSync('ogr2ogr', [copy, source], { encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
  expect(spawnSync('ogrinfo', ['-al', '-so', copy], { encoding: 'utf8' }).stdout).toContain(
    `Feature Count: ${collection.features.length}\n`,
  );
});
