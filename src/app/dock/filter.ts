// A filter is words, and conditions on columns, parted by commas: "goes, elevation > 10".
import { InputError, quoted } from '../../geodesy/input-error.ts';
import { fold } from '../../text/fold.ts';
import type { Column } from './sheet.ts';

type Test = (row: number) => boolean;

const CONDITION = /^([^<>=]+?)\s*(<=|>=|<|>|=)\s*(.*)$/;
const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+))\s*(.*)$/;
const THOUSANDS = /(?<=\d),(?=\d{3}(?!\d))/g;
const ORDERS: Record<string, (value: number, limit: number) => boolean> = {
  '<': (value, limit) => value < limit,
  '<=': (value, limit) => value <= limit,
  '>': (value, limit) => value > limit,
  '>=': (value, limit) => value >= limit,
};

/** Whether a number is shown as the typed one, with or without more decimals: 19.2 finds 19.25°E, and not 119.2. */
function showsNumber(word: string): ((column: Column, row: number, value: number) => boolean) | undefined {
  const [, digits, suffix = ''] = NUMBER.exec(word) ?? [];
  if (digits === undefined) return undefined;
  const size = Math.abs(Number(digits));
  const start = digits.replace(/^[-+]/, '').replace(/^\./, '0.');
  return (column, row, value) => {
    // Formatting is slow, and most cells are nowhere near.
    const isFar = !column.shownUnits && Math.abs(Math.abs(value) - size) > 1;
    if (isFar || (digits.startsWith('-') && value >= 0)) return false;
    const shown = fold(column.text(row)).replace(/^[-+]|,/g, '');
    return shown.startsWith(start) && shown.slice(start.length).includes(suffix);
  };
}

function wordTest(word: string, columns: readonly Column[]): Test {
  const isShown = showsNumber(word);
  return (row) =>
    columns.some((column) => {
      const value = column.value(row);
      if (value === null) return false;
      if (typeof value === 'boolean') return column.text(row).startsWith(word);
      if (typeof value === 'string' || column.isText) return fold(String(value)).includes(word);
      return isShown?.(column, row, value) ?? false;
    });
}

function columnNamed(name: string, columns: readonly Column[]): Column {
  const exact = columns.find(({ label }) => fold(label) === name);
  const found = exact ? [exact] : columns.filter(({ label }) => fold(label).includes(name));
  if (found.length === 1) return found[0]!;
  const choices = (found.length > 0 ? found : columns).slice(0, 12).map(({ label }) => label);
  throw new InputError(
    `${found.length > 0 ? 'Several columns are' : 'No column is'} called ${quoted(name)}. Choose one of ${choices.join(', ')}.`,
  );
}

/** The size of a typed unit in the column's own. A plain number is in the unit that is shown, if there is only one. */
function unitSize({ unit: own, shownUnits }: Column, typed: string): number | undefined {
  const sizes = [...(shownUnits ?? [])];
  if (typed === '') return sizes.length > 1 ? undefined : (sizes[0]?.[1] ?? 1);
  return typed === fold(own) ? 1 : sizes.find(([symbol]) => fold(symbol) === typed)?.[1];
}

function conditionTest(column: Column, operator: string, operand: string): Test {
  if (operand === '') return () => true;
  const isWording = (row: number): boolean => fold(column.text(row)) === operand;
  if (operator === '=' && (column.isText || !NUMBER.test(operand))) return isWording;
  const [, digits, unit = ''] = NUMBER.exec(operand) ?? [];
  const size = unitSize(column, unit);
  if (digits === undefined || size === undefined) {
    const [shown = column.unit, ...others] = column.shownUnits?.keys() ?? [];
    const mend =
      others.length > 0
        ? `a number with one of ${[shown, ...others].join(', ')}`
        : `a plain number${shown && `, in ${shown}`}`;
    throw new InputError(`${quoted(operand)} cannot be compared with ${column.label}. Type ${mend}.`);
  }
  const limit = Number(digits);
  // Equal means to as many decimals as were typed.
  const halfStep = 0.5 * 10 ** -(digits.split('.')[1]?.length ?? 0);
  const isEqual = (value: number): boolean => Math.abs(value - limit) <= halfStep;
  const holds = ORDERS[operator] ?? isEqual;
  return (row) => {
    const value = column.value(row);
    return (
      value !== null &&
      value !== '' &&
      holds(size === 1 ? Number(value) : Number((Number(value) / size).toPrecision(12)), limit)
    );
  };
}

/** The rows that pass every part of the filter. Throws if a condition cannot be read. */
export function filteredRows(
  rows: readonly number[],
  columns: readonly Column[],
  filter: string,
): readonly number[] {
  const tests = fold(filter)
    .replace(THOUSANDS, '')
    .split(',')
    .flatMap((part) => {
      const [, name, operator, operand] = CONDITION.exec(part.trim()) ?? [];
      if (name) return conditionTest(columnNamed(name, columns), operator!, operand!);
      return (part.match(/\S+/g) ?? []).map((word) => wordTest(word, columns));
    });
  return tests.length === 0 ? rows : rows.filter((row) => tests.every((passes) => passes(row)));
}
