import { expect, test } from 'vitest';
import { readPattern } from '../../src/antenna/pattern/read.ts';
import { findApproach, readPlaces, readTerrain } from '../../src/index.ts';
import { identify } from '../../src/scenario/recognise.ts';
import { fileOf } from '../support/reference.ts';

test.each([
  ['a.parquet', 'PAR1\x15\x04', readPlaces, /Parquet.*GeoPackage/],
  ['a.xls', '\xd0\xcf\x11\xe0\xa1\xb1', readPlaces, /\.xls.*xlsx/],
  [
    'a.gml',
    '<?xml version="1.0"?>\n<ogr:FeatureCollection a="1"></ogr:FeatureCollection>',
    readPlaces,
    /GML/,
  ],
  ['a.vrt', '<VRTDataset rasterXSize="1"/>', readTerrain, /VRT.*gdal_translate/],
  ['a.grd', 'Field data in grid\n++++\n1\n1 3 2 7\n0 0\n', readPattern, /GRASP.*\.cut/],
  ['a.ant', '-1.5\n'.repeat(720), readPattern, /Radio Mobile.*\.msi/],
  ['a.dat', 'APPCH:010,R,R27, ,ALPHA;\n', (file) => findApproach('ZZAA/R27', file), /X-Plane.*ARINC 424/],
])('%s is refused by its name, whether it is given or dropped', async (name, text, read, message) => {
  const file = fileOf(
    Uint8Array.from(text, (character) => character.charCodeAt(0)),
    name,
  );
  await expect(read(file)).rejects.toThrow(message);
  await expect(identify(file, {})).rejects.toThrow(message);
});

test('a table that starts as one of them does is still read', async () => {
  expect(await readPlaces(fileOf('PAR1,lat,lon\nA,1,2\n'))).toMatchObject({ places: [{ lat: 1 }] });
});
