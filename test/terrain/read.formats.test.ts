import { gzipSync, strToU8, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { analyse, readTerrain } from '../../src/index.ts';
import { VOID_M } from '../../src/terrain/grid.ts';
import { looksLikeTerrain } from '../../src/terrain/read.ts';
import { expectWithin, fileOf, rowsOf } from '../support/reference.ts';
import { asciiGrid, fault, groundOf } from './support.ts';

const NAMES = [
  'feet.tif',
  'scaled.tif',
  'big-endian.tif',
  'projected.tif',
  'grid.asc',
  'N47E010.hgt.gz',
  'level0.dt0',
];

test.each(NAMES)('a station on %s stands at 1,300 m', async (name) => {
  const zipped = fileOf(zipSync({ [`tiles/${name}`]: fault(name).bytes }), 'tiles.zip');
  expect([fault(name), zipped].map(looksLikeTerrain)).toEqual([true, true]);
  const { grids } = await readTerrain(fault(name));
  expect((await readTerrain(zipped)).grids[0].columns).toBe(grids[0].columns);
  const result = await analyse('station', {
    places: [{ lat: 47.02, lon: 10.04 }],
    aboveGroundM: 0,
    terrain: grids,
  });
  // DTED holds whole metres, and has no sample at the station.
  expectWithin(rowsOf(result, 'arcs')[0].heightM, 1300, name.endsWith('dt0') ? 0.5 : 0.01);
});

test.each(NAMES)('%s cut short is refused', async (name) => {
  const { bytes } = fault(name);
  await expect(readTerrain({ name, bytes: bytes.subarray(0, bytes.length - 30) })).rejects.toThrow(
    /truncated/,
  );
});

test('a table called .asc is not terrain, and maps of quality in a zip are passed over', async () => {
  expect(looksLikeTerrain(fileOf('name lat lon\nA 1 2\n', 'sites.asc'))).toBe(false);
  const zip = zipSync({ 'a_num.tif': fault('below-sea.tif').bytes, 'a_dem.tif': fault('scaled.tif').bytes });
  expect((await readTerrain(fileOf(zip))).grids.map(({ name }) => name)).toEqual(['a_dem.tif']);
});

describe('ESRI ASCII grid', () => {
  test('takes centres, oblong cells, decimal commas, any case and any wrapping', async () => {
    const text =
      '\ufeffNCOLS 3\r\nNROWS 2\r\nXLLCENTER 10,5\r\nYLLCENTER -3\r\nDX 0,5\r\nDY 0,25\r\nNODATA_VALUE -1\r\n-1 1,5\r\n2 3 4 5';
    const { at, said } = await groundOf(fileOf(gzipSync(strToU8(text)), 'a.asc.gz'));
    expect(
      [at(-2.75, 10.5), at(-2.75, 11), at(-3, 10.5)].map((heightM) => Number(heightM.toFixed(3))),
    ).toEqual([VOID_M, 1.5, 3]);
    expect(said).toMatch(/names no coordinate system/);
  });

  test('a bad value or header is named', async () => {
    await expect(
      readTerrain(fileOf(asciiGrid(2, 2, (column, row) => (row && column ? 'x' : 1)))),
    ).rejects.toThrow(/"x" on line 7/);
    await expect(readTerrain(fileOf(asciiGrid(2, 2, () => 1, 'xllcorner 1\nyllcorner 1')))).rejects.toThrow(
      /cellsize/,
    );
    await expect(readTerrain(fileOf('ncols 90000\nnrows 90000\n1'))).rejects.toThrow(/200 million/);
  });

  test('heights that cannot be metres are reported', async () => {
    expect((await groundOf(fileOf(asciiGrid(4, 2, (column) => 9000 + 1000 * column)))).said).toMatch(
      /above 10,000 m/,
    );
  });

  test('a system meant for other files does not move a grid that is in degrees', async () => {
    expectWithin((await groundOf(fault('grid.asc'), { crs: 'EPSG:32632' })).at(47.02, 10.04), 1300, 0.01);
  });
});

test('DTED that fails its checksum says so', async () => {
  const { name, bytes } = fault('level0.dt0');
  expect((await groundOf({ name, bytes: bytes.with(3500, 9) })).said).toMatch(/checksum in 1 of its 121/);
});

describe('resampling', () => {
  const around = (x, y, valueAt) =>
    fileOf(asciiGrid(101, 101, valueAt, `xllcenter ${x - 50_000}\nyllcenter ${y - 50_000}\ncellsize 1000`));

  test('a grid may hold a pole', async () => {
    const { at } = await groundOf(
      around(0, 0, (column) => 10 * column),
      { crs: 'EPSG:3031' },
    );
    // By cs2cs, 89.7°S 90°E is 32,595.8 m east of the pole.
    for (const [lat, lon, heightM] of [
      [-89.7, 90, 825.96],
      [-89.7, -90, 174.04],
      [-89.7, 180, 500],
      [-89.99, 0, 500],
    ])
      expectWithin(at(lat, lon), heightM, 1);
  });

  test('a grid may cross 180°', async () => {
    const { at } = await groundOf(
      around(819_000, 8_118_000, (column) => 10 * column),
      { crs: 'EPSG:32760' },
    );
    // By cs2cs, the eastings are 798,140 m and 840,766 m.
    expectWithin(at(-17, 179.8), 291.4, 0.1);
    expectWithin(at(-17, -179.8), 717.66, 0.1);
    expect(at(-17, 179)).toBe(VOID_M);
  });

  test('a grid far outside its system is refused', () =>
    expect(
      readTerrain(
        around(9e7, 9e7, () => 1),
        { crs: 'EPSG:32632' },
      ),
    ).rejects.toThrow(/does not lie on the Earth/));

  test.each([
    ['turned', [0, 0.01, 0, 10, -0.01, 0, 0, 47, 0, 0, 0, 0, 0, 0, 0, 1], 46.97, 10.05],
    ['south first', [0.01, 0, 0, 10, 0, 0.01, 0, 47, 0, 0, 0, 0, 0, 0, 0, 1], 47.05, 10.03],
  ])('a GeoTIFF may be %s', async (_, ModelTransformation, lat, lon) => {
    const values = Float32Array.from({ length: 100 }, (__, index) => index);
    const keys = { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: 4326, GTRasterTypeGeoKey: 2 };
    const tiff = writeArrayBuffer(values, { width: 10, height: 10, ModelTransformation, ...keys });
    expectWithin((await groundOf(fileOf(tiff))).at(lat, lon), 53, 0.01);
  });
});
