// What the dock's grid shows: a result's table, or a comparison's differences. Cells are made only when asked for.
import type { Difference, Subject } from '../../engine/compare.ts';
import { readableColumns } from '../../engine/file-columns.ts';
import type { Identity } from '../../engine/identity.ts';
import { identityAt, type Table } from '../../engine/result.ts';
import { differenceLines, type DifferenceLine } from '../../export/differences.ts';
import type { Comparison } from '../../scenario/analyse.ts';
import { formatCell, scaleOf, type Cell, type Units } from '../../text/display.ts';

export interface Column {
  readonly label: string;
  readonly isText: boolean;
  /** Empty unless all of its values have the same unit. */
  readonly unit: string;
  /** Copied, but not shown. */
  readonly isHidden?: boolean;
  /** A number is in `unit`, and is not rounded. */
  value(row: number): Cell;
  text(row: number): string;
}

export interface Sheet {
  /** The table to ask an export for. */
  readonly id: string;
  readonly title: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  identity(row: number): Partial<Identity>;
  isAlert(row: number): boolean;
}

const inUnit = (cell: Cell | undefined, divisor: number): Cell =>
  typeof cell === 'number' ? cell / divisor : (cell ?? null);

export function tableSheet(table: Table, units: Units): Sheet {
  const { id, title, rows } = table;
  const quantities = readableColumns(table);
  const alerts = quantities.filter(({ alertIf }) => alertIf !== undefined);
  return {
    id,
    title,
    rowCount: rows.length,
    columns: quantities.map((quantity) => {
      const { divisor, symbol } = scaleOf(quantity.measure, units);
      return {
        label: quantity.label,
        isText: quantity.measure === 'text',
        unit: quantity.symbol ?? symbol,
        value: (row) => inUnit(rows[row]![quantity.key], divisor),
        text: (row) => formatCell(rows[row]![quantity.key], quantity, units),
      };
    }),
    identity: (row) => identityAt(table, row),
    isAlert: (row) => alerts.some(({ key, alertIf }) => rows[row]![key] === alertIf),
  };
}

function textColumn(label: string, text: (row: number) => string): Column {
  return { label, isText: true, unit: '', value: text, text };
}

const isDifference = (subject: Subject): subject is Difference => 'difference' in subject;

export function differenceSheet(earth: string, comparison: Comparison, units: Units): Sheet {
  const { leading, others } = differenceLines(comparison);
  const lines: DifferenceLine[] = leading.concat(others);
  const differenceAt = (row: number): Difference | undefined => {
    const { subject } = lines[row]!;
    return isDifference(subject) ? subject : undefined;
  };
  const numbers = (label: string, key: 'first' | 'second' | 'difference', place: number): Column => {
    const text = (row: number): string => lines[row]!.cells(units)[place]!;
    const value = (row: number): Cell => {
      const found = differenceAt(row);
      if (!found || (key === 'difference' && found.onlyOn)) return text(row) || null;
      return inUnit(found[key], scaleOf(found.measure, units).divisor);
    };
    return { label, isText: false, unit: '', value, text };
  };
  const unitOf = (row: number): string => {
    const found = differenceAt(row);
    return found ? (found.symbol ?? scaleOf(found.measure, units).symbol) : '';
  };
  return {
    id: 'comparison',
    title: `Compared with ${comparison.earth}`,
    rowCount: lines.length,
    columns: [
      textColumn('Item', (row) => lines[row]!.subject.item),
      textColumn('Quantity', (row) => differenceAt(row)?.label ?? lines[row]!.cells(units)[0]!),
      numbers('Difference', 'difference', 3),
      numbers(earth, 'first', 1),
      numbers(comparison.earth, 'second', 2),
      { ...textColumn('Unit', unitOf), isHidden: true },
    ],
    identity: (row) => ({ key: lines[row]!.subject.rowKey ?? undefined, member: lines[row]!.subject.member }),
    isAlert: () => false,
  };
}
