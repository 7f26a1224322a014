import { zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { readTerrain } from '../../src/index.ts';
import { surfaceOf, VOID_M } from '../../src/terrain/grid.ts';
import { fetchTerrarium } from '../../src/terrain/terrarium.ts';
import { memoryCache, mockServer } from '../support/command.ts';
import { expectWithin, fileOf } from '../support/reference.ts';
import { srtmTile, terrariumTile } from '../support/samples.ts';

describe('SRTM', () => {
  const tile = srtmTile(-11, -21, (lat, lon) =>
    lat < -10.9 ? VOID_M : 1200 * (lat + 11) + 2400 * (lon + 21),
  );

  test('samples lie on whole arc seconds from the named corner, zipped or not', async () => {
    for (const file of [
      fileOf(tile, 's11w021.HGT'),
      fileOf(zipSync({ 'tiles/S11W021.hgt': tile }), 'download.zip'),
    ]) {
      const surface = surfaceOf((await readTerrain(file)).grids).at;
      expectWithin(surface(-10, -21), 1200, 0.01);
      expectWithin(surface(-10.5 + 1 / 2400, -20.75), 1200.5, 0.01);
      expect([surface(-10.95, -20.5), surface(-9.99, -20.5)]).toEqual([VOID_M, VOID_M]);
    }
  });

  test('one arc second is known by its size', async () => {
    expect(
      (await readTerrain(fileOf(new Uint8Array(2 * 3601 * 3601), 'N00E000.hgt'))).grids[0].latStepDeg,
    ).toBe(1 / 3600);
  });

  test('a truncated or unnamed tile is refused', async () => {
    await expect(readTerrain(fileOf(tile.subarray(0, 1000), 'S11W021.hgt'))).rejects.toThrow(
      /1000 bytes.*truncated/,
    );
    await expect(readTerrain(fileOf(tile, 'hill.hgt'))).rejects.toThrow(/south-west corner/);
    await expect(
      readTerrain(fileOf(zipSync({ 'S11W021.hgt': tile }).subarray(0, 900), 'a.zip')),
    ).rejects.toThrow(/truncated/);
  });
});

describe('GeoTIFF', () => {
  const tiff = (tags) =>
    fileOf(
      writeArrayBuffer(Float32Array.of(100, 200, 300, -9999), {
        width: 2,
        height: 2,
        ModelPixelScale: [0.5, 0.5, 0],
        ModelTiepoint: [0, 0, 0, 10, 50, 0],
        GDAL_NODATA: '-9999',
        ...tags,
      }),
      'dem.tif',
    );
  const GEOGRAPHIC = { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: 4326 };

  test('a pixel is an area, unless the file says that it is a point', async () => {
    const areas = surfaceOf((await readTerrain(tiff(GEOGRAPHIC))).grids).at;
    expectWithin(areas(49.75, 10.5), 150, 0.01);
    expectWithin(areas(49.99, 10.01), 100, 0.01);
    const points = surfaceOf((await readTerrain(tiff({ ...GEOGRAPHIC, GTRasterTypeGeoKey: 2 }))).grids).at;
    expectWithin(points(50, 10.25), 150, 0.01);
    expectWithin(points(49.5, 10.25), 300, 0.01);
  });

  test('one in a system that is not known is refused', async () => {
    await expect(
      readTerrain(tiff({ GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: 1234, ModelPixelScale: [30, 30, 0] })),
    ).rejects.toThrow(/not known, "EPSG:1234".*`crs`/);
  });

  test('one with no coordinate system loads only if it is plainly in degrees', async () => {
    // The writer always adds geo keys, so their tag is renumbered to one that means nothing.
    const withoutKeys = ({ name, bytes }) => ({
      name,
      bytes: bytes.with(
        bytes.findIndex((byte, at) => byte === 0x87 && bytes[at + 1] === 0xaf),
        0xf0,
      ),
    });
    expect((await readTerrain(withoutKeys(tiff(GEOGRAPHIC)))).warnings[0]).toMatch(/no coordinate system/);
    await expect(
      readTerrain(withoutKeys(tiff({ ...GEOGRAPHIC, ModelTiepoint: [0, 0, 0, 500_000, 5_600_000, 0] }))),
    ).rejects.toThrow(/looks projected/);
  });
});

describe('Terrarium', () => {
  const slopeM = (lat, lon) => 20_000 * (lat + 17) + 10_000 * (((lon + 360) % 360) - 180) + 500;

  test('tiles are joined across 180°, without the sea floor, and cached', async () => {
    const mock = await mockServer((request, response) => response.end(terrariumTile(request.url, slopeM)));
    const progress = [];
    const options = {
      cache: memoryCache(),
      baseUrl: mock.url,
      onProgress: (fraction) => progress.push(fraction),
    };
    const surface = surfaceOf(await fetchTerrarium({ lat: -17, lon: 179.99 }, 8000, options)).at;
    for (const [lat, lon] of [
      [-17, 179.99],
      [-16.96, -179.97],
    ])
      expectWithin(surface(lat, lon), slopeM(lat, lon), 1);
    expect(surface(-17.05, 179.99)).toBe(0);
    const asked = mock.requests.length;
    await fetchTerrarium({ lat: -17, lon: 179.99 }, 8000, options);
    expect([mock.requests.length, progress.length > 1]).toEqual([asked, true]);
    mock.close();
  });

  test('several places are served at once, up to a limit, and twins share their grid', async () => {
    const mock = await mockServer((request, response) =>
      response.end(terrariumTile(request.url, (lat) => 100 * lat)),
    );
    const options = { cache: memoryCache(), baseUrl: mock.url };
    const places = [10, 10, 20].map((lat) => ({ lat, lon: 5.05 }));
    const grids = await fetchTerrarium(places, 100, options);
    expect([grids.length, ...places.map(({ lat, lon }) => surfaceOf(grids).at(lat, lon))]).toEqual([
      2, 1000, 1000, 2000,
    ]);
    await expect(fetchTerrarium(Array(21).fill(places[0]), 100, options)).rejects.toThrow(/up to 20 places/);
    mock.close();
  });

  test('a failure is named, not taken as sea', async () => {
    const mock = await mockServer((_, response) => response.writeHead(503).end());
    await expect(
      fetchTerrarium({ lat: 0, lon: 0 }, 1000, { cache: memoryCache(), baseUrl: mock.url }),
    ).rejects.toThrow(/tile 12\/.*HTTP 503/);
    mock.close();
  });
});
