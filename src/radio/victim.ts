// The GSO earth station, and what one satellite puts into it: ITU-R S.1503-4, D5.1.4.1.
import { acosDeg, asinDeg, atan2Deg, sinCosDeg } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { directionVector, localFrame, lookAt, type Direction, type LocalFrame } from '../geodesy/frames.ts';
import type { Location } from '../geodesy/position.ts';
import { combine, dot, norm, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { alphaFrom, type Alpha } from '../orbit/alpha.ts';
import { gsoPosition } from '../orbit/gso.ts';
import { ITU_RADIUS_M } from '../orbit/kepler.ts';
import { bandwidthGainDb, USUAL_BANDWIDTH_KHZ } from './distribution.ts';
import type { Knots } from './knots.ts';
import { maskAtAzimuthDeg } from './operating.ts';
import { pfdDbwM2, SILENT_DBW_M2, type PfdMask } from './pfd-mask.ts';
import { receivePattern, type PatternName, type ReceivePattern } from './receive-pattern.ts';

/** A satellite counts, operating or not, where the gain is within this of its peak. */
export const MAIN_BEAM_DB = 30;

/** When the other system's satellites may transmit towards the station. */
export interface Rules {
  readonly exclusionDeg: number;
  /** The exclusion angles of the orbital planes that have their own. */
  readonly planeExclusionsDeg: ReadonlyMap<number | undefined, number>;
  /** The minimum elevation, by azimuth. */
  readonly maskDeg: Knots;
  readonly coFrequency: number;
  /** The least angle at the station between two satellites that operate at once. */
  readonly separationDeg: number;
  readonly operatingHeightM: number;
}

export interface Site {
  readonly station: Location;
  readonly rules: Rules;
}

/** What is the same at every site. */
export interface Link {
  readonly satelliteLon: number;
  readonly pattern: PatternName;
  readonly wavelengths: number;
  readonly mask: PfdMask;
}

/** One satellite at one step. Levels are in 40 kHz. */
export interface Entry {
  readonly satellite: number;
  /** The unit vector from the station. */
  readonly sight: Vector;
  readonly offAxisDeg: number;
  readonly gainDbi: number;
  readonly pfdDbwM2: number;
  readonly epfdDbwM2: number;
  readonly mayOperate: boolean;
  readonly isInBeam: boolean;
}

/** The b and c of an `azimuth_elevation` mask: the station as the satellite sees it (D6.4.5). */
export function anglesAtSatelliteDeg(position: Vector, sight: Vector): { b: number; c: number } {
  const { x, y, z } = position;
  const fromAxisM = Math.sqrt(x * x + y * y);
  const radiusM = norm(position);
  const cosLon = fromAxisM > 0 ? x / fromAxisM : 1;
  const sinLon = fromAxisM > 0 ? y / fromAxisM : 0;
  const east = sight.x * sinLon - sight.y * cosLon;
  const north = ((sight.x * cosLon + sight.y * sinLon) * z - sight.z * fromAxisM) / radiusM;
  return { b: atan2Deg(east, dot(sight, position) / radiusM), c: asinDeg(north) };
}

export class Victim {
  readonly frame: LocalFrame;
  readonly aim: Direction;
  readonly pattern: ReceivePattern;
  readonly mask: PfdMask;
  readonly rules: Rules;
  readonly alphaOf: (position: Vector) => Alpha;
  /** From the mask's bandwidth to 40 kHz. */
  readonly bandwidthDb: number;
  private readonly axis: Vector;
  private readonly right: Vector;
  private readonly upward: Vector;

  constructor(
    readonly earth: Earth,
    link: Link,
    readonly site: Site,
  ) {
    this.frame = localFrame(earth, site.station);
    this.pattern = receivePattern(link.pattern, link.wavelengths);
    this.mask = link.mask;
    this.rules = site.rules;
    this.alphaOf = alphaFrom(earth, site.station);
    this.bandwidthDb = bandwidthGainDb(USUAL_BANDWIDTH_KHZ, link.mask.bandwidthKhz);
    this.aim = lookAt(this.frame, gsoPosition(earth, link.satelliteLon));
    const { azimuthDeg, elevationDeg } = this.aim;
    this.axis = directionVector(this.frame, { azimuthDeg, elevationDeg });
    this.right = directionVector(this.frame, { azimuthDeg: azimuthDeg + 90, elevationDeg: 0 });
    this.upward = directionVector(this.frame, { azimuthDeg, elevationDeg: elevationDeg + 90 });
  }

  sightTo(position: Vector): Vector {
    return unit(subtract(position, this.frame.origin));
  }

  sightAt(offAxisDeg: number, planeDeg: number): Vector {
    const [offAxis, plane] = [sinCosDeg(offAxisDeg), sinCosDeg(planeDeg)];
    return combine(
      this.axis,
      offAxis.cos,
      combine(this.right, plane.cos, this.upward, plane.sin),
      offAxis.sin,
    );
  }

  offAxisDeg(sight: Vector): number {
    return acosDeg(dot(sight, this.axis));
  }

  /** 0 for a dish whose gain is the same in every plane. */
  planeDeg(sight: Vector): number {
    return this.pattern.symmetricToDeg < 180 ? atan2Deg(dot(sight, this.upward), dot(sight, this.right)) : 0;
  }

  private isAboveMask(sight: Vector): boolean {
    const { east, north, up } = this.frame;
    const { maskDeg } = this.rules;
    const leastDeg =
      maskDeg.at.length === 1
        ? maskDeg.values[0]!
        : maskAtAzimuthDeg(maskDeg, atan2Deg(dot(sight, east), dot(sight, north)));
    return asinDeg(dot(sight, up)) >= leastDeg;
  }

  /** Undefined for a satellite that cannot count: below the horizon, silent, or neither operating nor in the beam. */
  entryOf(satellite: number, plane: number | undefined, position: Vector): Entry | undefined {
    const { pattern, rules, mask } = this;
    const sight = this.sightTo(position);
    if (dot(sight, this.frame.up) < 0) return undefined;
    const offAxisDeg = this.offAxisDeg(sight);
    const planeDeg = this.planeDeg(sight);
    const gainDbi = pattern.gainDbi(offAxisDeg, planeDeg);
    const exclusionDeg = rules.planeExclusionsDeg.get(plane) ?? rules.exclusionDeg;
    const isInBeam =
      gainDbi > Math.min(pattern.peakDbi - MAIN_BEAM_DB, pattern.gainDbi(exclusionDeg, planeDeg));
    const radiusM = norm(position);
    // The millimetre allows for rounding in an orbit at exactly that height.
    const isHigh = radiusM - ITU_RADIUS_M > rules.operatingHeightM - 0.001 && this.isAboveMask(sight);
    if (!isHigh && !isInBeam) return undefined;

    const { alphaDeg, deltaLonDeg = 0 } = this.alphaOf(position);
    const mayOperate = isHigh && Math.abs(alphaDeg) >= exclusionDeg;
    if (!mayOperate && !isInBeam) return undefined;
    const { b, c } =
      mask.type === 'azimuth_elevation'
        ? anglesAtSatelliteDeg(position, sight)
        : { b: alphaDeg, c: deltaLonDeg };
    const filedDbwM2 = pfdDbwM2(mask, asinDeg(position.z / radiusM), b, c);
    if (filedDbwM2 <= SILENT_DBW_M2) return undefined;
    const pfd = filedDbwM2 + this.bandwidthDb;
    const epfdDbwM2 = pfd + gainDbi - pattern.peakDbi;
    return { satellite, sight, offAxisDeg, gainDbi, pfdDbwM2: pfd, epfdDbwM2, mayOperate, isInBeam };
  }
}
