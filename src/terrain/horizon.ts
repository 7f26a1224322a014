import { atan2Deg, cosDeg, RADIANS_PER_DEGREE, wrap180 } from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import type { GeodesicLine } from '../geodesy/earth.ts';
import { horizonElevationDeg, type VerticalPlane } from '../geodesy/vertical-plane.ts';
import { TERRAIN_RANGE_M, VOID_M } from './grid.ts';
import type { Site } from './site.ts';
import type { Skyline } from './skyline.ts';

/** Between exact points this far apart, a geodesic is straight in longitude and latitude to about a metre. */
const KNOT_SPACING_M = 5000;
const OPEN_SEA_STEP_M = 500;

/** Distances at which the ground is sampled: closest near the antenna, where a small rise hides the most. */
function sampleDistancesM({ cellM, dataReachM }: Site, rangeM: number): Float64Array {
  const distancesM: number[] = [];
  for (let distanceM = cellM / 4; distanceM < rangeM;) {
    distancesM.push(distanceM);
    const cells = distanceM / cellM;
    distanceM +=
      distanceM > dataReachM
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
  readonly line: GeodesicLine;
  readonly plane: VerticalPlane;
  readonly distancesM: Float64Array;
  readonly groundM: Float32Array;
  /** At each distance, the steepest slope of the ground up to there: what a target must rise above. */
  readonly horizon: Float64Array;
}

/** Carries the steepest slope on through some samples, taking ground with no data as sea level. */
function raiseHorizon(
  plane: VerticalPlane,
  { distancesM, groundM, horizon }: Omit<Ray, 'line' | 'plane'>,
  start: number,
  end: number,
  steepest: number,
): number {
  for (let index = start; index < end; index++) {
    if (groundM[index] === VOID_M) groundM[index] = 0;
    const slope = slopeTo(plane, groundM[index]!, distancesM[index]!);
    if (slope > steepest) steepest = slope;
    horizon[index] = steepest;
  }
  return steepest;
}

/** Unless the whole profile is wanted, a trace stops reading the ground once not even the summit could show above its horizon. */
export function rayTracer(
  site: Site,
  rangeM: number,
  wanted: 'horizon' | 'profile' = 'horizon',
): (azimuthDeg: number) => Ray {
  const { earth, position, surface, dataReachM } = site;
  const distancesM = sampleDistancesM(site, rangeM);
  const groundM = new Float32Array(distancesM.length);
  const horizon = new Float64Array(distancesM.length);

  return (azimuthDeg) => {
    const line = earth.line(position, azimuthDeg);
    const radiusM = site.k * radiiOfCurvature(earth, position.lat, azimuthDeg).alongAzimuthM;
    const plane = { radiusM, observerM: site.antennaM };
    // Ground below the antenna first rises towards the horizontal as it recedes, and sinks only beyond this.
    const summitSinksM = 1.01 * Math.sqrt(2 * radiusM * Math.max(0, site.antennaM - site.summitM));
    let steepest = -Infinity;
    let from = line(0);
    for (let index = 0, fromM = 0; index < distancesM.length;) {
      if (wanted === 'horizon' && fromM > summitSinksM && slopeTo(plane, site.summitM, fromM) < steepest) {
        horizon.fill(steepest, index);
        break;
      }
      const hasData = fromM < dataReachM;
      const toM = hasData ? fromM + Math.max(50, KNOT_SPACING_M * Math.sqrt(cosDeg(from.lat))) : Infinity;
      const to = hasData ? line(toM) : from;
      const latPerM = (to.lat - from.lat) / (toM - fromM);
      const lonPerM = wrap180(to.lon - from.lon) / (toM - fromM);
      let end = index;
      while (end < distancesM.length && distancesM[end]! <= toM) end++;
      if (hasData)
        surface.along(
          { lat: from.lat, lon: from.lon, latPerM, lonPerM, fromM },
          distancesM.subarray(index, end),
          groundM.subarray(index, end),
        );
      else groundM.fill(0, index);
      steepest = raiseHorizon(plane, { distancesM, groundM, horizon }, index, end, steepest);
      index = end;
      from = to;
      fromM = toM;
    }
    return { line, plane, distancesM, groundM, horizon };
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
    // Where the sea's horizon would be, there may be a basin instead, and then the trace has seen over it.
    const isSeaTraced = site.floorM < 0 && -seaDeg * RADIANS_PER_DEGREE * plane.radiusM < rangeM;
    return { azimuthDeg, elevationDeg: Math.max(atan2Deg(horizon.at(-1)!, 1), isSeaTraced ? -90 : seaDeg) };
  });
}
