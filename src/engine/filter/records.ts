// The part of a filter that is about a file's columns. It drops records from an input's lists, before the run.
import { memoisedWeakly } from '../../base/memoised.ts';
import type { Columns } from '../../places/columns.ts';
import type { PathPlace } from '../../places/place.ts';
import type { Cell } from '../../text/display.ts';
import type { Analysis } from '../analysis.ts';
import { isFromFile } from '../editing.ts';
import { columnNames, headingsIn } from '../file-columns.ts';
import { findLayerFields, type Values } from '../input/field.ts';
import { memberFields } from '../members.ts';
import { LAT, LON } from '../quantities.ts';
import { nameQuantity, quantity, type Quantity } from '../result.ts';
import type { Clause } from './grammar.ts';
import { compileClause, type Tabular, type Test } from './match.ts';

/** A place, a shape or a path. */
export type ListRecord = Partial<PathPlace> | PathPlace[];

const OWN_COLUMNS = [nameQuantity('Name'), LAT, LON, quantity('heightM', 'Height', 'height')];

/** Lists are never changed in place, and each keystroke of a filter would read all their headings again. */
const findHeadings = memoisedWeakly((list: readonly ListRecord[]) => headingsIn(list.map(readColumns)));

function readColumns(record: ListRecord): Columns | undefined {
  return Array.isArray(record) ? record[0]!.pathProperties : record.properties;
}

function isFileRecord(record: ListRecord): boolean {
  return !Array.isArray(record) && isFromFile(record);
}

/**
 * A file's columns go by their headings, and by the names that a result gives them. A record's own name and position
 * count only with `hasOwnCells`, since a lone station's `name` more likely means that of a satellite in its table.
 */
export function tabulateRecords(
  lists: readonly (readonly ListRecord[])[],
  hasOwnCells: boolean,
): Tabular<ListRecord> {
  const headings = new Set(lists.flatMap((list) => [...findHeadings(list)]));
  const ownColumns = hasOwnCells && !lists.some(([first]) => Array.isArray(first)) ? OWN_COLUMNS : [];
  const ownKeys = new Set(ownColumns.map(({ key }) => key));
  const headingByKey = new Map([...columnNames(headings)].map(([heading, key]) => [key, heading]));
  return {
    items: ([] as ListRecord[]).concat(...lists),
    columns: [...ownColumns, ...[...headingByKey].map(([key, heading]) => quantity(key, heading, 'text'))],
    readCell: (record, key) =>
      ownKeys.has(key)
        ? (record as Record<string, Cell>)[key]
        : readColumns(record)?.[headingByKey.get(key)!],
  };
}

/** The members' lists come first, and are filtered as one. */
function tabulateLists(
  { schema, members, editing }: Analysis,
  input: Values,
): [string[], Tabular<ListRecord>][] {
  const own = members ? memberFields(members) : [];
  const others = findLayerFields(schema).flatMap(([key]) => (own.includes(key) ? [] : [[key]]));
  return [own, ...others].map((keys) => {
    const lists = keys.map((key) => (input[key] ?? []) as ListRecord[]);
    const isList =
      editing.listPlaces !== undefined || lists.some((list) => list.length > 1 || list.some(isFileRecord));
    return [keys, tabulateRecords(lists, keys === own && isList)];
  });
}

export function findRecordColumns(analysis: Analysis, input: Values): Quantity[] {
  return tabulateLists(analysis, input).flatMap(([, { columns }]) => columns);
}

export interface FilteredRecords {
  /** A list that loses nothing is the same list. */
  readonly input: Values;
  readonly used: readonly Clause[];
  /** The clauses that are left for the result. */
  readonly rest: readonly Clause[];
  readonly doubts: readonly string[];
}

/** Each clause goes to the first list that it is about. */
export function filterRecords(
  analysis: Analysis,
  input: Values,
  clauses: readonly Clause[],
): FilteredRecords {
  const [patch, doubts]: [Values, Set<string>] = [{}, new Set()];
  let rest = clauses;
  for (const [keys, records] of clauses.length > 0 ? tabulateLists(analysis, input) : []) {
    const tests: Test<ListRecord>[] = [];
    rest = rest.filter((clause) => {
      const test = compileClause(records, clause, doubts);
      if (test) tests.push(test);
      return !test;
    });
    for (const key of tests.length > 0 ? keys : []) {
      const list = input[key] as ListRecord[];
      const kept = list.filter((record) => tests.every((passes) => passes(record)));
      if (kept.length < list.length) patch[key] = kept;
    }
  }
  return {
    input: Object.keys(patch).length > 0 ? { ...input, ...patch } : input,
    used: clauses.filter((clause) => !rest.includes(clause)),
    rest,
    doubts: [...doubts],
  };
}
