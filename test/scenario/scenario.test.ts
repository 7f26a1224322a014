import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readLink, writeLink } from '../../src/scenario/scenario-file.ts';
import { EXAMPLES } from '../../src/app/shell/examples.ts';
import * as library from '../../src/index.ts';
import { expectWithin, figureOf, NM } from '../support/reference.ts';

const { analyse, readScenario, runScenario, writeScenario } = library;
const SAVED = readFileSync('test/fixtures/scenario-v1.json', 'utf8');
const LINK = readFileSync('test/fixtures/link-v1.txt', 'utf8').trim();

function expectFinite(value, path = '') {
  if (typeof value === 'number') expect(Number.isFinite(value), path).toBe(true);
  else if (value && typeof value === 'object' && !ArrayBuffer.isView(value))
    for (const [key, item] of Object.entries(value))
      if (typeof item === 'object' || !Number.isFinite(item)) expectFinite(item, `${path}.${key}`);
}

describe('version 1', () => {
  test('of the second release is written back as it was', async () => {
    const text = readFileSync('test/fixtures/scenario-v1-second.json', 'utf8');
    expect(JSON.parse(writeScenario(await readScenario(text)))).toEqual(JSON.parse(text));
  });

  test('opens whole, and gives its results', async () => {
    const scenario = await readScenario(SAVED);
    expect(scenario.analyses).toHaveLength(JSON.parse(SAVED).analyses.length);
    expect(JSON.parse(writeScenario(scenario))).toMatchObject(
      JSON.parse(SAVED.replace(/,\s*"zlib": "[^"]*"/g, '')),
    );
    const results = await runScenario(scenario);
    expectWithin(
      figureOf(
        results.find(({ kind }) => kind === 'route'),
        'distanceM',
      ) / NM,
      5823.5,
      0.05,
    );
    expect(
      figureOf(
        results.find(({ kind }) => kind === 'alpha'),
        'satelliteCount',
      ),
    ).toBe(1);
    expect(
      figureOf(
        results.find(({ kind }) => kind === 'radar'),
        'lostPercent',
      ),
    ).toBeGreaterThan(1);
  });

  test('its link opens, with its view', async () => {
    const scenario = await readLink(LINK);
    expect([scenario.analyses[0].name, scenario.view.globe, scenario.units]).toEqual([
      'Boston to Tokyo',
      true,
      'nm',
    ]);
    expect(await readLink(writeLink(scenario))).toEqual(scenario);
  });
});

test.each(['wgs84', 'vincenty', 'itu'])(
  'each of its analyses runs on %s and compares, with no NaN',
  async (earth) => {
    for (const result of await runScenario(await readScenario(SAVED), { earth, compare: 'terps' })) {
      expectFinite(result, result.kind);
      expect([result.earth, result.comparison.earth]).toEqual([earth, 'terps']);
    }
  },
);

test.each(Object.values(EXAMPLES).flat())('the example "$title" runs', async (example) => {
  const { kind, input, uses, earth, sources = [] } = example;
  // A map repeats its run in every cell, which is the same code for an hour as for days.
  const own = { kind, uses, input: input.map ? { ...input, mapDurationS: 3600 } : input };
  const result = (await runScenario({ earth, analyses: [...sources, own] })).at(-1);
  expectFinite(result);
  expect(result.figures.length).toBeGreaterThan(1);
});

test('a damaged or newer scenario or link says so', async () => {
  await expect(readScenario(SAVED.slice(0, 900), 'a.json')).rejects.toThrow(/"a.json" is damaged/);
  await expect(readScenario(SAVED.replace('"version": 1', '"version": 3'))).rejects.toThrow(
    /version 3, from a newer/,
  );
  await expect(readScenario(SAVED.replace('"crossingLat": 67', '"crossingLat": 167'))).rejects.toThrow(
    /analysis 2, "Boston to Tokyo".*167°/,
  );
  await expect(readScenario('{"type": "FeatureCollection"}')).rejects.toThrow(/not a Sightline scenario/);
  await expect(readLink(LINK.slice(0, -9))).rejects.toThrow(/cut short/);
  for (let at = 4; at < LINK.length - 2; at += 7) {
    await expect(
      readLink(LINK.slice(0, at) + (LINK[at] === 'A' ? 'B' : 'A') + LINK.slice(at + 1)),
    ).rejects.toThrow(/damaged/);
  }
});

test('a misspelt field is refused, not ignored', () =>
  expect(analyse('station', { places: [{ lat: 0, lon: 0 }], mask: 5 })).rejects.toThrow(/"mask"/));

test("the library's exports are these, for good", () => {
  // prettier-ignore
  expect(Object.keys(library).sort()).toEqual([
    'InputError', 'alphaAngle', 'analyse', 'antennaAngles', 'arcLength', 'directToLatitude',
    'directToLongitude', 'ellipsoid', 'findApproach', 'findPaths', 'findPlace', 'findRunway', 'fromEcef', 'getEarth', 'intersectCircles',
    'intersectGeodesicCircle', 'intersectGeodesics', 'lookAngles', 'lookAtGso', 'parallelOffset',
    'parseCoordinates', 'parseLength', 'perpendicularFoot', 'radarPlot', 'radiiOfCurvature', 'readBuiltIn', 'readHorizon',
    'readHorizonFile', 'readPlaces', 'readSatellites', 'readScenario', 'readTerrain', 'rhumbDirect', 'rhumbInverse',
    'runScenario', 'tangentTurns', 'tangentsToCircle', 'toCsv', 'toEcef', 'toGeoJson', 'toGeoPackage', 'toIcs', 'toKml', 'toXlsx',
    'tracePaths', 'visibleArc', 'writeScenario',
  ]);
});
