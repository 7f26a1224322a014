import { expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';

const study = (durationS, stepS) =>
  analyse('alpha', { place: { lat: 1.35, lon: 104 }, walker: 'iridium', exclusionDeg: 10, durationS, stepS });

test.each([
  [600, 3600, /^One sample is no study\. Give a step of 1 min or less/],
  [180, 60, /^A step of 1 min can miss whole outages\. Give a step of 18 s/],
  [86_400, 1800, /^A step of 30 min can miss whole outages\. Give a step of 2 min/],
])('%d s in steps of %d s rules out no outage', async (durationS, stepS, warning) => {
  const { verdict, warnings } = await study(durationS, stepS);
  expect([verdict, warnings]).toEqual([
    expect.stringMatching(/^Too coarse/),
    [expect.stringMatching(warning)],
  ]);
});

test('a fine study gives the duration that was asked, and says if that is under an orbit', async () => {
  const { verdict, warnings, notes } = await study(600, 7);
  expect([verdict, warnings]).toEqual(['Over 10 min, every 7 s', []]);
  expect(notes.map(({ text }) => text).join()).toContain('less than one orbit');
});
