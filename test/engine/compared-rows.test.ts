import { expect, test } from 'vitest';
import { requireComparableRows } from '../../src/engine/compared-rows.ts';

test('a comparison takes 300,000 rows, apart from those that are only for export', () => {
  const table = (count, bulky = false) => ({ rows: Array(count), bulky });
  expect(() => requireComparableRows({ tables: [table(300_000), table(5, true)] })).not.toThrow();
  expect(() => requireComparableRows({ tables: [table(300_000), table(1)] })).toThrow(
    /300,001 rows.* at most 300,000/,
  );
});
