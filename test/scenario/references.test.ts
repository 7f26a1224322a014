import { expect, test } from 'vitest';
import { analyse, readScenario, runScenario, writeScenario } from '../../src/index.ts';

const SITES = [
  { name: 'A', lat: 10, lon: 0, heightM: 900, properties: { band: 'Ku', owner: 'X' } },
  { name: 'B', lat: 50, lon: 179.5, properties: { band: 'Ku', owner: 'Y' } },
  { name: 'C', lat: 78, lon: 15, properties: { band: 'C', owner: 'X' } },
];
const sites = { id: 'sites', kind: 'places', input: { places: SITES } };
const ringsOf = (...references) => ({
  kind: 'ring',
  input: { rangesM: [1e5] },
  uses: { places: references },
});
const read = (analyses, more) =>
  readScenario(JSON.stringify({ format: 'sightline-scenario', version: 2, analyses, ...more }));
const run = async (analyses, more) => runScenario(await read(analyses, more));
const namesOf = ({ input }) => input.places.map(({ name }) => name).join('');

test('a reference gives the same answer as a copy of the records', async () => {
  const [, result] = await run([
    sites,
    { kind: 'station', input: {}, uses: { places: [{ layer: 'sites' }] } },
  ]);
  const copied = await analyse('station', { places: SITES });
  expect([result.tables, result.features]).toEqual([copied.tables, copied.features]);
});

test('it takes what passes its source’s filter and then its own, after the field’s own records, once each', async () => {
  const own = {
    ...ringsOf({ layer: 'sites' }, { layer: 'sites', where: 'owner = X' }),
    input: { rangesM: [1e5], places: [{ name: 'Z', lat: 0, lon: 0 }] },
  };
  const results = await run([
    ringsOf({ layer: 'sites', where: 'owner = X' }),
    own,
    { ...sites, where: 'band = Ku', hidden: true },
  ]);
  expect(results.map(namesOf)).toEqual(['A', 'ZAB']);
});

test('a hidden result is a source, and a member’s dot gives its whole record', async () => {
  const stations = {
    id: 'stations',
    kind: 'station',
    hidden: true,
    input: {},
    uses: { places: [{ layer: 'sites' }] },
  };
  const [, rings] = await run([
    sites,
    stations,
    ringsOf({ layer: 'stations', where: 'role = station, widthDeg > 150' }),
  ]);
  expect(rings.input.places).toEqual(SITES.slice(0, 2));
});

test('regions and lines can be taken too', async () => {
  const cover = {
    id: 'cover',
    kind: 'footprint',
    input: { satellites: [{ lat: 0, lon: 178 }], elevationsDeg: [5] },
  };
  const route = { id: 'route', kind: 'route', input: { paths: [SITES] } };
  const [footprint, first, shapes, second] = await run([
    cover,
    route,
    { kind: 'places', input: {}, uses: { shapes: [{ layer: 'cover', where: 'role = footprint' }] } },
    { kind: 'route', input: {}, uses: { paths: [{ layer: 'route' }] } },
  ]);
  expect(shapes.tables[0].rows[0].areaM2 / footprint.tables[0].rows[0].areaM2).toBeCloseTo(1, 3);
  expect(second.figures).toEqual(first.figures);
});

test('in a comparison, each Earth gets its own Earth’s source', async () => {
  const layers = [
    {
      id: 'route',
      kind: 'route',
      input: {
        paths: [
          [
            { lat: 42, lon: -71 },
            { lat: 36, lon: 140 },
          ],
        ],
      },
    },
    ringsOf({ layer: 'route', where: 'role = vertex' }),
  ];
  const centreOf = ({ features }) => features[0].geometry.coordinates;
  const [[, both], [, onSphere]] = [
    await run(layers, { compare: 'sphere' }),
    await run(layers, { earth: 'sphere' }),
  ];
  expect(centreOf(both.comparison)).toEqual(centreOf(onSphere));
  expect(centreOf(both)).not.toEqual(centreOf(onSphere));
});

