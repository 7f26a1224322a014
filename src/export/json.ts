import type { Result } from '../scenario/analyse.ts';
import type { Findings } from '../engine/result.ts';
import { provenanceOf } from './provenance.ts';

function valuesOf({ verdict, figures, tables, polygons }: Findings): Record<string, unknown> {
  return {
    verdict,
    ...Object.fromEntries(figures.map(({ key, value }) => [key, value])),
    tables: Object.fromEntries(
      tables.map(({ id, columns, rows }) => [
        id,
        rows.map((row) => Object.fromEntries(columns.map(({ key }) => [key, row[key] ?? null]))),
      ]),
    ),
    polygons,
  };
}

/** A result's numbers as plain data: its figures by key, and its tables by id. */
export function toJson(result: Result): Record<string, unknown> {
  const { comparison, warnings } = result;
  const differences = comparison?.differences.map(({ item, key, first, second, difference }) => ({
    item,
    key,
    first,
    second,
    difference,
  }));
  return {
    ...provenanceOf(result),
    ...valuesOf(result),
    comparison: comparison && { earth: comparison.earth, ...valuesOf(comparison), differences },
    warnings,
  };
}
