import type { Difference, Reversal, Subject } from '../engine/compare.ts';
import type { Findings } from '../engine/result.ts';
import type { Comparison, Result } from '../scenario/analyse.ts';
import { summarySentence } from './differences.ts';
import { provenanceOf } from './provenance.ts';

function valuesOf({ verdict, figures, tables, data }: Findings): Record<string, unknown> {
  return {
    verdict,
    ...Object.fromEntries(figures.map(({ key, value }) => [key, value])),
    tables: Object.fromEntries(
      tables.map(({ id, columns, rows }) => [
        id,
        rows.map((row) => Object.fromEntries(columns.map(({ key }) => [key, row[key] ?? null]))),
      ]),
    ),
    ...data,
  };
}

function comparisonOf(comparison: Comparison): Record<string, unknown> {
  const entryOf = (row: Subject & Partial<Difference | Reversal>): object => {
    const { item, key, first, second, difference, onlyOn, table, rowKey, columns } = row as Difference;
    return { item, key, first, second, difference, onlyOn, table, rowKey, columns };
  };
  const { rowCount, differingCount, greatest, unpaired, reversals } = comparison.summary;
  return {
    earth: comparison.earth,
    summary: {
      text: summarySentence(comparison, 'km'),
      rowCount,
      differingCount,
      greatest: greatest.map(entryOf),
      unpaired: unpaired.map(entryOf),
      reversals: reversals.map(entryOf),
    },
    ...valuesOf(comparison),
    differences: comparison.differences.map(entryOf),
  };
}

/** A result's numbers as plain data: its figures by key, and its tables by id. */
export function toJson(result: Result): Record<string, unknown> {
  const { comparison, warnings, notes } = result;
  return {
    ...provenanceOf(result),
    ...valuesOf(result),
    comparison: comparison && comparisonOf(comparison),
    warnings,
    notes: notes.map(({ text }) => text),
  };
}
