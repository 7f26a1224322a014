import { identify } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import { feature, nameQuantity, quantity, rowsOf, type Item, type Part } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { formatDms, formatLength, formatNumber } from '../../text/display.ts';
import { roundTowards } from '../../text/rounding.ts';
import { plumbLine, type GlidePath, type PathPoint } from './glide-path.ts';
import type { ApproachInput } from './input.ts';

export type Fix = PathPoint & {
  readonly name: string;
  readonly dms: string;
  readonly minimumM: number | null;
  readonly belowMinimum: boolean;
};

export const PATH_COLUMNS = [
  quantity('distanceM', 'Distance', 'distance', 2),
  quantity('altitudeM', 'Straight path', 'altitude'),
  quantity('baroAltitudeM', 'Barometric path', 'altitude'),
];

export const POSITION_COLUMNS = [
  { ...LAT, decimals: 6 },
  { ...LON, decimals: 6 },
];

/** How closely the position of a fix is found from its altitude. */
const SAME_ALTITUDE_M = 1e-6;

/** Negative below the minimum. */
export function marginOverM(altitudeM: number, minimumM: number): number {
  return Math.abs(altitudeM - minimumM) <= SAME_ALTITUDE_M ? 0 : altitudeM - minimumM;
}

/** The size of a margin or of a shortfall, in whole feet, unless that would make a real difference look like none. */
export function formatMargin(marginM: number): string {
  const feet = Math.abs(marginM) / METRES_PER.ft;
  if (feet > 0 && roundTowards(feet, 0, 'down') === 0) return 'less than 1 ft';
  return `${formatNumber(feet, 0, marginM < 0 ? 'up' : 'down')} ft`;
}

export function isBelow(altitudeM: number, minimumM: number | null): boolean {
  return minimumM !== null && marginOverM(altitudeM, minimumM) < 0;
}

export function isAbove(altitudeM: number, maximumM: number | null): boolean {
  return maximumM !== null && marginOverM(altitudeM, maximumM) > 0;
}

export function belowMinimumWarning(
  name: string,
  altitudeM: number,
  minimumM: number,
  noun = 'its minimum',
): string {
  return `At ${name} the path is ${formatMargin(altitudeM - minimumM)} below ${noun} of ${formatLength(minimumM, 'ft')}.`;
}

/** From the threshold outwards. */
export function fixesOn(path: GlidePath, given: ApproachInput['fixes']): Item<Fix>[] {
  return identify(given, ({ distanceM, altitudeM }) => ({
    key: distanceM === undefined ? `up ${altitudeM}` : `out ${distanceM}`,
  }))
    .map(({ identity, value: fix }) => {
      const point = path.at(fix.distanceM ?? path.distanceToM(fix.altitudeM!, fix.name));
      const minimumM = fix.minimumM ?? null;
      const dms = `${formatDms(point.lat, 'lat')} ${formatDms(point.lon, 'lon')}`;
      const belowMinimum = isBelow(point.altitudeM, minimumM);
      return { identity, row: { name: fix.name, ...point, dms, minimumM, belowMinimum } };
    })
    .sort((a, b) => a.row.distanceM - b.row.distanceM);
}

export function fixFindings(items: readonly Item<Fix>[]): Part<'fix'> {
  const fixes = items.map(({ row }) => row);
  const columns = [
    nameQuantity('Fix'),
    ...PATH_COLUMNS,
    ...(fixes.some(({ minimumM }) => minimumM !== null)
      ? [
          quantity('minimumM', 'Minimum', 'altitude'),
          { ...quantity('belowMinimum', 'Below it', 'text'), alertIf: true },
        ]
      : []),
    ...POSITION_COLUMNS,
    quantity('dms', 'Position', 'text'),
  ];
  return {
    tables: [{ id: 'fixes', title: 'Fixes', columns, ...rowsOf(items) }],
    features: items.flatMap((fix) => feature('fix', fix, pointGeometry(fix.row))),
    spaceLines: fixes.map((fix) => plumbLine(fix, fix.altitudeM)),
    warnings: fixes
      .filter(({ belowMinimum }) => belowMinimum)
      .map(({ name, minimumM, altitudeM }) => belowMinimumWarning(name, altitudeM, minimumM!)),
  };
}
