// Converts between an `Orbit` of S.1503-4, whose time starts at 0, and an `Orbiter`, which takes UTC times.
import { atan2Deg, DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, wrap180 } from '../geodesy/angles.ts';
import { cross, dot, scale, subtract, unit, type Vector } from '../geodesy/vector.ts';
import { motionOf, positionAt, secularRates, semiMajorForRateM, type Orbit } from './kepler.ts';
import { earthAngleRad, type Orbiter } from './orbiter.ts';

/** Half the step of the central difference that gives the velocity. */
const HALF_STEP_S = 0.05;

function rotatedAboutZ({ x, y, z }: Vector, angleRad: number): Vector {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return { x: x * cos - y * sin, y: x * sin + y * cos, z };
}

/** `startMs` is the UTC time that the orbit counts as 0. */
export function orbiterOfOrbit(orbit: Orbit, startMs: number): Orbiter {
  const motion = motionOf(orbit);
  const positionKmAt = (timeMs: number): Vector =>
    scale(rotatedAboutZ(positionAt(motion, (timeMs - startMs) / 1000), earthAngleRad(timeMs)), 0.001);
  return {
    name: orbit.name,
    stateAt: (timeMs) => ({
      positionKm: positionKmAt(timeMs),
      velocityKmS: scale(
        subtract(positionKmAt(timeMs + 1000 * HALF_STEP_S), positionKmAt(timeMs - 1000 * HALF_STEP_S)),
        0.5 / HALF_STEP_S,
      ),
      steady: true,
    }),
  };
}

/**
 * The orbit that starts where SGP4 has the satellite at `startMs`, with its element set's mean motion and shape.
 * Returns the reason, as text, if SGP4 has no position for it.
 */
export function orbitOfOrbiter(orbiter: Orbiter, startMs: number): Orbit | string {
  const state = orbiter.stateAt(startMs);
  if (typeof state === 'string') return state;
  const elements = orbiter.elementsAt!(startMs);
  const { eccentricity, inclinationDeg } = elements;
  const semiMajorM = semiMajorForRateM(elements, (elements.revolutionsPerDay * 360) / 86_400);
  const shape = { semiMajorM, eccentricity, inclinationDeg };
  const pole = unit(cross(state.positionKm, state.velocityKmS));
  const nodeDeg = atan2Deg(pole.x, -pole.y);
  const toNode = rotatedAboutZ({ x: 1, y: 0, z: 0 }, nodeDeg * RADIANS_PER_DEGREE);
  const argumentOfLatitudeDeg = atan2Deg(
    dot(state.positionKm, cross(pole, toNode)),
    dot(state.positionKm, toNode),
  );
  // The node of a near-equatorial orbit is ill defined. The argument of perigee is corrected by the difference
  // between the element set's node and the one found above, so that the perigee stays in place.
  const { nodeDegS, perigeeDegS } = secularRates(shape);
  const ageS = (startMs - elements.epochMs) / 1000;
  const nodeShiftDeg = wrap180(elements.nodeDeg + nodeDegS * ageS - nodeDeg);
  const perigeeDeg = elements.perigeeDeg + perigeeDegS * ageS + nodeShiftDeg * pole.z;
  return {
    name: orbiter.name,
    ...shape,
    nodeLonDeg: nodeDeg - earthAngleRad(startMs) * DEGREES_PER_RADIAN,
    perigeeDeg,
    anomalyDeg: argumentOfLatitudeDeg - perigeeDeg,
  };
}
