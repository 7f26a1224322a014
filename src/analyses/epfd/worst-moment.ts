// Where the satellites are at the step of the greatest EPFD, and each one's share of it.
import { least, sum } from '../../base/lists.ts';
import type { Identity } from '../../engine/identity.ts';
import { AZIMUTH, ELEVATION } from '../../engine/quantities.ts';
import {
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Plot,
  type PlotPoint,
} from '../../engine/result.ts';
import { fromEcef, lookAt } from '../../geodesy/frames.ts';
import { dot, type Vector } from '../../geodesy/vector.ts';
import { WIDEST_EXCLUSION_DEG } from '../../orbit/exclusion.ts';
import { positionAt } from '../../orbit/kepler.ts';
import { powerOf } from '../../radio/selection.ts';
import type { Run, Simulation, Tally } from '../../radio/simulation.ts';
import type { Victim } from '../../radio/victim.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatNumber } from '../../text/display.ts';
import { exclusionBand } from '../shared/exclusion-band.ts';
import { arcSeries, sightLine, skyPlot, skyPoint } from '../shared/sky.ts';
import { flux, seconds } from './quantities.ts';
import type { Role } from './roles.ts';
import { exclusionsInUseDeg } from './rules.ts';
import type { Fleet } from './system.ts';
import { elapsedAtS, greatestIndex } from './timeline.ts';

const MAX_NAMED = 4;

const COLUMNS = [
  nameQuantity('Satellite'),
  quantity('sharePercent', 'Share', 'percent', 1),
  flux('epfdDbwM2', 'EPFD', 2),
  flux('pfdDbwM2', 'pfd', 2),
  { ...quantity('gainDbi', 'Gain', 'decibels', 2), symbol: 'dBi' },
  quantity('offAxisDeg', 'Off axis', 'angle'),
  quantity('alphaDeg', 'Alpha', 'angle'),
  AZIMUTH,
  ELEVATION,
  quantity('reason', 'Counts as', 'text'),
];

interface Sighting {
  readonly identity: Identity;
  readonly position: Vector;
  readonly at: { readonly lat: number; readonly lon: number };
  readonly row: {
    readonly name: string;
    readonly azimuthDeg: number;
    readonly elevationDeg: number;
    readonly sharePercent?: number;
  };
}

function sightingOf({ earth, frame }: Victim, fleet: Fleet, satellite: number, position: Vector): Sighting {
  const { azimuthDeg, elevationDeg } = lookAt(frame, position);
  const { heightM, ...at } = fromEcef(earth, position);
  const row = { name: fleet.orbits[satellite]!.name, azimuthDeg, elevationDeg, heightM };
  return { identity: fleet.identities[satellite]!, position, at, row };
}

/** Those that count, with the strongest first, and the others above the horizon. */
function sightingsAt(run: Run, fleet: Fleet, simulation: Simulation, step: number): [Sighting[], Sighting[]] {
  const { victim } = simulation;
  const { operating, inBeam } = simulation.countedAt(step);
  const entries = [...operating, ...inBeam].sort((a, b) => b.epfdDbwM2 - a.epfdDbwM2);
  const power = sum(entries.map(powerOf));
  const positions = run.motions.map((motion) => positionAt(motion, step * run.stepS));
  const counting = entries.map((entry) => {
    const { satellite, epfdDbwM2, pfdDbwM2, gainDbi, offAxisDeg } = entry;
    const sighting = sightingOf(victim, fleet, satellite, positions[satellite]!);
    const cells = {
      sharePercent: (100 * powerOf(entry)) / power,
      epfdDbwM2,
      pfdDbwM2,
      gainDbi,
      offAxisDeg,
      alphaDeg: victim.alphaOf(sighting.position).alphaDeg,
      reason: operating.includes(entry) ? 'operating' : 'in the main beam',
    };
    return { ...sighting, row: { ...sighting.row, ...cells } };
  });
  const counted = new Set(entries.map(({ satellite }) => satellite));
  const others = positions.flatMap((position, satellite) =>
    counted.has(satellite) || dot(victim.sightTo(position), victim.frame.up) < 0
      ? []
      : sightingOf(victim, fleet, satellite, position),
  );
  return [counting, others];
}

function skyOf(
  victim: Victim,
  fleet: Fleet,
  counting: readonly Sighting[],
  others: readonly Sighting[],
): Plot {
  const { earth, site, rules, aim } = victim;
  const maskDeg = least(Array.from(rules.maskDeg.values));
  const exclusionDeg = Number(least(exclusionsInUseDeg(rules, fleet.orbits)).toFixed(2));
  const pointOf = ({ identity: { key }, at, row }: Sighting): PlotPoint => ({ ...skyPoint(row), key, at });
  const shares = counting.map((each, rank) => ({
    ...pointOf(each),
    ...(rank < MAX_NAMED && { name: `${each.row.name}: ${formatNumber(each.row.sharePercent!, 1)}%` }),
  }));
  const plot = skyPlot(maskDeg, [
    ...(exclusionDeg <= WIDEST_EXCLUSION_DEG
      ? [exclusionBand(earth, site.station, { exclusionDeg, maskDeg })]
      : []),
    arcSeries(earth, site.station, 0),
    { name: 'Not counted', mark: 'dots', tone: 'muted', parts: [others.map(pointOf)] },
    {
      name: 'Dish',
      mark: 'labels',
      tone: 'main',
      parts: [[{ ...skyPoint(aim), name: 'Dish’s axis', key: 'gso satellite' }]],
    },
    { name: 'Counted', mark: 'labels', tone: 'ink', parts: [shares] },
  ]);
  return { ...plot, title: 'Worst moment' };
}

export function worstMomentPart(
  run: Run,
  fleet: Fleet,
  simulation: Simulation,
  { peaksDbwM2, peakSteps }: Tally,
): Part<Role> {
  const { victim } = simulation;
  const worst = greatestIndex(peaksDbwM2);
  const step = peakSteps[worst]!;
  const hasWorst = peaksDbwM2[worst]! > -Infinity;
  const [counting, others] = hasWorst ? sightingsAt(run, fleet, simulation, step) : [[], []];
  return {
    figures: [
      {
        ...seconds('worstElapsedS', 'Worst moment'),
        decimals: 1,
        value: hasWorst ? elapsedAtS(run, step) : null,
      },
    ],
    tables: [{ id: 'worst', title: 'The worst moment', columns: COLUMNS, ...rowsOf(counting) }],
    plots: [skyOf(victim, fleet, counting, others)],
    features: [
      ...others.flatMap((each) => feature('satellite', each, pointGeometry(each.at))),
      ...counting.flatMap((each) => feature('interferer', each, pointGeometry(each.at))),
    ],
    spaceLines: counting.map(({ row, position }) =>
      sightLine(victim.earth, row.name, victim.site.station, position),
    ),
  };
}
