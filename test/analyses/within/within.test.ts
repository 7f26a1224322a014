import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { analyse, getEarth, readBuiltIn, readPlaces, runScenario, toGeoJson } from '../../../src/index.ts';
import { leadSentence } from '../../../src/export/differences.ts';
import { geodesicDisc } from '../../../src/shapes/disc.ts';
import {
  expectWellFormed,
  flatArea,
  invalidByGeos,
  linesOf,
  needsGdal,
  temporaryFolder,
} from '../../support/geometry.ts';
import {
  anywhere,
  awkwardPlace,
  between,
  expectWithin,
  fileOf,
  holds,
  SEED,
  withRole,
} from '../../support/reference.ts';

const { WGS84 } = geographiclib.Geodesic;
const earth = getEarth('wgs84');
const ring = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const box = (name, ...sides) => ({ name, geometry: polygon(ring(...sides)) });
const line = (...coordinates) => ({ name: 'L', geometry: { type: 'LineString', coordinates } });
const rowsIn = ({ tables }, id) => tables.find((table) => table.id === id)?.rows ?? [];
const within = (members, areas, more, options) => analyse('within', { members, areas, ...more }, options);
const disc = ([centre, rangeM], index) => ({
  name: `D${index}`,
  geometry: geodesicDisc({ earth, toleranceM: 20_000 }, centre, rangeM).region,
});
const discs = (minLength, maxLength) =>
  fc.array(fc.tuple(awkwardPlace, between(1e6, 9e6)), { minLength, maxLength }).map((all) => all.map(disc));
const scenario = (analyses, more) => ({
  format: 'sightline-scenario',
  version: 2,
  earth: 'wgs84',
  units: 'km',
  analyses,
  ...more,
});

/** GeographicLib's measure of edges that are straight in longitude and latitude, in steps short enough to be geodesics. */
function measure(geometry) {
  const isLine = geometry.type.endsWith('LineString');
  let total = 0;
  for (const points of linesOf(geometry)) {
    const path = WGS84.Polygon(isLine);
    path.AddPoint(points[0][1], points[0][0]);
    points.slice(1).forEach(([lon, lat], index) => {
      const [fromLon, fromLat] = points[index];
      const steps = Math.ceil(Math.hypot(lon - fromLon, lat - fromLat) / 0.02);
      for (let step = 1; step <= steps; step++)
        path.AddPoint(fromLat + ((lat - fromLat) * step) / steps, fromLon + ((lon - fromLon) * step) / steps);
    });
    const { perimeter, area } = path.Compute(false, true);
    total += isLine ? perimeter : area;
  }
  return total;
}

