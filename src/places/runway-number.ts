// What a runway's designator says of its direction.

const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

/** Undefined for a designator that names no direction, such as a helipad's. */
export function numberedDeg(designator: string): number | undefined {
  if (COMPASS_POINTS.includes(designator)) return 45 * COMPASS_POINTS.indexOf(designator);
  const digits = /^\d+/.exec(designator)?.[0];
  // A few gliding strips are named by their whole bearing.
  return digits === undefined ? undefined : Number(digits) * (digits.length === 3 ? 1 : 10);
}

/** The designator of a runway's other end. */
export function oppositeDesignator(designator: string): string | undefined {
  const [, digits, suffix = ''] = /^(\d\d?)([A-Z]?)$/.exec(designator) ?? [];
  if (!digits) return undefined;
  return String(((Number(digits) + 17) % 36) + 1).padStart(2, '0') + ({ L: 'R', R: 'L' }[suffix] ?? suffix);
}
