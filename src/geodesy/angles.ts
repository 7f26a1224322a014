export const RADIANS_PER_DEGREE = Math.PI / 180;
export const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Reduces in degrees, where that is exact, so that right angles give exactly 0 and ±1. */
function sineAfterQuarterTurns(angleDeg: number, extraQuarters: number): number {
  const quarters = Math.floor(angleDeg / 90 + 0.5);
  const restRad = (angleDeg - 90 * quarters) * RADIANS_PER_DEGREE;
  const quadrant = quarters + extraQuarters;
  const value = quadrant & 1 ? Math.cos(restRad) : Math.sin(restRad);
  return quadrant & 2 ? 0 - value : value;
}

export function sinDeg(angleDeg: number): number {
  return sineAfterQuarterTurns(angleDeg, 0);
}

export function cosDeg(angleDeg: number): number {
  return sineAfterQuarterTurns(angleDeg, 1);
}

export function atan2Deg(y: number, x: number): number {
  return Math.atan2(y, x) * DEGREES_PER_RADIAN;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Takes a sine that rounding has pushed past ±1 as ±1. */
export function asinDeg(sine: number): number {
  return Math.asin(clamp(sine, -1, 1)) * DEGREES_PER_RADIAN;
}

export function acosDeg(cosine: number): number {
  return Math.acos(clamp(cosine, -1, 1)) * DEGREES_PER_RADIAN;
}

/** Into [-180, 180]. A value already there is kept exactly. */
export function wrap180(angleDeg: number): number {
  return angleDeg >= -180 && angleDeg <= 180 ? angleDeg : angleDeg - 360 * Math.round(angleDeg / 360);
}

/** Into [0, 360). */
export function wrap360(angleDeg: number): number {
  const wrapped = angleDeg - 360 * Math.floor(angleDeg / 360);
  return wrapped < 360 && wrapped > 0 ? wrapped : 0;
}
