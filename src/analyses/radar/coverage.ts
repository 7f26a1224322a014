import { least } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { partOf, type Identified } from '../../engine/identity.ts';
import { smoothDisc } from '../../engine/parts/radar.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Feature,
  type Item,
  type Part,
  type Row,
  type Table,
} from '../../engine/result.ts';
import type { Radar } from '../../radio/radar-horizon.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { formatLength } from '../../text/display.ts';
import type { RadarInput } from './input.ts';
import type { Role } from './roles.ts';
import type { Landscape } from '../../engine/parts/landscape.ts';

const SAME_RANGE_M = 1e-3;

export interface Contour extends Item {
  readonly altitudeM: number;
  readonly region: Region | undefined;
  readonly features: Feature<Role>[];
}

export function altitudeLabel(altitudeM: number): string {
  return formatLength(altitudeM, 'ft');
}

/** One radar's contours. With terrain, the smooth-Earth contour is kept beside each. */
export function contoursOf(
  context: Context,
  { identity: own, value: radar }: Identified<Radar>,
  altitudesM: readonly number[],
  input: RadarInput,
  landscape: Landscape | undefined,
): { contours: Contour[]; missingPercent?: number; warnings: string[] } {
  const shadowed = landscape?.coverage(altitudesM, (fraction) => context.onProgress?.(fraction));
  const contours = altitudesM.map((altitudeM, index): Contour => {
    const smooth = smoothDisc(context, radar, altitudeM, input);
    const label = altitudeLabel(altitudeM);
    const name = `${radar.name}, ${label}`;
    const identity = partOf(own, altitudeM);
    const smoothRow = {
      name,
      label,
      altitudeM,
      rangeM: smooth.outerM,
      innerRangeM: smooth.innerM,
      areaM2: smooth.areaM2,
    };
    const layer = shadowed?.layers[index];
    if (!layer)
      return {
        identity,
        altitudeM,
        region: smooth.region,
        row: smoothRow,
        features: feature('coverage', { identity, row: smoothRow }, smooth.region),
      };
    const areaM2 = regionAreaM2(context.earth, layer.region);
    const lostAreaM2 = Math.max(0, smooth.areaM2 - areaM2);
    const row = {
      ...smoothRow,
      rangeM: layer.rangeM,
      areaM2,
      lostAreaM2,
      lostPercent: smooth.areaM2 > 0 ? (100 * lostAreaM2) / smooth.areaM2 : 0,
      missingTerrainPercent: shadowed.missingPercent,
    };
    return {
      identity,
      altitudeM,
      region: layer.region,
      row,
      features: [
        ...feature('coverage', { identity, row }, layer.region),
        ...feature('smooth-coverage', { identity, row: smoothRow }, smooth.region),
      ],
    };
  });
  const unseen = contours
    .filter(({ region }) => !region)
    .map(({ altitudeM }) => `${radar.name} sees nothing at ${altitudeLabel(altitudeM)}.`);
  return {
    contours,
    missingPercent: shadowed?.missingPercent,
    warnings: [...(shadowed?.warnings ?? []), ...unseen],
  };
}

/** Says which altitudes would be seen farther out but for the maximum range. */
export function rangeCutSentence(
  contours: readonly Contour[],
  { maxRangeM }: RadarInput,
): string | undefined {
  if (maxRangeM === undefined) return undefined;
  const cut = contours.filter(({ row }) => Number(row.rangeM) >= maxRangeM - SAME_RANGE_M);
  if (cut.length === 0) return undefined;
  const lowestM = least(cut.map(({ altitudeM }) => altitudeM));
  const higher = cut.some(({ altitudeM }) => altitudeM > lowestM) ? ' and above' : '';
  return `Coverage at ${altitudeLabel(lowestM)}${higher} is cut by the maximum range of ${formatLength(maxRangeM)}`;
}

export function coverageTable(contours: readonly Contour[], hasTerrain: boolean): Table {
  const hasInnerRange = contours.some(({ row }) => row.innerRangeM !== 0);
  const columns = [
    nameQuantity('Contour'),
    quantity('rangeM', hasTerrain ? 'Greatest range' : 'Range', 'distance'),
    ...(hasInnerRange ? [quantity('innerRangeM', 'Inner range', 'distance')] : []),
    AREA,
    ...(hasTerrain
      ? [quantity('lostAreaM2', 'Area lost', 'area'), quantity('lostPercent', 'Share lost', 'percent')]
      : []),
    quantity('altitudeM', 'Altitude', 'altitude'),
  ];
  return { id: 'coverage', title: 'Coverage', columns, ...rowsOf(contours) };
}

/** At each altitude, what any radar covers, and what two or more do. */
export function jointCoverage(
  { earth }: Context,
  contours: readonly Contour[],
  altitudesM: readonly number[],
): Part<Role> {
  const joints = altitudesM.map((altitudeM) => {
    const regions = contours.filter((contour) => contour.altitudeM === altitudeM).map(({ region }) => region);
    const [union, overlap] = [coveredBy(regions), coveredBy(regions, 2)];
    const label = altitudeLabel(altitudeM);
    const row = {
      name: `Joint coverage, ${label}`,
      altitudeM,
      areaM2: regionAreaM2(earth, union),
      overlapAreaM2: regionAreaM2(earth, overlap),
    };
    const identity = { key: `joint ${altitudeM}` };
    const overlapRow = {
      name: `Two or more, ${label}`,
      altitudeM,
      count: 2,
      orMore: true,
      areaM2: row.overlapAreaM2,
    };
    const features = [
      ...feature('union', { identity, row: { name: row.name, label, altitudeM, areaM2: row.areaM2 } }, union),
      ...feature('overlap', { identity, row: overlapRow }, overlap),
    ];
    return { identity, row, features };
  });
  const columns = [
    { ...AREA, label: 'Joint area' },
    quantity('overlapAreaM2', 'Seen by two or more', 'area'),
  ];
  return {
    verdict: `Together, at ${altitudeLabel(altitudesM[0]!)}`,
    figures: columns.map((column) => ({ ...column, value: (joints[0]!.row as Row)[column.key]! })),
    tables: [
      {
        id: 'joint',
        title: 'Joint coverage',
        columns: [nameQuantity('Altitude'), ...columns],
        ...rowsOf(joints),
      },
    ],
    features: joints.flatMap(({ features }) => features),
  };
}
