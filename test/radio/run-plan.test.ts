import { expect, test } from 'vitest';
import { beamwidthDeg } from '../../src/antenna/aperture.ts';
import { ITU_RADIUS_M } from '../../src/orbit/kepler.ts';
import { recommendedPlan } from '../../src/radio/run-plan.ts';
import { expectWithin, reference } from '../support/reference.ts';

const shell = (heightKm, inclinationDeg) => ({
  semiMajorM: ITU_RADIUS_M + 1000 * heightKm,
  eccentricity: 0,
  inclinationDeg,
});

test.each(reference('time-steps', 3))('$name has the Bureau’s step and length', (row) => {
  const [heightsKm, inclinationsDeg] = [row.heightKm, row.inclinationDeg].map((cell) =>
    `${cell}`.split(';').map(Number),
  );
  const orbits = Array.from({ length: row.satellites ?? 1 }, (_, index) =>
    shell(heightsKm[index % heightsKm.length], inclinationsDeg[index % heightsKm.length]),
  );
  const { stepS, steps } = recommendedPlan(orbits, {
    beamwidthDeg: beamwidthDeg(row.dishM, row.ghz * 1e9),
    fewestSteps: 1,
    reducesTracks: row.tracksReduced === 'yes',
  });
  expect(stepS).toBe(row.wantStepS);
  expect(steps).toBe(row.wantSteps);
});

test('tracks that repeat run for 16 repeats, at a step that does not divide the period', () => {
  const settings = { beamwidthDeg: 2, fewestSteps: 1000 };
  const { stepS: fineS } = recommendedPlan([shell(20_000, 55)], settings);
  const { stepS, steps } = recommendedPlan([shell(20_000, 55)], { ...settings, repeatS: 4000 * fineS });
  expectWithin(stepS, fineS * (1 + 1 / 4000), 1e-9);
  expectWithin(steps, (16 * 4000 * fineS) / stepS, 1);
});
