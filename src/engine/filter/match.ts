// Whether a row passes a clause.
import { InputError, quoted } from '../../base/input-error.ts';
import { formatCell, UNIT_SYSTEMS, type Cell } from '../../text/display.ts';
import { fold } from '../../text/fold.ts';
import { suggestionFor } from '../../text/spelling.ts';
import type { Quantity } from '../result.ts';
import { isSearch, type Clause, type Condition } from './grammar.ts';
import {
  isCode,
  isPlainNumber,
  isShownScaled,
  readCellNumber,
  readOperand,
  refuseOperand,
} from './operands.ts';

/** Items that can be read as rows: those of a table, the records of a list, or features. */
export interface Tabular<Item> {
  readonly items: readonly Item[];
  readonly columns: readonly Quantity[];
  readCell(item: Item, key: string): Cell | undefined;
}

export type Test<Item> = (item: Item) => boolean;
type CellTest = Test<Cell | undefined>;

const ISO_DATE = /^\d{4}-\d\d(-\d\d|$)/;
const NUMBER_START = /^([-+]?)(\d+\.?\d*|\.\d+)(.*)$/;
const MAX_SUGGESTED = 40;
const MAX_KNOWN_CELLS = 1000;

const ORDERS = {
  '<': (order: number) => order < 0,
  '<=': (order: number) => order <= 0,
  '>': (order: number) => order > 0,
  '>=': (order: number) => order >= 0,
};

/** By its key as written, and failing that by its key or its label in any case. */
export function findColumn(columns: readonly Quantity[], name: string): Quantity | undefined {
  const wanted = fold(name);
  return (
    columns.find(({ key }) => key === name) ??
    columns.find(({ key }) => fold(key) === wanted) ??
    columns.find(({ label }) => fold(label) === wanted)
  );
}

export function describeUnknownColumn(name: string, columns: readonly Quantity[]): string {
  const keys = [...new Set(columns.map(({ key }) => key))];
  const holding = keys.filter((key) => fold(key).includes(fold(name))).slice(0, 3);
  const nearest = suggestionFor(name, keys);
  const mend =
    nearest.endsWith('?') && holding.length < 2
      ? nearest
      : holding.length > 0
        ? `Did you mean ${holding.map(quoted).join(' or ')}?`
        : `Choose one of ${keys.slice(0, MAX_SUGGESTED).join(', ')}.`;
  return `No column is called ${quoted(name)}. ${mend}`;
}

export function refuseColumn(name: string, columns: readonly Quantity[]): never {
  throw new InputError(describeUnknownColumn(name, columns));
}

function foldCell(cell: Cell | undefined): string {
  return fold(String(cell ?? '').trim());
}

function testEquality(column: Quantity, text: string): CellTest {
  const [wanted, operand] = [fold(text), isCode(text) ? undefined : readOperand(column, text)];
  const isMeasured = !['text', 'count', 'time', 'clock'].includes(column.measure);
  if (isMeasured && !operand && text !== '') refuseOperand(column, text);
  // A computed number is equal to as many decimals as were typed.
  const slack = isMeasured ? (operand?.halfStep ?? 0) : 0;
  return (cell) => {
    if (foldCell(cell) === wanted) return true;
    if (typeof cell === 'boolean' || column.measure === 'time' || column.measure === 'clock')
      return formatCell(cell, column, 'km') === wanted;
    const value = operand && !isCode(String(cell)) ? readCellNumber(cell) : undefined;
    return value !== undefined && Math.abs(value - operand!.value) <= slack;
  };
}

