// Runs an analysis under a filter, so that its figures, tables and features are all about what passes.
import { sum } from '../base/lists.ts';
import type { Analysis } from '../engine/analysis.ts';
import { formatFilter, parseFilter } from '../engine/filter/grammar.ts';
import { filterRecords, findRecordColumns } from '../engine/filter/records.ts';
import { judgeRows, keepPassing, keepRows, passesByKey, type Verdicts } from '../engine/filter/rows.ts';
import { findLayerFields, nounOf, type Values } from '../engine/input/field.ts';
import { keepMembers, listIn, memberFields } from '../engine/members.ts';
import { gather, type Figure, type Findings, type Table } from '../engine/result.ts';
import { counted, formatNumber } from '../text/display.ts';
import type { Result } from './analyse.ts';

/** An input, and the second Earth's if that is another. */
export type Inputs = readonly Values[];

/** `key` is the same whenever the same records of the same inputs are run. It is empty for all of them. */
export type Run = (inputs: Inputs, key: string) => Promise<Result>;

export interface Filtering {
  readonly where: string;
  /** Of the members of its list, or else of the rows that the filter is about. */
  readonly keptCount: number;
  readonly totalCount: number;
}

export function countPassing({ keptCount, totalCount }: Filtering): string {
  return `${formatNumber(keptCount)} of ${formatNumber(totalCount)}`;
}

export function describeFiltering(filter: Filtering): string {
  return `Filtered to ${countPassing(filter)}: ${filter.where}`;
}

/** If no member passes, this many are run all the same, to learn the columns of the tables. */
const SAMPLE_COUNT = 2;

/** Its tables keep their columns, for the dock and for the heading of a CSV file. */
function emptyOut(result: Result, input: Values): Result {
  const { kind, earth, tables } = result;
  return {
    ...gather({ verdict: 'Nothing passes the filter.' }),
    tables: tables.map((table) => keepRows(table, () => false)),
    kind,
    earth,
    input,
  };
}

function countRows({ tables }: Findings): number {
  return sum(tables.map(({ rows }) => rows.length));
}

/** Whether a figure repeats a cell of a hidden row, and of no row that is shown. */
function isHeadlineHidden(whole: Findings, shown: Findings): boolean {
  const repeats = ({ tables }: Findings, { key, value }: Figure): boolean =>
    typeof value === 'number' && tables.some(({ rows }) => rows.some((row) => row[key] === value));
  return whole.figures.some((each) => repeats(whole, each) && !repeats(shown, each));
}

function hideFailing(result: Result, verdicts: Verdicts): Result {
  const { comparison } = result;
  const shown = keepPassing(result, verdicts);
  const hiddenCount = countRows(result) - countRows(shown);
  const text = `The filter hides ${counted(hiddenCount, 'row')}. Totals and curves still count what is hidden.`;
  const headline = isHeadlineHidden(result, shown) && {
    figures: [],
    verdict: 'The filter hides the row that the answer is about.',
  };
  return {
    ...shown,
    ...headline,
    notes: hiddenCount > 0 ? [{ text, level: 'fact' }, ...shown.notes] : shown.notes,
    // The first Earth decides, so that the rows of both stay in pairs.
    comparison: comparison && {
      ...keepPassing(comparison, verdicts),
      ...(headline && { ...headline, lead: undefined }),
      differences: comparison.differences.filter(({ rowKey }) =>
        rowKey === null ? !headline : passesByKey(verdicts, rowKey),
      ),
    },
  };
}

/** The members, if any were dropped. Otherwise the records of another list, or else the rows that were judged. */
function countKept(
  analysis: Analysis,
  all: Values,
  kept: Values,
  judged: readonly [Table, Table][],
): Omit<Filtering, 'where'> {
  const { members } = analysis;
  const countIn = (input: Values, keys: readonly string[]): number =>
    sum(keys.map((key) => (input[key] as unknown[]).length));
  const own = members ? memberFields(members) : [];
  const narrowed = Object.keys(all).filter((key) => all[key] !== kept[key]);
  const keys = countIn(kept, own) < countIn(all, own) ? own : narrowed;
  if (keys.length === 0 && judged.length > 0)
    return {
      keptCount: sum(judged.map(([, shown]) => shown.rows.length)),
      totalCount: sum(judged.map(([whole]) => whole.rows.length)),
    };
  const lists = keys.length > 0 ? keys : own;
  return lists.length > 0
    ? { keptCount: countIn(kept, lists), totalCount: countIn(all, lists) }
    : { keptCount: 1, totalCount: 1 };
}

