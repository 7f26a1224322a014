import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysis as placesAnalysis } from '../../src/analyses/places/places.ts';
import { analyse, toCsv, toGeoJson } from '../../src/index.ts';
import { holds } from '../support/reference.ts';

const site = (name, lat, lon, band) => ({ name, lat, lon, properties: { band } });
const SITES = [
  site('A', 10, 0, 'Ku'),
  site('B', 50, 5, 'Ku'),
  site('C', 78, 15, 'C'),
  site('D', -33, 151, 'Ka'),
];
const PATHS = [
  [0, 1],
  [1, 2],
  [0, 3],
].map((ends, index) =>
  ends.map((end, at) => ({
    ...SITES[end],
    properties: undefined,
    ...(at === 0 && { pathProperties: { airline: 'XYX'[index] } }),
  })),
);
const box = (name, sideDeg) => ({
  name,
  properties: { band: 'Ku' },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [sideDeg, 0],
        [sideDeg, sideDeg],
        [0, sideDeg],
        [0, 0],
      ],
    ],
  },
});
const SHAPES = [box('Small', 1), box('Large', 10)];
const answerOf = ({ verdict, figures, tables, features }) => ({ verdict, figures, tables, features });
const namesIn = ({ tables }, id) => tables.find((table) => table.id === id).rows.map(({ name }) => name);

test.each([
  ['ring', { places: SITES, rangesM: [3e6] }, 'band = Ku|Ka', { places: SITES.toSpliced(2, 1) }],
  ['station', { places: SITES }, 'name = b', { places: [SITES[1]] }],
  ['station', { places: SITES }, 'widthDeg > 150', { places: SITES.toSpliced(2, 1) }],
  ['route', { paths: PATHS }, 'airline = X, distanceM < 5000km', { paths: [PATHS[0]] }],
  ['places', { places: SITES, shapes: SHAPES }, 'ku', { places: SITES.slice(0, 2) }],
  ['places', { places: SITES, shapes: SHAPES }, 'areaM2 > 100000km2', { places: [], shapes: [SHAPES[1]] }],
])(
  '%s under a filter is the answer for what passes, totals and unions too',
  async (kind, input, where, kept) => {
    const [filtered, plain] = [
      await analyse(kind, input, { where }),
      await analyse(kind, { ...input, ...kept }),
    ];
    expect(answerOf(filtered)).toEqual(answerOf(plain));
    expect(toGeoJson(filtered).sightline.analyses[0].where).toBe(where);
  },
);

test('rows that fail leave the table, the map and the sky, and the answer says so', async () => {
  const input = {
    places: [SITES[0]],
    satellites: [
      { name: 'High', lon: 0 },
      { name: 'Low', lon: 70 },
    ],
  };
  const result = await analyse('station', input, { where: 'elevationDeg > 30', compare: 'sphere' });
  expect([namesIn(result, 'satellites'), namesIn(result.comparison, 'satellites')]).toEqual([
    ['High'],
    ['High'],
  ]);
  expect(JSON.stringify([result.features, result.spaceLines, result.comparison.differences])).not.toContain(
    '"Low"',
  );
  expect(result.filter).toMatchObject({ keptCount: 1, totalCount: 2 });
  expect(result.notes[0].text).toMatch(/hides 1 row\. Totals/);
});

test('a column of another list filters that list', async () => {
  const input = { paths: [PATHS[0]], alternates: SITES, diversionM: 1e6 };
  const result = await analyse('route', input, { where: 'band = Ku' });
  expect(result.figures).toEqual(
    (await analyse('route', { ...input, alternates: SITES.slice(0, 2) })).figures,
  );
});

test('a role keeps the features that have it', async () => {
  const { features } = await analyse('ring', { places: SITES, rangesM: [1e5] }, { where: 'role = union' });
  expect(features.map(({ properties }) => properties.role)).toEqual(['union']);
});

test.each(['band = X', 'widthDeg > 300', 'nowhere'])(
  'with nothing passing %s, the result is empty but has its headings',
  async (where) => {
    const result = await analyse('station', { places: SITES }, { where });
    expect([result.features, result.figures, result.filter.keptCount]).toEqual([[], [], 0]);
    expect(toCsv(result)).toMatch(/^name,westLonDeg.*band\n$/);
  },
);

test('an unknown column is refused with the nearest, even where nothing passes the rest', async () => {
  await expect(analyse('station', { places: SITES }, { where: 'band = X, bnad = Ku' })).rejects.toThrow(
    /"bnad".*"band"/,
  );
});

test('picking places and shapes from the findings for all equals a new run', async () => {
  const whole = await analyse('places', { places: SITES, shapes: SHAPES });
  const all = whole.input;
  await holds(
    [fc.subarray(all.places, { minLength: 1 }), fc.subarray(all.shapes)],
    async (places, shapes) => {
      const picked = placesAnalysis.takeSubset(whole, all, { places, shapes });
      expect(answerOf(picked)).toEqual(answerOf(await analyse('places', { places, shapes })));
    },
  );
});

test('the headline is never that of a hidden row', async () => {
  const input = { places: SITES, rangesM: [5e5, 1e6] };
  expect(await analyse('ring', input, { where: 'rangeM = 500km' })).toMatchObject({
    figures: [],
    verdict: expect.stringContaining('hides the row'),
  });
  expect((await analyse('ring', input, { where: 'rangeM = 1000km' })).figures).toEqual(
    (await analyse('ring', input)).figures,
  );
});

test('what has a cell is judged by it, though its table does not list the column', async () => {
  const input = { places: SITES.slice(0, 2), antennaM: 100, altitudesM: [1000, 3000] };
  const { features } = await analyse('radar', input, { where: 'altitudeM = 1000' });
  expect(new Set(features.map(({ properties }) => properties.altitudeM))).toEqual(new Set([undefined, 1000]));
});

test('a list that is emptied beside the members is counted, and warned of', async () => {
  const result = await analyse(
    'route',
    { paths: [PATHS[0]], alternates: SITES, diversionM: 1e6 },
    { where: 'band = X' },
  );
  expect([result.filter, result.warnings[0]]).toMatchObject([
    { keptCount: 0, totalCount: 4 },
    expect.stringMatching(/None of the alternates/),
  ]);
});

test.each([
  ['band = C|Ka', '#2', 'D'],
  ['name = B', 'B', 'B'],
])('with %s, the member %s is one that passes', async (where, select, name) => {
  expect(
    (await analyse('ring', { places: SITES, rangesM: [1e5] }, { where, select })).input.places,
  ).toMatchObject([{ name }]);
});
