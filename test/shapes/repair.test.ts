import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, readPlaces } from '../../src/index.ts';
import { repaired } from '../../src/shapes/repair.ts';
import { contains, flatArea, invalidByGeos, linesOf, needsGdal } from '../support/geometry.ts';
import { awkwardPlace, between, expectWithin, fileOf, holds } from '../support/reference.ts';

/** Positions from text such as `10 0, 20 10`. */
const path = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings.map(path) });
const drawn = [];

/** Also checks that a second repair changes nothing and says nothing. */
function repair(given) {
  const warnings = [];
  const geometry = repaired(given, (message) => warnings.push(message));
  if (geometry) {
    expect(repaired(geometry, (message) => expect.fail(message))).toEqual(geometry);
    drawn.push(geometry);
  }
  return { geometry, said: warnings.join('\n') };
}

async function overlayOf(name) {
  const { shapes, warnings } = await readPlaces(fileOf(readFileSync(`test/fixtures/faults/${name}`), name));
  const { features } = await analyse('places', { places: [], shapes });
  return { geometry: features[0].geometry, warnings };
}

describe('a file', () => {
  test('with a bow tie keeps both lobes', async () => {
    const { geometry, warnings } = await overlayOf('bow-tie.geojson');
    expect([11, 19].map((lon) => contains(geometry, { lat: 5, lon }))).toEqual([true, true]);
    expect(flatArea(geometry)).toBe(50);
    expect(warnings).toEqual([expect.stringContaining('crosses itself')]);
  });

  test('with a parallel goes round the whole Earth', async () => {
    const { geometry, warnings } = await overlayOf('parallel.geojson');
    expect(geometry.coordinates).toEqual([-180, -90, 0, 90, 180].map((lon) => [lon, 23.5]));
    expect(warnings).toEqual([]);
  });

  test('with a ring round the North Pole holds that pole', async () => {
    const { geometry, warnings } = await overlayOf('north-cap.geojson');
    expect(contains(geometry, { lat: 85, lon: 0 })).toBe(true);
    expect(flatArea(geometry)).toBe(360 * 20);
    expect(warnings).toEqual([expect.stringContaining('North Pole')]);
  });
});

const [SILENT, CROSSES, FLAT] = [/^$/, /^[^\n]*short way, across 180°[^\n]*$/, /^[^\n]*flat map[^\n]*$/];

