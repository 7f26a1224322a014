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
import { compileClause, refuseColumn, type Tabular, type Test } from './match.ts';

/** Which rows and features of some findings pass. */
export interface Verdicts {
  /** By table's id, for those that a clause is about: the keys of the rows that fail. */
  readonly failedRows: ReadonlyMap<string, ReadonlySet<string>>;
  /** By key, for the rows of those tables. */
  readonly byKey: ReadonlyMap<string, boolean>;
  /** For clauses on a property that no table has, such as `role`. */
  readonly featureTests: readonly Test<Feature>[];
  /** For each clause on the rows of members: the keys of the members that have a row which passes. */
  readonly passingMembers: readonly ReadonlySet<string>[];
  readonly doubts: readonly string[];
}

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
  const testsByClause = clauses.map((clause) => {
    const tests = tables.map((table) => compileClause(tabulateRows(table), clause, doubts));
    if (tests.some(Boolean)) return tests;
    if (isSearch(clause)) return tables.map(() => () => false);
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
  return { failedRows, byKey, featureTests, passingMembers, doubts: [...doubts] };
}

/** A part, such as a leg's vertex, goes with the nearest whole that was judged. */
export function passesByKey({ byKey }: Verdicts, key: string): boolean {
  for (let end = key.length; end > 0; end = key.lastIndexOf('/', end - 1)) {
    const verdict = byKey.get(key.slice(0, end));
    if (verdict !== undefined) return verdict;
  }
  return true;
}

export function keepRows(table: Table, isKept: Test<Identity>): Table {
  const kept = [...table.rows.keys()].filter((index) => isKept(identityAt(table, index)));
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
  const { failedRows, featureTests } = verdicts;
  const features = findings.features.filter(
    (feature) =>
      passesByKey(verdicts, feature.identity.key) && featureTests.every((passes) => passes(feature)),
  );
  const nameAll = (some: readonly Feature[]): Set<string> =>
    new Set(some.map(({ properties }) => properties.name));
  const [named, stillNamed] = [nameAll(findings.features), nameAll(features)];
  return {
    ...findings,
    tables: findings.tables.map((table) => {
      const failed = failedRows.get(table.id);
      return keepRows(table, ({ key }) => (failed ? !failed.has(key) : passesByKey(verdicts, key)));
    }),
    features,
    plots: findings.plots.map((plot) => keepMarks(plot, verdicts)),
    // A line of sight has the name of the satellite that it ends at.
    spaceLines: findings.spaceLines.filter(({ name }) => stillNamed.has(name) || !named.has(name)),
  };
}
