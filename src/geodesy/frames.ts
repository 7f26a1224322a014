import { requireFinite } from '../base/input-error.ts';
import { atan2Deg, cosDeg, sinCosDeg, sinDeg, wrap360 } from './angles.ts';
import { eccentricitySquared, polarRadiusM, type Ellipsoid } from './earth.ts';
import { requireLatLon, type LatLon, type Location } from './position.ts';
import { combine, dot, subtract, type Vector } from './vector.ts';

/** Earth-centred, Earth-fixed coordinates in metres: x to 0°E, y to 90°E, z to the north pole. */
export function toEcef(earth: Ellipsoid, location: Location): Vector {
  const { lat, lon, heightM = 0 } = location;
  requireLatLon(location);
  requireFinite(heightM, 'height');
  const squared = eccentricitySquared(earth);
  const sinLat = sinDeg(lat);
  const primeVerticalM = earth.equatorialRadiusM / Math.sqrt(1 - squared * sinLat * sinLat);
  const fromAxisM = (primeVerticalM + heightM) * cosDeg(lat);
  return {
    x: fromAxisM * cosDeg(lon),
    y: fromAxisM * sinDeg(lon),
    z: (primeVerticalM * (1 - squared) + heightM) * sinLat,
  };
}

/** Bowring's iteration. Two passes reach rounding error from the ground to far beyond the GSO. */
export function fromEcef(earth: Ellipsoid, { x, y, z }: Vector): LatLon & { readonly heightM: number } {
  requireFinite(x + y + z, 'Earth-centred position');
  const { equatorialRadiusM: majorM, flattening } = earth;
  const squared = eccentricitySquared(earth);
  const fromAxisM = Math.sqrt(x * x + y * y);
  if (fromAxisM === 0) return { lat: z < 0 ? -90 : 90, lon: 0, heightM: Math.abs(z) - polarRadiusM(earth) };
  let sinLat = z;
  let cosLat = fromAxisM * (1 - squared);
  for (let pass = 0; pass < 2; pass++) {
    const length = Math.sqrt((sinLat * (1 - flattening)) ** 2 + cosLat * cosLat);
    const sinReduced = (sinLat * (1 - flattening)) / length;
    const cosReduced = cosLat / length;
    sinLat = z + ((squared * majorM) / (1 - flattening)) * sinReduced * sinReduced * sinReduced;
    cosLat = fromAxisM - squared * majorM * cosReduced * cosReduced * cosReduced;
  }
  const length = Math.sqrt(sinLat * sinLat + cosLat * cosLat);
  const surfaceM = majorM * Math.sqrt(1 - squared * (sinLat / length) ** 2);
  return {
    lat: atan2Deg(sinLat, cosLat),
    lon: atan2Deg(y, x),
    heightM: (fromAxisM * cosLat + z * sinLat) / length - surfaceM,
  };
}

/** An observer's position and local axes, all in Earth-centred coordinates. */
export interface LocalFrame {
  readonly origin: Vector;
  readonly east: Vector;
  readonly north: Vector;
  readonly up: Vector;
}

/** Volpe 5.1.2. */
export function localFrame(earth: Ellipsoid, location: Location): LocalFrame {
  const { sin: sinLat, cos: cosLat } = sinCosDeg(location.lat);
  const { sin: sinLon, cos: cosLon } = sinCosDeg(location.lon);
  return {
    origin: toEcef(earth, location),
    east: { x: -sinLon, y: cosLon, z: 0 },
    north: { x: -sinLat * cosLon, y: -sinLat * sinLon, z: cosLat },
    up: { x: cosLat * cosLon, y: cosLat * sinLon, z: sinLat },
  };
}

export interface Direction {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

export interface Look extends Direction {
  readonly rangeM: number;
}

/** Below this slope from the vertical, the azimuth is only rounding error. */
const OVERHEAD_SLOPE = 1e-13;

/** The look angles along a vector that starts at the observer. Straight overhead the azimuth is 0°. */
export function lookAlong(frame: LocalFrame, sight: Vector): Look {
  const east = dot(sight, frame.east);
  const north = dot(sight, frame.north);
  const up = dot(sight, frame.up);
  const level = Math.sqrt(east * east + north * north);
  const overhead = level < OVERHEAD_SLOPE * Math.abs(up);
  return {
    azimuthDeg: overhead ? 0 : wrap360(atan2Deg(east, north)),
    elevationDeg: atan2Deg(up, overhead ? 0 : level),
    rangeM: Math.sqrt(level * level + up * up),
  };
}

export function lookAt(frame: LocalFrame, target: Vector): Look {
  return lookAlong(frame, subtract(target, frame.origin));
}

/** The unit vector of an azimuth and elevation. */
export function directionVector(frame: LocalFrame, { azimuthDeg, elevationDeg }: Direction): Vector {
  const azimuth = sinCosDeg(azimuthDeg);
  const elevation = sinCosDeg(elevationDeg);
  return combine(
    combine(frame.east, azimuth.sin, frame.north, azimuth.cos),
    elevation.cos,
    frame.up,
    elevation.sin,
  );
}

/** Azimuth, elevation and slant range from one point to another, with no refraction. */
export function lookAngles(earth: Ellipsoid, observer: Location, target: Location): Look {
  return lookAt(localFrame(earth, observer), toEcef(earth, target));
}
