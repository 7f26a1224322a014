import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { expectWithin, figureOf, fileOf } from '../../support/reference.ts';

const DISH = fileOf(readFileSync('test/fixtures/faults/dish.csv'), 'dish.csv');
const ANGLES_DEG = [1.5, 7, 20, 48];
const LEVELS_DBI = [24.6, 7.9, -3.5, -10.5];
/** The dish against those levels, at 5°. */
const MARGIN_DB = -4.952;

function judged(head, addedDb, more = {}) {
  const rows = ANGLES_DEG.map((angleDeg, index) =>
    [angleDeg, (LEVELS_DBI[index] + addedDb).toFixed(2)].join(),
  );
  const limit = fileOf([head, ...rows].join('\n'), 'limit.csv');
  const station = { place: { lat: 40, lon: 0 }, satelliteLon: 10, mount: 'az-el', isSymmetric: true };
  return analyse('shadow', { ...station, pattern: DISH, limit, ...more });
}

test('a limit in dBd leaves 2.15 dB more margin than the same figures in dBi', async () =>
  expectWithin(figureOf(await judged('offAxisDeg,limit (dBd)', 0), 'marginDb'), -2.8, 0.005));

test.each([
  ['offAxisDeg,limitDbi', 0],
  ['offAxisDeg,limitDbd', -2.15],
  ['offAxisDeg,limit\ndeg,dBd', -2.15],
  ['# For a dish of 43.5 dBi. Levels in dBd\noffAxisDeg,limit', -2.15],
  ['offAxisDeg,limit (dBc)', -43.5],
  ['offAxisDeg,mask_dBr', -43.5],
  ['offAxisDeg,Limit relative to peak (dB)', -43.5],
])('%j is a limit on gain', async (head, addedDb) => {
  const result = await judged(head, addedDb);
  expectWithin(figureOf(result, 'marginDb'), MARGIN_DB, 0.005);
  expect(result.warnings.join()).not.toContain('names no unit');
});

test.each([
  ['limit (dBW/4 kHz)', 0, 'dBW/4 kHz'],
  ['limit (dBm/4 kHz)', 30, 'dBW/4 kHz'],
  ['limitDbmPer40Khz', 30, 'dBW/40 kHz'],
  ['EIRP dB(mW/MHz)', 30, 'dBW/MHz'],
  ['EIRP dB(W/40 kHz)', 0, 'dBW/40 kHz'],
  ['limit (dBµW/Hz)', 60, 'dBW/Hz'],
])('%j gives the highest density in dBW, and takes the input so', async (heading, addedDb, symbol) => {
  const result = await judged(`offAxisDeg,${heading}`, addedDb, { densityDbw: 0 });
  expect(result.figures.find(({ key }) => key === 'highestDensityDbw')).toMatchObject({
    value: -4.96,
    symbol,
  });
  expect(figureOf(result, 'passes')).toBe(false);
});

test.each([
  ['limit (dBc)', /dBc, is relative to the peak, but it reaches 24.6 dB/],
  ['limit (dBuV/m)', /is no gain or EIRP density/],
  ['limit (dBW/m2)', /is no gain or EIRP density/],
  ['limit (mW/MHz)', /is no gain or EIRP density/],
  ['gain limit (linear)', /is no gain or EIRP density/],
])('%j is refused by its unit', (heading, message) =>
  expect(judged(`offAxisDeg,${heading}`, 0)).rejects.toThrow(message),
);

test('a relative limit needs the peak', () =>
  expect(
    judged('offAxisDeg,limit (dBc)', -43.5, { pattern: fileOf('angle,gain (dBi)\n2,10\n3,5\n') }),
  ).rejects.toThrow(/does not hold the main beam/));

test('a density with no unit is said to be taken as dBW', async () =>
  expect((await judged('offAxisDeg,EIRP density', 0)).warnings.join()).toContain('an EIRP density in dBW'));
