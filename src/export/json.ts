import type { Difference, Reversal, Subject } from '../engine/compare.ts';
import { pickCells, type Findings } from '../engine/result.ts';
import type { Comparison, Result } from '../scenario/analyse.ts';
import { leadSentence, summarySentence } from './differences.ts';
import { provenanceOf } from './provenance.ts';

const LONG_LIST = 100;

function valuesOf({ verdict, figures, tables, data }: Findings): Record<string, unknown> {
  return {
    verdict,
    ...Object.fromEntries(figures.map(({ key, value }) => [key, value])),
    tables: Object.fromEntries(
      tables.map(({ id, columns, rows }) => [id, rows.map((row) => pickCells(row, columns))]),
    ),
    ...data,
  };
}

/** Where the two Earths' lines are farthest apart: the point on the first's, and the point on the second's. */
function greatestGapOf({ gap }: Comparison): Record<string, unknown> | null {
  if (!gap) return null;
  const { gapM, from, to, alongM, name, role } = gap.greatest;
  return {
    distanceM: gapM,
    lat: from.lat,
    lon: from.lon,
    compareLat: to.lat,
    compareLon: to.lon,
    alongM,
    name,
    role,
  };
}

function comparisonOf(result: Result, comparison: Comparison): Record<string, unknown> {
  const entryOf = (row: Subject & Partial<Difference | Reversal>): object => {
    const { item, key, first, second, difference, onlyOn, table, rowKey, columns } = row as Difference;
    return { item, key, first, second, difference, onlyOn, table, rowKey, columns };
  };
  const { rowCount, differingCount, greatest, unpaired, reversals } = comparison.summary;
  return {
    earth: comparison.earth,
    sentence: leadSentence(result, 'km'),
    greatestGap: greatestGapOf(comparison),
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
    comparison: comparison && comparisonOf(result, comparison),
    warnings,
    notes: notes.map(({ text }) => text),
  };
}

function holdsLongList(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return (Array.isArray(value) && value.length > LONG_LIST) || Object.values(value).some(holdsLongList);
}

/** As it would stand at that depth. Nesting it in lists, and cutting those off, is quicker than adding the spaces. */
function stringifyAt(depth: number, value: unknown): string {
  let nested = value ?? null;
  for (let level = 0; level < depth; level++) nested = [nested];
  const text = JSON.stringify(nested, null, 2);
  return text.slice(depth * (depth + 3), text.length - depth * (depth + 1));
}

function* jsonPieces(value: unknown, depth: number): Generator<string> {
  if (!holdsLongList(value)) return yield stringifyAt(depth, value);
  const isList = Array.isArray(value);
  const newLine = `\n${'  '.repeat(depth)}`;
  let mark = isList ? '[' : '{';
  if (isList && value.length > LONG_LIST) {
    for (let start = 0; start < value.length; start += LONG_LIST, mark = ',')
      yield mark + stringifyAt(depth, value.slice(start, start + LONG_LIST)).slice(1, -`${newLine}]`.length);
  } else {
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined && !isList) continue;
      yield `${mark}${newLine}  ${isList ? '' : `${JSON.stringify(key)}: `}`;
      yield* jsonPieces(item, depth + 1);
      mark = ',';
    }
  }
  yield newLine + (isList ? ']' : '}');
}

/** Plain data as `JSON.stringify` indents it, but in pieces, since the whole can be longer than a string may be. */
export function* jsonText(value: unknown): Generator<string> {
  yield* jsonPieces(value, 0);
  yield '\n';
}
