import { expect, test } from 'vitest';
import { formatCell } from '../../src/text/display.ts';
import { listNotation, NOTATIONS } from '../../src/text/notations.ts';

test.each([
  ['frequency', '17800MHz', 17.8e9, '17.8 GHz'],
  ['frequency', '40 khz', 40e3, '40 kHz'],
  ['speed', '480kt', (480 * 1852) / 3600, '480 kt'],
  ['speed', '890km/h', 890 / 3.6, '890 km/h'],
  ['decibels', '−3.5 dB', -3.5, '-3.5 dB'],
  ['altitude', 'FL100', 3048, '10,000 ft'],
  ['number', '4/3', 4 / 3, '4/3'],
  ['lon', '262E', -98, '98°W'],
])('the %s %s is read, and shown in a form that reads back', (measure, typed, value, shown) => {
  const { parse, format } = NOTATIONS[measure];
  expect(format(parse(typed), 'km')).toBe(shown);
  for (const text of [typed, shown]) expect(parse(text)).toBeCloseTo(value, 5);
});

test('a frequency needs its unit, and a level takes no other reference', () => {
  expect(() => NOTATIONS.frequency.parse('11.7')).toThrow(/"11.7" is not a frequency.*MHz, GHz/);
  expect(() => NOTATIONS.decibels.parse('30dBm')).toThrow(/"30dBm"/);
});

test('a list keeps thousands whole', () =>
  expect(listNotation('distance').parse('10,000m, 2km')).toEqual([10_000, 2000]));

test('figures follow the units, and decibels name their reference', () =>
  expect([
    formatCell(250, { measure: 'speed' }, 'km'),
    formatCell(250, { measure: 'speed' }, 'nm'),
    formatCell(11.7e9, { measure: 'frequency' }, 'mi'),
    formatCell(-160.04, { measure: 'decibels', symbol: 'dB(W/m²)' }, 'km'),
  ]).toEqual(['900 km/h', '486 kt', '11.700 GHz', '-160.0 dB(W/m²)']));

test('a comma in a count groups thousands', () => {
  expect(['1,000', '2,500,000', '12'].map(NOTATIONS.count.parse)).toEqual([1000, 2_500_000, 12]);
});
