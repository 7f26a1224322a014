import { defineAnalysis } from '../../engine/analysis.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  explained,
  feature,
  figure,
  figuresOf,
  gather,
  named,
  quantity,
  type Row,
} from '../../engine/result.ts';
import { pairs, sum } from '../../geodesy/numeric.ts';
import { legName, nameOf, type Place } from '../../places/place.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatAngle } from '../../text/display.ts';
import { command } from './command.ts';
import { editing } from './editing.ts';
import { routeSchema } from './input.ts';
import { legBetween, trackGapM, type Leg } from './leg.ts';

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
  screenToleranceM: ({ paths }) => (paths.length > NETWORK_PATHS ? NETWORK_TOLERANCE_M : undefined),
  isSlow: ({ paths }) => paths.length > 12 || paths.some((path) => path.length > 24),

  run(input, context) {
    const { paths, crossingLat } = input;
    const legsByPath = paths.map((path, index) => {
      if (index % 1000 === 999) context.onProgress?.(index / paths.length);
      return pairs(path).map(([from, to]) => legBetween(context, from, to, input));
    });
    const legs = legsByPath.flat();
    const waypoints = new Map<string, Place>(
      paths.flat().map((waypoint) => [`${waypoint.name} ${waypoint.lat} ${waypoint.lon}`, waypoint]),
    );
    const beyond =
      crossingLat === undefined
        ? []
        : [quantity('beyondPercent', `Share beyond ${formatAngle(crossingLat, 'lat')}`, 'percent')];
    const columns = [DISTANCE, ...AZIMUTHS, ...beyond];
    const pathRows =
      paths.length > 1 && legs.length > paths.length
        ? legsByPath.flatMap((own, index) =>
            own.length > 0 ? [totalOf(`${paths[index]!.map(nameOf).join('–')} in all`, own)] : [],
          )
        : [];
    const total = legs.length > 0 ? totalOf('Total', legs) : undefined;
    return gather({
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
        { id: 'legs', title: 'Legs', columns: [named('Leg'), ...columns], rows: legs.map((leg) => leg.row) },
        { id: 'paths', title: 'Paths', columns: [named('Path'), ...columns], rows: pathRows },
        {
          id: 'points',
          title: 'Vertices and crossings',
          columns: POINT_COLUMNS,
          rows: legs.flatMap((leg) => leg.pointRows),
        },
      ],
      features: [
        ...[...waypoints.values()].flatMap((waypoint) =>
          feature('waypoint', nameOf(waypoint), pointGeometry(waypoint)),
        ),
        ...legs.flatMap((leg) => leg.features),
      ],
      warnings: legs.flatMap((leg) => leg.warnings),
    });
  },

  contrast: ({ paths }, first, second) =>
    paths
      .flatMap(pairs)
      .slice(0, MOST_CONTRASTED_LEGS)
      .map(([from, to]) => ({
        item: legName(from, to),
        ...figure('trackGapM', 'Greatest gap between tracks', 'distance', trackGapM(first, second, from, to)),
      })),
});
