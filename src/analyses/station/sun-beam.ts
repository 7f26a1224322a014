import { beamwidthDeg, diameterInWavelengths } from '../../antenna/aperture.ts';
import { InputError } from '../../base/input-error.ts';
import { SUN_RADIUS_DEG } from '../../orbit/sun-passes.ts';
import { formatFrequency, formatLength, formatNumber } from '../../text/display.ts';

/** In a beam so wide, the Sun fills under a three-hundredth of it. */
const WIDE_DEG = 10;

export interface Beam {
  /** Between the half-power points. */
  readonly widthDeg: number;
  /** The Sun's edge touches the beam's when its centre is this far from the satellite. */
  readonly reachDeg: number;
  /** What an outage is, for this dish. */
  readonly definition: string;
  readonly warnings: readonly string[];
}

export function beamOf(dishM: number, frequencyHz: number): Beam {
  const dish = `dish of ${formatLength(dishM)} at ${formatFrequency(frequencyHz)}`;
  if (diameterInWavelengths(dishM, frequencyHz) < 1)
    throw new InputError(
      `A ${dish} is less than a wavelength across, so it has no beam. Give a larger dish or a higher frequency.`,
      { fields: ['dishM', 'frequencyHz'] },
    );
  const widthDeg = beamwidthDeg(dishM, frequencyHz);
  const reachDeg = widthDeg / 2 + SUN_RADIUS_DEG;
  return {
    widthDeg,
    reachDeg,
    definition: `For a ${dish}, an outage lasts while the Sun’s centre is within ${formatNumber(reachDeg, 2)}° of the satellite.`,
    warnings:
      widthDeg > WIDE_DEG
        ? [
            `The beam is ${formatNumber(widthDeg)}° wide. The Sun fills little of it, so the link may well hold through these outages.`,
          ]
        : [],
  };
}
