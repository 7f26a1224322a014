import { atan2Deg, clamp, cosDeg, RADIANS_PER_DEGREE, wrap180 } from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import { firstIndexWhere } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { horizonElevationDeg, type VerticalPlane } from '../geodesy/vertical-plane.ts';
import { TERRAIN_RANGE_M, VOID_M, type Transect } from './grid.ts';
import type { Site } from './site.ts';
import type { Skyline } from './skyline.ts';

/** Between exact points this far apart, a geodesic is straight in longitude and latitude to about a metre. */
const KNOT_SPACING_M = 5000;
/** Reading this many samples costs little more than asking whether they can be skipped. */
const SAMPLES_READ_AT_ONCE = 60;
/**
 * Over the world's ground, a geodesic strays by a fiftieth of a cell between knots. A crest may lie between two
 * samples, and a step in proportion to the distance keeps the error of its elevation the same near and far.
 */
const COARSE = { knotSpacingM: 80_000, stepShare: 1 / 32, longestStepM: 2500 };
const OPEN_SEA_STEP_M = 500;
/** Keeps a bound on the ground safe from rounding, and from the approximate place of its steepest point. */
const BOUND_MARGIN_M = 1;

/** Distances at which the ground is sampled: closest near the antenna, where a small rise hides the most. */
function sampleDistancesM({ cellM, detailReachM, isCoarse }: Site, rangeM: number): Float64Array {
  const distancesM: number[] = [];
  for (let distanceM = cellM / 4; distanceM < rangeM;) {
    distancesM.push(distanceM);
    const cells = distanceM / cellM;
    distanceM += isCoarse
      ? clamp(COARSE.stepShare * distanceM, cellM, COARSE.longestStepM)
      : distanceM > detailReachM
        ? Math.max(OPEN_SEA_STEP_M, distanceM / 2000)
        : cellM * (cells < 40 ? 0.25 : cells < 300 ? 0.5 : 1);
  }
  return Float64Array.from([...distancesM, rangeM]);
}

/** The tangent of the elevation angle of a height at a distance, with the Earth's curvature and k. */
export function slopeTo({ radiusM, observerM }: VerticalPlane, heightM: number, distanceM: number): number {
  const arc = distanceM / radiusM;
  const square = arc * arc;
  // The series are exact to a millimetre this near, and several times quicker than the functions.
  const isNear = arc < 0.15;
  const versine = isNear ? square * (1 / 2 - square * (1 / 24 - square / 720)) : 1 - Math.cos(arc);
  const sine = isNear ? arc * (1 - square * (1 / 6 - square / 120)) : Math.sin(arc);
  return (heightM - observerM - (radiusM + heightM) * versine) / ((radiusM + heightM) * sine);
}

/** One azimuth's terrain. The arrays are reused by the next trace. */
export interface Ray {
  readonly track: (distanceM: number) => LatLon;
  readonly plane: VerticalPlane;
  readonly distancesM: Float64Array;
  /** Where it was skipped, a height that the ground does not exceed. */
  readonly groundM: Float32Array;
  /** All the samples from this index on were skipped. */
  readonly readCount: number;
  /** At each distance, the steepest slope of the ground up to there: what a target must rise above. */
  readonly horizon: Float64Array;
}

/** Carries the steepest slope on through some samples, taking ground with no data as level. */
function raiseHorizon(
  plane: VerticalPlane,
  {
    distancesM,
    groundM,
    horizon,
    levelM,
  }: Pick<Ray, 'distancesM' | 'groundM' | 'horizon'> & Pick<Site, 'levelM'>,
  start: number,
  end: number,
  steepest: number,
): number {
  for (let index = start; index < end; index++) {
    if (groundM[index] === VOID_M) groundM[index] = levelM;
    const slope = slopeTo(plane, groundM[index]!, distancesM[index]!);
    if (slope > steepest) steepest = slope;
    horizon[index] = steepest;
  }
  return steepest;
}

/** An upper bound on the slope to ground of a given height, anywhere between two distances. */
function steepestSlopeTo(plane: VerticalPlane, heightM: number, fromM: number, toM: number): number {
  // Ground below the antenna first rises towards the horizontal as it recedes, and sinks beyond about this.
  const peakM = Math.sqrt(2 * plane.radiusM * Math.max(0, plane.observerM - heightM));
  return slopeTo(plane, heightM + BOUND_MARGIN_M, clamp(peakM, Math.max(fromM, 1e-3), toM));
}

/**
 * Traces the horizon along azimuths. Unless the whole profile is wanted, it skips ground that is too low to raise
 * the horizon, or to reach the least slope that matters to the caller. Ground is kept if anything `liftM` above it
 * could be in sight.
 */
