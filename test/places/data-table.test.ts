import { expect, test } from 'vitest';
import { searchBy } from '../../src/places/data-table.ts';

const TABLE = '\nAAA\tBBB\tCCC\t1\nBBB\tAAA\tAAA\t2\nAAA\tAAAA\tBBB\t3\n';

test.each([
  [0, 'AAA', ['1', '3']],
  [1, 'AAA', ['2']],
  [2, 'AAA', ['2']],
  [2, 'BBB', ['3']],
  [1, 'CCC', []],
])('column %i gives the same rows for %s before and after it is indexed', async (column, cell, expected) => {
  const search = searchBy(async () => TABLE, column);
  for (let count = 0; count < 100; count++)
    expect((await search(cell)).map((row) => row[3])).toEqual(expected);
});