/** An empty cell, or one that cannot be ordered, fails. `onDoubt` hears of the second kind. */
function testOrder(column: Quantity, text: string, holds: Test<number>, onDoubt: () => void): CellTest {
  const isDate = ISO_DATE.test(text);
  const limit = isDate
    ? text.replace(' ', 'T')
    : (readOperand(column, text) ?? refuseOperand(column, text)).value;
  const read = (cell: Cell): string | number | undefined => {
    if (!isDate) return readCellNumber(cell);
    return ISO_DATE.test(String(cell)) ? String(cell).replace(' ', 'T').slice(0, text.length) : undefined;
  };
  return (cell) => {
    if (cell === null || cell === undefined || cell === '') return false;
    const value = read(cell);
    if (value === undefined) onDoubt();
    return value !== undefined && holds(value === limit ? 0 : value < limit ? -1 : 1);
  };
}

function testCondition(column: Quantity, condition: Condition, onDoubt: () => void): CellTest {
  const { operator, values } = condition;
  const unitless = values.find(isPlainNumber);
  // The table shows kilometres under this label, and a plain number would be taken as metres.
  if (
    unitless &&
    Number(unitless) !== 0 &&
    fold(column.key) !== fold(condition.column) &&
    isShownScaled(column)
  )
    refuseOperand(column, unitless);
  const tests = values.map((text): CellTest => {
    if (operator === '=' || operator === '!=') return testEquality(column, text);
    if (operator !== 'contains') return testOrder(column, text, ORDERS[operator], onDoubt);
    const wanted = fold(text);
    return (cell) => foldCell(cell).includes(wanted);
  });
  return (cell) => tests.some((test) => test(cell)) !== (operator === '!=');
}

/** A number is found as it is shown, with or without more decimals: 19.2 finds 19.25°E, and not 119.2. */
function testWord(column: Quantity, word: string): CellTest {
  const [, sign, digits, suffix = ''] = NUMBER_START.exec(word) ?? [];
  const start = digits?.replace(/^\./, '0.');
  const isScaled = isShownScaled(column);
  const showsNumber = (value: number): boolean => {
    // Formatting is slow, and most cells are nowhere near.
    const isFar = !isScaled && Math.abs(Math.abs(value) - Number(start)) > 1;
    if (isFar || (sign === '-' && value >= 0)) return false;
    return (isScaled ? UNIT_SYSTEMS : (['km'] as const)).some((units) => {
      const shown = fold(formatCell(value, column, units)).replace(/^[-+]|,/g, '');
      return shown.startsWith(start!) && shown.slice(start!.length).includes(suffix);
    });
  };
  return (cell) => {
    if (cell === null || cell === undefined) return false;
    if (typeof cell === 'boolean') return formatCell(cell, column, 'km').startsWith(word);
    if (typeof cell === 'string' || column.measure === 'text') return fold(String(cell)).includes(word);
    return start !== undefined && showsNumber(cell);
  };
}

/**
 * Undefined if the clause is not about these items: they lack its column, or none has its word. `doubts` gains a
 * warning for a column whose cells cannot all be compared.
 */
export function compileClause<Item>(
  { items, columns, readCell }: Tabular<Item>,
  clause: Clause,
  doubts?: Set<string>,
): Test<Item> | undefined {
  if (isSearch(clause)) {
    const tests = columns.map((column) => ({ key: column.key, test: testWord(column, fold(clause.word)) }));
    const hasWord: Test<Item> = (item) => tests.some(({ key, test }) => test(readCell(item, key)));
    return items.some(hasWord) ? hasWord : undefined;
  }
  const column = findColumn(columns, clause.column);
  if (!column) return undefined;
  const doubt = `Some cells of ${quoted(column.label)} cannot be compared with ${quoted(clause.values[0])}, so their rows do not pass the filter.`;
  const test = testCondition(column, clause, () => doubts?.add(doubt));
  // Most columns that are filtered on have few values, and each is then judged once.
  const known = new Map<Cell | undefined, boolean>();
  return (item) => {
    const cell = readCell(item, column.key);
    const passes = known.get(cell) ?? test(cell);
    if (known.size < MAX_KNOWN_CELLS) known.set(cell, passes);
    return passes;
  };
}
