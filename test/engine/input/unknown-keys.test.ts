import { expect, test } from 'vitest';
import { analyse, readPlaces, readScenario, runScenario, writeScenario } from '../../../src/index.ts';
import { fileOf, rowsOf } from '../../support/reference.ts';

const HERE = { lat: 10, lon: 20 };
const TYPO = {
  format: 'sightline-scenario',
  version: 1,
  comapre: 'sphere',
  analyses: [{ kind: 'station', color: '#112233', input: { places: [{ ...HERE, height: 3000 }] } }],
};

test.each([
  ['station', { places: [{ ...HERE, height: 5 }] }, /"height" in places is not used.*"heightM"/],
  ['station', { places: [HERE], satellites: [{ lon: 20, nmae: 'A' }] }, /"nmae" in satellites.*"name"/],
  [
    'station',
    { places: [HERE], satellites: [{ lon: 20, band: 'Ku' }] },
    /"band".*Those that are used are name, lon/,
  ],
  ['route', { paths: [[HERE, { lat: 0, lon: 0, HeightM: 1 }]] }, /"HeightM" in paths.*"heightM"/],
  [
    'approach',
    { threshold: HERE, thresholdM: 0, courseDeg: 0, fixes: [{ name: 'A', distanceM: 9, minimum: 900 }] },
    /"minimum" in fixes.*"minimumM"/,
  ],
])('an unknown key inside a %s is warned of', async (kind, input, warning) =>
  expect((await analyse(kind, input)).warnings).toEqual([expect.stringMatching(warning)]),
);

test('a key that every item has is one warning, and an undefined one is none', async () => {
  const places = Array.from({ length: 50 }, (_, lon) => ({ lat: 0, lon, id: lon, other: undefined }));
  expect((await analyse('places', { places })).warnings).toHaveLength(1);
});

test('an unknown option is warned of', async () => {
  const result = await analyse('station', { places: [HERE] }, { erath: 'sphere', tolerance: 5 });
  expect([result.earth, ...result.warnings]).toEqual([
    'wgs84',
    'The option "erath" is not used. Did you mean "earth"?',
    'The option "tolerance" is not used. Did you mean "toleranceM"?',
  ]);
  expect((await readPlaces(fileOf('lat,lon\n1,2'), { heightUnits: 'ft' })).warnings[0]).toMatch(
    /"heightUnit"\?/,
  );
});

test('a scenario runs as it did, warns, and is saved without the warnings', async () => {
  const scenario = await readScenario(JSON.stringify(TYPO));
  const [result] = await runScenario(scenario);
  expect([rowsOf(result, 'arcs')[0].heightM, ...result.warnings]).toEqual([
    0,
    ...[/"comapre".*"compare"/, /"color".*"colour"/, /"height".*"heightM"/].map((each) =>
      expect.stringMatching(each),
    ),
  ]);
  expect(writeScenario(scenario)).not.toMatch(/warnings/);
});
