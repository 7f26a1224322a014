import magvar from 'magvar';
import { clamp } from '../geodesy/angles.ts';
import type { LatLon, Location } from '../geodesy/position.ts';

/** The World Magnetic Model's caution zone: below this horizontal field a compass wanders. */
const WEAK_FIELD_NT = 6000;
const YEAR_MS = 365.2425 * 86_400_000;

/** The World Magnetic Model, kept just off the poles, where north has no direction. */
function magneticFieldAt(
  { lat, lon, heightM = 0 }: Location,
  year: number,
): ReturnType<typeof magvar.magneticField> {
  return magvar.magneticField(clamp(lat, -89.999, 89.999), lon, heightM / 1000, year);
}

/** At sea level and at the model's epoch, for answers that must not depend on today's date. */
export function epochDeclinationDeg({ lat, lon }: LatLon): number {
  return magneticFieldAt({ lat, lon }, magvar.MODEL_EPOCH).declination;
}

/** Positive when magnetic north is east of true north. */
export function declination(
  location: Location,
  timeMs: number,
): { declinationDeg: number; warnings: string[] } {
  const year = 1970 + timeMs / YEAR_MS;
  const modelYear = clamp(year, magvar.MODEL_EPOCH, magvar.MODEL_VALID_UNTIL - 1e-6);
  const field = magneticFieldAt(location, modelYear);
  const warnings: string[] = [];
  if (Math.abs(year - modelYear) > 0.01) {
    warnings.push(
      `The magnetic model covers ${magvar.MODEL_EPOCH} to ${magvar.MODEL_VALID_UNTIL}, so magnetic azimuths are for ${Math.round(modelYear)}.`,
    );
  }
  if (field.h < WEAK_FIELD_NT)
    warnings.push('A compass is unreliable this near a magnetic pole. Use the true azimuth.');
  return { declinationDeg: field.declination, warnings };
}
