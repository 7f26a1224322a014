import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonText } from '../../src/export/json.ts';

test('written in pieces, any data reads as JSON.stringify indents it', () => {
  const item = fc.jsonValue({ maxDepth: 2 });
  const long = fc
    .integer({ min: 99, max: 301 })
    .chain((length) => fc.array(item, { minLength: length, maxLength: length }));
  fc.assert(
    fc.property(long, item, (list, other) => {
      for (const value of [list, { other, absent: undefined, tables: [other, { list }, undefined] }])
        expect([...jsonText(value)].join('')).toBe(`${JSON.stringify(value, null, 2)}\n`);
    }),
    { numRuns: 20 },
  );
});
