import type { Context } from '../../engine/analysis.ts';
import { partOf } from '../../engine/identity.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Feature,
  type Item,
  type Quantity,
  type Table,
} from '../../engine/result.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import type { Region } from '../../shapes/planar.ts';
import type { Height } from '../../terrain/ground-model.ts';
import type { Radar } from '../../terrain/radar-horizon.ts';
import { formatLength } from '../../text/display.ts';
import { smoothDisc } from '../shared/radar/radar.ts';
import { altitudeCells, identifyAltitude, labelAltitude } from './altitudes.ts';
import type { RadarInput } from './input.ts';
import type { Installed } from './install.ts';
import type { Role } from './roles.ts';

const SAME_RANGE_M = 1e-3;

export interface Contour extends Item {
  readonly radarName: string;
  readonly altitude: Height;
  readonly region: Region | undefined;
  readonly areaM2: number;
  /** The radar's maximum range ends this contour before its horizon does. */
  readonly isCut: boolean;
  readonly features: Feature<Role>[];
}

/** An altitude above the ground is measured from the smooth Earth that the radar stands on. */
export function findAboveSeaM({ surfaceM = 0 }: Radar, { heightM, above }: Height): number {
  return above === 'ground' ? surfaceM + heightM : heightM;
}

/** One radar's contours. With loaded terrain, the smooth-Earth contour is kept beside each that is above sea level. */
export function contoursOf(
  context: Context,
  { identity: own, radar, limits, landscape }: Installed,
  altitudes: readonly Height[],
): { contours: Contour[]; missingPercent?: number; warnings: string[] } {
  const shadowed = landscape?.coverage(altitudes, context);
  const missingPercent = shadowed?.missingPercent;
  const contours = altitudes.map((altitude, index): Contour => {
    const label = labelAltitude(altitude);
    const identity = partOf(own, identifyAltitude(altitude));
    const heading = { name: `${radar.name}, ${label}`, label, ...altitudeCells(altitude) };
    const layer = shadowed?.layers[index];
    const hasSmooth = !layer || (missingPercent !== undefined && altitude.above === 'sea');
    const smooth = hasSmooth ? smoothDisc(context, radar, findAboveSeaM(radar, altitude), limits) : undefined;
    const smoothRow = smooth && {
      ...heading,
      rangeM: smooth.outerM,
      innerRangeM: smooth.innerM,
      areaM2: smooth.areaM2,
    };
    const { region } = layer ?? smooth!;
    const [rangeM, areaM2] = layer
      ? [layer.rangeM, regionAreaM2(context.earth, region)]
      : [smooth!.outerM, smooth!.areaM2];
    const lostAreaM2 = Math.max(0, (smooth?.areaM2 ?? 0) - areaM2);
    const row = {
      ...(smoothRow ?? heading),
      rangeM,
      areaM2,
      ...(missingPercent !== undefined && {
        lostAreaM2: smooth ? lostAreaM2 : null,
        lostPercent: smooth ? (smooth.areaM2 > 0 ? (100 * lostAreaM2) / smooth.areaM2 : 0) : null,
        missingTerrainPercent: missingPercent,
      }),
    };
    const features = [
      ...feature('coverage', { identity, row }, region),
      ...(layer && smoothRow ? feature('smooth-coverage', { identity, row: smoothRow }, smooth.region) : []),
    ];
    const isCut = rangeM >= (limits.maxRangeM ?? Infinity) - SAME_RANGE_M;
    return { identity, radarName: radar.name, altitude, region, areaM2, isCut, row, features };
  });
  const unseen = contours
    .filter(({ region }) => !region)
    .map(({ altitude }) => `${radar.name} sees nothing at ${labelAltitude(altitude)}.`);
  return { contours, missingPercent, warnings: [...(shadowed?.warnings ?? []), ...unseen] };
}

/** Says which altitudes would be seen farther out but for the maximum range. */
export function rangeCutSentence(
  contours: readonly Contour[],
  altitudes: readonly Height[],
  { maxRangeM, rangeColumn }: RadarInput,
): string | undefined {
  const cut = altitudes.filter((each) => contours.some(({ altitude, isCut }) => isCut && altitude === each));
  if (cut.length === 0) return undefined;
  const limit = rangeColumn
    ? 'a radar’s own maximum range'
    : `the maximum range of ${formatLength(maxRangeM!)}`;
  return `Coverage at ${labelAltitude(cut[0]!)}${cut.length > 1 ? ' and above' : ''} is cut by ${limit}`;
}

export function altitudeColumns(altitudes: readonly Height[]): Quantity[] {
  return altitudes.some(({ above }) => above === 'ground')
    ? [
        quantity('altitudeM', 'Altitude', 'feet'),
        { ...quantity('altitudeAbove', 'Above', 'text'), isAdded: true },
      ]
    : [quantity('altitudeM', 'Altitude', 'altitude')];
}

export function coverageTable(
  contours: readonly Contour[],
  altitudes: readonly Height[],
  isSmooth: boolean,
): Table {
  const hasInnerRange = contours.some(({ row }) => row.innerRangeM);
  const hasLosses = contours.some(({ row }) => typeof row.lostAreaM2 === 'number');
  const columns = [
    nameQuantity('Contour'),
    quantity('rangeM', isSmooth ? 'Range' : 'Greatest range', 'distance'),
    ...(hasInnerRange ? [quantity('innerRangeM', 'Inner range', 'distance')] : []),
    AREA,
    ...(hasLosses
      ? [quantity('lostAreaM2', 'Area lost', 'area'), quantity('lostPercent', 'Share lost', 'percent')]
      : []),
    ...altitudeColumns(altitudes),
  ];
  return { id: 'coverage', title: 'Coverage', columns, ...rowsOf(contours) };
}
