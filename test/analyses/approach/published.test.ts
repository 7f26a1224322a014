import { describe, expect, test } from 'vitest';
import { labelsOf } from '../../../src/cartography/labels.ts';
import { legendOf } from '../../../src/cartography/legend.ts';
import { analyse, findApproach, toKml } from '../../../src/index.ts';
import {
  APPROACH,
  drawn,
  field,
  fileWith,
  FINAL,
  header,
  route,
  THRESHOLD,
} from '../../procedures/records.ts';
import { expectWithin, figureOf, FT, NM, rowsOf, withRole } from '../../support/reference.ts';

const LINES = [...field(), ...APPROACH];
const fixOf = (result, name, transition = '') =>
  rowsOf(result, 'fixes').find((row) => row.name === name && row.transition === transition);
const seriesOf = (result, name) => result.plots[0].series.find((series) => series.name === name);

test('its segments are told apart, nominal legs are marked, and each fix is labelled once', async () => {
  const result = await drawn(LINES);
  expect(legendOf(result, '#000000').map(({ label, shape }) => `${label}: ${shape}`)).toEqual([
    'Runway: line',
    'Transition: line',
    'Final: line',
    'Missed approach, nominal: dashes',
  ]);
  expect(
    labelsOf(result, 'nm')
      .map(({ properties }) => properties.text)
      .sort(),
  ).toEqual([
    'ARCUS\n≥6,000 ft',
    'BENDS\n≥6,000 ft',
    'FINAL\n≥4,100 ft',
    'HOLDS\n≥5,000 ft',
    'INTRO\n≥5,000 ft',
    'NORTH\n7,000–9,000 ft',
    'ZZZZ/09',
  ]);
  expect(toKml(result)).toContain('<name>HM at HOLDS (nominal)</name>');
});

test('one transition can be chosen, and the profile then runs along it', async () => {
  const [all, one] = [await drawn(LINES), await drawn(LINES, { transition: 'north' })];
  expect(new Set(withRole(one, 'leg').map(({ properties }) => properties.transition))).toEqual(
    new Set(['NORTH', '']),
  );
  const [short, long] = [all, one].map((result) => seriesOf(result, 'Straight path').parts[0].at(-1));
  expectWithin(short.x / NM, 11, 0.001);
  expectWithin(long.x / NM, 17 + 3 * Math.PI, 0.01);
  expectWithin(long.at.lat, fixOf(one, 'NORTH', 'NORTH').lat, 1e-7);
  expect(fixOf(all, 'NORTH', 'NORTH')).toEqual(fixOf(one, 'NORTH', 'NORTH'));
});

describe('limits', () => {
  test.each([
    ['  04000', 4000, 4000, 4000],
    ['+ 04000', 4000, 4000, null],
    ['- FL180', 18_000, null, 18_000],
    ['B 0600004000', 6000, 4000, 6000],
    ['G 0400004100', 4000, 4000, 4000],
    ['J 0400003000', 4000, 4000, null],
    ['+ -0050', -50, -50, null],
  ])('"%s" is read', async (limit, ...wantFt) => {
    const fix = fixOf(
      await drawn([...field(), ...route('R09', '', FINAL.with(0, ['IF', 'INTRO', { limit }]))]),
      'INTRO',
    );
    expect([fix.altitudeM, fix.minimumM, fix.maximumM]).toEqual(wantFt.map((feet) => feet && feet * FT));
  });

  test('are set against the same paths as a typed approach’s', async () => {
    const fix = fixOf(await drawn(LINES), 'FINAL');
    const typed = {
      threshold: THRESHOLD,
      courseDeg: 90,
      thresholdM: 2500 * FT,
      fixes: [{ name: 'F', distanceM: 5 * NM }],
    };
    const [want] = rowsOf(await analyse('approach', typed), 'fixes');
    expectWithin(fix.pathAltitudeM, want.altitudeM, 0.05);
    expectWithin(fix.baroAltitudeM, want.baroAltitudeM, 0.05);
  });

  test('that the path is below are flagged, but not the threshold’s own altitude', async () => {
    const result = await drawn(LINES, { glideDeg: 2.8, tchM: 0 });
    expect(
      rowsOf(result, 'fixes')
        .filter(({ belowMinimum }) => belowMinimum)
        .map(({ name }) => name),
    ).toEqual(['FINAL']);
    expect(result.warnings).toEqual([
      expect.stringMatching(/^At FINAL the path is 9\d ft below its minimum of 4,100 ft/),
    ]);
    expect(seriesOf(result, 'Fixes below their minima').parts[0]).toMatchObject([{ name: 'FINAL ≥4,100' }]);
  });
});

