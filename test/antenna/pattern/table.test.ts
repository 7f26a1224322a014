import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { expectWithin, figureOf, fileOf } from '../../support/reference.ts';

const TEXT = readFileSync('test/fixtures/faults/with-envelope.csv', 'utf8');
const FORMULA = '29-25log(theta) (dBi)';

const judged = (lastHeading) =>
  analyse('shadow', {
    ...{ place: { lat: 40.42, lon: -3.7 }, satelliteLon: 19.2, mount: 'aligned' },
    ...{ pattern: fileOf(TEXT.replace(FORMULA, lastHeading)), dishM: 1.2, frequencyHz: 14e9 },
  });

test.each([
  FORMULA,
  '29 − 25 log10 φ (dBi)',
  '32-25*LOG(x) dBi',
  'ITU-R S.580-6 (dBi)',
  'S580 gain (dBi)',
  'FCC 25.209 (dBi)',
  'Reference pattern (dBi)',
  'Max allowed (dBi)',
])('a column headed %j is the limit, and no cut', async (heading) => {
  const result = await judged(heading);
  expectWithin(figureOf(result, 'marginDb'), 3, 0.01);
  expect(figureOf(result, 'passes')).toBe(true);
  expect(result.notes.map(({ text }) => text).join()).toContain('Taken for a limit');
});

test.each(['Measured at the FCC range (dBi)', 'Measured envelope (dBi)', 'Gain 20log(E) (dBi)'])(
  'a column headed %j is judged',
  async (heading) => expectWithin(figureOf(await judged(heading), 'marginDb'), 0, 0.01),
);

test('a column of numbers that is not understood is named', async () =>
  expect((await judged('Diagonal')).warnings.join()).toContain('nothing is judged of "Diagonal"'));
