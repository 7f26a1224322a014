// Which points of the GSO arc can be the nearest to a line of sight that is known only roughly.
import { cosDeg, DEGREES_PER_RADIAN, sinCosDeg, sinDeg } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { toEcef } from '../geodesy/frames.ts';
import { spread } from '../geodesy/numeric.ts';
import type { Location } from '../geodesy/position.ts';
import { combine, dot, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { gsoPosition, visibleArc } from '../orbit/gso.ts';
import type { Range } from './pfd-mask.ts';

const INTERVALS = 128;
/** Seen from the ground, one degree of longitude on the arc spans at most this many degrees. */
const MAX_PARALLAX = 2;

/**
 * Bounds the longitude of the nearest arc point, for every line of sight within `withinDeg` of `sight`.
 * That point is an end of the arc, or a point where the arc is perpendicular to the direction towards the line of
 * sight. It also lies within |alphaDeg| + 2 withinDeg of `sight`.
 */
export function nearestLonsFrom(
  earth: Earth,
  station: Location,
): (sight: Vector, alphaDeg: number, withinDeg: number) => Range {
  const origin = toEcef(earth, station);
  const { halfWidthDeg } = visibleArc(earth, station)!;
  const lons = spread(station.lon - halfWidthDeg, station.lon + halfWidthDeg, INTERVALS);
  const towards = lons.map((lon) => unit(subtract(gsoPosition(earth, lon), origin)));
  const tangents = lons.map((lon, index) => {
    const { sin, cos } = sinCosDeg(lon);
    const eastwards = { x: -sin, y: cos, z: 0 };
    return unit(combine(eastwards, 1, towards[index]!, -dot(eastwards, towards[index]!)));
  });
  const intervalDeg = MAX_PARALLAX * (lons[1]! - lons[0]!);
  // A bound on the error of interpolating dot(sight, tangent) linearly across an interval.
  const bend = (intervalDeg / DEGREES_PER_RADIAN) ** 2;

  return (sight, alphaDeg, withinDeg) => {
    const leastCosine = cosDeg(Math.min(180, Math.abs(alphaDeg) + 2 * withinDeg + intervalDeg));
    const slack = 2 * sinDeg(withinDeg / 2) + bend;
    let first = INTERVALS;
    let last = 0;
    for (let index = 0; index < INTERVALS; index++) {
      if (dot(sight, towards[index]!) < leastCosine) continue;
      const west = dot(sight, tangents[index]!);
      const east = dot(sight, tangents[index + 1]!);
      const risesFromWest = index === 0 || Math.max(west, east) >= -slack;
      const fallsToEast = index === INTERVALS - 1 || Math.min(west, east) <= slack;
      if (risesFromWest && fallsToEast) [first, last] = [Math.min(first, index), index + 1];
    }
    return [lons[first]!, lons[last]!];
  };
}
