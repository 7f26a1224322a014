import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { namedLimit } from '../../../src/antenna/pattern/named-limits.ts';
import { analyse } from '../../../src/index.ts';
import { expectWithin, figureOf, fileOf } from '../../support/reference.ts';

test('a lobe at 3° across the arc fails 25.218', async () => {
  const result = await analyse('shadow', {
    ...{ place: { lat: 40, lon: 0 }, satelliteLon: 0, mount: 'aligned' },
    pattern: fileOf(readFileSync('test/fixtures/faults/fcc-3deg.csv')),
    ...{ limit: 'fcc-25.218', frequencyHz: 6e9, densityDbw: -2.7 },
  });
  expectWithin(figureOf(result, 'marginDb'), -5.12, 0.01);
  expect([figureOf(result, 'passes'), figureOf(result, 'worstOffAxisDeg')]).toEqual([false, 3]);
});

test.each([
  [6, true, 3, false],
  [6, false, 3, true],
  [14.25, true, 3, true],
  [14.25, false, 3, true],
  [13.9, true, 3, true],
  [13.9, false, 3, true],
  [29.5, false, 3.5, true],
])('at %d GHz, analog %s, the perpendicular plane includes %d°', (ghz, isAnalog, fromDeg, isAssumed) => {
  const { rules, notes } = namedLimit('fcc-25.218', { frequencyHz: ghz * 1e9, isAnalog });
  expect([fromDeg - 1e-5, fromDeg].map(rules[1].curve)).toEqual([undefined, expect.any(Number)]);
  expect(notes.join().includes('was not read')).toBe(isAssumed);
});
