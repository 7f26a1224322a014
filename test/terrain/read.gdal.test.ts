// Every reader, against files that GDAL writes.
import { gzipSync, zipSync } from 'fflate';
import { beforeEach, describe, expect, test } from 'vitest';
import { readTerrain } from '../../src/index.ts';
import { VOID_M } from '../../src/terrain/grid.ts';
import { needsGdal } from '../support/geometry.ts';
import { expectWithin, fileOf } from '../support/reference.ts';
import { asciiGrid, fault, gdalFolder, groundOf } from './support.ts';

const { write, run, file } = gdalFolder();
beforeEach(needsGdal);

const [COLUMNS, ROWS] = [70, 301];
const NO_DATA = 99;
const isVoid = (column, row) =>
  (column >= 32 && column < 64 && row < 32) || (column > 40 && (column + row) % 17 === 0);

/** Rough ground with voids, as `in.asc`. Gives the heights that it should be read as. */
function rough(step, noData = NO_DATA) {
  const heightAt = (column, row) => step * ((37 * column + row * row) % 90);
  const valueAt = (column, row) => (isVoid(column, row) ? noData : heightAt(column, row).toFixed(2));
  write(
    'in.asc',
    asciiGrid(COLUMNS, ROWS, valueAt, `xllcorner 10\nyllcorner 47\ncellsize 0.001\nNODATA_value ${noData}`),
  );
  return Float32Array.from({ length: COLUMNS * ROWS }, (_, index) => {
    const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
    return isVoid(column, row) ? VOID_M : heightAt(column, row);
  });
}

async function expectHeights(options, heightsM) {
  run(`gdal_translate -a_srs EPSG:4326 ${options} in.asc out.tif`);
  const [grid] = (await readTerrain(file('out.tif'))).grids;
  expect(
    heightsM.findIndex((heightM, index) => grid.heightsM[index] !== heightM),
    options,
  ).toBe(-1);
  expectWithin(grid.northLat, 47.3005, 1e-9);
}

const TILES = '-co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16';
const LAYOUTS = [
  '-co BLOCKYSIZE=1',
  TILES,
  '-co BIGTIFF=YES -co BLOCKYSIZE=7',
  '-b 1 -b 1 -co INTERLEAVE=BAND',
  '-b 1 -b 1 -co INTERLEAVE=PIXEL',
];
const CODECS = [
  'NONE',
  'PACKBITS',
  'LZW',
  'LZW -co PREDICTOR=2',
  'DEFLATE -co PREDICTOR=2',
  'ZSTD -co PREDICTOR=2',
  'DEFLATE',
];
const STEPS = { Byte: 1, Int16: -50, UInt16: 50, Int32: -50, UInt32: 50, Float32: -10.25, Float64: 10.25 };

