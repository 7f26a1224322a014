import { describe, expect, test } from 'vitest';
import { spaceLayers } from '../../../layers/space.ts';
import { editing } from '../../../src/analyses/approach/editing.ts';
import { analyse, findRunway, toCsv, toKml } from '../../../src/index.ts';
import { between, expectWithin, figureOf, FT, holds, NM, rowsOf, withRole } from '../../support/reference.ts';

/** The approach of Volpe's Table 2, whose altitudes are 1,645.3, 2,618.7 and 3,045.6 ft at 1.9, 4.9 and 6.2 NM. */
const KMCI = {
  threshold: { name: 'KMCI/19L', lat: 39.3068724, lon: -94.7014785 },
  courseDeg: 192.8912,
  thresholdM: 978 * FT,
  tchM: 59 * FT,
};
const withMinima = (...minimaFt) =>
  analyse(
    'approach',
    {
      ...KMCI,
      fixes: minimaFt.map((minimumFt, index) => ({
        name: 'ABC'[index],
        distanceM: [1.9, 4.9, 6.2][index] * NM,
        minimumM: minimumFt && minimumFt * FT,
      })),
    },
    { earth: 'terps' },
  );

describe('the headline', () => {
  test.each([
    [[1600, 2600, 3000], 'The path clears all 3 minima, most narrowly at B, by 18 ft.', 18.7],
    [[1600, undefined], 'The path clears the minimum at A by 45 ft.', 45.3],
    [[1600, 2700], 'The path misses the minimum at B by 82 ft.', -81.3],
    [[1600, 2619], 'The path misses the minimum at B by less than 1 ft.', -0.3],
    [[1700, 2600, 3200], 'The path is below 2 of 3 minima, by up to 155 ft at C.', -154.4],
  ])('for the minima %j', async (minimaFt, verdict, marginFt) => {
    const result = await withMinima(...minimaFt);
    expect([result.verdict, result.figures[0].key]).toEqual([verdict, 'leastMarginM']);
    expectWithin(result.figures[0].value / FT, marginFt, 0.05);
  });

  test('with no minima says where the path starts, and keeps the released figures', async () => {
    const result = await withMinima(undefined, undefined);
    expect(result.verdict).toBe(
      'From 2,619 ft MSL at B, 4.9 NM out, the path descends to 59 ft above the threshold.',
    );
    expect(Math.round(figureOf(result, 'descentFtPerNm'))).toBe(318);
    expectWithin(figureOf(result, 'gradientPercent'), 5.24, 0.005);
    expectWithin(figureOf(result, 'crossingAltitudeM') / FT, 1037, 1e-6);
    expect(['courseDeg', 'thresholdM'].map((key) => figureOf(result, key))).toEqual([192.8912, 978 * FT]);
  });

  test('gives the distance at which a fix would be 1,000 ft up', () =>
    holds([between(1, 20), between(-400, 4000)], async (glideDeg, thresholdM) => {
      const input = { ...KMCI, glideDeg, thresholdM };
      const distanceM = figureOf(await analyse('approach', input), 'thousandFeetDistanceM');
      const [fix] = rowsOf(
        await analyse('approach', { ...input, fixes: [{ name: 'F', distanceM }] }),
        'fixes',
      );
      expectWithin(fix.altitudeM - thresholdM, 1000 * FT, 1e-3);
    }));
});

