const SPEED_OF_LIGHT_MPS = 299_792_458;

/** D/λ, the ratio on which every reference pattern depends. */
export function diameterInWavelengths(dishM: number, frequencyHz: number): number {
  return (dishM * frequencyHz) / SPEED_OF_LIGHT_MPS;
}

/** The whole width between the half-power points, by the usual rule of 70 λ/D. */
export function beamwidthDeg(dishM: number, frequencyHz: number): number {
  return 70 / diameterInWavelengths(dishM, frequencyHz);
}
