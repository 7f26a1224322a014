// The rhumb line beside each leg, and how much longer it is.
import { sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { partOf, type Identified } from '../../engine/identity.ts';
import {
  withExplanation,
  feature,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { rhumbDirect, rhumbInverse, type Rhumb } from '../../geodesy/rhumb.ts';
import { legName, type Place } from '../../places/place.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import type { Curve } from '../../shapes/sample.ts';
import { capitalised } from '../../text/display.ts';
import type { Role } from './roles.ts';

const COURSE = withExplanation(
  quantity('azimuthDeg', 'Rhumb course', 'angle'),
  'The true course, all the way.',
);
const EXTRA = [
  quantity('extraM', 'Rhumb line longer by', 'distance'),
  quantity('extraPercent', 'Longer by a share of', 'percent', 2),
];

function rhumbCurve(earth: Earth, from: LatLon, to: LatLon, { azimuthDeg, distanceM }: Rhumb): Curve {
  // From a pole it follows the other end's meridian.
  const start = Math.abs(from.lat) === 90 ? { lat: from.lat, lon: to.lon } : from;
  return (fraction) =>
    fraction === 0 ? from : fraction === 1 ? to : rhumbDirect(earth, start, azimuthDeg, fraction * distanceM);
}

function extraCells(rhumbM: number, geodesicM: number): { extraM: number; extraPercent: number } {
  // Along a meridian or the equator the two are one line, and differ only by rounding.
  const extraM = Math.max(0, rhumbM - geodesicM);
  return { extraM, extraPercent: geodesicM > 0 ? (100 * extraM) / geodesicM : 0 };
}

export function rhumbFindings(
  legs: readonly Identified<[Place, Place]>[],
  speedMps: number | undefined,
  context: Context,
): Part<Role> {
  const { earth } = context;
  const items = legs.map(({ identity, value: [from, to] }) => {
    const rhumb = rhumbInverse(earth, from, to);
    const geodesicM = earth.inverse(from, to).distanceM;
    const row = {
      name: `${legName(from, to)} rhumb line`,
      ...rhumb,
      ...extraCells(rhumb.distanceM, geodesicM),
      ...(speedMps && { durationS: rhumb.distanceM / speedMps }),
    };
    const geometry = lineGeometry(
      rhumbCurve(earth, from, to, rhumb),
      samplingFor(context, rhumb.distanceM, 2),
    );
    return { identity: partOf(identity, 'rhumb'), row, geodesicM, geometry };
  });
  const rhumbM = sum(items.map(({ row }) => row.distanceM));
  const total = {
    distanceM: rhumbM,
    azimuthDeg: items[0]?.row.azimuthDeg ?? null,
    ...extraCells(rhumbM, sum(items.map(({ geodesicM }) => geodesicM))),
  };
  const distance = quantity('distanceM', 'Rhumb line', 'distance');
  const duration = speedMps ? [quantity('durationS', 'Still-air time', 'duration')] : [];
  const figures = figuresOf(items.length > 0 ? total : undefined, [
    distance,
    ...EXTRA,
    ...(items.length === 1 ? [COURSE] : []),
  ]);
  return {
    figures: figures.map((figure) => ({ ...figure, key: `rhumb${capitalised(figure.key)}`, isAdded: true })),
    tables: [
      {
        id: 'rhumbs',
        title: 'Rhumb lines',
        columns: [nameQuantity('Leg'), distance, COURSE, ...EXTRA, ...duration],
        ...rowsOf(items),
      },
    ],
    features: items.flatMap((item) => feature('rhumb', item, item.geometry)),
  };
}
