import { pairs, sum } from '../base/lists.ts';
import { cosDeg, DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, sinCosDeg, sinDeg } from './angles.ts';
import { radiiOfCurvature } from './curvature.ts';
import { eccentricitySquared, polarRadiusM, type Ellipsoid } from './earth.ts';
import type { LatLon } from './position.ts';
import { add, cross, dot, subtract, unit, type Vector } from './vector.ts';

/** The area between the equator and a latitude, for each radian of longitude. */
function zoneAreaM2(earth: Ellipsoid, lat: number): number {
  const eccentricity = Math.sqrt(eccentricitySquared(earth));
  const sinLat = sinDeg(lat);
  const stretched = eccentricity === 0 ? sinLat : Math.atanh(eccentricity * sinLat) / eccentricity;
  return (polarRadiusM(earth) ** 2 / 2) * (sinLat / (1 - (eccentricity * sinLat) ** 2) + stretched);
}

export function surfaceAreaM2(earth: Ellipsoid): number {
  return 4 * Math.PI * zoneAreaM2(earth, 90);
}

/** Simpson's rule is good to a part in ten billion over this many degrees. */
const SIMPSON_STEP_DEG = 1;

function averageOverLatitudes(value: (lat: number) => number, from: number, to: number): number {
  const middle = (from + to) / 2;
  return Math.abs(to - from) > SIMPSON_STEP_DEG
    ? (averageOverLatitudes(value, from, middle) + averageOverLatitudes(value, middle, to)) / 2
    : (value(from) + 4 * value(middle) + value(to)) / 6;
}

/** Of a closed ring of [lon, lat] whose edges are straight in those coordinates. Negative if clockwise. */
export function ringAreaM2(earth: Ellipsoid, ring: readonly (readonly number[])[]): number {
  const zone = (lat: number): number => zoneAreaM2(earth, lat);
  const strips = pairs(ring).map(([[lon1 = 0, lat1 = 0], [lon2 = 0, lat2 = 0]]) => {
    return (lon1 - lon2) * RADIANS_PER_DEGREE * averageOverLatitudes(zone, lat1, lat2);
  });
  return sum(strips);
}

/** Of a line of [lon, lat] whose edges are straight in those coordinates, as a file's are. */
export function lineLengthM(earth: Ellipsoid, line: readonly (readonly number[])[]): number {
  const edges = pairs(line).map(([[lon1 = 0, lat1 = 0], [lon2 = 0, lat2 = 0]]) => {
    const speedM = (lat: number): number => {
      const { meridianM, primeVerticalM } = radiiOfCurvature(earth, lat);
      return Math.hypot(meridianM * (lat2 - lat1), primeVerticalM * cosDeg(lat) * (lon2 - lon1));
    };
    return RADIANS_PER_DEGREE * averageOverLatitudes(speedM, lat1, lat2);
  });
  return sum(edges);
}

/** On the unit sphere to which the ellipsoid maps with its areas kept (Snyder, Map Projections, Eq. 3-14). */
function authalicVector(earth: Ellipsoid, { lat, lon }: LatLon): Vector {
  const squared = eccentricitySquared(earth);
  const first = squared * (1 / 3 + squared * (31 / 180 + (59 / 560) * squared));
  const second = squared * squared * (17 / 360 + (61 / 1260) * squared);
  const latitude = sinCosDeg(lat + DEGREES_PER_RADIAN * (second * sinDeg(4 * lat) - first * sinDeg(2 * lat)));
  const longitude = sinCosDeg(lon);
  return { x: latitude.cos * longitude.cos, y: latitude.cos * longitude.sin, z: latitude.sin };
}

/** The area to the left of a smooth, roundish closed curve, by Richardson extrapolation from two polygons. */
export function enclosedAreaM2(earth: Ellipsoid, curve: (fraction: number) => LatLon): number {
  const corners = Array.from({ length: 96 }, (_, corner) => authalicVector(earth, curve(corner / 96)));
  // Fanning out from the middle of the smaller side keeps every triangle well conditioned.
  const normal = pairs([...corners, corners[0]!])
    .map(([a, b]) => cross(subtract(a, corners[0]!), subtract(b, corners[0]!)))
    .reduce(add);
  const side = dot(normal, corners[0]!) < 0 ? -1 : 1;
  if (dot(normal, normal) === 0) return 0;
  const hub = unit({ x: side * normal.x, y: side * normal.y, z: side * normal.z });
  const solidAngle = (polygon: Vector[]): number =>
    sum(
      pairs([...polygon, polygon[0]!]).map(
        ([a, b]) =>
          2 *
          Math.atan2(
            dot(hub, cross(subtract(a, hub), subtract(b, hub))),
            1 + dot(hub, a) + dot(a, b) + dot(b, hub),
          ),
      ),
    );
  const share =
    (4 * solidAngle(corners) - solidAngle(corners.filter((_, corner) => corner % 2 === 0))) / (12 * Math.PI);
  return surfaceAreaM2(earth) * (side < 0 ? 1 + share : share);
}
