// The part of a filter that is about a result's columns. It drops rows, and their features, after the run.
import { findFeatureColumns } from '../feature-cells.ts';
import type { Identity } from '../identity.ts';
import {
  identityAt,
  type Feature,
  type Findings,
  type Plot,
  type Quantity,
  type Row,
  type Table,
} from '../result.ts';
import { isSearch, type Clause } from './grammar.ts';
import { compileClause, findColumn, refuseColumn, type Tabular, type Test } from './match.ts';

/** Which rows and features of some findings pass. */
export interface Verdicts {
  /** By table's id, for those that a clause is about: the keys of the rows that fail. */
  readonly failedRows: ReadonlyMap<string, ReadonlySet<string>>;
  /** By key, for the rows of those tables. */
  readonly byKey: ReadonlyMap<string, boolean>;
  /** For clauses on a property that no table has, such as `role`. */
  readonly featureTests: readonly Test<Feature>[];
  /** For rows and features that no table's clause has judged. */
  readonly cellTests: readonly Test<Row>[];
  /** For each clause on the rows of members: the keys of the members that have a row which passes. */
  readonly passingMembers: readonly ReadonlySet<string>[];
  readonly doubts: readonly string[];
}

/** A satellite's name or height is not its station's. */
const SAME_KEY_OTHER_THING = ['name', 'lat', 'lon', 'heightM'];

function tabulateRows({ rows, columns }: Table): Tabular<Row> {
  return { items: rows, columns, readCell: (row, key) => row[key] };
}

/** Throws if no table, and no feature, has a condition's column. `others` are more columns to suggest then. */
export function judgeRows(
  findings: Findings,
  clauses: readonly Clause[],
  others: readonly Quantity[],
): Verdicts {
  const { tables, features } = findings;
  const doubts = new Set<string>();
  const featureTests: Test<Feature>[] = [];
  const cellTests: Test<Row>[] = [];
  const testsByClause = clauses.map((clause) => {
    const tests = tables.map((table) => compileClause(tabulateRows(table), clause, doubts));
    if (isSearch(clause)) return tests.some(Boolean) ? tests : tables.map(() => () => false);
    const holder = tests.findIndex(Boolean);
    if (holder >= 0) {
      // A row or feature that has the cell is judged by it, even if its table does not list that column.
      const [{ key }, test] = [findColumn(tables[holder]!.columns, clause.column)!, tests[holder]!];
      if (!SAME_KEY_OTHER_THING.includes(key)) cellTests.push((row) => row[key] === undefined || test(row));
      return tests;
    }
    const columns = findFeatureColumns(findings);
    const readCell = ({ properties }: Feature, key: string): Row[string] | undefined => properties[key];
    const test = compileClause({ items: features, columns, readCell }, clause, doubts);
    featureTests.push(test ?? refuseColumn(clause.column, [...columns, ...others]));
    return tests;
  });

  const [failedRows, byKey] = [new Map<string, Set<string>>(), new Map<string, boolean>()];
  const passingByTable = tables.map((table, at) => {
    const tests = testsByClause.flatMap((each) => each[at] ?? []);
    if (tests.length === 0) return undefined;
    const [failed, members] = [new Set<string>(), new Set<string>()];
    table.rows.forEach((row, index) => {
      const [{ key, member }, passes] = [identityAt(table, index), tests.every((test) => test(row))];
      byKey.set(key, passes && byKey.get(key) !== false);
      if (!passes) failed.add(key);
      else if (member) members.add(member);
    });
    failedRows.set(table.id, failed);
    return table.identities?.some(({ member }) => member) ? members : undefined;
  });
  const passingMembers = testsByClause.flatMap((tests) => {
    const sets = passingByTable.flatMap((members, at) => (tests[at] && members ? [members] : []));
    return sets.length > 0 ? [new Set(sets.flatMap((members) => [...members]))] : [];
  });
  return { failedRows, byKey, featureTests, cellTests, passingMembers, doubts: [...doubts] };
}

/** A part, such as a leg's vertex, goes with the nearest whole that was judged. */
export function passesByKey({ byKey }: Verdicts, key: string): boolean {
  for (let end = key.length; end > 0; end = key.lastIndexOf('/', end - 1)) {
    const verdict = byKey.get(key.slice(0, end));
    if (verdict !== undefined) return verdict;
  }
  return true;
}

export function keepRows(table: Table, isKept: (identity: Identity, row: Row) => boolean): Table {
  const kept = [...table.rows.keys()].filter((index) => isKept(identityAt(table, index), table.rows[index]!));
  const rows = kept.map((index) => table.rows[index]!);
  const { identities } = table;
  return identities
    ? { ...table, rows, identities: kept.map((index) => identities[index]!) }
    : { ...table, rows };
}

/** A line through the points that are left would be another line, so only separate marks are dropped. */
function keepMarks(plot: Plot, verdicts: Verdicts): Plot {
  const series = plot.series.map((each) => {
    if (each.mark !== 'dots' && each.mark !== 'labels') return each;
    const parts = each.parts.map((part) => part.filter(({ key }) => !key || passesByKey(verdicts, key)));
    return { ...each, parts };
  });
  return { ...plot, series };
}

/** A table stays even if it has no row left, so that its columns can still be seen. */
export function keepPassing<Found extends Findings>(findings: Found, verdicts: Verdicts): Found {
  const { failedRows, byKey, featureTests, cellTests } = verdicts;
  const isKept = ({ key }: Identity, cells: Row): boolean =>
    byKey.get(key) ?? (passesByKey(verdicts, key) && cellTests.every((passes) => passes(cells)));
  const features = findings.features.filter(
    (feature) =>
      isKept(feature.identity, feature.properties) && featureTests.every((passes) => passes(feature)),
  );
  const nameAll = (some: readonly Feature[]): Set<string> =>
    new Set(some.map(({ properties }) => properties.name));
  const [named, stillNamed] = [nameAll(findings.features), nameAll(features)];
  return {
    ...findings,
    tables: findings.tables.map((table) => {
      const failed = failedRows.get(table.id);
      return keepRows(table, failed ? ({ key }) => !failed.has(key) : isKept);
    }),
    features,
    plots: findings.plots.map((plot) => keepMarks(plot, verdicts)),
    // A line of sight has the name of the satellite that it ends at.
    spaceLines: findings.spaceLines.filter(({ name }) => stillNamed.has(name) || !named.has(name)),
  };
}
