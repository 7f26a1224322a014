import { InputError, requireFinite } from '../base/input-error.ts';
import { cosDeg, sinDeg, wrap180, wrap360 } from './angles.ts';
import { circuitM, type Earth, type GeodesicLine, type Waypoint } from './earth.ts';
import { spread, zerosBetween } from './numeric.ts';
import { requireLatLon, type LatLon } from './position.ts';

export interface Crossing extends Waypoint {
  /** Along the geodesic, from its start. */
  readonly distanceM: number;
}

/** Short enough, on the smallest Earth allowed, to hold one vertex and under 180° of longitude. */
const STRETCH_M = 2_000_000;
const ROUNDING_DEG = 1e-11;
const ROUNDING_RAD = 1e-14;
/** A vertex this near an end of the path is that end. */
const END_MARGIN_M = 1e-3;

function stretchEndsM(lengthM: number): number[] {
  return spread(0, lengthM, Math.max(1, Math.ceil(lengthM / STRETCH_M)));
}

export function crossingAt(line: GeodesicLine, distanceM: number): Crossing {
  const { lat, lon, azimuthDeg } = line(distanceM);
  return { lat, lon, azimuthDeg, distanceM };
}

/** The northernmost and southernmost points that the path passes on its way. */
export function vertices(line: GeodesicLine, lengthM: number): Crossing[] {
  // With the cosine of the latitude this passes smoothly through 0, even over a pole.
  const northing = (distanceM: number): number => {
    const { lat, azimuthDeg } = line(distanceM);
    return cosDeg(lat) * cosDeg(azimuthDeg);
  };
  const alongEquator = Math.abs(line(0).lat) < ROUNDING_DEG && Math.abs(northing(0)) < ROUNDING_DEG;
  if (alongEquator) return [];
  return zerosBetween(northing, stretchEndsM(lengthM), ROUNDING_RAD)
    .map((distanceM) => crossingAt(line, distanceM))
    .filter(({ distanceM }) => distanceM > END_MARGIN_M && distanceM < lengthM - END_MARGIN_M);
}

export function latitudeCrossings(line: GeodesicLine, lengthM: number, lat: number): Crossing[] {
  const breaksM = [0, ...vertices(line, lengthM).map((vertex) => vertex.distanceM), lengthM];
  return zerosBetween((distanceM) => line(distanceM).lat - lat, breaksM, ROUNDING_DEG).map((distanceM) => ({
    ...crossingAt(line, distanceM),
    lat,
  }));
}

export function meridianCrossings(line: GeodesicLine, lengthM: number, lon: number): Crossing[] {
  const besidePlaneDeg = (distanceM: number): number => {
    const point = line(distanceM);
    return 90 * cosDeg(point.lat) * sinDeg(point.lon - lon);
  };
  return zerosBetween(besidePlaneDeg, stretchEndsM(lengthM), ROUNDING_DEG)
    .map((distanceM) => crossingAt(line, distanceM))
    .filter((point) => cosDeg(point.lon - lon) > 0 || Math.abs(point.lat) > 90 - ROUNDING_DEG)
    .map((point) => ({ ...point, lon: wrap180(lon) }));
}

/** The direct problem with the end's longitude known (Volpe 4.4): where a geodesic first meets it. */
export function directToLongitude(earth: Earth, from: LatLon, azimuthDeg: number, lon: number): Crossing {
  requireFinite(lon, 'longitude');
  const alongMeridian = wrap360(azimuthDeg) % 180 === 0 || Math.abs(from.lat) === 90;
  const [first] = meridianCrossings(earth.line(from, azimuthDeg), 1.25 * circuitM(earth), lon);
  if (first && !alongMeridian) return first;
  throw new InputError(
    `On azimuth ${azimuthDeg}° from latitude ${from.lat}° the path follows a meridian, so the longitude ${lon}° fixes no point. Give a latitude or a distance.`,
  );
}

/** The direct problem with the end's latitude known (Volpe 4.5): none, one or two points in a circuit. */
export function directToLatitude(earth: Earth, from: LatLon, azimuthDeg: number, lat: number): Crossing[] {
  requireLatLon({ lat, lon: 0 });
  const crossings = latitudeCrossings(earth.line(from, azimuthDeg), circuitM(earth), lat);
  const touchesOnly = crossings.some((crossing) => Math.abs(cosDeg(crossing.azimuthDeg)) < 1e-6);
  return crossings.slice(0, touchesOnly ? 1 : 2);
}
