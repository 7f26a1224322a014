import { partOf, stretchOf, type Identity } from '../../engine/identity.ts';
import { AREA } from '../../engine/quantities.ts';
import {
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  withExplanation,
  type Feature,
  type NamedRow,
  type Quantity,
  type Table,
} from '../../engine/result.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import type { Area } from './areas.ts';
import type { Cover, Form } from './cover.ts';

export type Role = 'inside' | 'outside';

export interface Judged {
  readonly identity: Identity;
  readonly name: string;
  readonly cover: Cover;
  /** Where it is drawn, if it is a point. */
  readonly at: LatLon | undefined;
}

const LENGTH = quantity('lengthM', 'Length', 'distance', 1);

/** The whole of a member, and its part that is inside. */
export const SIZES = {
  line: [LENGTH, quantity('insideM', 'Length inside', 'distance', 1)],
  region: [AREA, quantity('insideM2', 'Area inside', 'area')],
} as const;
export const SHARE = quantity('insidePercent', 'Share inside', 'percent', 1);
const NEAR_EDGE: Quantity = {
  ...withExplanation(
    quantity('nearEdge', 'Near an edge', 'text'),
    'It is within the drawing tolerance of a computed or built-in edge, so the true edge could pass on its other side.',
  ),
  alertIf: true,
};

/** If more areas than this are empty, those that hold something get a table of their own. */
const MAX_LISTED_EMPTY = 10;

/** The forms and options of one run, which decide its columns. */
export interface Traits {
  readonly forms: readonly Form[];
  readonly highest: Quantity | undefined;
  readonly flagsEdges: boolean;
}

function listSized({ forms }: Traits): (keyof typeof SIZES)[] {
  return forms.filter((form) => form !== 'point');
}

function joinNames(areas: readonly Area[]): string | null {
  if (areas.length < 2) return areas[0]?.name ?? null;
  const names = areas.map(({ name }) => name);
  return names.join(names.some((name) => name.includes(',')) ? '; ' : ', ');
}

export function findHighest({ holders }: Cover): number | null {
  let highest: number | null = null;
  for (const { value } of holders)
    if (value !== undefined && (highest === null || value > highest)) highest = value;
  return highest;
}

function describeMember(
  { name, cover }: Judged,
  traits: Traits,
  sized: readonly (keyof typeof SIZES)[],
): NamedRow {
  const { form, size, insideSize, holders, side, doubtful } = cover;
  const row: NamedRow = {
    name,
    inside: side === 'inside',
    areaCount: holders.length,
    areas: joinNames(holders),
    highest: findHighest(cover),
  };
  if (traits.flagsEdges) row.nearEdge = form === 'point' ? doubtful !== undefined : null;
  for (const each of sized) {
    row[SIZES[each][0].key] = each === form ? size : null;
    row[SIZES[each][1].key] = each === form ? insideSize : null;
  }
  if (sized.length > 0) row.insidePercent = 100 * (insideSize / size);
  return row;
}

/** A part of a line or a region has its own length or area. */
function drawMember({ identity, name, cover, at }: Judged, row: NamedRow): Feature<Role>[] {
  const { form, size, insideSize, side, parts } = cover;
  if (form === 'point') return feature(side as Role, { identity, row }, pointGeometry(at!));
  const { inside, outside } = parts!;
  const { key } = SIZES[form][0];
  return [
    ...feature('outside', { identity, row: { name, [key]: size - insideSize } }, outside),
    ...feature(
      'inside',
      {
        identity,
        row: { name, [key]: insideSize, areaCount: row.areaCount!, areas: row.areas!, highest: row.highest! },
      },
      inside,
    ),
  ];
}

export function tabulateMembers(
  members: readonly Judged[],
  traits: Traits,
  isDrawn: boolean,
): { tables: Table[]; features: Feature<Role>[] } {
  const sized = listSized(traits);
  const rows = members.map((member) => describeMember(member, traits, sized));
  const columns = [
    nameQuantity('Member'),
    quantity('inside', sized.length > 0 ? 'Wholly inside' : 'Inside', 'text'),
    ...sized.flatMap((form) => SIZES[form]),
    ...(sized.length > 0 ? [SHARE] : []),
    quantity('areaCount', 'Areas', 'count'),
    ...(traits.highest ? [traits.highest] : []),
    ...(traits.flagsEdges ? [NEAR_EDGE] : []),
    quantity('areas', 'Held by', 'text'),
  ];
  return {
    tables: [
      { id: 'members', title: 'Members', columns, rows, identities: members.map(({ identity }) => identity) },
    ],
    features: isDrawn ? members.flatMap((member, index) => drawMember(member, rows[index]!)) : [],
  };
}

export function tabulateAreas(areas: readonly Area[], members: readonly Judged[], traits: Traits): Table[] {
  const totals = new Map(areas.map((area) => [area, { count: 0, point: 0, line: 0, region: 0 }]));
  const wholes = { point: 0, line: 0, region: 0 };
  for (const { cover } of members) {
    wholes[cover.form] += cover.size;
    cover.holders.forEach((area, index) => {
      const total = totals.get(area)!;
      total.count++;
      total[cover.form] += cover.heldSizes?.[index] ?? 1;
    });
  }
  const [sized, only] = [listSized(traits), traits.forms.length === 1 ? traits.forms[0] : undefined];
  const items = [...totals].map(([{ identity, name }, total]) => ({
    identity,
    row: {
      name,
      memberCount: total.count,
      ...Object.fromEntries(sized.map((form) => [SIZES[form][1].key, total[form]])),
      ...(only && { insidePercent: 100 * (total[only] / wholes[only]) }),
    },
    amount: only ? total[only] : total.count,
  }));
  const columns = [
    nameQuantity('Area'),
    quantity('memberCount', 'Members', 'count'),
    ...sized.map((form) => SIZES[form][1]),
    ...(only ? [SHARE] : []),
  ];
  const holding = items.filter(({ row }) => row.memberCount > 0).sort((a, b) => b.amount - a.amount);
  const whole: Table = { id: 'areas', title: 'Areas', columns, ...rowsOf(items) };
  if (items.length - holding.length <= MAX_LISTED_EMPTY) return [whole];
  return [
    { id: 'holding', title: 'Areas that hold any', excerptOf: 'areas', columns, ...rowsOf(holding) },
    { ...whole, title: 'All areas', bulky: true },
  ];
}

export function tabulateCrossings(members: readonly Judged[]): Table {
  const items = members
    .filter(({ cover }) => cover.crossings)
    .flatMap(({ identity, name, cover }) =>
      cover.crossings!.map(({ area, fromM, toM }) => ({
        identity: stretchOf(partOf(identity, area.identity.key), fromM, toM),
        row: { name, area: area.name, fromM, toM, crossedM: toM - fromM },
      })),
    );
  const columns = [
    quantity('area', 'Area', 'text'),
    nameQuantity('Line'),
    quantity('fromM', 'Entry', 'distance', 1),
    quantity('toM', 'Exit', 'distance', 1),
    quantity('crossedM', 'Length crossed', 'distance', 1),
  ];
  return { id: 'crossings', title: 'Crossings', columns, ...rowsOf(items) };
}