// prettier-ignore
test.each([
  ['a clockwise box', ['0 0, 0 5, 5 5, 5 0'], 25, '1 1', SILENT],
  ['a spike', ['0 0, 5 0, 9 0, 5 0, 5 5, 0 5'], 25, '1 1', SILENT],
  ['a ring drawn twice', ['0 0, 5 0, 5 5, 0 5, 0 0, 5 0, 5 5, 0 5'], 25, '1 1', SILENT],
  ['a loop inside', ['0 0, 6 0, 6 4, 2 4, 2 2, 4 2, 4 6, 0 6'], 32, '3 3', /crosses itself/],
  ['a box across 180°', ['172 0, -176 0, -176 5, 172 5'], 60, '179 1', CROSSES],
  ['the same, clockwise', ['172 0, 172 5, -176 5, -176 0'], 60, '179 1', CROSSES],
  ['the same, with a hole', ['172 0, -176 0, -176 5, 172 5', '179 1, -179 1, -179 2, 179 2'], 58, '179 3', CROSSES],
  ['the same, past 180°', ['172 0, 184 0, 184 5, 172 5'], 60, '-179 1', SILENT],
  ['the same, with points on 180°', ['172 0, 180 0, -180 0, -176 0, -176 5, -180 5, 180 5, 172 5'], 60, '179 1', SILENT],
  ['a bow tie across 180°', ['175 0, -175 10, -175 0, 175 10'], 50, '-176 5', /crosses itself/],
  ['a box 200° wide', ['-100 0, 100 0, 100 5, -100 5'], 800, '179 1', CROSSES],
  ['the same, with points between', ['-100 0, 0 0, 100 0, 100 5, 0 5, -100 5'], 1000, '0 1', SILENT],
  ['the same, with one long side', ['-100 0, 0 0, 100 0, 100 5, -100 5'], 1000, '0 1', FLAT],
  ['a wide box from -180°', ['-180 0, 60 0, 60 5, -180 5'], 1200, '0 1', FLAT],
  ['a tile with the wrong sign on 180°', ['174 0, 174 5, -180 5, -180 0'], 30, '179 1', CROSSES],
  ['a wide box past 180°', ['30 0, 290 0, 290 5, 30 5'], 1300, '-100 1', SILENT],
  ['a box across 0°, in longitudes to 360°', ['355 0, 5 0, 5 5, 355 5'], 50, '0 1', /across 0°/],
  ['a band', ['-180 10, 180 10, 180 15, -180 15'], 1800, '0 11', SILENT],
  ['a band from 0° to 360°', ['0 10, 360 10, 360 15, 0 15'], 1800, '-90 11', SILENT],
  ['a band with one plain side', ['-180 10, 0 10, 180 10, 180 15, -180 15'], 1800, '0 11', SILENT],
  ['a band between two rings', ['0 -10, 120 -10, -120 -10', '0 30, 120 30, -120 30'], 14400, '0 0', /band/],
  ['the world', ['-180 -90, 180 -90, 180 90, -180 90'], 64800, '0 0', SILENT],
  ['the world with a hole', ['-180 -90, -180 90, 180 90, 180 -90', '0 0, 5 0, 5 5, 0 5'], 64775, '9 9', SILENT],
  ['nearly the world', ['-179.5 -85, 179.5 -85, 179.5 85, -179.5 85'], 359 * 170, '0 0', FLAT],
  ['a southern cap, eastwards', ['0 -50, 120 -50, -120 -50'], 14400, '179 -80', /South Pole/],
  ['a northern cap, westwards', ['0 50, -120 50, 120 50'], 14400, '179 80', /North Pole/],
  ['a cap from -180° to 180°', ['-180 -70, -60 -64, 60 -64, 180 -70'], 8640, '0 -80', /South Pole/],
  ['a cap with two holes', ['0 70, 120 70, -120 70', '0 75, 1 75, 1 76, 0 76', '9 75, 9 76, 8 76, 8 75'], 7198, '0 80', /North Pole/],
  ['a cap with most of its points in the other half', ['0 40, 120 40, -140 40, -140 -60, -139 -60, -138 -60, -137 -60, -137 40'], 18300, '0 80', /North Pole/],
  ['a cap that laps itself', ['0 60, 120 60, -120 60, 0 60, 20 60, 20 70, 0 70, 0 50, 10 50, 10 60'], 10900, '10 65', /crosses itself[^]*North Pole/],
  ['the equator, westwards', ['0 0, -120 0, 120 0'], 32400, '0 -1', /South Pole/],
  ['most of the Earth, closed at its pole', ['0 -30, 120 -30, 240 -30, 360 -30, 360 90, 0 90'], 43200, '0 0', SILENT],
  ['a sector across 180°', ['170 80, -170 80, 0 90'], 200, '179 85', CROSSES],
  ['a lune across 180°', ['170 -90, -170 -90, -170 90, 170 90'], 3600, '179 0', CROSSES],
  ['a ring with both poles on its left', ['10 80, 130 80, -110 80, -10 80, -10 -80, -110 -80, 130 -80, 10 -80'], 10400, '0 0', /both poles/],
  ['the same, turned about', ['10 -80, 130 -80, -110 -80, -10 -80, -10 80, -110 80, 130 80, 10 80'], 54400, '90 0', CROSSES],
  ['an island listed as a hole', ['0 0, 5 0, 5 5, 0 5', '1 1, 2 1, 2 2, 1 2', '7 0, 9 0, 9 2, 7 2'], 28, '8 1', /another part/],
  ['a hole past its shell', ['0 0, 5 0, 5 5, 0 5', '4 1, 6 1, 6 2, 4 2'], 24, '1 1', /reaches past/],
])('%s', (_, rings, area, inside, warning) => {
  const { geometry, said } = repair(polygon(...rings));
  const [[lon, lat]] = path(inside);
  expect(flatArea(geometry)).toBe(area);
  expect(contains(geometry, { lat, lon })).toBe(true);
  expect(said).toMatch(warning);
});

