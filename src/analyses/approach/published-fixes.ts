// The fixes of a published approach: one row for each leg that names one, with its limits against our paths.
import { grouped } from '../../base/lists.ts';
import { identify } from '../../engine/identity.ts';
import {
  withExplanation,
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Item,
  type Part,
} from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { startsAtFix, type Limits } from '../../procedures/leg.ts';
import type { Leg } from '../../procedures/procedure.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { belowMinimumWarning, isAbove, isBelow, POSITION_COLUMNS } from './fixes.ts';
import type { GlidePath } from './glide-path.ts';
import { limitText } from './limits.ts';

export type PublishedFix = {
  readonly name: string;
  readonly transition: string;
  readonly segment: string;
  readonly sequence: number;
  readonly legType: string | null;
  readonly use: string | null;
  readonly lat: number;
  readonly lon: number;
  /** As coded. */
  readonly altitudeM: number | null;
  readonly limit: string | null;
  readonly minimumM: number | null;
  readonly maximumM: number | null;
  readonly glideSlopeM: number | null;
  readonly distanceM: number | null;
  readonly pathAltitudeM: number | null;
  readonly baroAltitudeM: number | null;
  readonly belowMinimum: boolean;
  readonly baroBelowMinimum: boolean;
  /** Null on a transition, which is flown below the extended glide path. */
  readonly aboveMaximum: boolean | null;
};

/** A fix's use, by its leg's coded role. */
const USES: Readonly<Record<string, string>> = {
  A: 'IAF',
  B: 'IF',
  C: 'IAF',
  D: 'IAF',
  I: 'IF',
  F: 'FAF',
  M: 'MAP',
};

export const ROUTE_COLUMNS = [
  quantity('transition', 'Transition', 'text'),
  quantity('segment', 'Segment', 'text'),
];

const COLUMNS = [
  nameQuantity('Fix'),
  ...ROUTE_COLUMNS,
  quantity('use', 'Use', 'text'),
  quantity('minimumM', 'Minimum', 'altitude'),
  quantity('maximumM', 'Maximum', 'altitude'),
  withExplanation(quantity('distanceM', 'Distance', 'distance', 2), 'Along the legs, to the threshold.'),
  quantity('pathAltitudeM', 'Straight path', 'altitude'),
  quantity('baroAltitudeM', 'Barometric path', 'altitude'),
  { ...quantity('belowMinimum', 'Straight is below', 'text'), alertIf: true },
  quantity('baroBelowMinimum', 'Barometric is below', 'text'),
  quantity('altitudeM', 'Coded altitude', 'altitude'),
  ...POSITION_COLUMNS,
  {
    ...withExplanation(
      quantity('glideSlopeM', 'Glide slope', 'altitude'),
      'The published altitude of the glide slope at the fix. The path is held against this, and not the minimum.',
    ),
    isAdded: true,
  },
  { ...quantity('aboveMaximum', 'Straight is above', 'text'), alertIf: true, isAdded: true },
];

/** The glide slope's altitude, the threshold's elevation and the crossing height are each coded to the nearest foot. */
const ON_GLIDE_SLOPE_M = 1.5 * METRES_PER.ft;

type Bounds = Pick<PublishedFix, 'minimumM' | 'maximumM'>;

/** What the path is held between: the limits, or the glide slope's own altitude where that is coded. */
export function boundsOf(
  { minimumM, maximumM, glideSlopeM }: Bounds & Pick<PublishedFix, 'glideSlopeM'>,
  pathM: number | undefined,
): Bounds {
  if (glideSlopeM === null) return { minimumM, maximumM };
  const slopeM =
    pathM !== undefined && Math.abs(pathM - glideSlopeM) <= ON_GLIDE_SLOPE_M ? pathM : glideSlopeM;
  return { minimumM: slopeM, maximumM: maximumM === null ? null : Math.max(maximumM, slopeM) };
}

export function legKey({ transition, sequence }: Leg): string {
  return `${transition}/${sequence}`;
}

