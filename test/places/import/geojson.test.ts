import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse, readPlaces, toGeoJson, toKml } from '../../../src/index.ts';
import { pathsOfLines } from '../../../src/places/import/line-paths.ts';
import { sightline } from '../../support/command.ts';
import { USUAL_INPUTS } from '../../support/inputs.ts';
import { fileOf } from '../../support/reference.ts';

const FAULTS = 'test/fixtures/faults';
const read = (content, options) =>
  readPlaces(fileOf(typeof content === 'string' ? content : JSON.stringify(content)), options);
const feature = (properties, coordinates = [8.25, 47.5], type = 'Point') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

test('properties give heights as columns do', async () => {
  expect((await read(readFileSync(`${FAULTS}/height.geojson`, 'utf8'))).places[0].heightM).toBe(762);
  for (const properties of [{ 'Elev (ft)': 2500 }, { altitude: '2500 ft' }, { HEIGHTM: '762' }])
    expect((await read(feature(properties))).places[0].heightM).toBe(762);
  expect((await read(feature({ height_m: 5 }, [8, 47, 762]))).places[0].heightM).toBe(762);
  const options = { heightColumn: 'mast', heightUnit: 'ft' };
  expect((await read(feature({ mast: 2500 }, [8, 47, 5]), options)).places[0].heightM).toBe(762);
});

test('a height with no unit is asked about, and one that is no number is reported', async () => {
  const unitless = feature({ elevation: 2500 });
  expect(await read(unitless)).toMatchObject({
    places: [{ heightM: undefined }],
    heightDoubt: { message: expect.stringMatching(/no unit/) },
  });
  expect((await read(unitless, { heightUnit: 'ft' })).places[0].heightM).toBe(762);
  const { places, warnings } = await read([feature({ height_m: 'tall' }), feature({ height_m: 7 })]);
  expect(places.map(({ heightM }) => heightM)).toEqual([undefined, 7]);
  expect(warnings).toEqual([expect.stringMatching(/1 place.*"tall"/)]);
});

test('properties give names as columns do', async () => {
  const json = feature({ id: 7, SITE_NAME: 'Hill', owner: 'Ann' });
  expect((await read(json)).places[0].name).toBe('Hill');
  expect((await read(json, { nameColumn: 'owner' })).places[0].name).toBe('Ann');
});

const TEXT = JSON.stringify(feature({ name: 'http://a /* b */ # c' }), null, 1);
test.each([
  `Here it is:\n\n\`\`\`json\n${TEXT}\n\`\`\`\nEnjoy!`,
  `// from the survey\n${TEXT}`,
  `/* the "survey" */ ${TEXT.replace('"geometry"', '// where\n"geometry"')}`,
  `# survey\n${TEXT}`,
  `${TEXT.replaceAll('\n', '')}\n${TEXT.replaceAll('\n', '')}\n`,
])('JSON is read through a fence or comments, or a feature to a line: %#', async (text) => {
  expect((await read(text)).places[0]).toMatchObject({ name: 'http://a /* b */ # c', lat: 47.5, lon: 8.25 });
});

test('a fault inside a fence is reported by its line in the file', async () => {
  await expect(read('Words\n```\n{\n"a": 1 "b": 2}\n```')).rejects.toThrow(/line 4/);
});

test('exported places and shapes read back as what they were, however often', async () => {
  const table =
    'name,lat,lon,heightM,kind,earth,label,code\nA,47.5,8.25,0,VOR,clay,x,007\n,-46,180,,NDB,,y,008\n';
  const { places } = await read(table);
  const { shapes } = await read(
    feature(
      { name: 'Fence', role: 'edge' },
      [
        [1, 2],
        [3, 4],
      ],
      'LineString',
    ),
  );
  let input = { places, shapes };
  for (let round = 0; round < 3; round++) {
    const back = await read(toGeoJson(await analyse('places', input)));
    input = { places: back.places, shapes: back.shapes };
    expect(input).toEqual({ places, shapes });
  }
});

