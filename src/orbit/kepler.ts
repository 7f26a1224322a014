// Keplerian orbits moved by the secular J2 rates of ITU-R S.1503-4, D6.3, with its constants (A2.2).
import { atan2Deg, DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, sinCosDeg, wrap180 } from '../geodesy/angles.ts';
import type { Vector } from '../geodesy/vector.ts';

export const ITU_RADIUS_M = 6_378_145;
export const ITU_EARTH_TURN_DEG_S = 4.1780745823e-3;
const GRAVITY_M3_S2 = 398_601.2e9;
const J2 = 0.001082636;

/** An orbit with a smaller eccentricity is taken as circular (B5.1). */
const MIN_ECCENTRICITY = 0.01;

/** An orbit as it is filed: at time 0, with the node as a longitude and the true anomaly. */
export interface Orbit {
  readonly name: string;
  /** The number of its orbital plane, from 1, where that is known. */
  readonly plane?: number | undefined;
  readonly semiMajorM: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly nodeLonDeg: number;
  readonly perigeeDeg: number;
  readonly anomalyDeg: number;
}

export type OrbitShape = Pick<Orbit, 'semiMajorM' | 'eccentricity' | 'inclinationDeg'>;

/** In degrees a second, in an inertial frame. */
export interface SecularRates {
  readonly meanAnomalyDegS: number;
  readonly nodeDegS: number;
  readonly perigeeDegS: number;
}

/** An orbit prepared for propagation: each angle with its constant rate. */
export interface Motion extends OrbitShape {
  readonly plane: number | undefined;
  readonly cosInclination: number;
  readonly sinInclination: number;
  readonly nodeLonDeg: number;
  readonly nodeLonDegS: number;
  readonly perigeeDeg: number;
  readonly perigeeDegS: number;
  readonly meanAnomalyDeg: number;
  readonly meanAnomalyDegS: number;
}

/** What a run adds to the longitude of the node (D6.3.6). */
export interface NodeDrift {
  readonly offsetDeg: number;
  readonly rateDegS: number;
}

export const NO_DRIFT: NodeDrift = { offsetDeg: 0, rateDegS: 0 };

export function usedEccentricity({ eccentricity }: OrbitShape): number {
  return eccentricity < MIN_ECCENTRICITY ? 0 : eccentricity;
}

export function perigeeHeightM(orbit: OrbitShape): number {
  return orbit.semiMajorM * (1 - usedEccentricity(orbit)) - ITU_RADIUS_M;
}

export function secularRates(orbit: OrbitShape): SecularRates {
  const { semiMajorM, inclinationDeg } = orbit;
  const { sin, cos } = sinCosDeg(inclinationDeg);
  const oneMinusE2 = 1 - usedEccentricity(orbit) ** 2;
  const oblateness = 1.5 * J2 * (ITU_RADIUS_M / (semiMajorM * oneMinusE2)) ** 2;
  const keplerDegS = Math.sqrt(GRAVITY_M3_S2 / semiMajorM ** 3) * DEGREES_PER_RADIAN;
  const meanAnomalyDegS = keplerDegS * (1 + oblateness * (1 - 1.5 * sin * sin) * Math.sqrt(oneMinusE2));
  return {
    meanAnomalyDegS,
    nodeDegS: -oblateness * meanAnomalyDegS * cos,
    perigeeDegS: oblateness * meanAnomalyDegS * (2 - 2.5 * sin * sin),
  };
}

/** From one northward crossing of the equator to the next. */
export function nodalPeriodS(orbit: OrbitShape): number {
  const { meanAnomalyDegS, perigeeDegS } = secularRates(orbit);
  return 360 / (meanAnomalyDegS + perigeeDegS);
}

/** The semi-major axis at which the mean anomaly has this rate. */
export function semiMajorForRateM(shape: Omit<OrbitShape, 'semiMajorM'>, meanAnomalyDegS: number): number {
  let semiMajorM = Math.cbrt(GRAVITY_M3_S2 / (meanAnomalyDegS * RADIANS_PER_DEGREE) ** 2);
  for (let pass = 0; pass < 4; pass++)
    semiMajorM *= (secularRates({ ...shape, semiMajorM }).meanAnomalyDegS / meanAnomalyDegS) ** (2 / 3);
  return semiMajorM;
}

