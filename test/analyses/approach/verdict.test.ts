import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { drawn, field, FINAL, localizer, route, THRESHOLD } from '../../procedures/records.ts';
import { expectWithin, figureOf, FT, NM, rowsOf } from '../../support/reference.ts';

/** At FINAL, 5 NM out, the 3° path is at 4,164 ft. */
const linesWith = (limit, legs = FINAL) => [
  ...field(),
  ...route('R09', '', legs.with(1, ['TF', 'FINAL', { role: 'F', limit }])),
];
const finalOf = (result) => rowsOf(result, 'fixes').find(({ name }) => name === 'FINAL');
const UNGUIDED = FINAL.with(2, ['TF', 'RW09', { role: 'M' }]);

describe('the glide slope’s own altitude', () => {
  test.each(['G', 'H'])('is shown, and is what the path is held against, with code %s', async (code) => {
    const result = await drawn(linesWith(`${code} 0420004150`));
    expect(finalOf(result)).toMatchObject({
      minimumM: 4200 * FT,
      glideSlopeM: 4150 * FT,
      belowMinimum: false,
    });
    expect([result.verdict, result.warnings]).toEqual([
      expect.stringMatching(/clears both minima.* at FINAL, by 1\d ft/),
      [],
    ]);
  });

  test.each(['G 0410004164', 'H 0420004165'])(
    '%j is met to within the rounding of its coding',
    async (limit) =>
      expect((await drawn(linesWith(limit))).verdict).toMatch(
        /on the glide slope at FINAL, and clears every other/,
      ),
  );

  test('can be missed', async () =>
    expect((await drawn(linesWith('H 0400004300'))).warnings.join()).toMatch(
      /13\d ft below the glide slope’s/,
    ));

  test.each(['J 0420004150', 'V 0420004150', 'H 04200'])(
    'is not in %j, so the minimum holds',
    async (limit) =>
      expect(finalOf(await drawn(linesWith(limit)))).toMatchObject({ glideSlopeM: null, belowMinimum: true }),
  );
});

test.each(['  03000', '- 03000', 'B 0300002800'])('a path above %j is not said to clear', async (limit) => {
  const result = await drawn(linesWith(limit));
  expect(result.verdict).toMatch(/\. The path is above a maximum, by 1,16\d ft at FINAL\.$/);
  expect([result.figures[0].key, finalOf(result).aboveMaximum]).toEqual(['greatestExcessM', true]);
  expectWithin(figureOf(result, 'greatestExcessM') / FT, 1164, 2);
});

test('the headline says when the glide angle is not published', async () => {
  expect((await drawn(linesWith('+ 04100', UNGUIDED))).verdict).toMatch(/3°, is not a published one\.$/);
  expect((await drawn(linesWith('+ 04100'), { glideDeg: 3.2 })).verdict).toMatch(
    /3.2°, is not the published 3°/,
  );
  const ils = [...field(), localizer('IZZZ', THRESHOLD, 3.1, 5), ...route('I09', '', UNGUIDED)];
  expect((await drawn(ils, {}, 'ZZZZ/I09')).verdict).not.toContain('published');
});

test('a limit that cannot be checked leaves no verdict', async () => {
  const lines = linesWith('+ 04100');
  for (const broken of [
    lines.filter((line) => !line.includes('K3CINTRO')),
    lines.map((line) => line.replace('+ 05000', '+ 0X000')),
  ])
    expect((await drawn(broken)).verdict).toMatch(/No verdict: the path cannot be checked at INTRO/);
});

describe('a typed approach', () => {
  const typed = (minimumFt, more = {}) =>
    analyse('approach', {
      ...{ threshold: THRESHOLD, courseDeg: 90, thresholdM: 2500 * FT },
      fixes: [{ name: 'F', distanceM: 5 * NM, minimumM: minimumFt * FT }],
      ...more,
    });

  test('whose minimum is under the runway has no verdict', async () =>
    expect((await typed(1600)).verdict).toBe('No verdict: the minimum at F is lower than the runway.'));

  test('says which path was judged, and that the barometric one misses', async () =>
    expect((await typed(4150)).notes.map(({ text }) => text).join()).toMatch(
      /descends at 3°, to 50 ft above .* barometric path is \d+ ft below/,
    ));

  test('that is under the terrain says so first, as a published one does', async () => {
    const heightsM = Int16Array.from({ length: 80_000 }, (_, index) => (index % 400 === 200 ? 1300 : 762));
    const cells = { lonStepDeg: 0.001, latStepDeg: 0.001, columns: 400, rows: 200, rimCells: 0 };
    const terrain = [{ name: 'ridge', westLon: -100.8, northLat: 38.6, ...cells, heightsM }];
    for (const { verdict } of [
      await typed(4100, { terrain }),
      await drawn(linesWith('+ 04100'), { terrain }),
    ])
      expect(verdict).toMatch(/The path is under the terrain, by 19\d ft at 4.7 NM out\.$/);
  });
});

describe('a transition', () => {
  const withLimit = (limit) =>
    drawn([
      ...linesWith('+ 04100'),
      ...route('R09', 'INTRO', [
        ['IF', 'INTRO', { limit }],
        ['TF', 'FINAL', {}],
      ]),
    ]);

  test('has no maximum held against the glide path', async () => {
    const result = await withLimit('  04500');
    expect(result.verdict).toMatch(/The path clears both minima/);
    expect(rowsOf(result, 'fixes').find(({ transition }) => transition)).toMatchObject({
      maximumM: 4500 * FT,
      pathAltitudeM: expect.toSatisfy((altitudeM) => altitudeM > 5000 * FT),
      aboveMaximum: null,
    });
  });

  test('whose minimum the path is under is not said to be cleared', async () =>
    expect((await withLimit('+ 09000')).verdict).toMatch(/misses the minimum at INTRO/));
});