describe('points', () => {
  const HOLED = { name: 'Holed', geometry: polygon(ring(0, 0, 10, 10), ring(4, 4, 6, 6)) };
  const AREAS = [
    HOLED,
    box('East', 10, 0, 20, 10),
    box('Across', 170, -10, -170, 10),
    box('West', -180, 20, -175, 30),
    box('Wedge', 0, 80, 10, 90),
  ];

  test.each([
    [2, 2, 'Holed'],
    [5, 5, null],
    [4, 5, 'Holed'],
    [5, 10, 'East, Holed'],
    [10.000001, 5, null],
    [0, 179, 'Across'],
    [0, -180, 'Across'],
    [0, 160, null],
    [25, 180, 'West'],
    [90, -120, 'Wedge'],
    [-90, 5, null],
  ])('%s, %s is in %s', async (lat, lon, areas) => {
    expect(rowsIn(await within([{ lat, lon }], AREAS), 'members')[0].areas).toBe(areas);
  });

  test('the headline counts them, and each keeps its columns', async () => {
    const members = [1, 5, 15].map((lon) => ({ name: `P${lon}`, lat: 5, lon, properties: { areas: lon } }));
    const result = await within(members, [HOLED, AREAS[1]]);
    expect(result.verdict).toBe('2 of 3 places are inside Holed or East.');
    expect(withRole(result, 'outside').map(({ properties }) => properties.file_areas)).toEqual([5]);
    expect(rowsIn(result, 'areas').map(({ memberCount }) => memberCount)).toEqual([1, 1]);
    const outside = await within(members, [HOLED, AREAS[1]], {}, { where: 'inside = no' });
    expect(rowsIn(outside, 'members').map(({ name }) => name)).toEqual(['P5']);
  });

  test('`highest` gives each its contour, and refuses a column that is not of numbers', async () => {
    const contour = (gainDb, size) => ({
      ...box(`${gainDb}`, -size, -size, size, size),
      properties: { gainDb, beam: 'B' },
    });
    const [members, areas] = [
      [0, 3, 5, 9].map((lon) => ({ lat: 0, lon })),
      [contour(-4, 4), contour('-2', 2), contour(null, 6)],
    ];
    const highest = async (more) =>
      rowsIn(await within(members, areas, more), 'members').map((row) => row.highest);
    expect(await highest({ highest: 'gainDb' })).toEqual([-2, -4, null, null]);
    expect(await highest({ highest: 'gainDb', areasWhere: 'gainDb < -3' })).toEqual([-4, -4, null, null]);
    await expect(highest({ highest: 'beam' })).rejects.toThrow(/"B" in "beam", which is no number/);
    await expect(highest({ highest: 'gain' })).rejects.toThrow(/Did you mean "gainDb"/);
    await expect(highest({ areasWhere: 'gian = 1' })).rejects.toThrow(/No column is called "gian"/);
  });

  test('one within the drawing tolerance of a computed edge is flagged, but not one near a cut', async () => {
    const centre = { lat: 10, lon: 179.9 };
    const at = (azimuthDeg, rangeM) => WGS84.Direct(centre.lat, centre.lon, azimuthDeg, rangeM);
    const members = [at(33, 99_999), at(123, 100_001), at(33, 99_900), at(123, 100_100)].map(
      ({ lat2, lon2 }) => ({ lat: lat2, lon: lon2 }),
    );
    members.push({ lat: 10, lon: 180 });
    const source = { id: 'ring', kind: 'ring', input: { places: [centre], rangesM: [1e5] } };
    const [drawn, result] = await runScenario(
      scenario([source, { kind: 'within', input: { members }, uses: { areas: [{ layer: 'ring' }] } }]),
    );
    const exported = await readPlaces(fileOf(JSON.stringify(toGeoJson(drawn)), 'ring.geojson'));
    for (const each of [result, await within(members, exported.shapes)]) {
      expect(rowsIn(each, 'members').map(({ nearEdge }) => nearEdge)).toEqual([
        true,
        true,
        false,
        false,
        false,
      ]);
      expect(each.warnings.join()).toMatch(/within 20 m, the drawing tolerance/);
    }
  });
});

describe('lines', () => {
  const stretches = (result) =>
    rowsIn(result, 'crossings').map(({ area, fromM, toM }) => [area, Math.round(fromM), Math.round(toM)]);
  const equatorM = (deg) => Math.round((deg * Math.PI * 6_378_137) / 180);

  test('stretches skip a hole, and go on across 180°', async () => {
    const areas = [{ name: 'A', geometry: polygon(ring(175, -5, 195, 5), ring(185, -1, 187, 1)) }];
    expect(stretches(await within([line([170, 0], [-160, 0])], areas))).toEqual([
      ['A', equatorM(5), equatorM(15)],
      ['A', equatorM(17), equatorM(25)],
    ]);
  });

  test('a line along a border is in both, one that touches a corner in neither, and overlaps count once', async () => {
    const areas = [box('N', 0, 0, 10, 5), box('S', 5, -5, 15, 0)];
    const result = await within([line([-5, 0], [20, 0]), line([-1, 4], [1, 6])], areas);
    const [along, touching] = rowsIn(result, 'members');
    expect([along.areas, Math.round(along.insideM), touching.areas, touching.insideM]).toEqual([
      'N, S',
      equatorM(15),
      null,
      0,
    ]);
    expect(
      rowsIn(await within([line([180, 0], [180, 9])], [box('W', -180, 3, -170, 6)]), 'members')[0].areas,
    ).toBe('W');
  });

  test('a route over the pole is a geodesic, and has one stretch in a cap', async () => {
    const waypoints = [
      { lat: 50, lon: -68 },
      { lat: 50, lon: 112 },
    ];
    const result = await within(
      [{ waypoints }],
      [
        {
          name: 'Cap',
          geometry: polygon(
            [-180, -90, 0, 90, 180]
              .map((lon) => [lon, 80])
              .concat([
                [180, 90],
                [-180, 90],
                [-180, 80],
              ]),
          ),
        },
      ],
    );
    const [entryM, lengthM] = [WGS84.Inverse(50, 0, 80, 0).s12, WGS84.Inverse(50, -68, 50, 112).s12];
    expectWithin(rowsIn(result, 'members')[0].lengthM, lengthM, 1e-3);
    expect(stretches(result)).toEqual([['Cap', Math.round(entryM), Math.round(lengthM - entryM)]]);
  });
});

