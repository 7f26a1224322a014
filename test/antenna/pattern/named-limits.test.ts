import { expect, test } from 'vitest';
import { namedLimit } from '../../../src/antenna/pattern/named-limits.ts';
import { expectWithin } from '../../support/reference.ts';

const falling = (atOneDegDb, offAxisDeg) => atOneDegDb - 25 * Math.log10(offAxisDeg);

// prettier-ignore
test.each([
  ['s580', 14, 'band', { 0.9: undefined, 1: 29, 20: falling(29, 20), 25: -3.5, 30: falling(32, 30), 48: -10 }],
  ['s465', 14, 'all', { 1: 32, 47: falling(32, 47), 180: -10 }],
  ['s524', 6, 'band', { 2.4: undefined, 7: falling(32, 7), 9: 11, 48: falling(35, 48), 49: -7 }],
  ['s524', 14.25, 'band', { 2.5: falling(39, 2.5), 9: 18, 10: 17, 90: 0 }],
  ['s524', 14.25, 'outside', { 9: 21, 90: 3 }],
  ['s524', 29, 'band', { 2: falling(19, 2), 8: -2, 10: -3, 90: -10 }],
  ['fcc-25.209', 6, 'tangent', { 1.4: undefined, 1.5: falling(29, 1.5), 8: 8, 10: 7, 90: -10 }],
  ['fcc-25.209', 14.25, 'tangent', { 19: falling(32, 19), 20: 0 }],
  ['fcc-25.209', 14.25, 'perpendicular', { 3: undefined, 4: falling(32, 4), 90: 0 }],
  ['fcc-25.209', 29, 'perpendicular', { 3.5: undefined, 8: 10.9, 10: 10, 90: 3 }],
  ['fcc-25.218', 14.25, 'tangent', { 1.5: falling(15, 1.5), 8: -6, 10: -7, 90: -14 }],
  ['fcc-25.218', 13.9, 'perpendicular', { 85: -24, 86: undefined }],
  ['fcc-25.218', 29.5, 'tangent', { 2: falling(32.5, 2), 8: 11.5, 90: 3.5 }],
])('%s at %d GHz, for the %s, has its published levels', (name, ghz, scope, levels) => {
  const { curve } = namedLimit(name, { dishM: 3, frequencyHz: ghz * 1e9 }).rules.find((rule) => rule.scope === scope);
  for (const [offAxisDeg, levelDb] of Object.entries(levels))
    if (levelDb === undefined) expect(curve(Number(offAxisDeg))).toBeUndefined();
    else expectWithin(curve(Number(offAxisDeg)), levelDb, 1e-9);
});

test('a small dish’s limit starts farther out', () => {
  const station = { dishM: 20 * 0.0299792458, frequencyHz: 1e10 };
  const [{ curve }] = namedLimit('s465', station).rules;
  expect([curve(4.3), curve(4.4)]).toEqual([undefined, falling(32, 4.4)]);
  expect(namedLimit('s580', station).doubts.join()).toContain('is for D/λ of 50 or more');
});

test('a limit that goes by band needs a frequency in one of them', () => {
  expect(() => namedLimit('s524', {})).toThrow(/Give the transmit frequency/);
  expect(() => namedLimit('s524', { frequencyHz: 11.7e9 })).toThrow(/no limit at 11.7 GHz/);
});
