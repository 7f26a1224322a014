import { describe, expect, test } from 'vitest';
import { editing } from '../../../src/analyses/footprint/editing.ts';
import { analyse } from '../../../src/index.ts';
import { example } from '../../support/examples.ts';
import { expectWithin, figureOf, rowsOf } from '../../support/reference.ts';

test('Volpe 4.7.3: the WAAS footprints reach 76.3°, and split the Earth by count', async () => {
  const result = await example('The three WAAS footprints', {}, 'sphere:6378137m');
  const [amr] = rowsOf(result, 'footprints');
  expectWithin(amr.centralAngleDeg, 76.3, 0.05);
  expectWithin(amr.earthSharePercent, 50 * (1 - Math.cos((amr.centralAngleDeg * Math.PI) / 180)), 1e-4);
  expectWithin(
    rowsOf(result, 'overlaps').reduce((total, row) => total + row.count * row.areaM2, 0) / amr.areaM2,
    3,
    1e-4,
  );
});

const OSLO = { name: 'Oslo', lat: 59.91, lon: 10.75 };

describe('a satellite with no height', () => {
  const warningsOf = async (input) => (await analyse('footprint', input)).warnings;

  test('off the equator gets a warning', async () =>
    expect(await warningsOf({ satellites: [OSLO] })).toEqual([
      expect.stringMatching(
        /^Oslo was taken as a satellite .* 59.91°N, but geostationary satellites stand over the equator/,
      ),
    ]));

  test('in a list shares one warning with the others', async () => {
    const satellites = [{ lat: 0, lon: -139 }, OSLO, { name: 'Troll', lat: -72, lon: 2.5 }];
    expect(await warningsOf({ satellites })).toEqual([
      expect.stringContaining('2 places off the equator (Oslo, Troll) were taken as satellites'),
    ]);
  });

  test('needs none over the equator, nor once it has a height', async () => {
    expect(
      await warningsOf({
        satellites: [
          { lat: 0, lon: 10 },
          { ...OSLO, heightM: 8e5 },
        ],
      }),
    ).toEqual([]);
    expect(await warningsOf({ satellites: [OSLO], heightM: 1.2e6 })).toEqual([]);
  });
});

describe('look angles from a place', () => {
  const satellites = [-170, -40, -20, 0, 10, 25, 40, 60].map((lon) => ({ lat: 0, lon }));

  test('are a station’s, for every satellite, the highest first', async () => {
    const targets = [
      { lat: 0, lon: 0 },
      { ...OSLO, properties: { code: 'OSL' } },
    ];
    const result = await analyse('footprint', { satellites, elevationsDeg: [5], targets });
    const station = await analyse('station', {
      places: [OSLO],
      satellites: satellites.map(({ lon }) => ({ lon })),
    });
    const expected = rowsOf(station, 'satellites').toSorted((a, b) => b.elevationDeg - a.elevationDeg);
    const rows = rowsOf(result, 'look-angles').filter(({ code }) => code === 'OSL');
    expect(rows.map(({ name }) => name)).toEqual(expected.map(({ name }) => name));
    for (const [index, row] of rows.entries())
      for (const key of ['azimuthDeg', 'elevationDeg', 'rangeM'])
        expectWithin(row[key], expected[index][key], 1e-6);
    expect(result.verdict).toBe('From Oslo, 7 of 8 satellites are above 5°. The highest is 10°E');
    expect(figureOf(result, 'elevationDeg')).toBe(rows[0].elevationDeg);
  });

  test('come from a search, which leaves the satellite where it is', () => {
    const input = { satellites: satellites.slice(0, 1), targets: [OSLO, { lat: 1, lon: 2 }] };
    expect(editing.click(input, { place: OSLO, isSearched: true })).toEqual({
      targets: input.targets.toReversed(),
    });
    expect(Object.keys(editing.click(input, { place: OSLO }))).toEqual(['satellites']);
  });
});

test('past 300 satellites, overlaps are counted to 3 or more, with the same shares', async () => {
  const satellites = Array.from({ length: 300 }, (_, index) => ({
    lat: ((index * 37) % 120) - 60,
    lon: ((index * 53) % 359) - 179,
    heightM: 300e3,
  }));
  const run = (list) =>
    analyse('footprint', { satellites: list, elevationsDeg: [0] }, { toleranceM: 20_000 });
  const full = await run(satellites);
  // One more, whose footprint is a speck.
  const crowd = await run([...satellites, { lat: 89, lon: 0, heightM: 1 }]);
  const [fullRows, crowdRows] = [rowsOf(full, 'overlaps'), rowsOf(crowd, 'overlaps')];
  expect(fullRows.length).toBeGreaterThan(3);
  expect(crowdRows.map(({ name }) => name)).toEqual([
    'Sees 1 of 301',
    'Sees 2 of 301',
    'Sees 3 or more of 301',
  ]);
  crowdRows.forEach((row, index) => expectWithin(row.orMorePercent, fullRows[index].orMorePercent, 1e-3));
  expect(crowd.notes.map(({ text }) => text)).toContainEqual(expect.stringMatching(/300 .* 3 or more/));
});

test('places with the heights of the ground are said to be taken as satellites', async () => {
  const satellites = [{ ...OSLO, heightM: 94 }];
  expect((await analyse('footprint', { satellites })).warnings).toEqual([
    expect.stringContaining('under 9 km high were taken as satellites: Oslo'),
  ]);
  expect((await analyse('footprint', { satellites, heightM: 800_000 })).warnings).toEqual([]);
});