test('regions that share a border hold none of each other', async () => {
  const { shapes } = await readBuiltIn('us-states');
  const result = await within(
    shapes.filter(({ name }) => /^(Colorado|Alaska|Tennessee)$/.test(name)),
    shapes,
  );
  expect(rowsIn(result, 'members').map(({ areas, inside }) => [areas, inside])).toEqual([
    ['Alaska', true],
    ['Colorado', true],
    ['Tennessee', true],
  ]);
  expect(withRole(result, 'outside')).toEqual([]);
});

test('an invalid polygon is repaired with a warning, or refused by name', async () => {
  const bow = {
    name: 'Bow',
    geometry: polygon([
      [0, 0],
      [4, 4],
      [4, 0],
      [0, 4],
      [0, 0],
    ]),
  };
  const result = await within(
    [
      { lat: 2, lon: 1 },
      { lat: 2, lon: 3 },
      { lat: 1, lon: 2 },
    ],
    [bow, line([0, 0], [1, 1])],
  );
  expect(rowsIn(result, 'members').map(({ inside }) => inside)).toEqual([true, true, false]);
  expect(result.warnings).toEqual([
    expect.stringMatching(/^Bow: .*itself/),
    expect.stringMatching(/^L is no polygon/),
  ]);
  await expect(within([], [box('Flat', 0, 1, 5, 1)])).rejects.toThrow(
    /"Flat" cannot be used.*no length or area/,
  );
  await expect(within([{ lat: 1 }], [])).rejects.toThrow(/just one of these/);
});

test('a comparison names the members that change sides', async () => {
  // A degree of the meridian is 110.57 km here on WGS-84, and 111.20 km on the sphere.
  const members = [
    { name: 'Alder', lat: 1, lon: 0 },
    { name: 'Birch', lat: 0.5, lon: 0 },
  ];
  const source = {
    id: 'ring',
    kind: 'ring',
    hidden: true,
    input: { places: [{ lat: 0, lon: 0 }], rangesM: [110_900] },
  };
  const asking = { kind: 'within', input: { members }, uses: { areas: [{ layer: 'ring' }] } };
  const [result] = await runScenario(scenario([source, asking], { compare: 'sphere' }));
  expect(leadSentence(result, 'km')).toBe('The sphere lowers the number inside by 1 and puts Alder outside.');
  expect(result.comparison.summary.unpaired).toEqual([]);
});

const anyMembers = fc
  .tuple(
    discs(1, 2),
    fc.array(fc.tuple(awkwardPlace, anywhere), { minLength: 1, maxLength: 2 }),
    fc.array(awkwardPlace, { maxLength: 4 }),
  )
  .map(([regions, routes, places]) => [...regions, ...routes.map((waypoints) => ({ waypoints })), ...places]);

test('inside and outside make the whole, and the order of the areas changes nothing', () =>
  holds(
    [anyMembers, discs(1, 4)],
    async (members, areas) => {
      const options = { toleranceM: 20_000 };
      const [result, reversed] = [
        await within(members, areas, {}, options),
        await within(members, areas.toReversed(), {}, options),
      ];
      for (const id of ['members', 'crossings']) expect(rowsIn(reversed, id)).toEqual(rowsIn(result, id));
      expect(reversed.features).toEqual(result.features);
      const { identities, rows } = result.tables[0];
      rows.forEach(({ lengthM, areaM2 }, index) => {
        const parts = result.features.filter(({ identity }) => identity.key === identities[index].key);
        parts.forEach(({ geometry }) => expectWellFormed(geometry));
        if (areaM2)
          expectWithin(
            parts.reduce((total, { geometry }) => total + flatArea(geometry), 0),
            flatArea(members[index].geometry),
            1e-3,
          );
        else if (lengthM)
          expectWithin(
            parts.reduce((total, { geometry }) => total + measure(geometry), 0) / lengthM,
            1,
            0.02,
          );
        else expect(parts).toHaveLength(1);
      });
    },
    25,
  ));

