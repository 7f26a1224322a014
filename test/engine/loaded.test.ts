import { expect, test } from 'vitest';
import { withGrids } from '../../src/engine/loaded.ts';

const gridAt = (northLat, name = 'terrain.tif') => ({
  name,
  westLon: 10,
  northLat,
  rimCells: 0,
  lonStepDeg: 0.5,
  latStepDeg: 0.5,
  columns: 3,
  rows: 3,
  heightsM: new Int16Array(9),
});

test('a grid replaces only one with its name and its ground', () => {
  const [first, beside, again] = [gridAt(48), gridAt(49), gridAt(48)];
  expect(withGrids([first], [beside])).toHaveLength(2);
  const grids = withGrids([first, beside], [again]);
  expect([grids.length, grids.includes(first), grids.includes(again)]).toEqual([2, false, true]);
});
