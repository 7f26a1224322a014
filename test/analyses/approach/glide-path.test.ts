import { describe, expect, test } from 'vitest';
import { analyse, findRunway, getEarth } from '../../../src/index.ts';
import { example } from '../../support/examples.ts';
import { expectAngle, expectWithin, figureOf, FT, NM, rowsOf } from '../../support/reference.ts';

describe('approach', () => {
  const KMCI = 'Approach to KMCI 19L';

  test('Volpe Tables 2 and 4', async () => {
    const fixes = rowsOf(await example(KMCI), 'fixes');
    expect(fixes.map(({ altitudeM }) => Number((altitudeM / FT).toFixed(1)))).toEqual([
      1645.3, 2618.7, 3045.6, 4075.5, 5122.5, 6186.6,
    ]);
    expect(fixes.map(({ baroAltitudeM }) => Number((baroAltitudeM / FT).toFixed(1)))).toEqual([
      1642.1, 2597.5, 3011.5, 3998.8, 4986.2, 5973.6,
    ]);
    const lats = [39.337737, 39.38647, 39.407586, 39.45794, 39.508292, 39.558642];
    const lons = [-94.692345, -94.677907, -94.671645, -94.656696, -94.641725, -94.626732];
    fixes.forEach(({ lat, lon }, index) => [
      expectWithin(lat, lats[index], 1e-6),
      expectWithin(lon, lons[index], 1e-6),
    ]);
    expect(fixes[0].dms).toBe('39°20′15.85″N 94°41′32.44″W');
  });

  test('a fix by altitude, and one below its minimum', async () => {
    const result = await example(KMCI, {
      fixes: [{ name: 'HIGH', altitudeM: 3045.6 * FT, minimumM: 3100 * FT }],
    });
    expectWithin(rowsOf(result, 'fixes')[0].distanceM / NM, 6.2, 1e-3);
    expect(result.warnings).toEqual(['At HIGH the path is 55 ft below its minimum of 3,100 ft.']);
    await expect(example(KMCI, { fixes: [{ name: 'LOW', altitudeM: 500 * FT }] })).rejects.toThrow(
      /LOW, at 500 ft, is below/,
    );
  });

  test('real runways, by any spelling, with displaced thresholds', async () => {
    expect(await findRunway('mci/1r')).toEqual(await findRunway('KMCI/01R'));
    expectAngle(figureOf(await analyse('approach', await findRunway('KMCI/19L')), 'courseDeg'), 192.89, 0.04);
    const [landing, opposite] = [await findRunway('KSAN/27'), await findRunway('KSAN/09')];
    expectWithin(getEarth().inverse(opposite.farEnd, landing.threshold).distanceM / FT, 1810, 0.01);
  });

  test('what is missing is named', async () => {
    await expect(findRunway('KMCI/18')).rejects.toThrow(/no runway "18".*01L, 01R, 09, 19L, 19R, 27/);
    await expect(findRunway('00AA/1')).rejects.toThrow(/no coordinates.*course/);
    await expect(example(KMCI, { thresholdM: undefined })).rejects.toThrow(/no elevation/);
  });
});
