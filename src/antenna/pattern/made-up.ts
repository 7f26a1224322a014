// A made-up antenna for the examples. No real one was measured, and its figures are only plausible.
import { cosDeg, sinDeg } from '../../geodesy/angles.ts';
import { diameterInWavelengths } from '../aperture.ts';
import type { GainPattern } from './read.ts';

const FREQUENCY_HZ = 14.25e9;
const [WIDTH_M, HEIGHT_M] = [1.5, 1];
const EFFICIENCY = 0.65;
const [RINGS_PER_DEG, PLANE_STEP_DEG] = [10, 2];

function gainDbi(offAxisDeg: number, planeDeg: number): number {
  const wavelengthsOf = (sizeM: number): number => diameterInWavelengths(sizeM, FREQUENCY_HZ);
  const peakDbi =
    10 * Math.log10(EFFICIENCY * Math.PI ** 2 * wavelengthsOf(WIDTH_M) * wavelengthsOf(HEIGHT_M));
  const across = wavelengthsOf(Math.hypot(WIDTH_M * cosDeg(planeDeg), HEIGHT_M * sinDeg(planeDeg)));
  const lobes = (across * offAxisDeg * Math.PI) / 180;
  const mainDbi = peakDbi - 8 * lobes ** 2 - 2.5 * lobes ** 4;
  // The feed arm and the near rims scatter into the plane of the short axis.
  const armDb = 8 * sinDeg(planeDeg) ** 60 * Math.exp(-2 * Math.log(offAxisDeg / 16) ** 2);
  const envelopeDbi = Math.max(-14, Math.min(21, 25.5 - 25 * Math.log10(offAxisDeg))) + armDb;
  const rippleDb = 10 * Math.log10(0.02 + 0.98 * cosDeg(180 * lobes) ** 2) * Math.exp(-offAxisDeg / 40);
  return Math.max(mainDbi, envelopeDbi + rippleDb);
}

export function madeUpEllipse(): GainPattern {
  const planesDeg = Float64Array.from({ length: 360 / PLANE_STEP_DEG }, (_, index) => index * PLANE_STEP_DEG);
  return {
    rings: Array.from({ length: 180 * RINGS_PER_DEG + 1 }, (_, index) => {
      const offAxisDeg = index / RINGS_PER_DEG;
      return { offAxisDeg, planesDeg, gainsDb: planesDeg.map((planeDeg) => gainDbi(offAxisDeg, planeDeg)) };
    }),
    frequencyHz: FREQUENCY_HZ,
    notes: [
      `The pattern is made up: the co-polar gain of a ${WIDTH_M} m by ${HEIGHT_M} m ellipse, with its long axis on the Az-axis.`,
    ],
    doubts: [],
  };
}
