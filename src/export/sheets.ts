// A result's tables as CSV and xlsx both lay them out.
import { InputError, quoted } from '../base/input-error.ts';
import { addColumns, columnNames, headingsIn } from '../engine/file-columns.ts';
import type { Quantity, Row, Table } from '../engine/result.ts';
import type { Comparison, Result } from '../scenario/analyse.ts';
import type { Cell } from '../text/display.ts';
import { briefInput, partialMark } from './provenance.ts';
import { creditTerrain } from './terrain-credit.ts';

/** Spreadsheets refuse a longer cell. */
const LONGEST_CELL = 32_000;

/**
 * `keys` come before the columns `earth` and `inputs`, and `laterKeys` after them. Users' scripts rely on the
 * position of those two, so carried and newly added columns go in `laterKeys`.
 */
export interface Sheet {
  readonly id: string;
  readonly keys: readonly string[];
  readonly laterKeys: readonly string[];
  readonly rows: readonly Row[];
}

function sheetOf({ id, columns, rows }: Table): Sheet {
  const keysOf = (isWanted: (column: Quantity) => boolean | undefined): string[] =>
    columns.filter(isWanted).map(({ key }) => key);
  return {
    id,
    rows,
    keys: keysOf(({ isCarried, isAdded }) => !isCarried && !isAdded),
    laterKeys: [...keysOf(({ isCarried }) => isCarried), ...keysOf(({ isAdded }) => isAdded)],
  };
}

function comparisonSheet({ earth, differences, summary }: Comparison): Sheet {
  const keys = ['item', 'quantity', 'value', 'compareEarth', 'compareValue', 'difference'];
  const added = ['onlyOn', 'table', 'rowKey'];
  const all = [
    ...differences,
    ...summary.reversals.map((row) => ({ ...row, difference: null, onlyOn: undefined })),
  ];
  const names = columnNames(headingsIn(all.map(({ columns }) => columns)), [...keys, ...added]);
  const rows = all.map(({ item, key, first, second, difference, onlyOn = null, table, rowKey, columns }) => {
    const row = {
      item,
      quantity: key,
      value: first,
      compareEarth: earth,
      compareValue: second,
      difference,
      onlyOn,
      table,
      rowKey,
    };
    addColumns(row, columns, names);
    return row;
  });
  return { id: 'comparison', keys, laterKeys: [...added, ...names.values()], rows };
}

function summarySheet({ figures }: Result): Sheet {
  const row = Object.fromEntries(figures.map(({ key, value }) => [key, value]));
  const keysOf = (added: boolean): string[] => [
    ...new Set(figures.filter(({ isAdded = false }) => isAdded === added).map(({ key }) => key)),
  ];
  return { id: 'summary', keys: keysOf(false), laterKeys: keysOf(true), rows: [row] };
}

function sheetsOf(result: Result): Map<string, () => Sheet> {
  const { tables, comparison } = result;
  return new Map([
    ...tables.map((table) => [table.id, () => sheetOf(table)] as const),
    ...(comparison ? [['comparison', () => comparisonSheet(comparison)] as const] : []),
    ['summary', () => summarySheet(result)],
  ]);
}

export function sheetIds(result: Result): string[] {
  return [...sheetsOf(result).keys()];
}

/** With no `tableId`, the first table that is not marked `isAdded`. */
export function sheetIn(result: Result, tableId: string | undefined): Sheet {
  const ids = sheetIds(result);
  const usualId = ids.find((id) => !result.tables.some((table) => table.id === id && table.isAdded))!;
  const sheet = sheetsOf(result).get(tableId ?? usualId)?.();
  if (!sheet)
    throw new InputError(
      `There is no table ${quoted(tableId)} in this result. Choose one of ${ids.join(', ')}.`,
    );
  return sheet;
}

export interface Layout {
  readonly headings: readonly string[];
  /** The inputs are written on the first row that it is given, and no other. */
  cellsOf(row: Row): (Cell | undefined)[];
}

export function layoutOf(result: Result, { keys, laterKeys }: Sheet): Layout {
  const { earth, input } = result;
  // On every row, since rows are sorted and copied apart from each other.
  const mark = partialMark(result);
  const inputs = JSON.stringify({
    ...(result.filter && { where: result.filter.where }),
    ...creditTerrain(result),
    ...briefInput(input),
  }).slice(0, LONGEST_CELL);
  const headingOf = (key: string): string => (key === 'inputs' ? 'file_inputs' : key);
  let count = 0;
  return {
    headings: [...keys.map(headingOf), 'earth', 'inputs', ...laterKeys.map(headingOf), ...Object.keys(mark)],
    cellsOf(row) {
      const cells = keys.map((key) => row[key]);
      cells.push(earth, count++ === 0 ? inputs : null);
      for (const key of laterKeys) cells.push(row[key]);
      if (mark.partial) cells.push(mark.partial);
      return cells;
    },
  };
}
