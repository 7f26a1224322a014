import { expect, test } from 'vitest';
import { findRanges, groupRanges, looksLikeRange } from '../../src/places/typed-ranges.ts';

test.each([
  ['1380nm@SNN', ['SNN: 2555760']],
  ['500 km @ (SNN,KEF)', ['SNN,KEF: 500000']],
  ['5km@(SNN,KEF),1,200km@SNN', ['SNN: 5000,1200000', 'KEF: 5000']],
  ['1km@New York 1km@42.5,-71;1km@10,20', ['New York City,42.5,10: 1000']],
])('%s', async (text, rings) => {
  expect(looksLikeRange(text)).toBe(true);
  const inputs = groupRanges(await findRanges(text));
  expect(
    inputs.map(({ places, rangesM }) => `${places.map(({ name, lat }) => name ?? lat)}: ${rangesM}`),
  ).toEqual(rings);
});

test('a bearing and distance is no range, and a range needs its unit', async () => {
  expect(['25nm@270 from BOS', 'BOS 270@25nm'].filter(looksLikeRange)).toEqual([]);
  await expect(findRanges('1380@SNN')).rejects.toThrow(/no unit/);
});