test('marks stand at each mile of a path with no fixes, on the straight line in space', async () => {
  const result = await analyse('approach', KMCI, { earth: 'terps' });
  const [radiusM, glide] = [20_890_537 * FT, (3 * Math.PI) / 180];
  const marks = rowsOf(result, 'marks');
  expect(marks.map(({ distanceM }) => distanceM / NM)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  // The law of sines, in the triangle of the Earth's centre, the crossing and the mark.
  for (const { distanceM, altitudeM } of marks)
    expectWithin(
      altitudeM,
      ((radiusM + 1037 * FT) * Math.cos(glide)) / Math.cos(glide + distanceM / radiusM) - radiusM,
      1e-3,
    );
  expect(['threshold', 'path', 'fix', 'mark'].map((role) => withRole(result, role).length)).toEqual([
    1, 1, 0, 10,
  ]);
  expect(withRole(await withMinima(1600), 'mark')).toEqual([]);
});

test('the tilted map’s path meets the runway at the crossing height, and KML keeps the true one', async () => {
  const result = await analyse('approach', { ...(await findRunway('LOWI/26')), tchM: 15 });
  const layers = spaceLayers(result, { id: 'a', colour: [0, 0, 0], isTilted: true });
  const [path, ...plumbs] = layers.find(({ id }) => id === 'a-space').props.data;
  const [start] = withRole(result, 'runway')[0].geometry.coordinates;
  expect(path.positions[0]).toEqual([...start, 15].map((value) => expect.closeTo(value, 6)));
  expect(plumbs.map(({ positions }) => positions[0][2])).toEqual(Array(10).fill(0));
  expect(plumbs.at(-1).positions[1]).toEqual(path.positions.at(-1));
  expect(toKml(result)).toContain(`${start.join()},${(1894 * FT + 15).toFixed(2)} `);
});

test('with no fixes, CSV is still the summary, with its released columns first', async () => {
  expect(toCsv(await analyse('approach', KMCI))).toMatch(
    /^courseDeg,thresholdM,crossingAltitudeM,earth,inputs,/,
  );
});

test('a far end at the threshold is refused, rather than given a course', async () => {
  const input = { threshold: { lat: 1, lon: 2 }, farEnd: { lat: 1, lon: 2 }, thresholdM: 0 };
  await expect(analyse('approach', input)).rejects.toThrow(/far end is at its threshold.*Give the other end/);
});

describe('terrain', () => {
  /** Along the equator eastwards from 0°, a sample every 0.01°. */
  const strip = (heightsM) => ({
    name: 'strip',
    westLon: 0,
    northLat: 0.005,
    lonStepDeg: 0.01,
    latStepDeg: 0.01,
    columns: heightsM.length,
    rows: 2,
    rimCells: 0,
    heightsM: Int16Array.from([...heightsM, ...heightsM]),
  });
  const over = (heightsM, thresholdM = 0) =>
    analyse('approach', {
      threshold: { lat: 0, lon: 0 },
      courseDeg: 270,
      thresholdM,
      terrain: [strip(heightsM)],
    });

  test('is the profile’s ground, and a hill in the way is told', async () => {
    const result = await over(Array(20).fill(0).with(10, 2000));
    const summit = rowsOf(result, 'ground').reduce((a, b) => (b.groundM > a.groundM ? b : a));
    expectWithin(summit.distanceM, 11_132, 160);
    expect(result.plots[0].series[0].name).toBe('Terrain');
    expect(result.warnings).toEqual([expect.stringMatching(/into the terrain at 5\.\d NM out.* at 6 NM/)]);
  });

  test('that ends short is not taken for level ground', async () => {
    const result = await over([0, 0, 0]);
    expect(rowsOf(result, 'ground').at(-1).groundM).toBeNull();
    expect(result.warnings).toEqual([expect.stringMatching(/no heights for some of the path/)]);
  });

  test('below sea level is land only beside a runway that is there too', async () => {
    const low = Array(20).fill(-380);
    const results = [await over(low, -378), await over(low, 5)];
    expect(results.map((result) => Math.round(rowsOf(result, 'ground')[0].groundM))).toEqual([-380, 0]);
  });

  test('is taken by an approach that it is near', () => {
    const loaded = { type: 'terrain', grids: [strip([0, 0])] };
    const take = (lat) => editing.take({ threshold: { lat, lon: 0 }, terrain: [] }, loaded);
    expect([take(0), take(50)]).toEqual([{ terrain: loaded.grids }, undefined]);
  });
});

test('a minimum that is under the runway is doubted', async () => {
  const fixes = [{ name: 'FAF', distanceM: 9000, minimumM: 2600 * 0.3048 }];
  const given = { threshold: { lat: 39.9, lon: -104.7 }, courseDeg: 180, fixes };
  expect((await analyse('approach', { ...given, thresholdM: 1620 })).warnings).toEqual([
    'The minimum at FAF, 2,600 ft, is lower than the runway, at 5,315 ft. Give it above sea level.',
  ]);
  expect((await analyse('approach', { ...given, thresholdM: 400 })).warnings).toEqual([]);
});
