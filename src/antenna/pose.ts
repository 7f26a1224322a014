import { clamp, cosDeg, RADIANS_PER_DEGREE, sinDeg, wrap180 } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { localFrame, lookAt } from '../geodesy/frames.ts';
import { bisect } from '../geodesy/numeric.ts';
import type { Location } from '../geodesy/position.ts';
import { dot, subtract, type Vector } from '../geodesy/vector.ts';
import { GSO_BAND_DEG, gsoPosition, visibleHalfWidth } from '../orbit/gso.ts';
import { patternDirection, type PatternDirection } from './coordinates.ts';
import {
  inclinationDeg,
  inclinationErrorDeg,
  inclined,
  levelAxes,
  type MountErrors,
  type Mounting,
} from './mount.ts';
import { Outlines } from './outlines.ts';

export interface Installation extends Mounting, MountErrors {
  /** A permanent turn of the Az-axis. */
  readonly offsetDeg: number;
  readonly upsideDown: boolean;
  /** The least elevation of a satellite to be protected. */
  readonly horizonDeg: number;
}

/** One antenna aimed at one satellite. Directions are those of an aligned mount; `turnDeg` makes them this mount's. */
export interface Pose {
  readonly turnDeg: number;
  /** The most that the mount's errors can add to that turn, either way. */
  readonly errorDeg: number;
  /**
   * The direction of a point of the GSO's sphere, by its latitude and its longitude from the satellite's.
   * Undefined if it is below the horizon.
   */
  seen(lat: number, offsetDeg: number): PatternDirection | undefined;
  /** The visible band in four quarters about the satellite: north-east, south-east, north-west, south-west. */
  readonly quarters: readonly Quarter[];
  /** Whether the band covers the direction straight behind the antenna. */
  readonly coversBack: boolean;
}

export interface Quarter {
  /** The two corners where the horizon cuts it: on the arc, and on the band's edge. */
  readonly tips: readonly PatternDirection[];
  outline(): PatternDirection[];
}

/** A segment within this tolerance still keeps its midpoint, so the error left is about a quarter of it. */
const OUTLINE_TOLERANCE_DEG = 0.1;

/** How far `middle` lies from the line between two directions, measured on the (φ cos α, φ sin α) plot. */
export function deviationDeg(from: PatternDirection, middle: PatternDirection, to: PatternDirection): number {
  const arcPerDeg = middle.offAxisDeg * RADIANS_PER_DEGREE;
  const chordX = to.offAxisDeg - from.offAxisDeg;
  const chordY = (to.planeDeg - from.planeDeg) * arcPerDeg;
  const x = middle.offAxisDeg - from.offAxisDeg;
  const y = (middle.planeDeg - from.planeDeg) * arcPerDeg;
  const along = clamp((x * chordX + y * chordY) / (chordX * chordX + chordY * chordY) || 0, 0, 1);
  return Math.sqrt((x - along * chordX) ** 2 + (y - along * chordY) ** 2);
}

function trace(
  curve: (fraction: number) => PatternDirection,
  leastDepth: number,
  into: PatternDirection[],
): void {
  function refine(
    start: number,
    from: PatternDirection,
    end: number,
    to: PatternDirection,
    depth: number,
  ): void {
    const half = (start + end) / 2;
    const middle = curve(half);
    if (depth >= 10 || (depth >= leastDepth && deviationDeg(from, middle, to) < OUTLINE_TOLERANCE_DEG)) {
      into.push(middle, to);
    } else {
      refine(start, from, half, middle, depth + 1);
      refine(half, middle, end, to, depth + 1);
    }
  }
  const first = curve(0);
  into.push(first);
  refine(0, first, 1, curve(1), 0);
}

/** The GSO band as one antenna sees it. */
interface VisibleBand {
  readonly stationLat: number;
  /** The satellite's longitude from the station's. */
  readonly deltaLonDeg: number;
  /** Half the width in longitude of the band's visible part, at a latitude. Undefined if none is visible. */
  halfWidthAt(lat: number): number | undefined;
  /** The direction of a point of the band, by its latitude and its longitude from the satellite's. */
  directionOf(lat: number, offsetDeg: number): PatternDirection;
}

