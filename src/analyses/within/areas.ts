// The areas of one run, ready to be searched.
import { InputError, quoted } from '../../base/input-error.ts';
import { parseFilter, isSearch } from '../../engine/filter/grammar.ts';
import { compileClause, describeUnknownColumn, findColumn } from '../../engine/filter/match.ts';
import { readCellNumber } from '../../engine/filter/operands.ts';
import { tabulateRecords } from '../../engine/filter/records.ts';
import { identify, type Identity } from '../../engine/identity.ts';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { boxTree, visitMeeting, type Box } from '../../shapes/boxes.ts';
import { IndexedRegion, ON_EDGE_DEG, padBox } from '../../shapes/locate.ts';
import { isRegion } from '../../shapes/planar.ts';
import { summariseCases, type Case } from '../../text/cases.ts';
import type { Cell } from '../../text/display.ts';
import type { AreaRecord, WithinInput } from './input.ts';
import { identifyRecord, repairGeometry } from './records.ts';

export interface Area {
  readonly identity: Identity;
  readonly name: string;
  readonly region: IndexedRegion;
  /** How far its true edge may be from the drawn one. Both are 0 for a user's own region. */
  readonly toleranceM: number;
  readonly toleranceDeg: number;
  /** In the column that `highest` names. */
  readonly value: number | undefined;
}

export interface Areas {
  readonly list: readonly Area[];
  readonly greatestToleranceDeg: number;
  readonly warnings: readonly string[];
  /** Those whose boxes meet any of these. They come in order of name, so that the order given changes nothing. */
  findNear(boxes: readonly Box[]): Area[];
}

function testRecords(
  { areas, areasWhere }: WithinInput,
  doubts: Set<string>,
): (record: AreaRecord) => boolean {
  const records = tabulateRecords([areas], true);
  const tests = parseFilter(areasWhere).map((clause) => {
    const test = compileClause(records, clause, doubts);
    if (test || isSearch(clause) || areas.length === 0) return test ?? (() => false);
    throw new InputError(describeUnknownColumn(clause.column, records.columns), { fields: ['areasWhere'] });
  });
  return (record) => tests.every((passes) => passes(record));
}

function createValueReader({
  areas,
  highest,
}: WithinInput): (record: AreaRecord, name: string) => number | undefined {
  if (highest === undefined || areas.length === 0) return () => undefined;
  const { columns, readCell } = tabulateRecords([areas], false);
  const column = findColumn(columns, highest);
  if (!column) {
    const sentence =
      columns.length > 0
        ? describeUnknownColumn(highest, columns)
        : `The areas have no columns, so no ${quoted(highest)}. Leave that out.`;
    throw new InputError(sentence, { fields: ['highest'] });
  }
  return (record, name) => {
    const cell = readCell(record, column.key) ?? '';
    const value = readCellNumber(cell);
    if (value !== undefined || cell === '') return value;
    throw new InputError(
      `${name} has ${quoted(cell)} in ${quoted(highest)}, which is no number. Choose a column of numbers.`,
      { fields: ['highest'] },
    );
  };
}

/** The regions of these roles show what is not covered. */
const UNCOVERED_ROLES: readonly unknown[] = ['smooth-coverage', 'outside', 'beyond-reach'];

/** A whole result holds regions of several roles, and a comparison's of two Earths, which seldom belong together. */
function judgeRoles<Kept extends { record: AreaRecord }>(
  kept: readonly Kept[],
): { covering: readonly Kept[]; warnings: string[] } {
  const read = ({ record }: Kept, key: string): Cell | undefined =>
    record.toleranceM ? record.properties?.[key] : undefined;
  const listDistinct = (some: readonly Kept[], key: string): Cell[] => [
    ...new Set(some.flatMap((each) => read(each, key) ?? [])),
  ];
  const roles = listDistinct(kept, 'role');
  const dropped = roles.every((role) => UNCOVERED_ROLES.includes(role))
    ? []
    : roles.filter((role) => UNCOVERED_ROLES.includes(role));
  const covering = kept.filter((each) => !dropped.includes(read(each, 'role')!));
  const warnings = ['role', 'earth'].flatMap((key) => {
    const values = listDistinct(covering, key);
    return values.length > 1
      ? `The areas are of more than one ${key} (${values.join(', ')}), and all of them count. To keep one, filter them, as in "${key} = ${values[0]}".`
      : [];
  });
  return {
    covering,
    warnings: [
      ...dropped.map(
        (role) => `Regions whose role is ${role} are no cover, so they are left out of the areas.`,
      ),
      ...warnings,
    ],
  };
}

export function prepareAreas(input: WithinInput, earth: Earth): Areas {
  const [doubts, repairs]: [Set<string>, Case[]] = [new Set(), []];
  const [passes, readValue] = [testRecords(input, doubts), createValueReader(input)];
  const kept = input.areas.flatMap((record, index) => (passes(record) ? { record, index } : []));
  if (input.areas.length > 0 && kept.length === 0)
    throw new InputError(`No area passes the filter ${quoted(input.areasWhere)}. Loosen it.`, {
      fields: ['areasWhere'],
    });
  const { covering, warnings } = judgeRoles(kept);
  const list = identify(covering, ({ record }) => identifyRecord(record)).flatMap(
    ({ identity, value: { record, index } }): Area | [] => {
      const name = record.name?.trim() || `Area ${index + 1}`;
      const geometry = repairGeometry(record.geometry, name, ['areas', index], repairs);
      if (!isRegion(geometry)) {
        repairs.push({ subject: name, message: `${name} is no polygon, so it is left out of the areas.` });
        return [];
      }
      const { toleranceM = 0 } = record;
      return {
        // The prefix tells an area from the same shape as a member. A computed area's columns are not copied.
        identity: {
          key: `area ${identity.key}`,
          columns: toleranceM > 0 && record.properties?.role ? undefined : identity.columns,
        },
        name,
        region: new IndexedRegion(geometry),
        toleranceM,
        toleranceDeg: (DEGREES_PER_RADIAN * toleranceM) / meanRadiusM(earth),
        value: readValue(record, name),
      };
    },
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  const byName = list.toSorted((a, b) => compare(a.name, b.name) || compare(a.identity.key, b.identity.key));
  const tree = boxTree(byName.map(({ region }, rank) => ({ ...padBox(region.box, ON_EDGE_DEG), rank })));
  return {
    list,
    greatestToleranceDeg: list.reduce((most, { toleranceDeg }) => Math.max(most, toleranceDeg), 0),
    warnings: [...warnings, ...doubts, ...summariseCases(repairs, 'area')],
    findNear(boxes) {
      const ranks: number[] = [];
      for (const box of boxes) visitMeeting(tree, box, ({ rank }) => ranks.push(rank));
      return (boxes.length > 1 ? [...new Set(ranks)] : ranks)
        .sort((a, b) => a - b)
        .map((rank) => byName[rank]!);
    },
  };
}
