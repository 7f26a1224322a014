// The time step and the length of a run: ITU-R S.1503-4, D4.
import { greatest, least } from '../base/lists.ts';
import { asinDeg, sinCosDeg, sinDeg } from '../geodesy/angles.ts';
import {
  ITU_EARTH_TURN_DEG_S,
  ITU_RADIUS_M,
  NO_DRIFT,
  nodalPeriodS,
  perigeeHeightM,
  secularRates,
  type NodeDrift,
  type OrbitShape,
} from '../orbit/kepler.ts';

/** The steps wanted while a satellite crosses the main beam, and the ground tracks wanted through it. */
const HITS = 16;
const TRACKS = 16;
const MIN_REPEATS = 16;
/** A longer run is made coarser. */
const MAX_FINE_STEPS = 1e8;

export interface PlanSettings {
  readonly beamwidthDeg: number;
  /** The steps needed to resolve the limit's rarest percentage. */
  readonly fewestSteps: number;
  readonly operatingHeightM?: number | undefined;
  /** For a constellation whose ground tracks repeat. */
  readonly repeatS?: number | undefined;
  /**
   * Some versions of the ITU Radiocommunication Bureau's software reduce the tracks of a long run, as well as the
   * hits.
   */
  readonly reducesTracks?: boolean | undefined;
}

export interface RunPlan {
  readonly stepS: number;
  readonly steps: number;
  /** The step before a very long run makes it coarser. */
  readonly fineStepS: number;
  /** The artificial precession of each orbit. */
  readonly drifts: readonly NodeDrift[];
}

/** Half the angle at the Earth's centre within which a satellite overhead is in the beam, and its speed there. */
function beamCrossing(
  orbit: OrbitShape,
  settings: PlanSettings,
): { halfAngleDeg: number; speedDegS: number } {
  const { beamwidthDeg, operatingHeightM = 0 } = settings;
  const radii = 1 + Math.max(perigeeHeightM(orbit), operatingHeightM) / ITU_RADIUS_M;
  const orbitDegS = 0.071 * radii ** -1.5;
  const { sin, cos } = sinCosDeg(orbit.inclinationDeg);
  return {
    halfAngleDeg: beamwidthDeg / 2 - asinDeg(sinDeg(beamwidthDeg / 2) / radii),
    speedDegS: Math.hypot(orbitDegS * cos - ITU_EARTH_TURN_DEG_S, orbitDegS * sin),
  };
}

function stepOfS(orbits: readonly OrbitShape[], settings: PlanSettings, hits: number): number {
  const crossings = orbits.map((orbit) => beamCrossing(orbit, settings));
  const crossingS = least(crossings.map(({ halfAngleDeg, speedDegS }) => (2 * halfAngleDeg) / speedDegS));
  return Math.max(1, Math.round((1000 * crossingS) / hits)) / 1000;
}

/** Enough orbits for their tracks to cross the beam all over, and the precession that spaces them evenly. */
function coverage(
  orbit: OrbitShape,
  settings: PlanSettings,
  tracks: number,
): { runS: number; drift: NodeDrift } {
  const { halfAngleDeg, speedDegS } = beamCrossing(orbit, settings);
  if (orbit.inclinationDeg === 0) return { runS: 360 / speedDegS, drift: NO_DRIFT };
  const periodS = nodalPeriodS(orbit);
  const orbits = Math.ceil((90 * tracks) / halfAngleDeg);
  const { nodeDegS, meanAnomalyDegS } = secularRates(orbit);
  const spacingDeg = (ITU_EARTH_TURN_DEG_S - nodeDegS) * periodS;
  const evenSpacingDeg = (360 * Math.floor((orbits * spacingDeg) / 360)) / orbits;
  return {
    // The Bureau's counts of steps are of anomalistic periods, which leave out the perigee's motion.
    runS: (orbits * 360) / meanAnomalyDegS,
    drift: { offsetDeg: 0, rateDegS: (evenSpacingDeg - spacingDeg) / periodS },
  };
}

type Steps = Omit<RunPlan, 'fineStepS'>;

function driftingPlan(orbits: readonly OrbitShape[], settings: PlanSettings, coarseness: number): Steps {
  const stepS = stepOfS(orbits, settings, HITS / coarseness);
  const tracks = settings.reducesTracks ? TRACKS / coarseness : TRACKS;
  const coverages = orbits.map((orbit) => coverage(orbit, settings, tracks));
  const steps = Math.floor(greatest(coverages.map(({ runS }) => runS)) / stepS);
  return { stepS, steps: Math.max(steps, settings.fewestSteps), drifts: coverages.map(({ drift }) => drift) };
}

function repeatingPlan(orbits: readonly OrbitShape[], settings: PlanSettings, repeatS: number): Steps {
  const fineS = stepOfS(orbits, settings, HITS);
  // A step that divides the period would meet the same places in every repeat.
  const divides = Math.round(1000 * repeatS) % Math.round(1000 * fineS) === 0;
  const stepS = divides ? fineS * (1 + fineS / repeatS) : fineS;
  const repeats = Math.max(MIN_REPEATS, Math.ceil((settings.fewestSteps * stepS) / repeatS));
  return { stepS, steps: Math.floor((repeats * repeatS) / stepS), drifts: orbits.map(() => NO_DRIFT) };
}

/** Of several shells, the shortest step and the longest run. */
export function recommendedPlan(orbits: readonly OrbitShape[], settings: PlanSettings): RunPlan {
  const fineStepS = stepOfS(orbits, settings, HITS);
  if (settings.repeatS !== undefined)
    return { ...repeatingPlan(orbits, settings, settings.repeatS), fineStepS };
  const fine = driftingPlan(orbits, settings, 1);
  if (fine.steps <= MAX_FINE_STEPS) return { ...fine, fineStepS };
  const coarseness = Math.min(Math.floor(24 / settings.beamwidthDeg), Math.sqrt(orbits.length));
  return { ...driftingPlan(orbits, settings, coarseness), fineStepS };
}

/** Over the run, each node sweeps from one side of its station-keeping range to the other (D6.3.6). */
export function stationKeepingDrift(rangeDeg: number, runS: number): NodeDrift {
  return { offsetDeg: -rangeDeg, rateDegS: (2 * rangeDeg) / runS };
}
