import { expect, test } from 'vitest';
import { example } from '../../support/examples.ts';
import { expectWithin, figureOf, NM, rowsOf } from '../../support/reference.ts';

test('Volpe Tables 7 to 13: the accuracy of the sphere', async () => {
  const result = await example('Accuracy of the sphere', { method: 'nearest' });
  expectWithin(figureOf(result, 'meanAzimuthErrorDeg'), 0.101, 0.001);
  expectWithin(figureOf(result, 'maxAzimuthErrorDeg'), 1.873, 0.001);
  const methods = rowsOf(result, 'methods');
  [
    [0.171, 0.433],
    [0.072, 0.212],
    [0.024, 0.069],
    [0.008, 0.044],
  ].forEach(([mean, most], index) => {
    expectWithin(methods[index].meanErrorPercent, mean, 0.001);
    expectWithin(methods[index].maxErrorPercent, most, 0.001);
  });
  expect(methods.slice(4).map(({ maxErrorPercent }) => maxErrorPercent.toFixed(4))).toEqual([
    '0.0019',
    '0.0014',
  ]);
  expect(
    rowsOf(result, 'worst')
      .slice(0, 3)
      .map(({ name, errorM }) => `${name} ${Math.abs(errorM / NM).toFixed(2)}`),
  ).toEqual(['EZE–SYD 4.41', 'HNL–LHR 3.98', 'BRW–SYD 3.85']);
  const errors = (name) =>
    ['parabolic', 'spline5', 'spline9'].map((key) =>
      Math.abs(rowsOf(result, 'pairs').find((row) => row.name === name)[`${key}ErrorPercent`]).toFixed(4),
    );
  expect([errors('BOS–EZE'), errors('BOS–NRT')]).toEqual([
    ['0.0085', '0.0005', '0.0001'],
    ['0.0180', '0.0007', '0.0001'],
  ]);
});
