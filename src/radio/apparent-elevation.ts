export const MAX_REFRACTED_HEIGHT_M = 3000;

/** Above 10° the bending is under 0.1°, and below -1° the formula nears a singularity. */
export function isRefracted(elevationDeg: number): boolean {
  return elevationDeg >= -1 && elevationDeg <= 10;
}

/**
 * Where refraction makes a satellite seem to be: ITU-R P.834-9, Eq. 13 and 14. Undefined outside their range.
 * A station below sea level counts as at it.
 */
export function apparentElevationDeg(elevationDeg: number, heightM: number): number | undefined {
  if (!isRefracted(elevationDeg) || heightM > MAX_REFRACTED_HEIGHT_M) return undefined;
  const heightKm = Math.max(0, heightM) / 1000;
  const a = 1.728 + 0.5411 * elevationDeg + 0.03723 * elevationDeg ** 2;
  const b = 0.1815 + 0.06272 * elevationDeg + 0.0138 * elevationDeg ** 2;
  const c = 0.01727 + 0.008288 * elevationDeg;
  return elevationDeg + 1 / (a + b * heightKm + c * heightKm ** 2);
}
