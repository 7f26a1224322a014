import { addColumns, columnNames, headingsIn } from '../engine/file-columns.ts';
import type { Row, Table } from '../engine/result.ts';
import { csvCell } from '../files/table/csv-cell.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import type { Comparison, Result } from '../scenario/analyse.ts';
import type { Cell } from '../text/display.ts';
import { briefInput } from './provenance.ts';
import { written, type Writer } from './writer.ts';

/** Spreadsheets refuse a longer cell. */
const LONGEST_CELL = 32_000;

/** Scripts count on where `earth` and `inputs` stand, so whatever was added to a table comes after them. */
interface Sheet {
  readonly id: string;
  readonly keys: readonly string[];
  readonly laterKeys: readonly string[];
  readonly rows: readonly Row[];
}

function sheetOf({ id, columns, rows }: Table): Sheet {
  const keysOf = (carried: boolean): string[] =>
    columns.filter(({ isCarried = false }) => isCarried === carried).map(({ key }) => key);
  return { id, rows, keys: keysOf(false), laterKeys: keysOf(true) };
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
  return { id: 'summary', keys: Object.keys(row), laterKeys: [], rows: [row] };
}

function sheetIn(result: Result, tableId: string | undefined): Sheet {
  const { tables, comparison } = result;
  const sheets = new Map([
    ...tables.map((table) => [table.id, () => sheetOf(table)] as const),
    ...(comparison ? [['comparison', () => comparisonSheet(comparison)] as const] : []),
    ['summary', () => summarySheet(result)],
  ]);
  const ids = [...sheets.keys()];
  const sheet = sheets.get(tableId ?? ids[0]!)?.();
  if (!sheet)
    throw new InputError(
      `There is no table ${quoted(tableId)} in this result. Choose one of ${ids.join(', ')}.`,
    );
  return sheet;
}

function lineOf(cells: readonly (Cell | undefined)[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

export function csvWriter(result: Result, tableId?: string): Writer {
  const sheet = sheetIn(result, tableId);
  const { keys, laterKeys } = sheet;
  const inputs = JSON.stringify(briefInput(result.input)).slice(0, LONGEST_CELL);
  const headingOf = (key: string): string => (key === 'inputs' ? 'file_inputs' : key);
  let count = 0;
  return {
    head: lineOf([...keys.map(headingOf), 'earth', 'inputs', ...laterKeys.map(headingOf)]),
    *body(part, skipped) {
      for (const row of (part === result ? sheet : sheetIn(part, tableId)).rows.slice(skipped))
        yield lineOf([
          ...keys.map((key) => row[key]),
          result.earth,
          count++ === 0 ? inputs : null,
          ...laterKeys.map((key) => row[key]),
        ]);
    },
    tail: '',
  };
}

/** A table at full precision, in metres and degrees. Two columns record the Earth and, once, the inputs. */
export function toCsv(result: Result, tableId?: string): string {
  return [...written(csvWriter(result, tableId), [result])].join('');
}
