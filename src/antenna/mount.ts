// Equation numbers are those of ETSI TR 102 375 V1.2.1.
import { asinDeg, atan2Deg, cosDeg, sinDeg } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { toEcef, type LocalFrame } from '../geodesy/frames.ts';
import type { LatLon } from '../geodesy/position.ts';
import { add, combine, cross, dot, norm, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { gsoPosition } from '../orbit/gso.ts';

export const MOUNTS = ['az-el', 'aligned', 'polarizer', 'equatorial'] as const;
export type Mount = (typeof MOUNTS)[number];

export const MOUNT_TITLES: Record<Mount, string> = {
  'az-el': 'Azimuth-elevation',
  aligned: 'Aligned with the arc',
  polarizer: 'Fixed polarizer',
  equatorial: 'Equatorial (polar)',
};

export interface Mounting {
  readonly mount: Mount;
  /** For a polarizer: the received field that the Az-axis follows. */
  readonly field?: 'E' | 'H' | undefined;
  /** For a polarizer: the tilt of the satellite's electric field from north. */
  readonly tiltDeg?: number | undefined;
  /** For a polarizer: where the satellite's beam is aimed. The sub-satellite point when absent. */
  readonly beamCentre?: LatLon | undefined;
}

/** The main beam, and the antenna's Az-axis and El-axis. */
export interface AntennaAxes {
  readonly beam: Vector;
  readonly azAxis: Vector;
  readonly elAxis: Vector;
}

const NORTH_POLE: Vector = { x: 0, y: 0, z: 1 };

/** Eq. 44 to 46: the axes at zero inclination. Under the satellite, where any azimuth would do, Az is east. */
export function levelAxes(frame: LocalFrame, satellite: Vector): AntennaAxes {
  const beam = unit(subtract(satellite, frame.origin));
  const left = cross(frame.up, beam);
  const azAxis = norm(left) < 1e-12 ? frame.east : unit(left);
  return { beam, azAxis, elAxis: cross(beam, azAxis) };
}

/** Eq. 47 and 48. */
export function inclined({ beam, azAxis, elAxis }: AntennaAxes, inclinationDeg: number): AntennaAxes {
  const [cos, sin] = [cosDeg(inclinationDeg), sinDeg(inclinationDeg)];
  return { beam, azAxis: combine(azAxis, cos, elAxis, sin), elAxis: combine(azAxis, -sin, elAxis, cos) };
}

/** Eq. 71 to 80. */
function receivedField(earth: Earth, beam: Vector, satelliteLon: number, mounting: Mounting): Vector {
  const { field = 'H', tiltDeg = 0, beamCentre = { lat: 0, lon: satelliteLon } } = mounting;
  const toCentre = unit(subtract(toEcef(earth, beamCentre), gsoPosition(earth, satelliteLon)));
  const toStation = { x: -beam.x, y: -beam.y, z: -beam.z };
  const sentE = combine(NORTH_POLE, cosDeg(tiltDeg), unit(cross(toCentre, NORTH_POLE)), sinDeg(tiltDeg));
  const sentH = cross(toCentre, sentE);
  const receivedE = add(cross(toStation, cross(sentE, toStation)), cross(sentH, toStation));
  return field === 'E' ? receivedE : cross(toStation, receivedE);
}

/** The i of Eq. 47: how far the mount turns the Az-axis from the horizontal, towards the antenna's top. */
export function inclinationDeg(
  earth: Earth,
  level: AntennaAxes,
  satelliteLon: number,
  mounting: Mounting,
): number {
  const towards = (direction: Vector): number =>
    atan2Deg(dot(direction, level.elAxis), dot(direction, level.azAxis));
  switch (mounting.mount) {
    case 'az-el':
      return 0;
    case 'aligned':
      // The arc's tangent, taken eastwards. Eq. 61 as printed turns the antenna upside down.
      return towards({ x: -sinDeg(satelliteLon), y: cosDeg(satelliteLon), z: 0 });
    case 'polarizer':
      return towards(receivedField(earth, level.beam, satelliteLon, mounting));
    case 'equatorial':
      return towards(cross(NORTH_POLE, level.beam));
  }
}

export interface MountErrors {
  readonly verticalErrorDeg: number;
  readonly poleAzimuthErrorDeg: number;
  readonly poleElevationErrorDeg: number;
  readonly fieldErrorDeg: number;
}

/** Eq. 186, with the root over the whole sum. */
export function poleErrorDeg(azimuthErrorDeg: number, elevationErrorDeg: number, lat: number): number {
  const across = sinDeg(azimuthErrorDeg / 2) ** 2 * cosDeg(lat) * cosDeg(lat + elevationErrorDeg);
  return 2 * asinDeg(Math.sqrt(Math.max(0, sinDeg(elevationErrorDeg / 2) ** 2 + across)));
}

/** The most that errors of either sign can turn the Az-axis: Eq. 148, 182, 184 and 186. */
export function inclinationErrorDeg(
  mount: Mount,
  errors: MountErrors,
  lat: number,
  elevationDeg: number,
): number {
  const { verticalErrorDeg, poleAzimuthErrorDeg, poleElevationErrorDeg, fieldErrorDeg } = errors;
  switch (mount) {
    case 'az-el':
      return verticalErrorDeg === 0 ? 0 : asinDeg(sinDeg(Math.abs(verticalErrorDeg)) / cosDeg(elevationDeg));
    case 'aligned':
      return 0;
    case 'polarizer':
      return Math.abs(fieldErrorDeg);
    case 'equatorial':
      return Math.max(
        ...[1, -1].map((sign) => poleErrorDeg(poleAzimuthErrorDeg, sign * poleElevationErrorDeg, lat)),
      );
  }
}