describe('GeoTIFF', () => {
  // Each type meets every codec, and the layouts and byte orders take turns.
  test.each(Object.keys(STEPS).map((type, index) => [type, index]))('of %s', async (type, turn) => {
    const heightsM = rough(STEPS[type]);
    for (const [index, codec] of CODECS.entries()) {
      const order = (turn + index) % 2 ? 'BIG' : 'LITTLE';
      const layout = LAYOUTS[(2 * turn + index) % LAYOUTS.length];
      await expectHeights(`-ot ${type} ${layout} -co ENDIANNESS=${order} -co COMPRESS=${codec}`, heightsM);
    }
  });

  test.each([
    '-ot Int16 -co ENDIANNESS=BIG -co BLOCKYSIZE=1 -co COMPRESS=LZW -co PREDICTOR=2',
    '-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3',
    '-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3 -b 1 -b 1',
    '-ot Float32 -co COMPRESS=LZW -co PREDICTOR=3 -co ENDIANNESS=BIG',
    `-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co ENDIANNESS=BIG ${TILES}`,
    '-ot Float32 -co NBITS=16',
    '-ot UInt16 -co NBITS=12 -co ENDIANNESS=BIG',
    '-ot Int16 -co COMPRESS=LERC_DEFLATE',
    '-of COG -co BLOCKSIZE=128',
  ])('with %s', (options) => expectHeights(options, rough(20)));

  test('of bytes that LERC cannot compress', () =>
    expectHeights('-ot Byte -co BLOCKYSIZE=1 -co COMPRESS=LERC', rough(1)));

  test.each([
    ['NaN', 'nan', '-a_nodata none'],
    ['NaN under LERC', 'nan', `${TILES} -co COMPRESS=LERC_ZSTD`],
    ['an unlisted -9999', -9999, '-a_nodata none'],
    ['a mask', NO_DATA, '-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES'],
    ['a mask among overviews', NO_DATA, '-a_nodata none -mask mask,1 -of COG -co BLOCKSIZE=128'],
    ['an alpha band', NO_DATA, '-a_nodata none -b 1 -b mask -co ALPHA=YES'],
    ['sparse tiles', NO_DATA, `${TILES} -co SPARSE_OK=YES -co ENDIANNESS=BIG`],
  ])('voids may be %s', (_, noData, options) => expectHeights(options, rough(20, noData)));

  test('a sparse tile is a void even with no value for one', async () => {
    write(
      'in.asc',
      asciiGrid(64, 16, (column) => (column < 32 ? 0 : 500)),
    );
    run(`gdal_translate ${TILES} -co SPARSE_OK=YES in.asc out.tif`);
    const { at } = await groundOf(file('out.tif'));
    expect([at(47.008, 10.01), at(47.008, 10.05)]).toEqual([VOID_M, 500]);
  });

  test.each([
    ['-co COMPRESS=LZMA', /uses LZMA compression, which is not supported.*gdal_translate/],
    ['-ot CFloat32', /complex numbers/],
    ['-ot Byte -b 1 -b 1 -b 1', /colour picture/],
  ])('%s is refused as what it is', async (options, message) => {
    rough(1);
    run(`gdal_translate ${options} in.asc out.tif`);
    await expect(readTerrain(file('out.tif'))).rejects.toThrow(message);
  });

  test.each([
    ['-a_srs EPSG:4326+8228', 304.8, /in feet/],
    ['-a_srs EPSG:4326+6360 -a_scale 0.5 -a_offset 100', 182.8804, /US survey feet/],
    ['-a_srs EPSG:4326+5773 -a_scale 0.1 -a_offset -20', 80, /^$/],
    ['-a_srs EPSG:4326 -a_scale 0.25 -a_offset 7', 257, /^$/],
    ['-a_srs EPSG:4326+5715', -1000, /metres of depth/],
    ['-a_srs EPSG:4979', 1000, /above the ellipsoid/],
  ])('1000 with %s is %f m', async (options, heightM, message) => {
    write(
      'in.asc',
      asciiGrid(2, 2, () => 1000),
    );
    run(`gdal_translate ${options} in.asc out.tif`);
    const { at, said } = await groundOf(file('out.tif'));
    expectWithin(at(47.001, 10.001), heightM, 1e-4);
    expect(said).toMatch(message);
  });

  test.each([
    ['cm', 10, /centimetres/],
    ['US survey foot', 304.8006, /US survey feet/],
    ['cubits', 1000, /unknown unit, "cubits"/],
  ])("a band's unit may be %s", async (unit, heightM, message) => {
    write(
      'in.asc',
      asciiGrid(2, 2, () => 1000),
    );
    run('gdal_translate -of VRT in.asc in.vrt');
    const vrt = new TextDecoder().decode(file('in.vrt').bytes);
    write('in.vrt', vrt.replace('</VRTRasterBand>', `<UnitType>${unit}</UnitType>$&`));
    run('gdal_translate in.vrt out.tif');
    const { at, said } = await groundOf(file('out.tif'));
    expectWithin(at(47.001, 10.001), heightM, 1e-4);
    expect(said).toMatch(message);
  });
});

/** A slope of about 1 in 15, so that a metre of height is 15 m of position. */
function slopeAround(lat, lon) {
  const heightAt = (atLat, atLon) => 1000 + 6000 * (atLat - lat) + 3000 * (atLon - lon);
  const header = `xllcenter ${lon - 0.05}\nyllcenter ${lat - 0.05}\ncellsize 0.001`;
  write(
    'in.asc',
    asciiGrid(101, 101, (column, row) => 1150 + 3 * column - 6 * row, header),
  );
  return (at, toleranceM) => {
    for (const [north, east] of [
      [0, 0],
      [0.04, -0.04],
      [-0.0317, 0.0423],
    ])
      expectWithin(at(lat + north, lon + east), heightAt(lat + north, lon + east), toleranceM);
  };
}

const WARP = 'gdalwarp -overwrite -s_srs EPSG:4326 -r bilinear -et 0 -ot Float32 -dstnodata -9999';

