import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../../src/analyses/registry.ts';
import { compareFindings } from '../../src/engine/compare.ts';
import { stretchOf } from '../../src/engine/identity.ts';
import { figure, gather, identityAt, nameQuantity, quantity, rowsOf } from '../../src/engine/result.ts';
import { summarySentence } from '../../src/export/differences.ts';
import { toJson } from '../../src/export/json.ts';
import { analyse } from '../../src/index.ts';
import { USUAL_INPUTS } from '../support/inputs.ts';
import { expectWithin, holds } from '../support/reference.ts';

const COLUMNS = [
  nameQuantity('Thing'),
  quantity('lengthM', 'Length', 'distance'),
  quantity('turnDeg', 'Turn', 'angle'),
  quantity('seen', 'Seen', 'text'),
];
const item = (key, row) => ({
  identity: typeof key === 'string' ? { key } : key,
  row: { name: 'Same', ...row },
});
const on = (earth, items, figures = []) => ({
  ...gather({ figures, tables: [{ id: 'things', title: 'Things', columns: COLUMNS, ...rowsOf(items) }] }),
  earth,
});
const compared = (first, second) => compareFindings(on('a', first), on('b', second), [], []);
const brief = (differences) => differences.map(({ rowKey, key, difference }) => [rowKey, key, difference]);

describe('two tables', () => {
  test('pair by key, whatever their names and order, and the greatest of each unit leads', () => {
    const { differences, summary } = compared(
      [
        item('x', { lengthM: 10, turnDeg: 359 }),
        item('y', { lengthM: 500, turnDeg: 5 }),
        item('z', { lengthM: 7 }),
      ],
      [
        item('z', { lengthM: 7 }),
        item('y', { lengthM: 400, turnDeg: 6 }),
        item('x', { lengthM: 11, turnDeg: 3 }),
      ],
    );
    expect(brief(differences)).toEqual([
      ['x', 'turnDeg', 4],
      ['y', 'lengthM', -100],
      ['y', 'turnDeg', 1],
      ['x', 'lengthM', 1],
    ]);
    expect([summary.rowCount, summary.differingCount, summary.greatest]).toEqual([
      3,
      2,
      differences.slice(0, 2),
    ]);
    expect(differences.map((each) => each.item)).toEqual(['Same', 'Same (2)', 'Same (2)', 'Same']);
  });

  test('report a row on one Earth only as that, and a yes that turns to a no', () => {
    const comparison = compared(
      [item('gone', { lengthM: 1 }), item('x', { lengthM: 5, seen: true })],
      [item('x', { lengthM: 1005, seen: false }), item('new', { lengthM: 2 })],
    );
    expect(comparison.summary.unpaired.map(({ rowKey, onlyOn }) => [rowKey, onlyOn])).toEqual([
      ['gone', 'a'],
      ['new', 'b'],
    ]);
    expect(brief(comparison.differences)).toEqual([
      ['x', 'lengthM', 1000],
      ['gone', 'lengthM', null],
      ['new', 'lengthM', null],
    ]);
    expect(summarySentence({ ...comparison, earth: 'b' }, 'km')).toBe(
      'On b, 1 of 3 rows differ, by up to 1.000 km in length. 1 row is only on a. 1 row is only on b. 1 answer turns between yes and no.',
    );
  });

  test('pair stretches by their overlap, so that one more on an Earth shifts nothing', () => {
    const stretch = (from, to) => item(stretchOf({ key: 'line' }, from, to), { lengthM: to - from });
    const { differences, summary } = compared(
      [stretch(10, 20), stretch(30, 50)],
      [stretch(0, 1), stretch(10, 21), stretch(32, 50)],
    );
    expect([differences.map(({ difference }) => difference), summary.unpaired.length]).toEqual([
      [-2, 1, null],
      1,
    ]);
  });

  test('leave out a figure that repeats a cell, and keep one that does not', () => {
    const side = (earth, lengthM) =>
      on(
        earth,
        [item('x', { lengthM })],
        [
          figure('lengthM', 'Length', 'distance', lengthM),
          figure('totalM', 'Total', 'distance', 3 * lengthM),
        ],
      );
    expect(brief(compareFindings(side('a', 1), side('b', 2), [], []).differences)).toEqual([
      [null, 'totalM', 3],
      ['x', 'lengthM', 1],
    ]);
  });
});

test('one station’s satellite is not paired with another’s', async () => {
  const input = {
    places: [
      { lat: 49.9, lon: 0 },
      { lat: 0, lon: 20 },
    ],
    wellKnown: true,
    maskDeg: 5,
  };
  const { differences, summary } = toJson(await analyse('station', input, { compare: 'sphere' })).comparison;
  const elevations = differences.filter(({ key, onlyOn }) => key === 'elevationDeg' && !onlyOn);
  expect(elevations.length).toBeGreaterThan(10);
  for (const { difference } of elevations) expectWithin(difference, 0, 0.1);
  expect(summary.unpaired).toMatchObject([{ item: 'Intelsat 20 (49.9°N 0°E)', onlyOn: 'wgs84' }]);
});

test('the worst routes of one Earth are found among all the pairs of the other', async () =>
  expect((await analyse('accuracy', {}, { compare: 'sphere' })).comparison.summary.unpaired).toEqual([]));

describe.each(KINDS)('%s', (kind) => {
  const run = (input) => analyse(kind, input, { compare: 'sphere', toleranceM: 20_000 });
  const valuesOf = ({ comparison }) =>
    comparison.differences
      .filter(({ difference }) => difference === null || Math.abs(difference) > 1e-7)
      .map(({ table, rowKey, key, difference }) => ({
        id: `${table} ${rowKey} ${key}`,
        difference: difference ?? 0,
      }))
      .sort((a, b) => a.id.localeCompare(b.id));

  /** Every list in a new order, but for the waypoints of a path, and every name changed to one of two. */
  function disturbed(value, next, isOrdered = false) {
    if (Array.isArray(value)) {
      const items = value.map((each) => ({
        each: disturbed(each, next, Array.isArray(each)),
        rank: isOrdered ? 0 : next(),
      }));
      return items.sort((a, b) => a.rank - b.rank).map(({ each }) => each);
    }
    if (typeof value !== 'object') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [
        key,
        key === 'name'
          ? 'AB'[next() % 2]
          : key === 'geometry'
            ? each
            : disturbed(each, next, key === 'waypoints'),
      ]),
    );
  }

  test('has one key to a row, and one to each feature of a role', async () => {
    const { tables, features } = await run(USUAL_INPUTS[kind]);
    for (const table of tables)
      expect(new Set(table.rows.map((_, index) => identityAt(table, index).key)).size, table.id).toBe(
        table.rows.length,
      );
    expect(
      new Set(features.map(({ properties, identity }) => `${properties.role} ${identity.key}`)).size,
    ).toBe(features.length);
  });

  test('has the same differences when its items are reordered and renamed', async () => {
    const expected = valuesOf(await run(USUAL_INPUTS[kind]));
    expect(expected.length > 0).toBe(kind !== 'places');
    await holds(
      [fc.infiniteStream(fc.noBias(fc.nat(1000)))],
      async (numbers) => {
        const actual = valuesOf(await run(disturbed(USUAL_INPUTS[kind], () => numbers.next().value)));
        expect(actual.map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
        actual.forEach(({ difference }, index) =>
          expectWithin(difference, expected[index].difference, 1e-6 * (1 + Math.abs(difference))),
        );
      },
      5,
    );
  });
});
