import { atan2Deg, cosDeg, wrap180 } from '../geodesy/angles.ts';
import { radiiOfCurvature } from '../geodesy/curvature.ts';
import type { GeodesicLine } from '../geodesy/earth.ts';
import { horizonElevationDeg, type VerticalPlane } from '../geodesy/vertical-plane.ts';
import { TERRAIN_RANGE_M } from './grid.ts';
import type { Site } from './site.ts';
import type { Skyline } from './skyline.ts';

/** Between exact points this far apart, a geodesic is straight in longitude and latitude to about 2 m. */
const KNOT_SPACING_M = 8000;
const OPEN_SEA_STEP_M = 500;

/** Distances at which the ground is sampled: closest near the antenna, where a small rise hides the most. */
export function sampleDistancesM({ cellM, dataReachM }: Site, rangeM: number): Float64Array {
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

export function rayTracer(site: Site, rangeM: number): (azimuthDeg: number) => Ray {
  const { earth, position, surface, dataReachM } = site;
  const distancesM = sampleDistancesM(site, rangeM);
  const groundM = new Float32Array(distancesM.length);
  const horizon = new Float64Array(distancesM.length);

  return (azimuthDeg) => {
    const line = earth.line(position, azimuthDeg);
    const radiusM = site.k * radiiOfCurvature(earth, position.lat, azimuthDeg).alongAzimuthM;
    const plane = { radiusM, observerM: site.antennaM };
    let steepest = -Infinity;
    let from = line(0);
    for (let index = 0, fromM = 0; index < distancesM.length;) {
      const hasData = fromM < dataReachM;
      const toM = hasData ? fromM + Math.max(50, KNOT_SPACING_M * Math.sqrt(cosDeg(from.lat))) : Infinity;
      const to = hasData ? line(toM) : from;
      const latPerM = (to.lat - from.lat) / (toM - fromM);
      const lonPerM = wrap180(to.lon - from.lon) / (toM - fromM);
      for (; index < distancesM.length && distancesM[index]! <= toM; index++) {
        const distanceM = distancesM[index]!;
        const alongM = distanceM - fromM;
        const sampledM = hasData ? surface(from.lat + latPerM * alongM, from.lon + lonPerM * alongM) : 0;
        const heightM = sampledM > 0 ? sampledM : 0;
        const slope = slopeTo(plane, heightM, distanceM);
        if (slope > steepest) steepest = slope;
        groundM[index] = heightM;
        horizon[index] = steepest;
      }
      from = to;
      fromM = toM;
    }
    return { line, plane, distancesM, groundM, horizon };
  };
}

const SKYLINE_AZIMUTHS = 1440;

/** The elevation of the terrain's horizon, all round. */
export function terrainSkyline(site: Site, onProgress?: (fraction: number) => void): Skyline {
  const trace = rayTracer(site, Math.min(site.dataReachM, 2 * TERRAIN_RANGE_M.skyline));
  return Array.from({ length: SKYLINE_AZIMUTHS }, (_, index) => {
    const azimuthDeg = (360 * index) / SKYLINE_AZIMUTHS;
    if (index % 64 === 0) onProgress?.(index / SKYLINE_AZIMUTHS);
    const { horizon, plane } = trace(azimuthDeg);
    return { azimuthDeg, elevationDeg: Math.max(atan2Deg(horizon.at(-1)!, 1), horizonElevationDeg(plane)) };
  });
}
