import { RADIANS_PER_DEGREE, sinDeg } from '../geodesy/angles.ts';
import type { LocalFrame } from '../geodesy/frames.ts';
import { cross, dot, norm, type Vector } from '../geodesy/vector.ts';
import {
  EARTH_GRAVITY_KM3_S2,
  EARTH_TURN_RAD_S,
  earthAngleRad,
  earthFixed,
  type Orbiter,
  type OrbitState,
} from './orbiter.ts';

export interface Timeline {
  readonly startMs: number;
  readonly stepS: number;
  readonly steps: number;
}

// Margins that make the bounds below hold for a perturbed orbit. J2 moves a low orbit's osculating
// apsides by under 0.4% and rocks its plane by under 0.05°; the plane drifts by under 10° a day.
const APSIS_MARGIN = 1.008;
const RATE_MARGIN = 1.03;
const PLANE_MARGIN_RAD = 0.1 * RADIANS_PER_DEGREE;
const PLANE_DRIFT_RAD_S = (12 * RADIANS_PER_DEGREE) / 86_400;
/** The geodetic vertical leans from the geocentric by under 0.193°. */
const VERTICAL_MARGIN_RAD = 0.2 * RADIANS_PER_DEGREE;
export const LONGEST_SKIP_S = 3 * 3600;
const LOWEST_PERIGEE_KM = 6500;

/** A satellite counts as receding only if it moves away this many times faster than the station can follow. */
const RECEDING_MARGIN = 2;

/** Bounds on how a satellite can move relative to a station. Angles are at the Earth's centre. */
interface Bounds {
  /** A satellite above the mask is within this angle of the station. */
  readonly coneRad: number;
  readonly slowestRadS: number;
  readonly fastestRadS: number;
  /** The station's rate, from the Earth's rotation, plus the precession of the orbit's plane. */
  readonly driftRadS: number;
}

/**
 * The least time that a receding satellite needs to come round its orbit to the cone again. 0 if it is not
 * receding.
 * `up` and `ahead` are the components of the station's direction along the satellite's radius and along its track.
 */
function nextLapS(
  { coneRad, slowestRadS, fastestRadS, driftRadS }: Bounds,
  up: number,
  ahead: number,
): number {
  const isPullingAway = -ahead * slowestRadS > RECEDING_MARGIN * driftRadS * Math.sqrt(1 - up * up);
  if (!isPullingAway) return 0;
  const toGoRad = 2 * Math.PI + Math.atan2(ahead, up);
  // The angle along the track bounds the whole angle only up to 90°.
  return Math.min((toGoRad - coneRad) / (fastestRadS + driftRadS), (Math.PI / 2 - coneRad) / driftRadS);
}

/**
 * A lower bound on how long a satellite stays below the mask. It is the longest of three times: for the satellite
 * to reach the cone about the station, for its orbit's plane to reach that cone, and for it to come round again.
 */
function surelyHiddenS({ positionKm, velocityKmS }: OrbitState, stationKm: Vector, maskRad: number): number {
  const radiusKm = norm(positionKm);
  const momentum = cross(positionKm, velocityKmS);
  const momentumSize = norm(momentum);
  const semiMajorKm = 1 / (2 / radiusKm - dot(velocityKmS, velocityKmS) / EARTH_GRAVITY_KM3_S2);
  const eccentricity = Math.sqrt(Math.max(0, 1 - momentumSize ** 2 / (EARTH_GRAVITY_KM3_S2 * semiMajorKm)));
  const perigeeKm = semiMajorKm * (1 - eccentricity);
  const stationRadiusKm = norm(stationKm);
  if (!(perigeeKm > LOWEST_PERIGEE_KM && perigeeKm > stationRadiusKm * APSIS_MARGIN)) return 0;

  const apogeeKm = semiMajorKm * (1 + eccentricity) * (APSIS_MARGIN + 0.05 * eccentricity);
  const coneRad = Math.acos((stationRadiusKm * Math.cos(maskRad)) / apogeeKm) - maskRad;
  const up = dot(positionKm, stationKm) / (radiusKm * stationRadiusKm);
  const outsideRad = Math.acos(up) - coneRad;
  if (!(outsideRad > 0)) return 0;

  const ahead = dot(cross(momentum, positionKm), stationKm) / (momentumSize * radiusKm * stationRadiusKm);
  const fromPlaneRad = Math.asin(Math.abs(dot(momentum, stationKm)) / (momentumSize * stationRadiusKm));
  const stationRadS = (EARTH_TURN_RAD_S * Math.sqrt(stationKm.x ** 2 + stationKm.y ** 2)) / stationRadiusKm;
  const bounds = {
    coneRad: coneRad + PLANE_MARGIN_RAD,
    slowestRadS: momentumSize / (RATE_MARGIN * apogeeKm ** 2),
    fastestRadS: (RATE_MARGIN * momentumSize) / perigeeKm ** 2,
    driftRadS: stationRadS + PLANE_DRIFT_RAD_S,
  };
  const hiddenS = Math.max(
    outsideRad / (bounds.fastestRadS + stationRadS),
    (fromPlaneRad - bounds.coneRad) / bounds.driftRadS,
    nextLapS(bounds, up, ahead),
  );
  return hiddenS > 0 ? Math.min(hiddenS, LONGEST_SKIP_S) : 0;
}

/** Calls `visit` at each step with the satellite at or above the mask. Returns the cause if its model fails. */
export type Sweep = (orbiter: Orbiter, visit: (step: number, position: Vector) => void) => string | undefined;

export function sweepFrom(
  { origin, up }: LocalFrame,
  maskDeg: number,
  { startMs, stepS, steps }: Timeline,
): Sweep {
  const angles = Float64Array.from({ length: steps }, (_, step) =>
    earthAngleRad(startMs + step * stepS * 1000),
  );
  const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
  const sinMask = sinDeg(maskDeg);
  const easedMaskRad = maskDeg * RADIANS_PER_DEGREE - VERTICAL_MARGIN_RAD;

  return (orbiter, visit) => {
    for (let step = 0; step < steps; step++) {
      const state = orbiter.stateAt(startMs + step * stepS * 1000);
      if (typeof state === 'string') return state;
      const cos = cosines[step]!;
      const sin = sines[step]!;
      const position = earthFixed(state.positionKm, cos, sin);
      const sight = { x: position.x - origin.x, y: position.y - origin.y, z: position.z - origin.z };
      if (dot(sight, up) >= sinMask * norm(sight)) {
        visit(step, position);
      } else if (state.steady) {
        const stationKm = {
          x: (origin.x * cos - origin.y * sin) / 1000,
          y: (origin.x * sin + origin.y * cos) / 1000,
          z: origin.z / 1000,
        };
        step += Math.floor(surelyHiddenS(state, stationKm, easedMaskRad) / stepS);
      }
    }
    return undefined;
  };
}
