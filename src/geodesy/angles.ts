export const RADIANS_PER_DEGREE = Math.PI / 180;
export const DEGREES_PER_RADIAN = 180 / Math.PI;

// Taylor series, good to the last bit within 45°. Math.sin and Math.cos are calls out of compiled
// JavaScript that reduce the angle again, and take several times as long.
// prettier-ignore
function sinSeries(rad: number): number {
  const square = rad * rad;
  const tail = 1 / 362_880 - square * (1 / 39_916_800 - square * (1 / 6_227_020_800 - square * (1 / 1_307_674_368_000)));
  return rad - rad * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square * tail)));
}

// prettier-ignore
function cosSeries(rad: number): number {
  const square = rad * rad;
  const tail = 1 / 3_628_800 - square * (1 / 479_001_600 - square * (1 / 87_178_291_200 - square * (1 / 20_922_789_888_000)));
  return 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square * (1 / 40_320 - square * tail))));
}

const QUARTER_SINES = [0, 1, 0, -1] as const;

/** Reduces in degrees, where that is exact, so that right angles give exactly 0 and ±1. */
export function sinCosDeg(angleDeg: number): { sin: number; cos: number } {
  const quarters = Math.floor(angleDeg * (1 / 90) + 0.5);
  const restRad = (angleDeg - 90 * quarters) * RADIANS_PER_DEGREE;
  const sin = sinSeries(restRad);
  const cos = cosSeries(restRad);
  const sinQuarters = QUARTER_SINES[quarters & 3]!;
  const cosQuarters = QUARTER_SINES[(quarters + 1) & 3]!;
  return { sin: sin * cosQuarters + cos * sinQuarters, cos: cos * cosQuarters - sin * sinQuarters + 0 };
}

export function sinDeg(angleDeg: number): number {
  return sinCosDeg(angleDeg).sin;
}

export function cosDeg(angleDeg: number): number {
  return sinCosDeg(angleDeg).cos;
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
