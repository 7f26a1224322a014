// All that one run has to show.
import { feature, gather, placeFeature, type Findings, type Part } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { gsoHeightM, gsoPosition } from '../../orbit/gso.ts';
import type { Place } from '../../places/place.ts';
import type { Simulation, Tally } from '../../radio/simulation.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { satelliteName, sightLine } from '../shared/sky.ts';
import { distributionPart } from './distribution.ts';
import type { EpfdFields } from './input.ts';
import type { Role } from './roles.ts';
import { scheduleFigures } from './schedule.ts';
import type { Study } from './study.ts';
import { timelinePlot, timelineTable } from './timeline.ts';
import { worstMomentPart } from './worst-moment.ts';

export function geometryPart(
  earth: Earth,
  station: Place,
  { satelliteLon: lon, dishM, frequencyHz }: EpfdFields,
): Part<Role> {
  const name = `GSO ${satelliteName({ lon })}`;
  return {
    features: [
      ...placeFeature(
        'station',
        { identity: { key: 'station' }, value: station },
        { dishM: dishM ?? null, frequencyHz: frequencyHz ?? null },
      ),
      ...feature(
        'gso-satellite',
        { identity: { key: 'gso satellite' }, row: { name, heightM: gsoHeightM(earth) } },
        pointGeometry({ lat: 0, lon }),
      ),
    ],
    spaceLines: [{ ...sightLine(earth, name, station, gsoPosition(earth, lon)), isAimed: true }],
  };
}

export function runPart(
  { run, fleet, schedule, limits: [limit] }: Study,
  simulation: Simulation,
  tally: Tally,
): Findings<Role> {
  return gather<Role>(
    distributionPart(run, limit, tally),
    {
      figures: scheduleFigures({ ...schedule, steps: tally.steps }, fleet.orbits.length),
      plots: [timelinePlot(run, limit, tally)],
    },
    worstMomentPart(run, fleet, simulation, tally),
    tally.steps === run.steps && { tables: [timelineTable(run, tally)] },
  );
}
