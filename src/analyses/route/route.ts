import { defineAnalysis } from '../../engine/analysis.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  explained,
  figure,
  figuresOf,
  gather,
  named,
  placeFeature,
  quantity,
  rowsOf,
  type Row,
} from '../../engine/result.ts';
import { sum } from '../../geodesy/numeric.ts';
import { nameOf } from '../../places/place.ts';
import { formatAngle, formatNumber } from '../../text/display.ts';
import { command } from './command.ts';
import { describePath, editing } from './editing.ts';
import { legsOf, pathMembers, waypointsOf } from './identities.ts';
import { routeSchema } from './input.ts';
import { legBetween, trackGapM, type Leg } from './leg.ts';
import type { Role } from './roles.ts';

const MOST_CONTRASTED_LEGS = 1000;
/** A network of more paths than this is drawn coarsely. Exports are always exact. */
const NETWORK_PATHS = 2000;
const NETWORK_TOLERANCE_M = 10_000;

const DISTANCE = quantity('distanceM', 'Distance', 'distance');
const AZIMUTHS = [
  explained(
    quantity('azimuth1Deg', 'First azimuth', 'angle'),
    'The true course on leaving. It changes along the way.',
  ),
  explained(quantity('azimuth2Deg', 'Last azimuth', 'angle'), 'The true course on arriving.'),
];
const POINT_COLUMNS = [
  named('Point'),
  LAT,
  LON,
  quantity('alongM', 'Along the leg', 'distance'),
  quantity('azimuthDeg', 'Azimuth', 'angle'),
];

function totalOf(name: string, legs: readonly Leg[]): Row {
  const distanceM = sum(legs.map((leg) => leg.distanceM));
  return {
    name,
    distanceM,
    azimuth1Deg: legs[0]!.azimuth1Deg,
    azimuth2Deg: legs.at(-1)!.azimuth2Deg,
    beyondPercent: distanceM > 0 ? (100 * sum(legs.map((leg) => leg.beyondM))) / distanceM : 0,
  };
}

export const analysis = defineAnalysis({
  schema: routeSchema,
  command,
  editing,
  members: {
    noun: 'path',
    field: 'paths',
    of: ({ paths }) =>
      pathMembers(paths).map(({ identity, value }) => ({ identity, name: describePath(value) })),
  },
  comparing: {
    subjects: ({ paths }) => ({ distanceM: paths.length > 1 ? 'these routes, in all,' : 'this route' }),
  },
  screenToleranceM: ({ paths }) => (paths.length > NETWORK_PATHS ? NETWORK_TOLERANCE_M : undefined),
  isSlow: ({ paths }) => paths.length > 12 || paths.some((path) => path.length > 24),

  run(input, context) {
    const { paths, crossingLat } = input;
    const members = pathMembers(paths);
    const legsByPath = members.map((path, index) => {
      if (index % 1000 === 999) context.onProgress?.(index / paths.length);
      return legsOf(path).map((leg) => legBetween(context, leg, input));
    });
    const legs = legsByPath.flat();
    const beyond =
      crossingLat === undefined
        ? []
        : [quantity('beyondPercent', `Share beyond ${formatAngle(crossingLat, 'lat')}`, 'percent')];
    const columns = [DISTANCE, ...AZIMUTHS, ...beyond];
    const pathItems =
      paths.length > 1 && legs.length > paths.length
        ? legsByPath.flatMap((own, index) =>
            own.length > 0
              ? [
                  {
                    identity: members[index]!.identity,
                    row: totalOf(`${paths[index]!.map(nameOf).join('–')} in all`, own),
                  },
                ]
              : [],
          )
        : [];
    const total = legs.length > 0 ? totalOf('Total', legs) : undefined;
    return gather<Role>({
      verdict: total ? undefined : 'Add a second waypoint to draw the route.',
      figures: [
        ...figuresOf(total, [
          { ...DISTANCE, label: legs.length > 1 ? 'Total distance' : 'Distance' },
          ...(paths.length === 1 ? AZIMUTHS : []),
          ...beyond,
        ]),
        ...(legs.length > 1 ? [figure('legCount', 'Legs', 'count', legs.length)] : []),
      ],
      tables: [
        { id: 'legs', title: 'Legs', columns: [named('Leg'), ...columns], ...rowsOf(legs) },
        { id: 'paths', title: 'Paths', columns: [named('Path'), ...columns], ...rowsOf(pathItems) },
        {
          id: 'points',
          title: 'Vertices and crossings',
          columns: POINT_COLUMNS,
          ...rowsOf(legs.flatMap((leg) => leg.points)),
        },
      ],
      features: [
        ...waypointsOf(paths).flatMap((waypoint) => placeFeature('waypoint', waypoint)),
        ...legs.flatMap((leg) => leg.features),
      ],
      warnings: legs.flatMap((leg) => leg.warnings),
    });
  },

  contrast({ paths }, first, second) {
    const legs = pathMembers(paths).flatMap(legsOf);
    const scope =
      legs.length > MOST_CONTRASTED_LEGS ? `, of the ${formatNumber(MOST_CONTRASTED_LEGS)} longest legs` : '';
    return legs
      .map((leg) => ({ ...leg, distanceM: first.inverse(...leg.value).distanceM }))
      .sort((a, b) => b.distanceM - a.distanceM)
      .slice(0, MOST_CONTRASTED_LEGS)
      .map(({ identity, value: [from, to] }) => ({
        table: 'legs',
        rowKey: identity.key,
        ...figure(
          'trackGapM',
          `Greatest gap between tracks${scope}`,
          'distance',
          trackGapM(first, second, from, to),
        ),
      }));
  },
});
