// What several radars cover together: once, twice and more, and what each of them alone covers.
import type { Context } from '../../engine/analysis.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  feature,
  figure,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  withExplanation,
  type Feature,
  type Item,
  type Part,
  type Quantity,
} from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { regionAreaM2 } from '../../shapes/geometry.ts';
import { countCover } from '../../shapes/overlay.ts';
import { shareOut } from '../../shapes/share-out.ts';
import type { Height } from '../../terrain/ground-model.ts';
import { altitudeCells, identifyAltitude, labelAltitude } from './altitudes.ts';
import { altitudeColumns, type Contour } from './coverage.ts';
import type { Role } from './roles.ts';

const added = (column: Quantity): Quantity => ({ ...column, isAdded: true });

/** The last stands for that many or more. */
const COUNTS = [
  { words: 'One radar', column: added(quantity('singleAreaM2', 'Seen by one', 'area')) },
  { words: 'Two radars', column: added(quantity('doubleAreaM2', 'Seen by two', 'area')) },
  { words: 'Three or more radars', column: added(quantity('tripleAreaM2', 'Seen by three or more', 'area')) },
];
const JOINT = [{ ...AREA, label: 'Joint area' }, quantity('overlapAreaM2', 'Seen by two or more', 'area')];
const SOLE = withExplanation(
  quantity('soleAreaM2', 'Seen by it alone', 'area'),
  'The coverage that would go if this one radar were lost.',
);

interface Joint extends Item {
  readonly features: Feature<Role>[];
  readonly contributions: Item[];
}

function joinContours(earth: Earth, contours: readonly Contour[], altitude: Height): Joint {
  const regions = contours.map(({ region }) => region);
  const findCovered = countCover(regions, COUNTS.length);
  const [union, overlap] = [findCovered(1, Infinity), findCovered(2, Infinity)];
  const [label, cells] = [labelAltitude(altitude), altitudeCells(altitude)];
  const identity = { key: `joint ${identifyAltitude(altitude)}` };
  const counts = COUNTS.map(({ words, column }, index) => {
    const [radarCount, orMore] = [index + 1, index === COUNTS.length - 1];
    const region = findCovered(radarCount, orMore ? Infinity : radarCount);
    const areaM2 = regionAreaM2(earth, region);
    const row = { name: `${words}, ${label}`, label, ...cells, radarCount, areaM2 };
    return { identity: { key: `${identity.key}/${radarCount}` }, row, region, column };
  });
  const row = {
    name: `Joint coverage, ${label}`,
    ...cells,
    areaM2: regionAreaM2(earth, union),
    overlapAreaM2: regionAreaM2(earth, overlap),
    ...Object.fromEntries(counts.map((count) => [count.column.key, count.row.areaM2])),
  };
  const overlapRow = {
    name: `Two or more, ${label}`,
    ...cells,
    count: 2,
    orMore: true,
    areaM2: row.overlapAreaM2,
  };
  const contributions = shareOut(counts[0]!.region, regions).map((sole, index) => {
    const { identity: own, radarName, areaM2 } = contours[index]!;
    const soleAreaM2 = regionAreaM2(earth, sole);
    const solePercent = areaM2 > 0 ? Math.min(100, (100 * soleAreaM2) / areaM2) : null;
    return { identity: own, row: { name: radarName, soleAreaM2, solePercent, ...cells } };
  });
  const features = [
    ...feature('union', { identity, row: { name: row.name, label, ...cells, areaM2: row.areaM2 } }, union),
    ...feature('overlap', { identity, row: overlapRow }, overlap),
    ...counts.flatMap((count) => feature('radar-count', count, count.region)),
  ];
  return { identity, row, features, contributions };
}

/** Each radar's contours are in the order of the altitudes. */
export function networkFindings(
  { earth, onProgress }: Context,
  byRadar: readonly (readonly Contour[])[],
  altitudes: readonly Height[],
): Part<Role> {
  const joints = altitudes.map((altitude, index) => {
    onProgress?.(index / altitudes.length);
    return joinContours(
      earth,
      byRadar.map((contours) => contours[index]!),
      altitude,
    );
  });
  const spareCount = joints[0]!.contributions.filter(({ row }) => row.soleAreaM2 === 0).length;
  return {
    verdict: `Together, at ${labelAltitude(altitudes[0]!)}`,
    figures: [
      ...figuresOf(joints[0]!.row, JOINT),
      withExplanation(
        figure('spareCount', 'Spare radars', 'count', spareCount),
        'These cover nothing alone. Any one could be lost and leave no new gap, though perhaps not two.',
      ),
    ],
    tables: [
      {
        id: 'joint',
        title: 'Joint coverage',
        columns: [nameQuantity('Altitude'), ...JOINT, ...COUNTS.map(({ column }) => column)],
        ...rowsOf(joints),
      },
      {
        id: 'contribution',
        title: 'What each radar adds',
        isAdded: true,
        columns: [
          nameQuantity('Radar'),
          SOLE,
          quantity('solePercent', 'Share of its coverage', 'percent'),
          ...altitudeColumns(altitudes),
        ],
        ...rowsOf(joints.flatMap(({ contributions }) => contributions)),
      },
    ],
    features: joints.flatMap(({ features }) => features),
  };
}
