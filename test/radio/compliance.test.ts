import { expect, test } from 'vitest';
import { checkPoints, failsAnywhere, tightestPoint, worstCrossing } from '../../src/radio/compliance.ts';
import { binOf, emptyHistogram } from '../../src/radio/distribution.ts';

const CURVE = {
  bandwidthKhz: 40,
  points: [
    [-180, 0],
    [-175, 90],
    [-165, 99.9],
    [-160, 100],
  ],
};

function histogramOf(stepsAt) {
  const histogram = emptyHistogram();
  for (const [levelDb, steps] of stepsAt) histogram[binOf(levelDb)] += steps;
  return histogram;
}

function judged(stepsAt, steps = 10_000) {
  const points = checkPoints(
    CURVE,
    histogramOf(stepsAt),
    steps,
    Math.max(...stepsAt.map(([levelDb]) => levelDb)),
  );
  const { marginDb, percentNotExceeded } = tightestPoint(points);
  return [!failsAnywhere(points), marginDb, percentNotExceeded];
}

test('a level may be exceeded for just the time that its point allows, and empty steps are time', () => {
  expect(
    judged([
      [-177, 2000],
      [-163, 10],
    ]),
  ).toEqual([true, 2, 90]);
  expect(
    judged([
      [-177, 2000],
      [-163, 11],
    ]),
  ).toEqual([false, -2, 99.9]);
});

test('one step over the 100% level fails, even within the level’s own 0.1 dB', () => {
  expect(judged([[-159.9, 1]])).toEqual([false, -0.1, 100]);
  expect(judged([[-159.99, 1]])).toEqual([false, -0.1, 100]);
  expect(judged([[-160, 1]])).toEqual([true, 0, 100]);
});

test('a run too short for the rarest percentage fails only at a point that it resolves', () => {
  expect(judged([[-163, 100]], 9999)[0]).toBe(true);
  expect(judged([[-150, 1]], 9999)[0]).toBe(false);
});

test('between the points, the curve is straight against the logarithm of the time', () => {
  const stepsAt = [[-168, 100]];
  expect(judged(stepsAt)[0]).toBe(true);
  expect(worstCrossing(CURVE, histogramOf(stepsAt), 10_000)).toEqual({ percentExceeded: 1, excessDb: 2 });
  expect(worstCrossing(CURVE, histogramOf([[-170.5, 100]]), 10_000)).toBeUndefined();
});
