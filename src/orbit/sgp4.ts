import { json2satrec, sgp4, type SatRec } from 'satellite.js';
import type { ElementSet } from './elements/element-set.ts';
import { historiesOf } from './elements/history.ts';
import { nearestEpoch, type Constellation, type Orbiter, type OrbitState, type Skipped } from './orbiter.ts';
import { LONGEST_SKIP_S } from './sweep.ts';

const FAILURES: Record<number, string> = {
  1: 'drag has driven its eccentricity out of range',
  2: 'its mean motion has fallen below zero',
  3: 'its eccentricity is out of range',
  4: 'its orbit is no longer an ellipse',
  6: 'it has decayed',
};

/** SGP4's drag series is trusted to bound the motion until it has changed the orbit's size by about 4%. */
const STEADY_DRAG = 0.02;

function recordOf(elements: ElementSet): SatRec {
  const { name, noradId, epochMs } = elements;
  return json2satrec({
    OBJECT_NAME: name,
    OBJECT_ID: '',
    NORAD_CAT_ID: noradId ?? 0,
    ELEMENT_SET_NO: 0,
    EPOCH: new Date(epochMs).toISOString(),
    MEAN_MOTION: elements.revolutionsPerDay,
    ECCENTRICITY: elements.eccentricity,
    INCLINATION: elements.inclinationDeg,
    RA_OF_ASC_NODE: elements.nodeDeg,
    ARG_OF_PERICENTER: elements.perigeeDeg,
    MEAN_ANOMALY: elements.meanAnomalyDeg,
    BSTAR: elements.dragPerEarthRadius,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  });
}

function orbiterOf(elements: ElementSet): Orbiter {
  const { name, noradId, line, epochMs } = elements;
  let record: SatRec | undefined;
  function stateAt(timeMs: number): OrbitState | string {
    record ??= recordOf(elements);
    const state = sgp4(record, (timeMs - epochMs) / 60_000);
    if (!state) return FAILURES[record.error] ?? 'SGP4 has no position for it';
    // Long after re-entry the drag series changes sign, and SGP4 reports a satellite that is not there.
    if (record.tempa <= 0) return FAILURES[6]!;
    if (!Number.isFinite(state.position.x + state.velocity.x)) return 'SGP4 has no position for it';
    return {
      positionKm: state.position,
      velocityKmS: state.velocity,
      steady: Math.abs(record.tempa - 1) < STEADY_DRAG,
    };
  }
  return { name, noradId, line, epochMs, history: () => [elements], elementsAt: () => elements, stateAt };
}

export function orbiterOfHistory(history: readonly ElementSet[]): Orbiter {
  // Of two sets with one epoch, the later in the file is the correction.
  const sets = history.filter(({ epochMs }, index) => epochMs !== history[index + 1]?.epochMs);
  const latest = orbiterOf(sets.at(-1)!);
  if (history.length === 1) return latest;
  const epochsMs = sets.map(({ epochMs }) => epochMs);
  const orbiters: Orbiter[] = [];
  function stateAt(timeMs: number): OrbitState | string {
    const index = nearestEpoch(epochsMs, timeMs);
    const state = (orbiters[index] ??= orbiterOf(sets[index]!)).stateAt(timeMs);
    // A sweep must not skip from one element set into the next.
    const changesSoon = nearestEpoch(epochsMs, timeMs + 1000 * LONGEST_SKIP_S) !== index;
    return changesSoon && typeof state !== 'string' ? { ...state, steady: false } : state;
  }
  const elementsAt = (timeMs: number): ElementSet => sets[nearestEpoch(epochsMs, timeMs)]!;
  return {
    ...latest,
    historyMs: history.map(({ epochMs }) => epochMs),
    history: () => history,
    elementsAt,
    stateAt,
  };
}

export function sgp4Constellation(sets: readonly ElementSet[], skipped: readonly Skipped[]): Constellation {
  const orbiters = historiesOf(sets).map(orbiterOfHistory);
  const epochsMs = orbiters.map(({ epochMs }) => epochMs!).sort((a, b) => a - b);
  const medianMs = epochsMs[Math.floor(epochsMs.length / 2)] ?? 0;
  return { orbiters, skipped, suitedTimeMs: Math.round(medianMs / 60_000) * 60_000 };
}
