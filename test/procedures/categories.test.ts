import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectWithin, figureOf, FT, rowsOf } from '../support/reference.ts';
import { drawn } from './records.ts';

const LINES = readFileSync('test/fixtures/faults/arinc-later.txt', 'utf8').trimEnd().split('\n');
const legsOf = (result) => rowsOf(result, 'legs').map(({ transition, name }) => `${transition}: ${name}`);
const later = (lines = LINES, input = {}) => drawn(lines, input, 'ZZAA/I36');

test('a transition that is coded for two categories is two routes', async () =>
  expect(legsOf(await later())).toEqual([
    'ALPHA CAT AB: TF to SLOWW',
    'ALPHA CAT AB: TF to FINAL',
    'ALPHA CAT CD: TF to FASTT',
    'ALPHA CAT CD: TF to FINAL',
    ': TF to RW36',
  ]));

test.each([
  ['alpha', 5],
  ['alpha cat cd', 3],
])('%j chooses %d legs', async (transition, count) =>
  expect(legsOf(await later(LINES, { transition }))).toHaveLength(count),
);

test('finals for two categories are not spliced, and a warning says which is drawn', async () => {
  const other = LINES.slice(-2).map((line) => line.replace(' J0', ' E0'));
  const result = await later([...LINES, ...other]);
  expect(legsOf(result)).toHaveLength(5);
  expect(result.warnings.join()).toContain('each of CAT ABCD, CAT E. Only the first');
});

test('the crossing height is read from columns 96 to 98', async () =>
  expectWithin(figureOf(await later(), 'crossingAltitudeM') / FT, 172, 1e-6));
