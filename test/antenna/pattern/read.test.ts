import { expect, test } from 'vitest';
import { looksLikePattern, readPattern } from '../../../src/antenna/pattern/read.ts';
import { gainAt } from '../../../src/antenna/pattern/ring.ts';
import { expectWithin, fileOf } from '../../support/reference.ts';
import { graspCuts, planetFile, SITES } from '../../support/samples.ts';

const read = (text, options) => readPattern(fileOf(text, 'pattern.txt'), options);
const gainOf = ({ rings }, offAxisDeg, planeDeg) =>
  gainAt(
    rings.find((ring) => ring.offAxisDeg === offAxisDeg),
    planeDeg,
  );

/** 40 dBi on the axis. At 2° it is 20 to the left, 18 up, 16 to the right and 14 down. */
const CROSS = { 0: [16, 40, 20], 90: [14, 40, 18] };
const expectCross = (pattern) =>
  [0, 90, 180, 270].forEach((planeDeg, index) =>
    expectWithin(gainOf(pattern, 2, planeDeg), 20 - 2 * index, 1e-4),
  );

test.each([
  ['a row for each direction', 'offAxisDeg,planeDeg,gainDbi\n0,0,40\n2,0,20\n2,90,18\n2,180,16\n2,270,14'],
  ['capitals', 'OFFAXISDEG,PLANEDEG,GAINDBI\n0,0,40\n2,0,20\n2,90,18\n2,180,16\n2,270,14'],
  [
    'theta and phi',
    'Theta [deg];Phi [deg];Gain (dBi)\r\n-2;0;16,0\r\n0;0;40,0\r\n2;0;20,0\r\n-2;90;14,0\r\n2;90;18,0',
  ],
  [
    'a column for each cut',
    '# Made up\nAngle (deg)\tAzimuth (dBi)\tElevation (dBi)\n-2\t16\t14\n0\t40\t40\n2\t20\t18',
  ],
  ['dBd', 'offAxisDeg,planeDeg,gain dBd\n0,0,37.85\n2,0,17.85\n2,90,15.85\n2,180,13.85\n2,270,11.85'],

  ['GRASP', graspCuts(CROSS)],
])('%s gives the same pattern', async (_, text) => {
  expect(looksLikePattern(text)).toBe(true);
  expectCross(await read(text));
});

test('a matrix has its angles in its first row and column', async () =>
  expectCross(await read('Gain in dBi\ntheta/phi,0,90,180,270\n0,40,40,40,40\n2,20,18,16,14')));

test('a table of places is not taken for a pattern', () =>
  expect(looksLikePattern(SITES.join('\n'))).toBe(false));

test('gains that may be relative are asked about, and then take the peak that is given', async () => {
  const text = 'offAxisDeg,planeDeg,gain (dB)\n0,0,0\n2,0,-20\n2,90,-22\n2,180,-24\n2,270,-26';
  await expect(read(text)).rejects.toThrow(/does not say whether its gains/);
  expectCross(await read(text, { peakGainDbi: 40 }));
  await expect(read(graspCuts(CROSS), { peakGainDbi: 40 })).rejects.toThrow(/not relative to their peak/);
});

test('a GRASP file gives the total power unless a polarisation is chosen, and says which', async () => {
  const text = graspCuts(CROSS, 0.5);
  const [total, co, cross] = await Promise.all(
    [undefined, 'co', 'cross'].map((polarisation) => read(text, { polarisation })),
  );
  expectWithin(gainOf(total, 2, 0), 20 + 10 * Math.log10(1.25), 1e-4);
  expectCross(co);
  expectWithin(gainOf(cross, 2, 0), 20 + 20 * Math.log10(0.5), 1e-4);
  expect(total.notes.join()).toMatch(/total power.*its x the Az-axis/);
});

test('of several frequencies the greatest gain is taken, with a doubt, unless a set is chosen', async () => {
  const text = graspCuts(CROSS) + graspCuts({ 0: [0, 41, 25], 90: [0, 41, 0] });
  const both = await read(text);
  expectWithin(gainOf(both, 2, 0), 25, 1e-4);
  expect(both.doubts.join()).toContain('2 sets of cuts');
  expectCross(await read(text, { patternSet: 1 }));
});

test.each([['40 dBi'], ['37.85 dBd'], ['37.85']])(
  'a Planet file with GAIN %s runs clockwise, and down',
  async (gain) => {
    const pattern = await read(planetFile(gain));
    expectCross(pattern);
    expect(pattern.frequencyHz).toBe(14.25e9);
  },
);

test.each([
  [graspCuts(CROSS).split('\n').slice(0, -2).join('\n'), /line 7 should have 3 points/],
  [graspCuts(CROSS).replace(' 3 1 2', ' 5 1 2'), /holds ratios and no gain/],
  [
    planetFile('40 dBi').replace('VERTICAL 3', 'VERTICAL 360'),
    /VERTICAL cut should have 360 points, but has 3/,
  ],
  ['offAxisDeg,planeDeg,gainDbi\n0,0,40\n2,0,2O', /ine 3.*"2O"/],
  ['az,el,gainDbi\n0,0,40\n2,3,20', /only the two main cuts/],
])('damaged file %# is refused with its place', (text, message) =>
  expect(read(text)).rejects.toThrow(message),
);