test('the columns that our KML adds come off again too', async () => {
  const places = [{ name: 'A', lat: 47.5, lon: 8.25, heightM: 9, properties: { kind: 'VOR' } }];
  expect((await read(toKml(await analyse('places', { places })))).places).toEqual(places);
});

test.each(Object.keys(USUAL_INPUTS))('the GeoJSON of %s reads back whole', async (kind) => {
  const exported = toGeoJson(await analyse(kind, USUAL_INPUTS[kind]));
  if (exported.features.length === 0) return await expect(read(exported)).rejects.toThrow(/holds nothing/);
  const { places, shapes, problems } = await read(exported);
  const points = exported.features.filter(({ geometry }) => geometry.type === 'Point');
  expect(problems).toEqual([]);
  expect(shapes).toHaveLength(exported.features.length - points.length);
  expect(places.map(({ lon, lat }) => [lon, lat])).toEqual(
    points.map(({ geometry }) => geometry.coordinates),
  );
  const again = toGeoJson(await analyse('places', { places, shapes }));
  const keys = again.features.flatMap(({ properties }) => Object.keys(properties));
  expect(keys.filter((key) => /^file_(file|kind|earth|height)/.test(key))).toEqual([]);
});

const PLAN = [
  [8.25, 47.5],
  [9.5, 46.75],
  [7.125, 45.25],
];
test.each([
  ['GPX', readFileSync(`${FAULTS}/plan.gpx`, 'utf8')],
  [
    'GeoJSON',
    JSON.stringify([feature({ name: 'Plan' }, PLAN, 'LineString'), feature({ name: 'Aside' }, [0, 0])]),
  ],
  [
    'KML',
    `<kml><Placemark><name>Plan</name><LineString><coordinates>${PLAN.join(' ')}</coordinates></LineString></Placemark></kml>`,
  ],
])('a line of %s is a route', async (_, input) => {
  const { stdout } = await sightline('route --places - --format geojson', { input });
  const legs = JSON.parse(stdout).features.filter(({ properties }) => properties.role === 'leg');
  expect(legs.map(({ properties }) => properties.file_name)).toEqual(['Plan', 'Plan']);
  expect(legs[0].properties.distanceM + legs[1].properties.distanceM).toBeCloseTo(374_546.0, 1);
});

test('the points of a GPX route keep their names', async () => {
  const [path] = pathsOfLines(await read(readFileSync(`${FAULTS}/plan.gpx`, 'utf8')));
  expect(path.map(({ name }) => name)).toEqual(['P0', 'P1', 'P2']);
});

test('a route says that it leaves out the points beside its lines', async () => {
  const [[start]] = pathsOfLines(
    await read([feature({}, PLAN, 'LineString'), feature({}), feature({}, [0, 0])]),
  );
  expect(start.notes[0].text).toMatch(/leaves out 1 point/);
});

test('a line across 180° keeps its own vertices, and its columns', async () => {
  const line = feature(
    { name: 'Over', flight: 9 },
    [
      [170, 50],
      [170, 50],
      [-170, 55],
    ],
    'LineString',
  );
  expect(pathsOfLines(await read(line))).toEqual([
    [
      { lat: 50, lon: 170, pathProperties: { name: 'Over', flight: 9 } },
      { lat: 55, lon: -170 },
    ],
  ]);
});

test('an exported route reads back as its waypoints', async () => {
  const paths = [
    [
      { name: 'A', lat: 42, lon: -71 },
      { name: 'B', lat: 35, lon: 140 },
      { name: 'C', lat: -33, lon: 151 },
    ],
  ];
  expect(pathsOfLines(await read(toGeoJson(await analyse('route', { paths }))))).toEqual(paths);
});

test('a repair that many features need is told once', async () => {
  const bowTie = JSON.parse(readFileSync(`${FAULTS}/bow-tie.geojson`, 'utf8'));
  const { warnings } = await read({
    type: 'FeatureCollection',
    features: Array(12).fill(bowTie.features[0]),
  });
  expect(warnings).toEqual([expect.stringMatching(/^Each of the features 1, 2, .* 10 and 2 more: /)]);
});
