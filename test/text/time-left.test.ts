import { expect, test } from 'vitest';
import { timeLeft } from '../../src/text/time-left.ts';

test.each([
  [0.5, 1, undefined],
  [0, 10, undefined],
  [0.25, 10, '30 s left'],
  [0.1, 20, '3 min left'],
  [0.001, 20, '6 h left'],
  [0.00001, 20, '23 days left'],
  [0.999, 20, '1 s left'],
])('%f done after %i s: %s', (fraction, elapsedS, text) => expect(timeLeft(fraction, elapsedS)).toBe(text));
