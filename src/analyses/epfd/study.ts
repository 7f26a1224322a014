// Everything that is settled before the first step: the limit, the system, the rules and the schedule.
import { diameterInWavelengths } from '../../antenna/aperture.ts';
import { InputError } from '../../base/input-error.ts';
import { gather, type Part } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { toEcef } from '../../geodesy/frames.ts';
import { norm } from '../../geodesy/vector.ts';
import { ITU_RADIUS_M, perigeeHeightM, type Orbit } from '../../orbit/kepler.ts';
import type { Place } from '../../places/place.ts';
import { USUAL_BANDWIDTH_KHZ } from '../../radio/distribution.ts';
import { limitsFor, patternFor, type Dish, type Limit } from '../../radio/limit.ts';
import type { OperatingParameters } from '../../radio/operating.ts';
import { receivePattern } from '../../radio/receive-pattern.ts';
import type { Run } from '../../radio/simulation.ts';
import type { Site } from '../../radio/victim.ts';
import { constellationNamePart } from '../shared/constellation-fields.ts';
import { stationOf } from '../shared/sky.ts';
import { requireVisible } from '../shared/visible-satellite.ts';
import type { Doubt } from './evidence.ts';
import type { EpfdInput } from './input.ts';
import { assumptionsPart, frequencyPenaltyOf } from './limit-notes.ts';
import { findOmissions } from './omissions.ts';
import { requirePlanes, rulesAt, rulesPart } from './rules.ts';
import { motionsOf, requireFeasible, schedulePart, scheduleOf, type Schedule } from './schedule.ts';
import { maskOf, operatingOf, type Fleet } from './system.ts';
import { intervalStepsFor } from './timeline.ts';

/** The station must be this far below every orbit. */
const MIN_CLEARANCE_M = 20_000;

/** Enough to plan a run, without the mask or the operating parameters. */
export interface Outline {
  readonly station: Place;
  /** The first is the one that is used. */
  readonly limits: readonly Limit[];
  readonly fleet: Fleet;
  readonly schedule: Schedule;
}

export interface Study extends Outline {
  readonly dish: Dish;
  readonly omissions: readonly Doubt[];
  /** How much worse the run would be at the frequency at which the Recommendation judges it. */
  readonly frequencyPenaltyDb: number;
  readonly run: Run;
  readonly site: Site;
  readonly filed: OperatingParameters | undefined;
  /** Identifies the mask. */
  readonly maskKey: string;
  /** Notes and warnings: what was assumed, and what is in doubt. */
  readonly remarks: Part;
}

function requireBelow(earth: Earth, station: Place, orbits: readonly Orbit[]): void {
  const highestM = Math.max(earth.equatorialRadiusM, norm(toEcef(earth, station))) + MIN_CLEARANCE_M;
  const low = orbits.find((orbit) => ITU_RADIUS_M + perigeeHeightM(orbit) < highestM);
  if (low)
    throw new InputError(
      `The orbit of ${low.name} comes down to the station on ${earth.name}. Give a lower station, or a higher orbit.`,
    );
}

export function outlineOf(input: EpfdInput, earth: Earth, fleet: Fleet): Outline {
  const station = stationOf(input);
  requireVisible(earth, station, input.satelliteLon);
  const limits = limitsFor(input, station.lat);
  return { station, limits, fleet, schedule: scheduleOf(input, fleet.orbits, limits[0]) };
}

export async function studyOf(input: EpfdInput, earth: Earth, outline: Outline): Promise<Study> {
  const { station, limits, fleet, schedule } = outline;
  const { steps, stepS } = schedule;
  const pattern = patternFor(input, limits[0]);
  requireFeasible(steps, 'durationS', 'stepS');
  requireBelow(earth, station, fleet.orbits);
  const { mask, filed: filedMask, key: maskKey, remarks } = await maskOf(input);
  const filed = await operatingOf(input);
  requirePlanes(input, filed, fleet.orbits);
  const rules = rulesAt(input, filed, station.lat);
  const wavelengths = diameterInWavelengths(input.dishM, input.frequencyHz);
  const limitsKhz = limits[0]?.curves.map(({ bandwidthKhz }) => bandwidthKhz) ?? [];
  const run: Run = {
    earth: earth.name,
    satelliteLon: input.satelliteLon,
    pattern,
    wavelengths,
    mask,
    motions: motionsOf(input, fleet.orbits, schedule),
    stepS,
    steps,
    bandwidthsKhz: [...new Set([...limitsKhz, USUAL_BANDWIDTH_KHZ])],
    intervalSteps: intervalStepsFor(steps),
  };
  const { lat, lon, heightM } = station;
  const omissions = findOmissions(fleet, filedMask, filed, lat);
  const { penaltyDb, warnings } = frequencyPenaltyOf(
    input,
    limits[0],
    [filedMask, filed].filter((band) => band !== undefined),
  );
  return {
    ...outline,
    dish: input,
    omissions,
    frequencyPenaltyDb: penaltyDb,
    run,
    site: { station: { lat, lon, heightM }, rules },
    filed,
    maskKey,
    remarks: gather(
      { warnings: [...omissions.map(({ text }) => text), ...warnings] },
      assumptionsPart(earth, limits, pattern, receivePattern(pattern, wavelengths).peakDbi),
      remarks,
      rulesPart(input, filed, rules, fleet.orbits),
      schedulePart(input, schedule),
      constellationNamePart(input),
      fleet.remarks,
    ),
  };
}