function quarterOf(band: VisibleBand, east: 1 | -1, north: 1 | -1, outlines: Outlines): Quarter {
  const { stationLat, deltaLonDeg, halfWidthAt, directionOf } = band;
  const reaches = (lat: number): boolean => (halfWidthAt(lat) ?? -Infinity) >= east * deltaLonDeg - 1e-9;
  const edgeLat = reaches(north * GSO_BAND_DEG)
    ? north * GSO_BAND_DEG
    : bisect(reaches, north * GSO_BAND_DEG, 0, 16);
  /** `across` runs from the arc to the band's edge, and `along` from the satellite to the horizon. */
  const at = (across: number, along: number): PatternDirection => {
    const halfWidthDeg = halfWidthAt(across * edgeLat) ?? 0;
    const startDeg = Math.max(0, -halfWidthDeg - east * deltaLonDeg);
    const endDeg = Math.max(startDeg, Math.min(outlines.longestDeg, halfWidthDeg - east * deltaLonDeg));
    const { offAxisDeg, planeDeg } = directionOf(
      across * edgeLat,
      east * (startDeg + along * (endDeg - startDeg)),
    );
    // α is unwrapped about 0° for an east quarter and 180° for a west one. On the beam itself it is undefined.
    const sideDeg = east === 1 ? 0 : 180;
    return { offAxisDeg, planeDeg: offAxisDeg < 1e-7 ? sideDeg : sideDeg + wrap180(planeDeg - sideDeg) };
  };
  function outline(): PatternDirection[] {
    const points: PatternDirection[] = [];
    trace((fraction) => at(0, fraction), 1, points);
    trace((fraction) => at(fraction, 1), 0, points);
    trace((fraction) => at(1, (1 - fraction) ** 2), 2, points);
    trace((fraction) => at(1 - fraction, 0), 0, points);
    return points;
  }
  return {
    tips: [at(0, 1), at(1, 1)],
    outline: () => outlines.of(stationLat, deltaLonDeg, east, north, outline),
  };
}

/** Whether the beam, extended backwards, meets the GSO's sphere within the band. */
function isBandBehind({ gsoRadiusM }: Earth, station: Vector, beam: Vector): boolean {
  const aheadM = dot(station, beam);
  const behindM = aheadM + Math.sqrt(aheadM ** 2 + gsoRadiusM ** 2 - dot(station, station));
  const sinLat = (station.z - behindM * beam.z) / gsoRadiusM;
  return Math.abs(sinLat) <= sinDeg(GSO_BAND_DEG);
}

export function poseOf(
  earth: Earth,
  station: Location,
  satelliteLon: number,
  installation: Installation,
  outlines = new Outlines(),
): Pose {
  const frame = localFrame(earth, station);
  const satellite = gsoPosition(earth, satelliteLon);
  const level = levelAxes(frame, satellite);
  const alignedDeg = inclinationDeg(earth, level, satelliteLon, { mount: 'aligned' });
  const axes = inclined(level, alignedDeg);
  const halfWidthAt = visibleHalfWidth(earth, station, installation.horizonDeg);
  const deltaLonDeg = wrap180(satelliteLon - station.lon);
  const { elevationDeg } = lookAt(frame, satellite);
  const directionOf = (lat: number, offsetDeg: number): PatternDirection =>
    patternDirection(axes, subtract(gsoPosition(earth, satelliteLon + offsetDeg, lat), frame.origin));
  const band = { stationLat: station.lat, deltaLonDeg, halfWidthAt, directionOf };

  return {
    turnDeg: alignedDeg - inclinationDeg(earth, level, satelliteLon, installation) - installation.offsetDeg,
    errorDeg: inclinationErrorDeg(installation.mount, installation, station.lat, elevationDeg),
    seen: (lat, offsetDeg) =>
      cosDeg(deltaLonDeg + offsetDeg) >= cosDeg(halfWidthAt(lat) ?? 0)
        ? directionOf(lat, offsetDeg)
        : undefined,
    quarters: [
      quarterOf(band, 1, 1, outlines),
      quarterOf(band, 1, -1, outlines),
      quarterOf(band, -1, 1, outlines),
      quarterOf(band, -1, -1, outlines),
    ],
    coversBack:
      outlines.longestDeg > 180 &&
      -elevationDeg >= installation.horizonDeg &&
      isBandBehind(earth, frame.origin, level.beam),
  };
}
