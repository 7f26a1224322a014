// Turns a filter as it is typed beside a table into one that means the same whatever is shown.
import { InputError, quoted } from '../../base/input-error.ts';
import { hasUnitBySize, scaleOf, type Units } from '../../text/display.ts';
import { fold } from '../../text/fold.ts';
import type { Quantity } from '../result.ts';
import { formatFilter, isSearch, parseTypedFilter, type Condition } from './grammar.ts';
import { compileClause, findColumn, refuseColumn } from './match.ts';
import { isPlainNumber, isShownScaled } from './operands.ts';

function findByPart(name: string, columns: readonly Quantity[]): Quantity {
  const holding = columns.filter(({ label }) => fold(label).includes(fold(name)));
  const found = [...new Map(holding.map((column) => [column.key, column])).values()];
  if (found.length > 1) {
    const labels = found.slice(0, 12).map(({ label }) => label);
    throw new InputError(`Several columns are called ${quoted(name)}. Choose one of ${labels.join(', ')}.`);
  }
  return found[0] ?? refuseColumn(name, columns);
}

function completeCondition(typed: Condition, columns: readonly Quantity[], units: Units): Condition {
  const exact = findColumn(columns, typed.column);
  const column = exact ?? findByPart(typed.column, columns);
  // A time or an area has no one unit that is shown, so that is left for the check below to ask for.
  const lacksUnit =
    fold(column.key) !== fold(typed.column) && isShownScaled(column) && !hasUnitBySize(column.measure);
  const { symbol } = scaleOf(column.measure, units);
  const values = typed.values.map((value) =>
    lacksUnit && isPlainNumber(value) ? `${value} ${symbol}` : value,
  );
  const condition = { ...typed, column: exact ? typed.column : column.label, values };
  compileClause({ items: [], columns, readCell: () => null }, condition);
  return condition;
}

/**
 * A part of a column's label becomes the whole, and a plain number after a label gains the unit that is shown. A
 * condition with no value yet is left out. Throws if one cannot be read.
 */
export function completeFilter(text: string, columns: readonly Quantity[], units: Units): string {
  const typed = parseTypedFilter(text);
  const clauses = typed
    .filter((clause) => isSearch(clause) || clause.values.length > 0)
    .map((clause) => (isSearch(clause) ? clause : completeCondition(clause, columns, units)));
  return formatFilter(clauses) === formatFilter(typed) ? text.trim() : formatFilter(clauses);
}
