// One path with its surveys, as rows and features: its stretches, and the points on it.
import type { Context } from '../../engine/analysis.ts';
import { identify, partOf, stretchOf, type Identity } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Feature,
  type Item,
  type NamedRow,
  type Part,
  type Quantity,
} from '../../engine/result.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatTime } from '../../text/times.ts';
import type { Condition, FlightPath, Mark, Survey } from './condition.ts';
import type { Gauge } from './gauge.ts';
import { WORDS, type By, type Role } from './roles.ts';
import type { Span } from './score.ts';
import { spanGeometry } from './track.ts';

export interface Flight {
  readonly identity: Identity;
  readonly name: string;
  readonly track: FlightPath;
  readonly speedMps: number | undefined;
  /** A track's own, in milliseconds since 1970. A speed takes their place. */
  readonly timesMs: Gauge | undefined;
  /** One for each condition. */
  readonly surveys: readonly Survey[];
}

interface Drawn extends Item<NamedRow> {
  readonly features: Feature<Role>[];
}

export const ALONG = quantity('alongM', 'Along the path', 'distance', 1);
export const ELAPSED = quantity('elapsedS', 'Time flown', 'duration');
const BY = quantity('by', 'By', 'text');
export const TIME = quantity('time', 'Time, UTC', 'time');

/** Undefined with neither a speed nor times. */
export function measureDurationS({ speedMps, timesMs }: Flight, { fromM, toM }: Span): number | undefined {
  if (speedMps) return (toM - fromM) / speedMps;
  return timesMs && (timesMs.at(toM) - timesMs.at(fromM)) / 1000;
}

export function readClock(flight: Flight, alongM: number): { elapsedS?: number; time?: string } {
  const elapsedS = measureDurationS(flight, { fromM: 0, toM: alongM });
  const { timesMs } = flight;
  return {
    ...(elapsedS !== undefined && { elapsedS }),
    ...(timesMs && { time: formatTime(timesMs.at(alongM)) }),
  };
}

/** A speed gives the durations. A track's own times give those and the instants, in columns that were added later. */
export function listTimeColumns(
  flights: readonly Flight[],
  durations: readonly Quantity[],
  instants: readonly Quantity[],
): readonly Quantity[] {
  if (flights[0]?.speedMps) return durations;
  return flights.some(({ timesMs }) => timesMs)
    ? [...instants, ...durations].map((column) => ({ ...column, isAdded: true }))
    : [];
}

export function pointItem(
  flight: Flight,
  identity: Identity,
  { role, title, alongM, cells }: Omit<Mark, 'key'>,
): Drawn {
  const { name, track } = flight;
  const { lat, lon } = track.pointAt(alongM);
  const row = {
    name: `${name} ${title}`,
    lat,
    lon,
    alongM,
    ...readClock(flight, alongM),
    ...cells,
  };
  return { identity, row, features: feature(role, { identity, row }, pointGeometry(row)) };
}

function stretchItems(context: Context, flight: Flight, by: By, { stretches }: Survey): Drawn[] {
  const { track } = flight;
  return stretches.map((stretch) => {
    const { fromM, toM, state: covered } = stretch;
    const words = WORDS[by][covered ? 'covered' : 'gap'];
    const identity = stretchOf(partOf(flight.identity, words), fromM, toM);
    const [from, to] = [readClock(flight, fromM), readClock(flight, toM)];
    const durationS = measureDurationS(flight, stretch);
    const row = {
      name: `${flight.name} ${words}`,
      by,
      covered,
      fromM,
      toM,
      lengthM: toM - fromM,
      ...(durationS !== undefined && { fromS: from.elapsedS!, toS: to.elapsedS!, durationS }),
      ...(from.time && { fromTime: from.time, toTime: to.time! }),
    };
    return {
      identity,
      row,
      features: feature('stretch', { identity, row }, spanGeometry(context, track, stretch)),
    };
  });
}

/** As in ETOPS, the entry point is where a gap is entered. */
function edgeItems(flight: Flight, by: By, { stretches }: Survey): Drawn[] {
  return stretches.slice(1).map(({ fromM, toM, state }) => {
    const role = state ? 'exit' : 'entry';
    const title = WORDS[by][role];
    return pointItem(flight, stretchOf(partOf(flight.identity, title), fromM, toM), {
      role,
      title,
      alongM: fromM,
      cells: { by },
    });
  });
}

function changeItems(flight: Flight, { changes = [] }: Survey): Drawn[] {
  return identify(changes, ({ key }) => partOf(flight.identity, key)).map(({ identity, value }) =>
    pointItem(flight, identity, value),
  );
}

function tabled(
  id: string,
  title: string,
  columns: readonly Quantity[],
  items: readonly Drawn[],
): Part<Role> {
  return {
    tables: [{ id, title, columns, ...rowsOf(items) }],
    features: items.flatMap(({ features }) => features),
  };
}

/** The tables and features of the stretches, their ends, and the changes of the best site. */
export function stretchFindings(
  context: Context,
  flights: readonly Flight[],
  conditions: readonly Condition[],
): Part<Role>[] {
  const ofEach = (itemsOf: (flight: Flight, by: By, survey: Survey) => Drawn[]): Drawn[] =>
    flights.flatMap((flight) =>
      conditions.flatMap(({ by }, index) => itemsOf(flight, by, flight.surveys[index]!)),
    );
  const pointColumns = [
    nameQuantity('Point'),
    LAT,
    LON,
    ALONG,
    ...listTimeColumns(flights, [ELAPSED], [TIME]),
  ];
  const stretchColumns = [
    nameQuantity('Stretch'),
    BY,
    { ...quantity('covered', 'Covered', 'text'), alertIf: false },
    quantity('fromM', 'From', 'distance'),
    quantity('toM', 'To', 'distance'),
    quantity('lengthM', 'Length', 'distance'),
    ...listTimeColumns(
      flights,
      [
        quantity('fromS', 'Starts after', 'duration'),
        quantity('toS', 'Ends after', 'duration'),
        quantity('durationS', 'Lasts', 'minutes'),
      ],
      [quantity('fromTime', 'From, UTC', 'clock'), quantity('toTime', 'To, UTC', 'clock')],
    ),
  ];
  const stretches = tabled(
    'stretches',
    'Stretches',
    stretchColumns,
    ofEach((...each) => stretchItems(context, ...each)),
  );
  return [
    stretches,
    tabled('entry-exit', 'Entry and exit points', [...pointColumns, BY], ofEach(edgeItems)),
    ...conditions.flatMap(({ ranking }, index) => {
      if (!ranking) return [];
      const { id, title, columns } = ranking.changes;
      return tabled(
        id,
        title,
        [...pointColumns, ...columns],
        flights.flatMap((flight) => changeItems(flight, flight.surveys[index]!)),
      );
    }),
  ];
}