test('an approach that circles has its legs and limits, and no invented glide path', async () => {
  const lines = [
    ...field().filter((line) => !line.includes('K3A')),
    ...route('VOR-A', '', [
      ['IF', 'INTRO', { limit: '+ 05000' }],
      ['CF', 'MUP', { role: 'M', navaid: 'MUP', course: 82, distance: 12, limit: '  03000' }],
      ['CA', '', { course: 82, limit: '+ 04000' }],
    ]),
  ];
  const result = await drawn(lines, {}, 'ZZZZ/VOR-A');
  expect([result.verdict, result.warnings, result.spaceLines]).toEqual([
    expect.stringMatching(/no glide path/),
    [],
    [],
  ]);
  expect(result.notes[0].text).toMatch(/no magnetic variation, so that of MUP is used/);
  expect(rowsOf(result, 'legs').map(({ codedTrueCourseDeg }) => codedTrueCourseDeg)).toEqual([90, 90]);
  expectWithin(fixOf(result, 'INTRO').distanceM / NM, 12, 0.001);
});

test('the cycle is shown, with a warning outside it', async () => {
  const on = async (time, lines = LINES) => (await drawn(lines, { time })).warnings.join();
  expect(figureOf(await drawn(LINES), 'cycle')).toBe('2601');
  expect([await on('2026-02-19T09:00Z'), await on('2026-02-20'), await on('2026-01-21')]).toEqual([
    '',
    expect.stringContaining('cycle 2601, which expired on 2026-02-19'),
    expect.stringContaining('not in effect until 2026-01-22'),
  ]);
  expect(await on(undefined, LINES.with(0, header('2001')))).toContain('expired on 2020-01-30');
  expect(await on('2026-02-01', LINES.slice(1))).toContain('no header');
});

test('coded stands beside computed, a mismatch is told, and a sphere shortens an east-west leg', async () => {
  const result = await drawn(LINES, {}, 'ZZZZ/R09', { compare: 'sphere' });
  const leg = rowsOf(result, 'legs').find(({ name }) => name === 'TF to FINAL');
  expect(leg).toMatchObject({ codedCourseDeg: 84.9, codedTrueCourseDeg: 89.9, codedDistanceM: 6 * NM });
  expectWithin(leg.courseDifferenceDeg, 0, 0.06);
  const { difference } = result.comparison.differences.find(
    ({ item, key }) => item === leg.name && key === 'distanceM',
  );
  // The sphere's radius against the prime vertical's at 38.5°.
  expectWithin(difference, 6 * NM * (6_371_009 / 6_386_426 - 1), 0.05);
  const wrong = await drawn(LINES.map((line) => line.replace('08490060', '09490060')));
  expect(wrong.warnings).toEqual([expect.stringMatching(/TF to FINAL, is 10° from its coded course/)]);
});

describe('terrain', () => {
  /** Level with the threshold, but for one column of cells, 0.1° west of it. */
  const ridge = (heightM) => ({
    name: 'ridge',
    westLon: -100.8,
    northLat: 38.6,
    lonStepDeg: 0.001,
    latStepDeg: 0.001,
    columns: 400,
    rows: 200,
    rimCells: 0,
    heightsM: Int16Array.from({ length: 80_000 }, (_, index) => (index % 400 === 200 ? heightM : 762)),
  });
  const typed = (terrain) =>
    analyse('approach', { threshold: THRESHOLD, courseDeg: 90, thresholdM: 762, terrain });

  test.each([
    ['published', (terrain) => drawn(LINES, { terrain })],
    ['typed', typed],
  ])('gives a %s approach its least clearance', async (_, over) => {
    const result = await over([ridge(1200)]);
    expectWithin(figureOf(result, 'leastClearanceM'), 50 * FT, 0.01);
    // 8,723 m out, the path is 15.2 m + 457.2 m of slope + 6.1 m of curvature above the threshold.
    expectWithin(figureOf(result, 'outerClearanceDistanceM'), 8723, 1);
    expectWithin(figureOf(result, 'outerClearanceM'), 762 + 478.5 - 1200, 0.5);
    expect(figureOf(await over([ridge(1300)]), 'leastClearanceM')).toBeLessThan(-59);
    expect(result.notes.map(({ text }) => text).join()).toContain('not an obstacle assessment');
  });
});

test('typed fixes do not go with a published approach, but do with its runway', async () => {
  const fixes = [{ name: 'F', distanceM: NM }];
  await expect(drawn(LINES, { fixes })).rejects.toThrow(/has fixes and courses of its own/);
  const result = await analyse('approach', { ...(await findApproach('ZZZZ/09', fileWith(LINES))), fixes });
  expectWithin(figureOf(result, 'courseDeg'), 90, 0.01);
});