test('an empty source gives an empty result, all the way down', async () => {
  const results = await run([
    { ...sites, where: 'band = X' },
    { id: 'rings', ...ringsOf({ layer: 'sites' }) },
    ringsOf({ layer: 'rings' }),
  ]);
  expect(results.map(({ features, verdict }) => [features, verdict])).toEqual([
    [[], 'Nothing passes the filter.'],
    ...Array(2).fill([[], 'The layers that it uses are empty.']),
  ]);
});

test.each([
  [[sites, ringsOf({ layer: 'site' })], /No layer has the id "site"\. Did you mean "sites"/],
  [[sites, sites], /Two layers have the id "sites"/],
  [
    [
      { id: 'a', ...ringsOf({ layer: 'b' }) },
      { id: 'b', ...ringsOf({ layer: 'a' }) },
    ],
    /cycle: "a" uses "b" uses "a"/,
  ],
  [
    [sites, { ...ringsOf(), uses: { rangesM: [{ layer: 'sites' }] } }],
    /"rangesM" cannot use a layer.*places/,
  ],
  [[sites, ringsOf({ layer: 'sites', where: 'onwer = X' })], /analysis 2.*"onwer".*"owner"/],
  [[{ ...sites, where: 'band =' }], /no value/],
  [[sites, { ...ringsOf({ layer: 'sites' }), input: { rangesM: [-1] } }], /analysis 2.*out of range/],
])('bad references are refused: %#', async (analyses, message) => {
  await expect(run(analyses)).rejects.toThrow(message);
});

test('work is saved as version 1 unless it needs version 2, and a list is saved once', async () => {
  const places = Array.from({ length: 500 }, (_, index) => ({ ...SITES[0], lon: index / 7 }));
  const alone = writeScenario(await read([{ kind: 'places', input: { places } }]));
  const users = Array(3).fill(ringsOf({ layer: 'sites' }));
  const shared = writeScenario(await read([{ ...sites, input: { places } }, ...users]));
  expect([alone, shared].map((text) => JSON.parse(text).version)).toEqual([1, 2]);
  expect(shared.length / alone.length).toBeLessThan(1.05);
  expect(writeScenario(await readScenario(shared))).toBe(shared);
});

test('version 1 still ignores the keys that it never had', async () => {
  const [result] = await run([{ ...sites, id: 7, where: 'band = C' }], { version: 1 });
  expect([namesOf(result), result.warnings.length]).toEqual(['ABC', 2]);
});

test('a leg that its layer’s filter drops is not taken with the rest of its path', async () => {
  const route = { id: 'route', kind: 'route', where: 'distanceM > 10000km', input: { paths: [SITES] } };
  const [first, second] = await run([
    route,
    { kind: 'route', input: {}, uses: { paths: [{ layer: 'route' }] } },
  ]);
  expect(second.tables[0].rows.map(({ distanceM }) => distanceM)).toEqual([
    expect.closeTo(first.tables[0].rows[0].distanceM, 1),
  ]);
});

test('a reference’s filter reads a point’s position, and any of a member’s rows', async () => {
  const stations = {
    id: 'stations',
    kind: 'station',
    input: { places: SITES, satellites: [{ lon: 10 }, { lon: -60 }] },
  };
  const route = { id: 'route', kind: 'route', input: { paths: [SITES] } };
  const results = await run([
    stations,
    route,
    ringsOf({ layer: 'stations', where: 'role = station, elevationDeg > 20' }),
    ringsOf({ layer: 'route', where: 'role = waypoint, lat > 20' }),
  ]);
  expect(results.slice(2).map(namesOf)).toEqual(['A', 'BC']);
});

test('a computed member brings its file’s columns to Within, and not its layer’s own', async () => {
  const path = [
    { ...SITES[0], properties: undefined, pathProperties: { airline: 'X' } },
    { lat: 20, lon: 5 },
  ];
  const uses = {
    members: [{ layer: 'flights', where: 'distanceM > 100km' }],
    areas: [{ layer: 'countries' }],
  };
  const [, { tables }] = await run([
    { id: 'flights', kind: 'route', input: { paths: [path] } },
    { kind: 'within', input: {}, uses },
  ]);
  const { columns } = tables.find(({ id }) => id === 'members');
  expect(columns.filter(({ isCarried }) => isCarried).map(({ key }) => key)).toEqual(['airline']);
});
