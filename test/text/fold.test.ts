import { expect, test } from 'vitest';
import { fold } from '../../src/text/fold.ts';

test.each([
  ['São Luís', 'sao luis'],
  ['ΑΘΉΝΑ', 'αθηνα'],
  ['حَلَب', 'حلب'],
])('%s is found as %s', (text, plain) => {
  expect(fold(text)).toBe(plain);
});
