import { expect, test } from 'vitest';
import { ARTICLE_22 } from '../../src/radio/article22.ts';
import { limitsFor, patternFor } from '../../src/radio/limit.ts';
import { expectWithin, reference } from '../support/reference.ts';

test('the curves are those of Article 22, point for point', () => {
  const ours = ARTICLE_22.flatMap(({ name, bands, curves }) =>
    bands.flatMap(([lowMhz, highMhz]) =>
      curves.flatMap(([dishM, bandwidthKhz, points]) =>
        points.map((point) => [name, lowMhz / 1000, highMhz / 1000, dishM, bandwidthKhz, ...point].join()),
      ),
    ),
  );
  const published = reference('article22-down').map((row) =>
    [
      row.table,
      row.lowGhz,
      row.highGhz,
      row.dishM,
      row.bandwidthKhz,
      row.epfdDbwM2,
      row.percentNotExceeded,
    ].join(),
  );
  expect(ours.sort()).toEqual(published.sort());
});

test('each dish gets its own table and pattern', () => {
  for (const { table, lowGhz, highGhz, dishM, pattern } of reference('article22-down')) {
    const service = pattern === 'BO.1443' ? 'bss' : 'fss';
    const dish = { dishM, frequencyHz: ((lowGhz + highGhz) / 2) * 1e9, service };
    const [limit] = limitsFor(dish, 0);
    expect([limit.table.name, patternFor(dish, limit)]).toEqual([table, pattern]);
  }
});

test('the 100% level of a large dish falls with latitude, north and south', () => {
  const levelAt = (dishM, lat) => limitsFor({ dishM, frequencyHz: 11e9 }, lat)[0].curves[0].points.at(-1)[0];
  expect([levelAt(1.2, 57.5), levelAt(1.2, -70), levelAt(0.6, 70)]).toEqual([-160, -165.3, -160]);
  expectWithin(levelAt(3, 60), -162.125, 1e-9);
});

test('a dish too small for any pattern is refused, with the least size', () => {
  expect(() => patternFor({ dishM: 0.1, frequencyHz: 11e9 }, undefined)).toThrow(/Give 0.3 m or more/);
});