function meanAnomalyOfDeg(trueAnomalyDeg: number, eccentricity: number): number {
  if (eccentricity === 0) return trueAnomalyDeg;
  const { sin, cos } = sinCosDeg(trueAnomalyDeg);
  const eccentricDeg = atan2Deg(Math.sqrt(1 - eccentricity ** 2) * sin, eccentricity + cos);
  return eccentricDeg - eccentricity * sinCosDeg(eccentricDeg).sin * DEGREES_PER_RADIAN;
}

/** Kepler's equation by Newton's method, from Danby's first guess, which converges for every ellipse. */
function eccentricAnomalyDeg(meanAnomalyDeg: number, eccentricity: number): number {
  const meanDeg = wrap180(meanAnomalyDeg);
  const eccentricityDeg = eccentricity * DEGREES_PER_RADIAN;
  let anomalyDeg = meanDeg + 0.85 * eccentricityDeg * Math.sign(meanDeg);
  for (let pass = 0, stepDeg = 1; Math.abs(stepDeg) > 1e-9 && pass < 50; pass++) {
    const { sin, cos } = sinCosDeg(anomalyDeg);
    stepDeg = (anomalyDeg - eccentricityDeg * sin - meanDeg) / (1 - eccentricity * cos);
    anomalyDeg -= stepDeg;
  }
  return anomalyDeg;
}

export function motionOf(orbit: Orbit, drift = NO_DRIFT): Motion {
  const { semiMajorM, inclinationDeg, perigeeDeg } = orbit;
  const { meanAnomalyDegS, nodeDegS, perigeeDegS } = secularRates(orbit);
  const eccentricity = usedEccentricity(orbit);
  const { sin, cos } = sinCosDeg(inclinationDeg);
  return {
    plane: orbit.plane,
    semiMajorM,
    eccentricity,
    inclinationDeg,
    cosInclination: cos,
    sinInclination: sin,
    nodeLonDeg: orbit.nodeLonDeg + drift.offsetDeg,
    nodeLonDegS: nodeDegS - ITU_EARTH_TURN_DEG_S + drift.rateDegS,
    perigeeDeg,
    perigeeDegS,
    meanAnomalyDeg: meanAnomalyOfDeg(orbit.anomalyDeg, eccentricity),
    meanAnomalyDegS,
  };
}

/** In Earth-centred, Earth-fixed metres. */
export function positionAt(motion: Motion, timeS: number): Vector {
  const { semiMajorM, eccentricity, cosInclination } = motion;
  let anomalyDeg = motion.meanAnomalyDeg + motion.meanAnomalyDegS * timeS;
  let radiusM = semiMajorM;
  if (eccentricity > 0) {
    const { sin, cos } = sinCosDeg(eccentricAnomalyDeg(anomalyDeg, eccentricity));
    anomalyDeg = atan2Deg(Math.sqrt(1 - eccentricity ** 2) * sin, cos - eccentricity);
    radiusM *= 1 - eccentricity * cos;
  }
  const along = sinCosDeg(motion.perigeeDeg + motion.perigeeDegS * timeS + anomalyDeg);
  const node = sinCosDeg(motion.nodeLonDeg + motion.nodeLonDegS * timeS);
  const toNodeM = radiusM * along.cos;
  const acrossM = radiusM * along.sin;
  return {
    x: toNodeM * node.cos - acrossM * cosInclination * node.sin,
    y: toNodeM * node.sin + acrossM * cosInclination * node.cos,
    z: acrossM * motion.sinInclination,
  };
}

/** An upper bound on the satellite's speed in the Earth-fixed frame. */
export function greatestSpeedMps(motion: Motion): number {
  const { semiMajorM, eccentricity, meanAnomalyDegS, nodeLonDegS, perigeeDegS } = motion;
  const atPerigeeDegS = meanAnomalyDegS * Math.sqrt((1 + eccentricity) / (1 - eccentricity));
  const turningDegS = (Math.abs(nodeLonDegS) + Math.abs(perigeeDegS)) * (1 + eccentricity);
  return semiMajorM * (atPerigeeDegS + turningDegS) * RADIANS_PER_DEGREE;
}
