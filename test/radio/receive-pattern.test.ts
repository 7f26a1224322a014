import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diameterInWavelengths } from '../../src/antenna/aperture.ts';
import { receivePattern } from '../../src/radio/receive-pattern.ts';
import { between, expectWithin, holds, reference } from '../support/reference.ts';

test('the gains are the published ones', () => {
  for (const { pattern, dishM, ghz, offAxisDeg, wantGainDbi } of reference('receive-patterns')) {
    const { gainDbi } = receivePattern(pattern, diameterInWavelengths(dishM, ghz * 1e9));
    expectWithin(gainDbi(offAxisDeg, 0), wantGainDbi, 0.001);
  }
});

test('a small BO.1443 dish spills over most above its axis', () => {
  const { gainDbi, peakDbi } = receivePattern('BO.1443', 20);
  expectWithin(peakDbi, 34.12, 0.001);
  expect([gainDbi(40, 90), gainDbi(90, 90), gainDbi(120, 0), gainDbi(120, 270), gainDbi(180, 90)]).toEqual([
    -10, 0, -8, -8, -17,
  ]);
  expectWithin(gainDbi(Math.sqrt(50 * 90), 90), -5, 1e-9);
});

test('no direction near another has more than the greatest gain given for its surroundings', () =>
  holds(
    [
      fc.constantFrom('S.1428', 'BO.1443', '22.5C.12'),
      fc.oneof(between(20, 26), between(20, 400)),
      ...[between(0, 180), between(0, 360), between(0, 30), between(0, 1), between(0, 360)],
    ],
    (name, wavelengths, offAxisDeg, planeDeg, withinDeg, share, turnDeg) => {
      const pattern = receivePattern(name, wavelengths);
      const [a, b, turn] = [offAxisDeg, share * withinDeg, turnDeg].map((each) => (each * Math.PI) / 180);
      const { sin, cos } = Math;
      const across = [sin(b) * sin(turn), sin(a) * cos(b) - cos(a) * sin(b) * cos(turn)];
      const otherRad = Math.atan2(Math.hypot(...across), cos(a) * cos(b) + sin(a) * sin(b) * cos(turn));
      const gainDbi = pattern.gainDbi(
        (otherRad * 180) / Math.PI,
        planeDeg + (Math.atan2(...across) * 180) / Math.PI,
      );
      expect(gainDbi).toBeLessThanOrEqual(pattern.greatestGainDbi(offAxisDeg, planeDeg, withinDeg) + 1e-9);
    },
    2000,
  ));