describe('other coordinate systems', () => {
  test.each([
    ['EPSG:32632', 47, 10, /UTM zone 32N/],
    ['EPSG:3857', -60, 30, /Pseudo-Mercator/],
    ['EPSG:2056', 47, 8, /LV95/],
    ['EPSG:27700', 54, -2, /British National Grid.*approximate/s],
    ['EPSG:2263', 40.7, -73.8, /positions in feet.*taken as metres/],
    ['EPSG:3413', 75, -40, /Polar Stereographic/],
    ['EPSG:32760', -17, 179.94, /zone 60S/],
    ['EPSG:4301', 36, 139, /Tokyo/],
    ['ESRI:102003', 40, -105, /aea|Albers/],
    ['+proj=utm +zone=33 +south +ellps=GRS80', -20, 15, /zone=33/],
    ['+proj=tmerc +lon_0=9 +x_0=1000 +ellps=bessel +towgs84=600,70,400 +units=us-ft', 47, 10, /tmerc/],
    ['+proj=lcc +lat_1=44 +lat_2=49 +lat_0=46 +lon_0=3 +x_0=7000 +datum=WGS84', 47, 10, /lcc/],
    ['+proj=lcc +lat_1=45 +lat_0=45 +lon_0=9 +k_0=0.999 +datum=WGS84', 47, 10, /lcc/],
    ['+proj=laea +lat_0=52 +lon_0=10 +y_0=300 +ellps=GRS80', 47, 12, /laea/],
    ['+proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=20 +datum=WGS84', -75, 100, /stere/],
    ['+proj=merc +lat_ts=30 +lon_0=5 +datum=WGS84', 47, 10, /merc/],
  ])('a GeoTIFF in %s', async (system, lat, lon, message) => {
    const expectSlope = slopeAround(lat, lon);
    run(`${WARP} in.asc out.tif -t_srs`, system);
    const { at, said } = await groundOf(file('out.tif'));
    expectSlope(at, 0.5);
    expect(said).toMatch(message);
  });

  test('a grid takes its system from the .prj in its zip, or from the user, or is refused', async () => {
    const expectSlope = slopeAround(47, 10);
    run(`${WARP} -t_srs EPSG:25832 in.asc out.tif`);
    run('gdal_translate -of AAIGrid out.tif utm.asc');
    run('gdal_translate -co PROFILE=BASELINE -co TFW=YES out.tif utm.tif');
    const zipped = (...names) =>
      fileOf(zipSync(Object.fromEntries(names.map((name) => [`a/${name}`, file(name).bytes]))), 'a.zip');
    expectSlope((await groundOf(zipped('utm.asc', 'utm.prj'), { crs: 'EPSG:32633' })).at, 0.05);
    expectSlope((await groundOf(zipped('utm.tif', 'utm.tfw', 'utm.prj'))).at, 0.05);
    expectSlope((await groundOf(file('utm.asc'), { crs: 'EPSG:25832' })).at, 0.05);
    await expect(readTerrain(file('utm.asc'))).rejects.toThrow(/looks projected.*`crs`/);
    await expect(readTerrain(file('utm.asc'), { crs: 'EPSG:4326' })).rejects.toThrow(/not the degrees/);
    await expect(readTerrain(file('utm.tif'))).rejects.toThrow(/not georeferenced/);
  });

  test("an ASCII grid's unit is in its .prj", async () => {
    write('feet.tif', fault('feet.tif').bytes);
    run('gdal_translate -of AAIGrid feet.tif feet.asc');
    const { at } = await groundOf(file('feet.asc'), { beside: [file('feet.prj')] });
    expectWithin(at(47.02, 10.04), 1300, 0.01);
  });
});

describe('tiles of one degree', () => {
  test.each([
    ['DTED', 'a.dt0', -34, -71, 121, 121],
    ['DTED', 'a.dt1', 60, 10, 601, 1201],
    ['DTED', 'a.dt2', -85, 179, 601, 3601],
    ['SRTMHGT', 'S34W071.hgt', -34, -71, 1201, 1201],
  ])('%s as %s: plain, gzipped and zipped', async (format, name, south, west, columns, rows) => {
    const header = `xllcenter ${west - 1}\nyllcenter ${south - 1}\ncellsize 1`;
    write(
      'in.asc',
      asciiGrid(4, 4, (column, row) => 1200 * column - 600 * row - 300, header),
    );
    const [lonRim, latRim] = [0.5 / (columns - 1), 0.5 / (rows - 1)];
    const bounds = `${west - lonRim} ${south - latRim} ${west + 1 + lonRim} ${south + 1 + latRim}`;
    run(
      `${WARP} -t_srs EPSG:4326 -te ${bounds} -ts ${columns} ${rows} -wo XSCALE=1 -wo YSCALE=1 in.asc out.tif`,
    );
    run(`gdal_translate -ot Int16 -of ${format} out.tif ${name}`);
    const { bytes } = file(name);
    const packed = [
      fileOf(gzipSync(bytes, { level: 1 }), `${name}.gz`),
      fileOf(zipSync({ [name]: bytes }, { level: 0 })),
    ];
    for (const each of [file(name), ...packed]) {
      const { at, said } = await groundOf(each);
      expect([at(south + 0.1, west + 0.1), at(south + 0.9, west + 0.6)].map(Math.round)).toEqual([-120, 960]);
      expect(said).toBe('');
    }
  });
});
