// The sphere's errors between all pairs of some places, as in Volpe chapter 6.
import { InputError } from '../../base/input-error.ts';
import { greatest, sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { placeMembers, type Identified, type Identity } from '../../engine/identity.ts';
import {
  feature,
  figure,
  gather,
  nameQuantity,
  placeFeature,
  quantity,
  rowsOf,
  type Findings,
  type Item,
  type NamedRow,
  type Part,
  type Plot,
} from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { spread } from '../../geodesy/numeric.ts';
import { sphereSolver } from '../../geodesy/sphere.ts';
import { legName, type Place } from '../../places/place.ts';
import { geodesicCurve } from '../../shapes/geodesic.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import { bars } from '../shared/histogram.ts';
import type { AccuracyInput } from './input.ts';
import { METHODS, RADIUS_SAMPLES } from './radii.ts';

const WORST_ROUTES = 10;
const MAX_PLOTTED_PAIRS = 2000;
const HISTOGRAM_BARS = 40;

const ROUTE_COLUMNS = [
  nameQuantity('Route'),
  quantity('distanceM', 'Distance', 'distance', 0),
  quantity('errorM', 'Error', 'distance', 2),
  quantity('azimuthErrorDeg', 'Azimuth error', 'angle', 3),
];
const METHOD_COLUMNS = METHODS.map(({ key, title }) => quantity(`${key}ErrorPercent`, title, 'percent', 4));

type Role = 'waypoint' | 'leg';

interface Pair {
  readonly identity: Identity;
  readonly from: Place;
  readonly to: Place;
  readonly name: string;
  readonly distanceM: number;
  readonly azimuthErrorsDeg: readonly number[];
  /** Signed, one for each method (Volpe Eq. 131). */
  readonly errorsPercent: readonly number[];
}

function pairOf(earth: Earth, first: Identified<Place>, second: Identified<Place>): Pair {
  const [from, to] = [first.value, second.value];
  const unitSphere = sphereSolver(1);
  const truth = earth.inverse(from, to);
  const arc = unitSphere.inverse(from, to);
  const alongM = spread(0, arc.distanceM, RADIUS_SAMPLES - 1)
    .map(unitSphere.line(from, arc.azimuth1Deg))
    .map(({ lat, azimuthDeg }) => radiiOfCurvature(earth, lat, azimuthDeg).alongAzimuthM);
  return {
    // The same pair, whichever of its places is listed first.
    identity: { key: [first.identity.key, second.identity.key].sort().join(' ') },
    from,
    to,
    name: legName(from, to),
    distanceM: truth.distanceM,
    azimuthErrorsDeg: [arc.azimuth1Deg - truth.azimuth1Deg, arc.azimuth2Deg - truth.azimuth2Deg].map(
      (errorDeg) => Math.abs(wrap180(errorDeg)),
    ),
    errorsPercent: METHODS.map(
      (method) => 100 * ((arc.distanceM * method.radiusM(alongM, meanRadiusM(earth))) / truth.distanceM - 1),
    ),
  };
}

function plotsOf(pairs: readonly Pair[], azimuthErrorsDeg: readonly number[]): Plot[] {
  const shown = pairs.filter((_, index) => index % Math.ceil(pairs.length / MAX_PLOTTED_PAIRS) === 0);
  const widthDeg = Math.max(greatest(azimuthErrorsDeg), 1e-6) / (HISTOGRAM_BARS - 0.001);
  const counts = new Array<number>(HISTOGRAM_BARS).fill(0);
  for (const errorDeg of azimuthErrorsDeg) counts[Math.floor(errorDeg / widthDeg)]!++;
  return [
    {
      id: 'distance-errors',
      title: 'Distance error against path length',
      view: 'xy',
      x: { label: 'Path length', measure: 'distance' },
      y: { label: 'Error', measure: 'percent' },
      series: METHODS.slice(0, 4).map(({ title }, tone) => ({
        name: title,
        mark: 'dots',
        tone,
        parts: [
          shown.map((pair) => ({
            x: pair.distanceM,
            y: pair.errorsPercent[tone]!,
            key: pair.identity.key,
            name: pair.name,
          })),
        ],
      })),
    },
    {
      id: 'azimuth-errors',
      title: 'Azimuth errors',
      view: 'xy',
      x: { label: 'Error', measure: 'angle' },
      y: { label: 'Azimuths', measure: 'count' },
      series: [{ name: 'Azimuths', mark: 'bars', tone: 'main', parts: bars(counts, 0, widthDeg) }],
    },
  ];
}

/** Every pair of distinct places, or with a hub only the pairs that start there. */
function pairsOf(earth: Earth, members: readonly Identified<Place>[], hub: Place | undefined): Pair[] {
  const starts = hub ? placeMembers([hub]) : members;
  const pairs = starts.flatMap((from, index) =>
    members
      .slice(hub ? 0 : index + 1)
      .filter((to) => earth.inverse(from.value, to.value).distanceM > 1)
      .map((to) => pairOf(earth, from, to)),
  );
  if (pairs.length === 0) throw new InputError('The places are all the same. Give at least two that differ.');
  return pairs;
}

function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The mean and the worst errors: of each method in a table, and of the chosen one as figures. */
function statisticsPart(pairs: readonly Pair[], methodIndex: number): Part {
  const azimuthErrorsDeg = pairs.flatMap((pair) => pair.azimuthErrorsDeg);
  const rows = METHODS.map(({ title }, index) => {
    const sizesPercent = pairs.map((pair) => Math.abs(pair.errorsPercent[index]!));
    return { name: title, meanErrorPercent: mean(sizesPercent), maxErrorPercent: greatest(sizesPercent) };
  });
  const { meanErrorPercent, maxErrorPercent } = rows[methodIndex]!;
  return {
    figures: [
      figure('meanDistanceErrorPercent', 'Mean distance error', 'percent', meanErrorPercent, 3),
      figure('maxDistanceErrorPercent', 'Worst distance error', 'percent', maxErrorPercent, 3),
      figure('maxAzimuthErrorDeg', 'Worst azimuth error', 'angle', greatest(azimuthErrorsDeg), 3),
      figure('meanAzimuthErrorDeg', 'Mean azimuth error', 'angle', mean(azimuthErrorsDeg), 3),
    ],
    tables: [
      {
        id: 'methods',
        title: 'Distance error by radius',
        columns: [
          nameQuantity('Radius'),
          quantity('meanErrorPercent', 'Mean', 'percent', 4),
          quantity('maxErrorPercent', 'Worst', 'percent', 4),
        ],
        rows,
        identities: METHODS.map(({ key }) => ({ key })),
      },
    ],
    plots: plotsOf(pairs, azimuthErrorsDeg),
  };
}

function errorM({ distanceM, errorsPercent }: Pair, methodIndex: number): number {
  return (distanceM * errorsPercent[methodIndex]!) / 100;
}

function worstOf(pairs: readonly Pair[], methodIndex: number): Pair[] {
  // On a sphere the errors are only rounding, which must not decide the order.
  const sizeMm = (pair: Pair): number => Math.round(1000 * Math.abs(errorM(pair, methodIndex)));
  return pairs
    .toSorted((a, b) => sizeMm(b) - sizeMm(a) || (a.identity.key < b.identity.key ? -1 : 1))
    .slice(0, WORST_ROUTES);
}

/** The tables of the worst pairs and of all of them, and the worst as lines on the map. */
function routesPart(context: Context, pairs: readonly Pair[], methodIndex: number): Part<Role> {
  const worst = worstOf(pairs, methodIndex);
  const itemOf = (pair: Pair): Item<NamedRow> => ({
    identity: pair.identity,
    row: {
      name: pair.name,
      distanceM: pair.distanceM,
      errorM: errorM(pair, methodIndex),
      azimuthErrorDeg: greatest(pair.azimuthErrorsDeg),
      ...Object.fromEntries(METHOD_COLUMNS.map(({ key }, index) => [key, pair.errorsPercent[index]!])),
    },
  });
  return {
    tables: [
      {
        id: 'worst',
        title: 'Worst routes',
        columns: [...ROUTE_COLUMNS, METHOD_COLUMNS[methodIndex]!],
        ...rowsOf(worst.map(itemOf)),
        excerptOf: 'pairs',
      },
      {
        id: 'pairs',
        title: 'All pairs',
        columns: [...ROUTE_COLUMNS, ...METHOD_COLUMNS],
        ...rowsOf(pairs.map(itemOf)),
        bulky: true,
      },
    ],
    features: worst.flatMap((pair) => {
      const { curve } = geodesicCurve(context.earth, pair.from, pair.to);
      return feature('leg', itemOf(pair), lineGeometry(curve, samplingFor(context, pair.distanceM, 2)));
    }),
  };
}

export function allPairs({ places, hub, method }: AccuracyInput, context: Context): Findings<Role> {
  const { earth } = context;
  const members = placeMembers(places);
  const pairs = pairsOf(earth, members, hub);
  const methodIndex = METHODS.findIndex(({ key }) => key === method);
  return gather<Role>(
    {
      verdict: `A sphere against ${earth.name}, over ${pairs.length} pairs`,
      features: members.flatMap((each) => placeFeature('waypoint', each)),
      warnings:
        earth.flattening === 0
          ? [`${earth.name} is itself a sphere, so a sphere makes no error against it. Use wgs84.`]
          : [],
    },
    statisticsPart(pairs, methodIndex),
    routesPart(context, pairs, methodIndex),
  );
}
