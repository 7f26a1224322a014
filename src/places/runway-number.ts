// What a runway's designator says of its direction.
import magvar from 'magvar';
import { clamp, wrap180 } from '../geodesy/angles.ts';
import type { LatLon } from '../geodesy/position.ts';

/** Nearer a pole than this, runways may be numbered from true north or from grid north. */
const POLAR_LAT = 60;
const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

/** Undefined for a designator that names no direction, such as a helipad's. */
function numberedDeg(designator: string): number | undefined {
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

/** At the model's epoch, so that a runway's verdict does not depend on the day. */
export function declinationDeg({ lat, lon }: LatLon): number {
  return magvar.magneticField(clamp(lat, -89.999, 89.999), lon, 0, magvar.MODEL_EPOCH).declination;
}

/** How far a true course is from what the designator says, by the nearest north that is in use there. */
export function offNumberDeg(designator: string, courseDeg: number, at: LatLon): number {
  const numberDeg = numberedDeg(designator);
  if (numberDeg === undefined) return 0;
  const isPolar = Math.abs(at.lat) >= POLAR_LAT;
  const northsDeg = [
    declinationDeg(at),
    ...(isPolar || /\dT$/.test(designator) ? [0] : []),
    ...(isPolar && (at.lat < 0 || at.lat > 75) ? [Math.sign(at.lat) * at.lon] : []),
  ];
  return Math.min(...northsDeg.map((northDeg) => Math.abs(wrap180(courseDeg - northDeg - numberDeg))));
}