export function rayTracer(
  site: Site,
  rangeM: number,
  wanted: 'horizon' | 'profile' = 'horizon',
  liftM = 0,
): (azimuthDeg: number, leastSlopeOn?: (plane: VerticalPlane) => number) => Ray {
  const { earth, position, surface, summits, dataReachM, levelM } = site;
  const highestM = Math.max(levelM, summits.highestM);
  const knotSpacingM = site.isCoarse ? COARSE.knotSpacingM : KNOT_SPACING_M;
  const distancesM = sampleDistancesM(site, rangeM);
  const groundM = new Float32Array(distancesM.length);
  const horizon = new Float64Array(distancesM.length);
  const samples = { distancesM, groundM, horizon, levelM };

  return (azimuthDeg, leastSlopeOn) => {
    const track = earth.track(position, azimuthDeg);
    const radiusM = site.k * radiiOfCurvature(earth, position.lat, azimuthDeg).alongAzimuthM;
    const plane = { radiusM, observerM: site.antennaM };
    const leastSlope = leastSlopeOn?.(plane) ?? -Infinity;
    let [steepest, readCount] = [-Infinity, 0];
    const isTooLow = (heightM: number, fromM: number, toM: number): boolean =>
      wanted === 'horizon' &&
      fromM > 0 &&
      steepestSlopeTo(plane, heightM + liftM, fromM, toM) < Math.max(steepest, leastSlope);

    /** Halves the samples until each part is either too low to matter or short enough to read. */
    function pass(transect: Transect, start: number, end: number): void {
      const [nearM, farM] = [distancesM[start]!, distancesM[end - 1]!];
      const summitM = Math.max(levelM, summits.along(transect, nearM, farM));
      if (start > 0 && isTooLow(summitM, nearM, farM)) {
        groundM.fill(summitM, start, end);
        horizon.fill(steepest, start, end);
      } else if (end - start > SAMPLES_READ_AT_ONCE && wanted === 'horizon') {
        pass(transect, start, (start + end) >> 1);
        pass(transect, (start + end) >> 1, end);
      } else {
        surface.along(transect, distancesM.subarray(start, end), groundM.subarray(start, end));
        steepest = raiseHorizon(plane, samples, start, end, steepest);
        readCount = end;
      }
    }

    let from = track(0);
    let [start, fromM] = [0, 0];
    while (start < distancesM.length && fromM < dataReachM && !isTooLow(highestM, fromM, Infinity)) {
      const lengthM = Math.max(50, knotSpacingM * Math.sqrt(cosDeg(from.lat)));
      const to = track(fromM + lengthM);
      const end = firstIndexWhere(distancesM.length, (index) => distancesM[index]! > fromM + lengthM);
      const transect = {
        lat: from.lat,
        lon: from.lon,
        latPerM: (to.lat - from.lat) / lengthM,
        lonPerM: wrap180(to.lon - from.lon) / lengthM,
        fromM,
      };
      if (end > start) pass(transect, start, end);
      start = end;
      from = to;
      fromM += lengthM;
    }
    // The rest of the ray's ground is too low to matter, or is level.
    if (fromM < dataReachM || isTooLow(levelM, fromM, Infinity)) {
      groundM.fill(fromM < dataReachM ? highestM : levelM, start);
      horizon.fill(steepest, start);
    } else {
      groundM.fill(levelM, start);
      raiseHorizon(plane, samples, start, distancesM.length, steepest);
      readCount = distancesM.length;
    }
    return { track, plane, distancesM, groundM, readCount, horizon };
  };
}

const SKYLINE_AZIMUTHS = 1440;

/** The elevation of the terrain's horizon, all round. */
export function terrainSkyline(site: Site, onProgress?: (fraction: number) => void): Skyline {
  const rangeM = Math.min(site.dataReachM, 2 * TERRAIN_RANGE_M.skyline);
  const trace = rayTracer(site, rangeM);
  return Array.from({ length: SKYLINE_AZIMUTHS }, (_, index) => {
    const azimuthDeg = (360 * index) / SKYLINE_AZIMUTHS;
    if (index % 64 === 0) onProgress?.(index / SKYLINE_AZIMUTHS);
    const { horizon, plane } = trace(azimuthDeg);
    const seaDeg = horizonElevationDeg(plane);
    // Land below sea level can lower the horizon, so the sea's horizon applies only if it lies beyond the trace.
    const isSeaTraced = site.floorM < 0 && -seaDeg * RADIANS_PER_DEGREE * plane.radiusM < rangeM;
    return { azimuthDeg, elevationDeg: Math.max(atan2Deg(horizon.at(-1)!, 1), isSeaTraced ? -90 : seaDeg) };
  });
}
