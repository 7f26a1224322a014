import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatFilter, parseFilter } from '../../../src/engine/filter/grammar.ts';
import { holds } from '../../support/reference.ts';

test.each([
  [
    'type = VOR-DME, iso_country = ES|PT, elevation_ft > 2000',
    [
      ['type', '=', 'VOR-DME'],
      ['iso_country', '=', 'ES', 'PT'],
      ['elevation_ft', '>', '2000'],
    ],
  ],
  [
    'distanceM>=5,000km,a<>b',
    [
      ['distanceM', '>=', '5000km'],
      ['a', '!=', 'b'],
    ],
  ],
  [
    'name = "Smith, Jones | Co", "Lower, MHz" == 4',
    [
      ['name', '=', 'Smith, Jones | Co'],
      ['Lower, MHz', '=', '4'],
    ],
  ],
  [
    "name CONTAINS O'Hare, city = “St. John's”",
    [
      ['name', 'contains', "O'Hare"],
      ['city', '=', "St. John's"],
    ],
  ],
  [
    'size = "12"" dish", note = ""',
    [
      ['size', '=', '12" dish'],
      ['note', '=', ''],
    ],
  ],
  ['Status Code != "a = b"', [['Status Code', '!=', 'a = b']]],
])('%s', (text, conditions) => {
  expect(parseFilter(text)).toEqual(
    conditions.map(([column, operator, ...values]) => ({ column, operator, values })),
  );
});

test('words stand beside conditions', () => {
  expect(parseFilter(' goes "west end",, ')).toEqual([{ word: 'goes' }, { word: 'west end' }]);
});

test.each([
  ['band = Ku and dish > 3', /two operators.*commas/],
  ['= Ku', /no column/],
  ['band =', /"band" has no value/],
  ['name = "Smith', /not closed/],
  ['a'.repeat(10_001), /10,000 characters/],
])('%.30s is refused', (text, message) => {
  expect(() => parseFilter(text)).toThrow(message);
});

test('a filter that is written out parses to itself', () => {
  const text = fc
    .array(fc.constantFrom(...'a 1,|=<>!"\'é', 'contains', '000'), { maxLength: 6 })
    .map((parts) => parts.join(''));
  const clause = fc.oneof(
    fc.record({ word: text }),
    fc.record({
      column: text,
      operator: fc.constantFrom('=', '!=', '<', '>=', 'contains'),
      values: fc.array(text, { minLength: 1, maxLength: 3 }),
    }),
  );
  return holds([fc.array(clause, { maxLength: 4 })], (clauses) => {
    expect(parseFilter(formatFilter(clauses))).toEqual(clauses);
  });
});
