// The legs of every path, and their totals.
import { sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import type { Identified } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  withExplanation,
  figure,
  figuresOf,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Item,
  type Part,
  type Row,
} from '../../engine/result.ts';
import { isFlown, isOneLine } from '../../places/flown.ts';
import { nameOf, type PathPlace, type Place } from '../../places/place.ts';
import { summariseCases } from '../../text/cases.ts';
import { formatAngle } from '../../text/display.ts';
import { formatTime } from '../../text/times.ts';
import { describePath } from './editing.ts';
import { legsOf, waypointsOf } from './identities.ts';
import type { RouteInput } from './input.ts';
import { createCourseSolver, legBetween, type Leg } from './leg.ts';
import { IN_TRACK, type Role } from './roles.ts';

const DISTANCE = quantity('distanceM', 'Distance', 'distance');
const AZIMUTHS = [
  withExplanation(
    quantity('azimuth1Deg', 'First azimuth', 'angle'),
    'The true course on leaving. It changes along the way.',
  ),
  withExplanation(quantity('azimuth2Deg', 'Last azimuth', 'angle'), 'The true course on arriving.'),
];
const POINT_COLUMNS = [
  nameQuantity('Point'),
  LAT,
  LON,
  quantity('alongM', 'Along the leg', 'distance'),
  quantity('azimuthDeg', 'Azimuth', 'angle'),
];

const DURATION = { ...quantity('durationS', 'Still-air time', 'duration'), isAdded: true };

function totalOf(name: string, legs: readonly Leg[], speedMps: number | undefined): Row {
  const distanceM = sum(legs.map((leg) => leg.geodesic.distanceM));
  return {
    name,
    distanceM,
    azimuth1Deg: legs[0]!.geodesic.azimuth1Deg,
    azimuth2Deg: legs.at(-1)!.geodesic.azimuth2Deg,
    beyondPercent: distanceM > 0 ? (100 * sum(legs.map((leg) => leg.beyondM))) / distanceM : 0,
    ...(speedMps && { durationS: distanceM / speedMps }),
  };
}

export function describeFix({ timeMs, heightM }: PathPlace): Row {
  return { time: timeMs === undefined ? null : formatTime(timeMs), altitudeM: heightM ?? null };
}

/** The legs of tracks are many and say little, so they are only exported. */
function areLegsUnread(paths: RouteInput['paths']): boolean {
  return paths.every(isFlown) && paths.some(isOneLine);
}

export function legFindings(
  members: readonly Identified<Place[]>[],
  input: RouteInput,
  context: Context,
): Part<Role> {
  const { paths, crossingLat, speedMps } = input;
  const solve = createCourseSolver(context, input);
  const legsByPath = members.map((path, index) => {
    if (index % 1000 === 999) context.onProgress?.(index / paths.length);
    return legsOf(path).map((leg) =>
      legBetween(context, leg, solve(...leg.value), input, isOneLine(path.value)),
    );
  });
  const legs = legsByPath.flat();
  const beyond =
    crossingLat === undefined
      ? []
      : [quantity('beyondPercent', `Share beyond ${formatAngle(crossingLat, 'lat')}`, 'percent')];
  const duration = speedMps ? [DURATION] : [];
  const columns = [DISTANCE, ...AZIMUTHS, ...beyond, ...duration];
  const hasTotals = paths.length > 1 && legs.length > paths.length;
  const pathItems = (hasTotals ? members : []).flatMap(({ identity, value: path }, index): Item[] =>
    path.length > 1
      ? [
          {
            identity,
            row: totalOf(
              `${isOneLine(path) ? describePath(path) : path.map(nameOf).join('–')} in all`,
              legsByPath[index]!,
              speedMps,
            ),
          },
        ]
      : [],
  );
  const total = legs.length > 0 ? totalOf('Total', legs, speedMps) : undefined;
  const flown = new Set<Place>(paths.filter(isFlown).flat());
  const fixes = new Set<Place>(paths.filter(isOneLine).flat());
  const ifTracks = <More>(more: More): More | false => areLegsUnread(paths) && more;
  return {
    verdict: total ? undefined : 'Add a second waypoint to draw the route.',
    figures: [
      ...(total ? [] : [{ ...DISTANCE, value: 0, isUnread: true, isAdded: true }]),
      ...figuresOf(total, [
        { ...DISTANCE, label: legs.length > 1 ? 'Total distance' : 'Distance' },
        ...duration,
        ...(paths.length === 1 ? AZIMUTHS.map((each) => ({ ...each, ...ifTracks({ isUnread: true }) })) : []),
        ...beyond,
      ]),
      ...(legs.length > 1
        ? [{ ...figure('legCount', 'Legs', 'count', legs.length), ...ifTracks({ isUnread: true }) }]
        : []),
    ],
    tables: [
      {
        id: 'legs',
        title: 'Legs',
        columns: [nameQuantity('Leg'), ...columns],
        ...rowsOf(legs),
        ...ifTracks({ bulky: true }),
      },
      { id: 'paths', title: 'Paths', columns: [nameQuantity('Path'), ...columns], ...rowsOf(pathItems) },
      {
        id: 'points',
        title: 'Vertices and crossings',
        columns: POINT_COLUMNS,
        ...rowsOf(legs.flatMap((leg) => leg.points)),
        ...ifTracks({ bulky: crossingLat === undefined && input.crossingLon === undefined }),
      },
    ],
    features: [
      ...waypointsOf(paths).flatMap((waypoint) => {
        const recorded = flown.has(waypoint.value) && describeFix(waypoint.value);
        return placeFeature('waypoint', waypoint, {
          ...recorded,
          ...(fixes.has(waypoint.value) && IN_TRACK),
        });
      }),
      ...legs.flatMap((leg) => leg.features),
    ],
    warnings: summariseCases(
      legs.flatMap(({ row, warnings }) =>
        warnings.map((message) => ({ subject: String(row.name), message })),
      ),
      'leg',
    ),
  };
}
