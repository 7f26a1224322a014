import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse, readPlaces, tracePaths } from '../../../src/index.ts';
import { polygonsOf, signedArea } from '../../../src/shapes/planar.ts';
import { ESRI_RINGS, TOPOLOGY } from '../../support/formats.ts';
import { expectWithin, fileOf, rowsOf } from '../../support/reference.ts';

const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/faults/${name}`));
const textOf = (name) => new TextDecoder().decode(fixture(name));
const read = (content, options = {}) =>
  readPlaces(fileOf(content.constructor === Object ? JSON.stringify(content) : content), options);
const planeArea = ({ geometry }) =>
  polygonsOf(geometry)
    .flat()
    .reduce((sum, ring) => sum + signedArea(ring), 0);

test.each(['sites.gz', 'wkb.csv', 'geojson-column.csv', 'esri.json', 'nan.geojson'])('%s', async (name) => {
  expect(await read(fixture(name))).toMatchObject({
    places: [
      { name: 'Alder', lat: 50.0475, lon: -5.18 },
      { name: 'Birch', lat: -33.455, lon: -70.67 },
    ],
    warnings: [],
    problems: [],
  });
});

test('a shapefile in a DOS code page', async () => {
  expect(await read(fixture('dos-names.zip'))).toMatchObject({
    places: [{ name: 'Köln Süd' }],
    warnings: [],
  });
});

describe('a column of geometries', () => {
  const readCells = (...cells) => read(`name,geom\n${cells.map((cell) => `A,"${cell}"\n`).join('')}`);

  test.each([
    ['SRID=4326;POINT(1 2)', [[1, 2, undefined]]],
    [
      'MultiPointZ ((1 2 30),(4 5 60))',
      [
        [1, 2, 30],
        [4, 5, 60],
      ],
    ],
    [
      'multipoint (1 2 30, 4 5 60)',
      [
        [1, 2, 30],
        [4, 5, 60],
      ],
    ],
    ['MULTIPOINT M (1 2 30)', [[1, 2, undefined]]],
    ['GEOMETRYCOLLECTION (POINT ZM (1 2 30 7), POINT EMPTY)', [[1, 2, 30]]],
    ['00000007D13FF000000000000040000000000000004008000000000000', [[1, 2, undefined]]],
    ['\\x0101000080000000000000f03f00000000000000400000000000000840', [[1, 2, 3]]],
  ])('%s', async (cell, positions) => {
    expect((await readCells(cell)).places.map(({ lon, lat, heightM }) => [lon, lat, heightM])).toEqual(
      positions,
    );
  });

  test('a line among points is kept, and a bad cell is listed by its line', async () => {
    const points = Array(9).fill('POINT (1 2)');
    const bad = [
      'LINESTRING (1,5 2,5, 3 4)',
      'LINESTRING (1 2, 3 4',
      'POINT (1 2) POINT (3 4)',
      'POINT (1x 2)',
    ];
    const { places, shapes, problems } = await readCells(...points, 'LINESTRING (0 0, 1 1)', ...bad);
    expect([places.length, shapes.length, problems.map(({ line }) => line)]).toEqual([
      9,
      1,
      [12, 13, 14, 15],
    ]);
  });

  test('an SRID is converted, and two are refused', async () => {
    expectWithin((await readCells('SRID=32632;POINT(500000 0)')).places[0].lon, 9, 1e-9);
    await expect(readCells('SRID=32632;POINT(500000 0)', 'SRID=4326;POINT(1 2)')).rejects.toThrow(/mixes/);
  });

  test('text with no header, and a table that has coordinates too', async () => {
    expect((await read('LINESTRING (0 0, 1 1)\nPOLYGON ((0 0, 1 0,\n 1 1, 0 0))\n')).shapes).toHaveLength(2);
    const both = await read('lat,lon,WKT\n1,2,"LINESTRING (0 0, 1 1)"\n');
    expect([both.places.length, both.warnings]).toEqual([1, [expect.stringMatching(/"WKT" are not read/)]]);
  });
});

test('the objects of a topology are layers', async () => {
  const { places, shapes } = await read(TOPOLOGY);
  expect(places).toMatchObject([{ lat: 41, lon: 11, properties: { layer: 'sites' } }]);
  expect(planeArea(shapes[0])).toBe(4);
  expect((await read(TOPOLOGY, { layer: 'zones' })).places).toEqual([]);
  const vast = {
    type: 'Topology',
    arcs: [Array(4000).fill([0, 0])],
    objects: { a: { type: 'LineString', arcs: Array(4000).fill(0) } },
  };
  await expect(read(vast)).rejects.toThrow(/ten million positions/);
});

test('Esri rings are nested by where they lie, and dates, measures and a partial answer are known', async () => {
  expect(planeArea((await read(ESRI_RINGS)).shapes[0])).toBe(100 - 64 + 16 - 1 + 1);
  const { places, warnings } = await read({
    ...{ hasM: true, exceededTransferLimit: true, spatialReference: { wkid: 102100 } },
    fields: [{ name: 'built', type: 'esriFieldTypeDate' }],
    features: [
      { attributes: { built: 86_400_000 }, geometry: { points: [[(Math.PI * 6378137) / 2, 0, 77]] } },
    ],
  });
  expectWithin(places[0].lon, 90, 1e-9);
  expect([places[0].heightM, places[0].properties.built]).toEqual([undefined, '1970-01-02T00:00:00.000Z']);
  expect(warnings[0]).toMatch(/only some of the layer/);
});

describe('plans and tracks', () => {
  const namesOf = ({ paths }) => paths.map((path) => path.map(({ name }) => name).join('-')).join();
  const doubtsOf = ({ paths }) =>
    paths[0][0].notes.filter(({ level }) => level === 'doubt').map(({ text }) => text);
  async function lengthKm(imported) {
    const legs = rowsOf(await analyse('route', { paths: tracePaths(imported) }), 'legs');
    return legs.reduce((sum, { distanceM }) => sum + distanceM / 1000, 0);
  }

  test.each([
    ['plan.fms', 'ZZAA-ALPHA-BRAVO-ZZBB', 298.6],
    ['plan.fpl', 'ZZAA-ALPHA-BRAVO-ZZBB', 298.6],
    ['plan.pln', 'ZZAA-ALPHA-BRAVO-ZZBB', 298.6],
    ['flight-diary.csv', 'OSL-MAD,MAD-LIM', 11_934.1],
  ])('%s', async (name, names, km) => {
    const imported = await read(fixture(name));
    expect(namesOf(imported)).toBe(names);
    expectWithin(await lengthKm(imported), km, 0.05);
  });

  test('an .fms of version 3, one with a procedure, and one cut short', async () => {
    expect(namesOf(await read('I\n3 version\n1\n2\n1 AAAA 0 1 2\n28 B 0 3 4\n0 ---- 0 0 0\n'))).toBe(
      'AAAA-B',
    );
    expect(doubtsOf(await read(textOf('plan.fms').replace('ADES', 'SID KODA2A\nADES')))[0]).toMatch(
      /"KODA2A"/,
    );
    await expect(read(textOf('plan.fms').replace('NUMENR 4', 'NUMENR 5'))).rejects.toThrow(
      /5 waypoints, but has 4/,
    );
  });

  test('a .pln of 2024 gets its airports by their codes, and names a fix that has no position', async () => {
    const plan = await read(`<SimBase.Document><FlightPlan.FlightPlan>
      <DepartureID>EGLL</DepartureID><DestinationID>EHAM</DestinationID>
      <ATCWaypoint><ATCWaypointType>VOR</ATCWaypointType><ICAO><ICAOIdent>BPK</ICAOIdent></ICAO></ATCWaypoint>
    </FlightPlan.FlightPlan></SimBase.Document>`);
    expect([namesOf(plan), doubtsOf(plan)]).toEqual([
      'EGLL-EHAM',
      [expect.stringMatching(/no position for "BPK"/)],
    ]);
  });

  test('an IGC log has times in UTC, past midnight too, and no lost fixes', async () => {
    expectWithin(await lengthKm(await read(fixture('flight.igc'))), 22.25, 0.005);
    const { places, problems } = await read(
      [
        'AXXX',
        'HFDTEDATE:311225,01',
        'B2359500000000N00000000EV0000000000',
        'B2359593330000S07015000WA-001000025',
        'B0000013331000S07015000WV0001000000',
      ].join('\r\n'),
    );
    expect(places).toMatchObject([
      {
        lat: -33.5,
        lon: -70.25,
        heightM: 25,
        properties: { time: '2025-12-31T23:59:59Z', pressureAltitudeM: -10 },
      },
      { heightM: undefined, properties: { time: '2026-01-01T00:00:01Z' } },
    ]);
    expect(problems).toMatchObject([{ line: 3 }]);
  });
});
