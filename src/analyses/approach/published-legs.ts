// The legs of a published approach, with what is coded beside what this Earth gives.
import { greatest } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { identify } from '../../engine/identity.ts';
import {
  feature,
  figure,
  nameQuantity,
  quantity,
  rowsOf,
  withExplanation,
  type Figure,
  type NamedRow,
  type Part,
} from '../../engine/result.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { FlownLeg } from '../../procedures/fly.ts';
import { isReversal, startsAtFix, trueCourseDeg } from '../../procedures/leg.ts';
import type { Leg } from '../../procedures/procedure.ts';
import { lineGeometry, samplingFor } from '../../shapes/geometry.ts';
import { formatNumber } from '../../text/display.ts';
import { formatFeet, formatMiles } from './glide-path.ts';
import { limitText } from './limits.ts';
import { legKey, ROUTE_COLUMNS } from './published-fixes.ts';

/** Several times what rounding explains. Past these, a fix or a field is probably wrong. */
const MAX_COURSE_DIFFERENCE_DEG = 5;
const MAX_DISTANCE_DIFFERENCE_M = METRES_PER.nm;

/** The cells that are read again, among the others. */
type LegRow = NamedRow & {
  readonly courseDifferenceDeg: number | null;
  readonly distanceDifferenceM: number | null;
};

const COLUMNS = [
  nameQuantity('Leg'),
  ...ROUTE_COLUMNS,
  withExplanation(
    quantity('codedCourseDeg', 'Coded course', 'angle', 1),
    'As in the file, where it is nearly always magnetic.',
  ),
  withExplanation(
    quantity('codedTrueCourseDeg', 'Coded, true', 'angle', 1),
    'With the file’s own variation added.',
  ),
  quantity('courseDeg', 'Computed course', 'angle'),
  quantity('courseDifferenceDeg', 'Course difference', 'angle'),
  quantity('codedDistanceM', 'Coded distance', 'distance', 1),
  quantity('distanceM', 'Computed distance', 'distance'),
  quantity('distanceDifferenceM', 'Distance difference', 'distance'),
  quantity('legType', 'Type', 'text'),
  withExplanation(
    quantity('nominal', 'Nominal', 'text'),
    'Its shape depends on the aircraft and the wind, so only a typical one is drawn.',
  ),
  { ...quantity('drawn', 'Drawn', 'text'), alertIf: false },
  quantity('line', 'Line', 'text'),
];

/** What ends a leg that has no fix, by the second letter of its type. */
const OPEN_ENDS: Readonly<Record<string, string>> = {
  I: 'an intercept',
  M: 'vectors',
  D: 'a DME range',
  R: 'a radial',
};

function nameOfLeg({ coding, fixName, sequence }: Leg): string {
  if (!coding) return `Leg ${sequence || '?'}`;
  const { type, altitudeM } = coding;
  if (fixName)
    return `${type} ${isReversal(type) || type === 'IF' ? 'at' : startsAtFix(type) ? 'from' : 'to'} ${fixName}`;
  const end = type.endsWith('A') && altitudeM !== undefined ? formatFeet(altitudeM) : OPEN_ENDS[type[1]!];
  return end ? `${type} to ${end}` : type;
}

function rowOf({ leg, track, isNominal, courseDeg }: FlownLeg): LegRow {
  const { coding } = leg;
  const codedDeg = trueCourseDeg(coding?.course, leg.variationDeg);
  const [codedM, distanceM] = [coding?.distanceM, track?.lengthM];
  const isFixed = track !== undefined && !isNominal;
  return {
    name: nameOfLeg(leg) + (isNominal ? ' (nominal)' : ''),
    transition: leg.transition,
    segment: leg.segment,
    sequence: leg.sequence,
    legType: coding?.type ?? null,
    nominal: isNominal,
    drawn: track !== undefined,
    limit: limitText(coding ?? {}) || null,
    codedCourseDeg: coding?.course?.degrees ?? null,
    codedTrueCourseDeg: codedDeg ?? null,
    courseDeg: courseDeg ?? null,
    courseDifferenceDeg:
      courseDeg === undefined || codedDeg === undefined ? null : wrap180(courseDeg - codedDeg),
    codedDistanceM: codedM ?? null,
    distanceM: distanceM ?? null,
    distanceDifferenceM: isFixed && codedM !== undefined ? distanceM! - codedM : null,
    line: leg.line,
  };
}

function faultWarning({ leg, track, fault }: FlownLeg, source: string): string[] {
  const faults = leg.faults.length > 0 ? leg.faults : fault ? [fault] : [];
  if (faults.length === 0) return [];
  const outcome = track || (leg.coding?.type === 'IF' && leg.fix) ? '' : ' It is not drawn.';
  return [`Line ${leg.line} of ${source}, ${nameOfLeg(leg)}: ${faults.join('; ')}.${outcome}`];
}

function mismatchWarning(row: LegRow, source: string): string[] {
  const [offDeg, offM] = [Math.abs(row.courseDifferenceDeg ?? 0), Math.abs(row.distanceDifferenceM ?? 0)];
  const offs = [
    offDeg > MAX_COURSE_DIFFERENCE_DEG ? `${formatNumber(offDeg)}° from its coded course` : [],
    offM > MAX_DISTANCE_DIFFERENCE_M ? `${formatMiles(offM)} from its coded distance` : [],
  ].flat();
  return offs.length > 0
    ? [`Line ${row.line} of ${source}, ${row.name}, is ${offs.join(' and ')}. Check its fixes.`]
    : [];
}

function differenceFigures(rows: readonly LegRow[]): Figure[] {
  const worst = (key: 'courseDifferenceDeg' | 'distanceDifferenceM'): number =>
    greatest(rows.flatMap((row) => (row[key] === null ? [] : Math.abs(row[key]))));
  return [
    figure('greatestCourseDifferenceDeg', 'Courses within', 'angle', worst('courseDifferenceDeg')),
    figure('greatestDistanceDifferenceM', 'Distances within', 'distance', worst('distanceDifferenceM')),
  ]
    .filter(({ value }) => Number.isFinite(value))
    .map((each) =>
      withExplanation(each, 'The greatest difference of a computed leg from what is coded for it.'),
    );
}

export function legFindings(flown: readonly FlownLeg[], source: string, context: Context): Part<'leg'> {
  // An initial fix is a point, which is among the fixes.
  const legs = flown.filter(({ leg }) => leg.coding?.type !== 'IF');
  const items = identify(legs, ({ leg }) => ({ key: `leg ${legKey(leg)}` })).map(({ identity, value }) => ({
    identity,
    row: rowOf(value),
    track: value.track,
  }));
  const rows = items.map(({ row }) => row);
  return {
    figures: differenceFigures(rows),
    tables: [{ id: 'legs', title: 'Legs', columns: COLUMNS, ...rowsOf(items) }],
    features: items.flatMap(({ track, ...item }) =>
      feature(
        'leg',
        item,
        track &&
          lineGeometry(
            (fraction) => track.at(fraction * track.lengthM),
            samplingFor(context, track.lengthM, track.stretches),
          ),
      ),
    ),
    warnings: [
      ...flown.flatMap((each) => faultWarning(each, source)),
      ...rows.flatMap((row) => mismatchWarning(row, source)),
    ],
  };
}