// prettier-ignore
test.each([
  ['170 0, -170 4', ['170 0, 180 2', '-180 2, -170 4'], CROSSES],
  ['170 0, 190 4', ['170 0, 180 2', '-180 2, -170 4'], SILENT],
  ['170 0, 180 2, -180 2, -170 4', ['170 0, 180 2', '-180 2, -170 4'], SILENT],
  ['180 0, -180 8', ['180 0, 90 2, 0 4, -90 6, -180 8'], SILENT],
  ['0 5, 360 5', ['0 5, 90 5, 180 5', '-180 5, -90 5, 0 5'], SILENT],
  ['-180 5, 0 5, 180 5', ['-180 5, -90 5, 0 5, 90 5, 180 5'], SILENT],
  ['-180 -90, -180 90', ['-180 -90, -180 90'], SILENT],
])('the line %s', (line, pieces, warning) => {
  const { geometry, said } = repair({ type: 'LineString', coordinates: path(line) });
  expect(linesOf(geometry)).toEqual(pieces.map(path));
  expect(said).toMatch(warning);
});

test('a polygon with no area leaves nothing', () => {
  for (const coordinates of [[], [[]], [path('1 1')], [path('0 0, 1 1, 2 2')], [path('180 0, -180 0')]])
    expect(repaired({ type: 'Polygon', coordinates })).toBeUndefined();
});

test('our own shapes read back as they were, with nothing assumed', () =>
  holds(
    [
      fc.array(awkwardPlace, { minLength: 2, maxLength: 2 }),
      fc.oneof(between(1e3, 2e7), fc.constantFrom(19_990_000, 3e7)),
    ],
    async (places, rangeM) => {
      const results = await Promise.all([
        analyse('ring', { places, rangesM: [rangeM] }, { toleranceM: 1000 }),
        analyse('footprint', { satellites: places, elevationsDeg: [5] }, { toleranceM: 1000 }),
        analyse('route', { paths: [places] }),
      ]);
      for (const { geometry } of results.flatMap(({ features }) => features)) {
        if (geometry.type === 'Point') continue;
        const back = repair(geometry);
        expect(back.said).toBe('');
        if (geometry.type.endsWith('LineString')) expect(back.geometry).toEqual(geometry);
        else expectWithin(flatArea(back.geometry), flatArea(geometry), 1e-8);
      }
    },
    25,
  ));

test('any scribble is repaired for good', () => {
  const scribble = fc.array(
    awkwardPlace.map(({ lat, lon }) => [lon, lat]),
    { minLength: 3, maxLength: 9 },
  );
  return holds(
    [fc.array(scribble, { minLength: 1, maxLength: 2 })],
    (coordinates) => {
      for (const type of ['Polygon', 'MultiLineString']) {
        const { geometry } = repair({ type, coordinates });
        const lons = geometry ? linesOf(geometry).flatMap((line) => line.map(([lon]) => lon)) : [];
        expect(lons.filter((lon) => !(Math.abs(lon) <= 180))).toEqual([]);
      }
    },
    200,
  );
});

test('GEOS finds every repair valid', (context) => {
  needsGdal(context);
  expect(drawn.length).toBeGreaterThan(400);
  expect(invalidByGeos(drawn)).toEqual([]);
});