/** At the runway, and at a missed approach point on a coded descent, the altitude is that of the path and no limit. */
export function limitsAt({ coding, role, fixName }: Leg): Limits {
  const isOnPath = role === 'M' && (coding?.descentDeg !== undefined || /^RW\d/.test(fixName ?? ''));
  return !coding || startsAtFix(coding.type) || isOnPath ? {} : coding;
}

function fixOf(leg: Leg, distanceM: number | undefined, path: GlidePath | undefined): PublishedFix {
  const { name, lat, lon } = leg.fix!;
  const limits = limitsAt(leg);
  const { minimumM = null, maximumM = null, glideSlopeM = null } = limits;
  const point = distanceM !== undefined && distanceM >= 0 ? path?.at(distanceM) : undefined;
  const bounds = boundsOf({ minimumM, maximumM, glideSlopeM }, point?.altitudeM);
  return {
    name,
    transition: leg.transition,
    segment: leg.segment,
    sequence: leg.sequence,
    legType: leg.coding?.type ?? null,
    use: USES[leg.role] ?? (leg.coding?.type.startsWith('H') ? 'hold' : null),
    lat,
    lon,
    altitudeM: leg.coding?.altitudeM ?? null,
    limit: limitText(limits) || null,
    minimumM,
    maximumM,
    glideSlopeM,
    distanceM: distanceM ?? null,
    pathAltitudeM: point?.altitudeM ?? null,
    baroAltitudeM: point?.baroAltitudeM ?? null,
    belowMinimum: point !== undefined && isBelow(point.altitudeM, bounds.minimumM),
    baroBelowMinimum: point !== undefined && isBelow(point.baroAltitudeM, bounds.minimumM),
    aboveMaximum:
      leg.segment === 'transition' ? null : point !== undefined && isAbove(point.altitudeM, bounds.maximumM),
  };
}

export function publishedFixes(
  legs: readonly Leg[],
  distancesM: ReadonlyMap<Leg, number>,
  path: GlidePath | undefined,
): Item<PublishedFix>[] {
  return identify(
    legs.filter(({ fix }) => fix),
    (leg) => ({ key: `fix ${legKey(leg)}` }),
  ).map(({ identity, value: leg }) => ({ identity, row: fixOf(leg, distancesM.get(leg), path) }));
}

/** Several legs can share a fix. Only one of them is labelled on the map, with the limits of them all. */
function mapLabels(fixes: readonly PublishedFix[]): Map<PublishedFix, string> {
  const rank = ({ belowMinimum, segment }: PublishedFix): number =>
    belowMinimum ? 0 : segment === 'final' ? 1 : 2;
  return new Map(
    grouped(fixes, ({ name, lat, lon }) => [name, lat, lon].join()).map((uses) => {
      const ranked = uses.toSorted((a, b) => rank(a) - rank(b));
      const limits = [...new Set(ranked.flatMap(({ limit }) => limit ?? []))];
      return [ranked[0]!, limits.length > 0 ? `${limits.join(' / ')} ft` : ''];
    }),
  );
}

export function publishedFixFindings(items: readonly Item<PublishedFix>[]): Part<'fix'> {
  const fixes = items.map(({ row }) => row);
  const labels = mapLabels(fixes.filter(({ name }) => !/^RW\d/.test(name)));
  return {
    tables: [{ id: 'fixes', title: 'Fixes', columns: COLUMNS, ...rowsOf(items) }],
    features: items
      // Fixes below their minima come last, so that they are drawn over other uses of the same fix.
      .toSorted((a, b) => Number(a.row.belowMinimum) - Number(b.row.belowMinimum))
      .flatMap(({ identity, row }) =>
        feature('fix', { identity, row: { ...row, label: labels.get(row) ?? null } }, pointGeometry(row)),
      ),
    warnings: fixes
      .filter(({ belowMinimum }) => belowMinimum)
      .map(({ name, minimumM, glideSlopeM, pathAltitudeM }) =>
        glideSlopeM === null
          ? belowMinimumWarning(name, pathAltitudeM!, minimumM!)
          : belowMinimumWarning(name, pathAltitudeM!, glideSlopeM, 'the glide slope’s altitude'),
      ),
  };
}