function askGeos(members, areas, sql) {
  const path = join(temporaryFolder(), 'all.geojson');
  const features = [members, areas].flatMap((list, side) =>
    list.map(({ geometry }, at) => ({ type: 'Feature', properties: { side, at }, geometry })),
  );
  writeFileSync(path, JSON.stringify({ type: 'FeatureCollection', name: 'shapes', features }));
  const args = ['-f', 'GeoJSON', '/vsistdout/', path, '-dialect', 'sqlite', '-sql', sql];
  return JSON.parse(execFileSync('ogr2ogr', args, { encoding: 'utf8', maxBuffer: 1e8 })).features;
}

test('holders are those of GEOS, and sizes those that GeographicLib gives to its parts', async (context) => {
  needsGdal(context);
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });
  const { shapes } = await readBuiltIn('countries');
  const holed = shapes.filter(({ name }) => /^(Fiji|South Africa|Antarctica|Italy)$/.test(name));
  const small = fc.tuple(fc.oneof(awkwardPlace, anywhere), between(1e6, 4e6));
  const all = sample(small, 16).map(disc);
  const areas = [...all.slice(0, 8), ...holed];
  const legs = await analyse(
    'route',
    { paths: sample(fc.tuple(anywhere, anywhere), 12) },
    { toleranceM: 5000 },
  );
  const members = [
    // GDAL takes a column for geometry only if its first row has some, so this one must meet an area.
    polygon(ring(15, -35, 35, -25)),
    ...sample(anywhere, 300).map(({ lat, lon }) => ({ type: 'Point', coordinates: [lon, lat] })),
    ...withRole(legs, 'leg').map(({ geometry }) => geometry),
    ...all.slice(8).map(({ geometry }) => geometry),
  ].map((geometry) => ({ geometry }));
  const result = await within(members, areas);
  const answers = askGeos(
    members,
    areas,
    `SELECT ST_Intersection(m.geometry, (SELECT ST_Union(geometry) FROM shapes WHERE side = 1)) AS geometry,
      (SELECT COUNT(*) FROM shapes a WHERE a.side = 1 AND ST_Intersects(a.geometry, m.geometry)) AS count
      FROM shapes m WHERE m.side = 0 ORDER BY m.at`,
  );
  const rows = rowsIn(result, 'members');
  expect(rows.map(({ areaCount }) => areaCount)).toEqual(answers.map(({ properties }) => properties.count));
  const sized = rows.flatMap((row, index) =>
    row.lengthM || row.areaM2 ? { ...row, part: answers[index].geometry } : [],
  );
  expect(sized.filter(({ part, inside }) => part && !inside).length).toBeGreaterThan(5);
  for (const { lengthM, areaM2, insideM, insideM2, part } of sized)
    expectWithin(insideM ?? insideM2, part ? Math.abs(measure(part)) : 0, 1e-6 * (lengthM ?? areaM2));
  expect(invalidByGeos(result.features.map(({ geometry }) => geometry))).toEqual([]);
});

test('an answer about radars says which ground they stand on, and shares a state among their counts', async () => {
  const places = [-105, -104].map((lon) => ({ lat: 39, lon }));
  const input = {
    places,
    antennaM: 30,
    antennaAbove: 'ground',
    altitudesM: [],
    altitudesAglM: [1000],
    ground: 'world',
  };
  const uses = {
    members: [{ layer: 'us-states', where: 'code = CO' }],
    areas: [{ layer: 'net', where: 'role = radar-count' }],
  };
  const [result] = await runScenario(
    scenario([
      { id: 'net', kind: 'radar', hidden: true, input },
      { kind: 'within', input: {}, uses },
    ]),
  );
  const [once, twice] = rowsIn(result, 'areas');
  expectWithin(once.insideM2 + twice.insideM2, rowsIn(result, 'members')[0].insideM2, 1e5);
  expect(result.notes.map(({ text }) => text).join()).toMatch(/world’s ground.*flatters/);
});

test('what a result draws as not covered is no area, and a mixture of roles is pointed out', async () => {
  const computed = (role, size) => ({
    ...box(role, -size, -size, size, size),
    toleranceM: 1,
    properties: { role },
  });
  const ask = (areas) => within([{ lat: 3, lon: 3 }], areas);
  const result = await ask([computed('coverage', 2), computed('union', 2), computed('smooth-coverage', 5)]);
  expect(result.values.insideCount).toBe(0);
  expect(result.warnings).toEqual([
    expect.stringMatching(/smooth-coverage are no cover/),
    expect.stringMatching(/more than one role \(coverage, union\)/),
  ]);
  expect((await ask([computed('outside', 5)])).values.insideCount).toBe(1);
});
