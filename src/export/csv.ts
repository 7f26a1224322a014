import type { Table } from '../engine/result.ts';
import { csvCell } from '../files/table/csv-cell.ts';
import { InputError, quoted } from '../geodesy/input-error.ts';
import type { Result } from '../scenario/analyse.ts';
import { recordedInput } from './provenance.ts';

/** Spreadsheets refuse a longer cell. */
const LONGEST_CELL = 32_000;

/** Every table that a result can export: its own, its comparison, and its figures. */
function tablesOf(result: Result): Pick<Table, 'id' | 'columns' | 'rows'>[] {
  const textColumns = (keys: string[]): Table['columns'] =>
    keys.map((key) => ({ key, label: key, measure: 'text' }));
  const { comparison, figures } = result;
  const differences = comparison && {
    id: 'comparison',
    title: 'Comparison',
    columns: textColumns(['item', 'quantity', 'value', 'compareEarth', 'compareValue', 'difference']),
    rows: comparison.differences.map(({ item, key, first, second, difference }) => ({
      item,
      quantity: key,
      value: first,
      compareEarth: comparison.earth,
      compareValue: second,
      difference,
    })),
  };
  const summary = {
    id: 'summary',
    title: 'Summary',
    columns: textColumns(figures.map(({ key }) => key)),
    rows: [Object.fromEntries(figures.map(({ key, value }) => [key, value]))],
  };
  return [...result.tables, ...(differences ? [differences] : []), summary];
}

/** A table at full precision, in metres and degrees. The last columns record the Earth and, once, the inputs. */
export function toCsv(result: Result, tableId?: string): string {
  const tables = tablesOf(result);
  const table = tableId === undefined ? tables[0] : tables.find(({ id }) => id === tableId);
  if (!table)
    throw new InputError(
      `There is no table ${quoted(tableId)} in this result. Choose one of ${tables.map(({ id }) => id).join(', ')}.`,
    );
  const keys = table.columns.map(({ key }) => key);
  const inputs = JSON.stringify(recordedInput(result.input)).slice(0, LONGEST_CELL);
  const lines = [
    [...keys, 'earth', 'inputs'],
    ...table.rows.map((row, index) => [
      ...keys.map((key) => row[key]),
      result.earth,
      index === 0 ? inputs : null,
    ]),
  ];
  return lines.map((cells) => `${cells.map(csvCell).join(',')}\n`).join('');
}
