import { describe, expect, test } from 'vitest';
import { formatDifference } from '../../src/export/differences.ts';
import { analyse, findPlace } from '../../src/index.ts';
import { formatCell, formatNumber } from '../../src/text/display.ts';
import { figureOf, fileOf, FT, NM, rowsOf } from '../support/reference.ts';

test.each([
  [107.1004, 1, 'up', '107.2'],
  [107.1, 1, 'up', '107.1'],
  [0.1 + 0.2, 1, 'up', '0.3'],
  [999.01, 0, 'up', '1,000'],
  [-0.004, 2, 'up', '0.00'],
  [-0.004, 2, 'down', '-0.01'],
  [0.009, 2, 'down', '0.00'],
  [0.3 - 0.1, 1, 'down', '0.2'],
  [-1e-12, 2, 'down', '0.00'],
  [2.996, 2, undefined, '3.00'],
])('%d to %d decimals, rounded %s, is %s', (value, decimals, side, shown) =>
  expect(formatNumber(value, decimals, side)).toBe(shown),
);

function shown({ figures }, key, units = 'km') {
  const figure = figures.find((each) => each.key === key);
  return formatCell(figure.value, figure, units);
}
const shownNumber = (...where) => parseFloat(shown(...where).replaceAll(',', ''));

describe('a number that is typed back as it was shown is enough', () => {
  test.each([400, 410, 420, 430])('the longest diversion at %d kt', async (knots) => {
    const [from, to, ...alternates] = await Promise.all(['JFK', 'LHR', 'YQX', 'SNN'].map(findPlace));
    const given = { paths: [[from, to]], alternates, diversionSpeedMps: (knots * NM) / 3600 };
    const route = (limit) => analyse('route', { ...given, ...limit });
    const first = await route({ diversionS: 3600 });
    const minutes = shownNumber(first, 'longestDiversionS');
    expect((await route({ diversionS: 60 * minutes })).verdict).toMatch(/^Always within/);
    const diversionM = NM * shownNumber(first, 'longestDiversionM', 'nm');
    expect((await route({ diversionM })).verdict).toMatch(/^Always within/);

    const short = await route({ diversionS: figureOf(first, 'longestDiversionS') - 0.5 });
    expect(shown(short, 'diversionCoveredPercent')).toBe('99.9%');
    expect(shown(short, 'longestDiversionGapM')).not.toBe('0.0 km');
  });

  test.each([1, 1.1, 1.2, 1.3])('the lowest visible altitude, %d° from a radar', async (lon) => {
    const given = { places: [{ lat: 0, lon: 0 }], antennaM: 30, targets: [{ lat: 0, lon }] };
    const first = await analyse('radar', { ...given, altitudesM: [3000] }, { earth: 'sphere' });
    const altitudesM = [FT * shownNumber(first, 'lowestAltitudeM')];
    const again = await analyse('radar', { ...given, altitudesM }, { earth: 'sphere' });
    expect(rowsOf(again, 'coverage')[0].rangeM).toBeGreaterThanOrEqual(figureOf(first, 'distanceM'));
  });
});

test('a pattern 0.004 dB over its limit shows a negative margin, and its number stays exact', async () => {
  const table = (heading, level) =>
    fileOf(`offAxisDeg,${heading}\n1,${level}\n5,${level}\n10,${level}\n`, 'a.csv');
  const result = await analyse('shadow', {
    place: { lat: 40, lon: 10 },
    satelliteLon: 10,
    mount: 'az-el',
    pattern: table('gainDbi', 10.004),
    limit: table('limitDbi', 10),
    isSymmetric: true,
  });
  expect([shown(result, 'marginDb'), shown(result, 'passes')]).toEqual(['-0.01 dB', 'no']);
  expect(figureOf(result, 'marginDb')).toBeCloseTo(-0.004, 5);
});

test.each([
  [-0.3, '-1 ft', 'misses the minimum at A by less than 1 ft'],
  [-3.2, '-4 ft', 'misses the minimum at A by 4 ft'],
  [0, '0 ft', 'clears the minimum at A by 0 ft'],
  [0.7, '0 ft', 'clears the minimum at A by less than 1 ft'],
  [3.7, '3 ft', 'clears the minimum at A by 3 ft'],
])('a path %d ft above a minimum has a margin of %s', async (aboveFt, margin, words) => {
  const result = await analyse('approach', {
    threshold: { lat: 39, lon: -94 },
    thresholdM: 300,
    courseDeg: 190,
    fixes: [{ name: 'A', altitudeM: (3000 + aboveFt) * FT, minimumM: 3000 * FT }],
  });
  expect([shown(result, 'leastMarginM'), result.verdict]).toEqual([margin, `The path ${words}.`]);
});

test('a comparison rounds each Earth’s value as its answer does', () => {
  const margins = { measure: 'decibels', rounding: 'down', first: -0.004, second: 1.09, difference: 1.094 };
  expect(formatDifference(margins, 'km')).toEqual(['-0.1 dB', '1.0 dB', '+1.1 dB']);
});
