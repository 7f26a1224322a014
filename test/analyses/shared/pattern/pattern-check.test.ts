import { expect, test } from 'vitest';
import { analyse } from '../../../../src/index.ts';
import { expectWithin, figureOf, fileOf, rowsOf } from '../../../support/reference.ts';

/** Under its satellite, an az-el antenna has the arc along its Az-axis. */
const DUE_SOUTH = {
  place: { lat: 40, lon: 10 },
  satelliteLon: 10,
  mount: 'az-el',
  dishM: 3,
  frequencyHz: 14.25e9,
};
const ELLIPSE = { southLat: -20, northLat: 20, pattern: 'made-up-ellipse', dishM: 1.2 };

/** 3 dB under 29 - 25 log φ or lower, but for one direction that is 2 dB over it. */
function patternWithLobe([lobeDeg, lobePlaneDeg], planeStepDeg = 10) {
  const rows = ['offAxisDeg,planeDeg,gainDbi'];
  for (let offAxisDeg = 0; offAxisDeg <= 180; offAxisDeg += 0.5)
    for (let planeDeg = 0; planeDeg < 360; planeDeg += planeStepDeg) {
      const isLobe = offAxisDeg === lobeDeg && planeDeg === lobePlaneDeg;
      const gainDbi = Math.max(-20, Math.min(45, (isLobe ? 31 : 26) - 25 * Math.log10(offAxisDeg)));
      rows.push([offAxisDeg, planeDeg, gainDbi].join());
    }
  return fileOf(rows.join('\n'), 'pattern.csv');
}
const [ALONG, ACROSS] = [patternWithLobe([10, 180]), patternWithLobe([10, 90])];
const shadow = (input) => analyse('shadow', { ...DUE_SOUTH, ...input });
const figuresOf = (result, ...keys) => keys.map((key) => figureOf(result, key));

test('a lobe fails where it faces the arc, and its direction is given', async () => {
  const result = await shadow({ pattern: ALONG, limit: 's580' });
  expectWithin(figureOf(result, 'marginDb'), -2, 1e-9);
  expect(figuresOf(result, 'passes', 'worstOffAxisDeg', 'unmeasuredPercent')).toEqual([false, 10, 0]);
  expect(Math.abs(figureOf(result, 'worstPlaneDeg'))).toBe(180);
  expect(figureOf(result, 'overPercent')).toBeGreaterThan(0);
  expect(result.plots[0].heatMap.cells.length).toBeGreaterThan(10_000);
});

test.each([
  ['s580', 3],
  ['s465', 1],
  ['fcc-25.209', 1],
])('a lobe across the arc leaves %s a margin of %d dB', async (limit, marginDb) =>
  expectWithin(figureOf(await shadow({ pattern: ACROSS, limit }), 'marginDb'), marginDb, 1e-9),
);

test('a limit on EIRP density gives the highest input that complies, which then just passes', async () => {
  const input = { pattern: ALONG, limit: 's524' };
  expect(figuresOf(await shadow(input), 'highestDensityDbw', 'passes')).toEqual([11, null]);
  const [at, over] = await Promise.all([11, 11.5].map((densityDbw) => shadow({ ...input, densityDbw })));
  expect([at, over].map((result) => figureOf(result, 'passes'))).toEqual([true, false]);
  expectWithin(figureOf(over, 'marginDb'), -0.5, 1e-9);
});

test('the user’s limit is straight against log φ, and applies near the arc unless told', async () => {
  const limit = fileOf('offAxisDeg,limitDbi\n1,30\n100,-20\n', 'mine.csv');
  const near = await shadow({ pattern: ACROSS, limit });
  expect(figureOf(near, 'passes')).toBe(true);
  expectWithin(figureOf(await shadow({ pattern: ACROSS, limit, isEverywhere: true }), 'marginDb'), -1, 1e-9);
});

test('two cuts are judged only along themselves, and the rest is said not to be measured', async () => {
  const result = await shadow({ pattern: patternWithLobe([10, 90], 90) });
  expect(result.verdict).toBe('Passes ITU-R S.580-6, where it was measured.');
  expect(figureOf(result, 'unmeasuredPercent')).toBeGreaterThan(50);
  expect(result.warnings.join()).toContain('judged only along its cuts');
});

test('near the equator an ellipse passes on an aligned mount and fails on an az-el one, up to the latitude given', async () => {
  const envelope = (input) => analyse('envelope', { ...ELLIPSE, mount: 'az-el', ...input });
  const [aligned, azEl] = [await envelope({ mount: 'aligned' }), await envelope()];
  expect([aligned, azEl].map((result) => figureOf(result, 'passes'))).toEqual([true, false]);
  const { southLat } = rowsOf(azEl, 'latitudes').findLast(
    ({ name, complies }) => name === 'Azimuth-elevation' && complies,
  );
  const edges = [
    await envelope({ southLat, northLat: 60 }),
    await envelope({ southLat: southLat - 0.2, northLat: 60 }),
  ];
  expect(edges.map((result) => figureOf(result, 'passes'))).toEqual([true, false]);
});