/** A list such as the alternates can lose all its records while the run goes on. */
function describeEmptiedLists({ schema, members }: Analysis, all: Values, kept: Values): string[] {
  return findLayerFields(schema)
    .filter(([key]) => !(members && memberFields(members).includes(key)) && all[key] !== kept[key])
    .filter(([key]) => (kept[key] as unknown[]).length === 0)
    .map(([, field]) => `None of the ${nounOf(field)} passes the filter, so the answer leaves them out.`);
}

/**
 * Records that fail on their own columns are dropped before the run. If members then fail on the result's columns,
 * the rest are run again, so that totals and unions are theirs. The result's `input` holds the very records that pass.
 */
export async function runFiltered(
  analysis: Analysis,
  inputs: Inputs,
  where: string,
  run: Run,
): Promise<Result> {
  const { members } = analysis;
  const clauses = parseFilter(where);
  if (clauses.length === 0) return run(inputs, '');
  const countMembers = (input: Values): number => (members ? listIn(members, input).length : 1);
  const keep = (all: Inputs, isKept: (index: number) => boolean): Inputs =>
    all.map((input) => ({ ...input, ...keepMembers(members!, input, isKept) }));
  const totalCount = countMembers(inputs[0]!);

  const passed = inputs.map((input) => filterRecords(analysis, input, clauses));
  const { used, rest, doubts } = passed[0]!;
  let kept: Inputs = passed.map(({ input }) => input);
  const isEmpty = (): boolean => totalCount > 0 && countMembers(kept[0]!) === 0;
  let result = await (isEmpty()
    ? run(
        keep(inputs, (index) => index < SAMPLE_COUNT),
        ',sample',
      )
    : run(kept, kept[0] === inputs[0] ? '' : formatFilter(used)));

  const others = findRecordColumns(analysis, inputs[0]!);
  let verdicts = judgeRows(result, rest, others);
  const warnings = [...doubts, ...verdicts.doubts, ...describeEmptiedLists(analysis, inputs[0]!, kept[0]!)];
  if (totalCount > 1 && verdicts.passingMembers.length > 0 && !isEmpty()) {
    const passes = members!
      .of(kept[0]!)
      .map(({ identity }) => verdicts.passingMembers.every((keys) => keys.has(identity.key)));
    if (passes.includes(false)) kept = keep(kept, (index) => passes[index] ?? true);
    if (passes.includes(false) && !isEmpty()) {
      result = await run(kept, `,${formatFilter(clauses)}`);
      verdicts = judgeRows(result, rest, others);
    }
  }

  const shown = isEmpty()
    ? emptyOut(result, kept[0]!)
    : rest.length > 0
      ? hideFailing(result, verdicts)
      : result;
  const judged = result.tables.flatMap((table, at): [Table, Table][] =>
    verdicts.failedRows.has(table.id) ? [[table, shown.tables[at]!]] : [],
  );
  const counts = countKept(
    analysis,
    inputs[0]!,
    kept[0]!,
    countRows(shown) < countRows(result) ? judged : [],
  );
  return {
    ...shown,
    input: kept[0],
    warnings: [...warnings, ...shown.warnings],
    filter: { where, ...counts },
  };
}

/** Without the records that fail on their own columns. A list that would be empty is left for `runFiltered` to answer. */
export function dropFailingRecords(analysis: Analysis, input: Values, where: string): Values {
  const kept = filterRecords(analysis, input, parseFilter(where)).input;
  return analysis.members && listIn(analysis.members, kept).length > 0 ? kept : input;
}
