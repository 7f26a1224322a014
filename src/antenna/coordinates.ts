import { atan2Deg } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { localFrame } from '../geodesy/frames.ts';
import type { LatLon, Location } from '../geodesy/position.ts';
import { dot, subtract, type Vector } from '../geodesy/vector.ts';
import { gsoPosition } from '../orbit/gso.ts';
import { inclinationDeg, inclined, levelAxes, type AntennaAxes, type Mounting } from './mount.ts';

export interface PatternDirection {
  /** The φ of ETSI TR 102 375: the angle from the main beam. */
  readonly offAxisDeg: number;
  /** Its α: the pattern cut, from the Az-axis towards the El-axis. Not the ITU's alpha. */
  readonly planeDeg: number;
}

/** ETSI TR 102 375, Eq. 54. */
export function patternDirection({ beam, azAxis, elAxis }: AntennaAxes, sight: Vector): PatternDirection {
  const x = dot(sight, azAxis);
  const y = dot(sight, elAxis);
  return { offAxisDeg: atan2Deg(Math.sqrt(x * x + y * y), dot(sight, beam)), planeDeg: atan2Deg(y, x) };
}

/** Eq. 55 and 56. */
export function axisAngles(
  { beam, azAxis, elAxis }: AntennaAxes,
  sight: Vector,
): { phiAzDeg: number; phiElDeg: number } {
  const [x, z] = [dot(sight, azAxis), dot(sight, beam)];
  return { phiAzDeg: atan2Deg(x, z), phiElDeg: atan2Deg(dot(sight, elAxis), Math.hypot(x, z)) };
}

export interface AntennaAngles extends PatternDirection {
  readonly inclinationDeg: number;
  readonly phiAzDeg: number;
  readonly phiElDeg: number;
}

/** Where a point of the GSO's sphere falls on the pattern of an antenna aimed at a satellite. */
export function antennaAngles(
  earth: Earth,
  station: Location,
  satelliteLon: number,
  mounting: Mounting,
  target: LatLon,
): AntennaAngles {
  const frame = localFrame(earth, station);
  const level = levelAxes(frame, gsoPosition(earth, satelliteLon));
  const inclination = inclinationDeg(earth, level, satelliteLon, mounting);
  const axes = inclined(level, inclination);
  const sight = subtract(gsoPosition(earth, target.lon, target.lat), frame.origin);
  return { inclinationDeg: inclination, ...patternDirection(axes, sight), ...axisAngles(axes, sight) };
}
