import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDifference } from '../../src/export/differences.ts';
import { formatCell, formatDuration, formatRounded } from '../../src/text/display.ts';
import { listNotation } from '../../src/text/notations.ts';
import { holds } from '../support/reference.ts';

const DAY_S = 86_400;

test.each([
  [0, 'duration', 3, '0 min'],
  [0.004, 'duration', 1, '0.004 s'],
  [45, 'duration', 2, '45 s'],
  [180, 'duration', 3, '3 min'],
  [190, 'duration', 3, '3.2 min'],
  [-190, 'duration', 2, '-3.2 min'],
  [26_100, 'duration', 2, '7.25 h'],
  [DAY_S, 'duration', 1, '24 h'],
  [120 * DAY_S, 'duration', 1, '120 days'],
  [2, 'minutes', 1, '2 s'],
  [420, 'minutes', 1, '7.0 min'],
  [370 * 60, 'minutes', 1, '370.0 min'],
  [3 * DAY_S, 'minutes', 0, '3 days'],
])('%d s, as %s with %d decimals, reads %s', (timeS, measure, decimals, text) =>
  expect(formatCell(timeS, { measure, decimals }, 'km')).toBe(text),
);

test.each([
  [0, 'km', '0 km²'],
  [0, 'nm', '0 NM²'],
  [Math.PI, 'km', '3.14 m²'],
  [1e4 * Math.PI, 'km', '31,416 m²'],
  [1e4 * Math.PI, 'mi', '338,158 ft²'],
  [250_000, 'km', '0.250 km²'],
  [1e8 * Math.PI, 'km', '314.16 km²'],
  [1e10 * Math.PI, 'km', '31,416 km²'],
])('%d m², in %s, reads %s', (areaM2, units, text) =>
  expect(formatCell(areaM2, { measure: 'area' }, units)).toBe(text),
);

test('a difference has a unit of its own, and shows in the two values', () => {
  const times = { measure: 'duration', first: 36_000, second: 36_015.12, difference: 15.12 };
  expect(formatDifference(times, 'km')).toEqual(['10 h', '10.0042 h', '+15.1 s']);
  expect(formatRounded(15.12, { measure: 'duration' }, 'km', 2)).toBe('15 s');
});

test('a typed duration is shown exactly, in the largest units that fit', () => {
  expect([0.5, 90, 5400, DAY_S, 120 * DAY_S, 86_164, 1e6].map(formatDuration)).toEqual([
    '0.5 s',
    '90 s',
    '90 min',
    '24 h',
    '120 days',
    '23 h 56 min 4 s',
    '11 days 13 h 46 min 40 s',
  ]);
});

test('any list of durations reads back as it is shown', () => {
  const { parse, format } = listNotation('duration');
  const duration = fc
    .tuple(fc.nat(5000), fc.constantFrom(0.125, 1, 60, 3600, DAY_S))
    .map(([count, unitS]) => count * unitS);
  return holds([fc.array(duration)], (timesS) => {
    expect(parse(format(timesS, 'km'))).toEqual(timesS);
  });
});
