import { expect, test } from 'vitest';
import { completeFilter } from '../../../src/engine/filter/complete.ts';
import { parseFilter } from '../../../src/engine/filter/grammar.ts';
import { compileClause } from '../../../src/engine/filter/match.ts';
import { nameQuantity, quantity } from '../../../src/engine/result.ts';

const columns = [
  nameQuantity('Satellite'),
  quantity('lon', 'Longitude', 'lon', 2),
  quantity('elevationDeg', 'Elevation', 'angle'),
  quantity('rangeM', 'Slant range', 'distance'),
  quantity('isVisible', 'Visible', 'text'),
  quantity('durationS', 'Time', 'duration'),
  ...['mast_ft', 'code', 'since'].map((heading) => quantity(heading, heading, 'text')),
];
const items = [
  ['Site 10', 19.25, 9.999, 37_040_000, true, 90, '3', '007', '2026-03-01'],
  ['site 2', -119.2, -5, 1852, false, 7200, '100.0', '7', '2026-03-02T05:00'],
  ['Türksat 6A', 42, null, 18_520, true, null, 'n/a', '617700169958293503', null],
  ['GOES 19', -19.2, 40, 926, true, 0, null, '617700169958293505', '2025-12-31'],
];
const readCell = (cells, key) => cells[columns.findIndex((column) => column.key === key)];

function passing(where, doubts) {
  const tests = parseFilter(where).map((clause) =>
    compileClause({ items, columns, readCell }, clause, doubts),
  );
  return [...items.keys()].filter((index) => tests.every((passes) => passes?.(items[index])));
}
const typed = (text, units = 'km') => passing(completeFilter(text, columns, units));

test.each([
  ['rangeM > 1852', [0, 2]],
  ['rangeM >= 1nm', [0, 1, 2]],
  ['rangeM = 18.5km', [2]],
  ['lon < 19W', [1, 3]],
  ['durationS > 1.5min', [1]],
  ['mast_ft > 20', [1]],
  ['mast_ft = 100', [1]],
  ['mast_ft <= 0.9144m', [0]],
  ['mast_ft = ""', [3]],
  ['mast_ft != 3|100', [2, 3]],
  ['code = 7', [1]],
  ['code = 007', [0]],
  ['code = 617700169958293505', [3]],
  ['since >= 2026-03-02', [1]],
  ['since <= 2026-03-02', [0, 1, 3]],
  ['name contains TURK|goes', [2, 3]],
  ['isVisible = false', [1]],
  ['elevationDeg < 10', [0, 1]],
])('%s', (where, rows) => {
  expect(passing(where)).toEqual(rows);
});

test('cells that cannot be ordered fail, with a warning', () => {
  const doubts = new Set();
  passing('mast_ft > 1', doubts);
  expect([...doubts]).toEqual([expect.stringMatching(/"mast_ft" cannot be compared with "1"/)]);
});

test('a plain number after a label is refused where it could be in either of two units', () => {
  expect(() => passing('Slant range > 5')).toThrow(/"5".*with its unit, such as 5 km/);
});

test.each([
  ['', [0, 1, 2, 3]],
  ['SITE', [0, 1]],
  ['turksat', [2]],
  ['site no', [1]],
  ['19.2', [0, 3]],
  ['19.2w', [3]],
  ['-19.2', [3]],
  ['37,040', [0]],
  ['elev > 0', [0, 3]],
  ['elevation <= -5°', [1]],
  ['site, range >= 1,000 km', [0]],
  ['visible = no', [1]],
  ['satellite = site 2', [1]],
  ['elevation = 4', []],
  ['elevation = 40', [3]],
  ['longitude = 19', [0]],
  ['elevation = 10', [0]],
  ['elevation >', [0, 1, 2, 3]],
  ['range > 5 nm', [0, 2]],
  ['time <= 30 min', [0, 3]],
  ['time > 1 h', [1]],
  ['1.5min', [0]],
  ['(', []],
])('typed beside a table: "%s"', (text, rows) => {
  expect(typed(text)).toEqual(rows);
});

test('a typed number is in the units shown, and keeps them', () => {
  expect([typed('range > 1.5', 'km'), typed('range > 1.5', 'nm')]).toEqual([
    [0, 1, 2],
    [0, 2],
  ]);
  expect(completeFilter('range > 1.5', columns, 'nm')).toBe('Slant range > 1.5 NM');
});

test.each([
  ['azimuth > 3', /No column is called "azimuth"\. Choose one of name, lon/],
  ['elevatoinDeg > 3', /Did you mean "elevationDeg"/],
  ['ng > 3', /Several columns are called "ng"\. Choose one of Longitude, Slant range\./],
  ['range > far', /"far".*with its unit/],
  ['range > 3 GHz', /"3 GHz" cannot be compared/],
  ['time > 3', /"3".*with its unit/],
  ['code > 3km', /plain number/],
])('"%s" is refused', (text, message) => {
  expect(() => typed(text)).toThrow(message);
});
