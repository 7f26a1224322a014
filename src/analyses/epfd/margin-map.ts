// The margin at a grid of stations that all point at the same GSO satellite.
import type { Polygon } from 'geojson';
import { least } from '../../base/lists.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  feature,
  figure,
  nameQuantity,
  rowsOf,
  type Item,
  type NamedRow,
  type Part,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { lookAtGso } from '../../orbit/gso.ts';
import { nodalPeriodS, type Orbit } from '../../orbit/kepler.ts';
import { roundDeg } from '../../shapes/planar.ts';
import { formatPosition } from '../../text/display.ts';
import type { EpfdInput } from './input.ts';
import { MARGIN, MARGIN_PERCENT, MAX_EPFD, seconds } from './quantities.ts';
import type { Role } from './roles.ts';
import { describeSteps, stepsWithin, type Schedule } from './schedule.ts';
import type { summaryOf } from './verdict.ts';

const USUAL_STEPS = 10_000;
/** Finer steps would add little to the statistics, and the same number of them would cover fewer days. */
const STEPS_PER_ORBIT = 300;
/** A dish that points lower is not used for service. */
const MIN_ELEVATION_DEG = 5;
/** A cell's edges along parallels have a point this often, so that they stay true on a globe. */
const EDGE_STEP_DEG = 2.5;

export type MapSteps = Pick<Schedule, 'steps' | 'stepS'>;
export type MapRow = LatLon & ReturnType<typeof summaryOf>;

/** The nearest spacing whose cells tile the Earth. */
function tilingDeg({ mapSpacingDeg }: EpfdInput): number {
  return 180 / Math.round(180 / mapSpacingDeg);
}

/** The centres of the cells from which the satellite can be used. */
export function gridStations(earth: Earth, input: EpfdInput): LatLon[] {
  const halfDeg = tilingDeg(input) / 2;
  const centres = (endDeg: number): number[] =>
    spread(halfDeg - endDeg, endDeg - halfDeg, Math.round(endDeg / halfDeg) - 1).map(roundDeg);
  return centres(90)
    .toReversed()
    .flatMap((lat) => centres(180).map((lon) => ({ lat, lon })))
    .filter((station) => lookAtGso(earth, station, input.satelliteLon).elevationDeg >= MIN_ELEVATION_DEG);
}

export function mapStepsOf({ mapDurationS }: EpfdInput, orbits: readonly Orbit[], main: Schedule): MapSteps {
  if (mapDurationS === undefined && main.steps <= USUAL_STEPS)
    return { steps: main.steps, stepS: main.stepS };
  const stepS = Math.max(main.stepS, Math.round(least(orbits.map(nodalPeriodS)) / STEPS_PER_ORBIT));
  const durationS = mapDurationS ?? Math.min(USUAL_STEPS * stepS, main.steps * main.stepS);
  return { stepS, steps: stepsWithin(durationS, stepS) };
}

function cellOf({ lat, lon }: LatLon, sizeDeg: number): Polygon {
  const onGrid = (valueDeg: number, originDeg: number): number =>
    roundDeg(originDeg + sizeDeg * Math.round((valueDeg - originDeg) / sizeDeg));
  const [west, east] = [onGrid(lon - sizeDeg / 2, -180), onGrid(lon + sizeDeg / 2, -180)];
  const [south, north] = [onGrid(lat - sizeDeg / 2, -90), onGrid(lat + sizeDeg / 2, -90)];
  const lons = spread(west, east, Math.ceil(sizeDeg / EDGE_STEP_DEG)).map(roundDeg);
  const ring = [
    ...lons.map((each) => [each, south]),
    ...lons.toReversed().map((each) => [each, north]),
    [west, south],
  ];
  return { type: 'Polygon', coordinates: [ring] };
}

export function marginMapPart(input: EpfdInput, steps: MapSteps, rows: readonly MapRow[]): Part<Role> {
  const cells = rows
    .map((row): Item<NamedRow & MapRow> => ({
      identity: { key: `cell ${row.lat} ${row.lon}` },
      row: { name: formatPosition(row), ...row },
    }))
    .sort((a, b) => (a.row.marginDb ?? Number.MAX_VALUE) - (b.row.marginDb ?? Number.MAX_VALUE));
  const worst = cells[0]?.row;
  const text = `The map is of a shorter run at the centre of each cell: ${describeSteps(steps)}, wherever the satellite is ${MIN_ELEVATION_DEG}° up. It shows where to look, and its rare peaks are partly chance. Move the station to a cell for a verdict there.`;
  return {
    figures: [
      figure('mapMarginDb', 'Least on the map', 'decibels', worst?.marginDb ?? null, 1),
      figure('mapWorstPlace', 'Worst cell', 'text', worst && worst.marginDb !== null ? worst.name : null),
      figure('mapSteps', 'Map’s steps', 'count', steps.steps),
      { ...seconds('mapStepS', 'Map’s step'), value: steps.stepS },
    ],
    tables: [
      {
        id: 'map',
        title: 'Margin by station',
        bulky: true,
        columns: [nameQuantity('Station'), MARGIN, MARGIN_PERCENT, MAX_EPFD, LAT, LON],
        ...rowsOf(cells),
      },
    ],
    features: cells.flatMap((cell) => feature('margin-cell', cell, cellOf(cell.row, tilingDeg(input)))),
    notes: [{ text, level: 'guess' }],
  };
}
