// What the dock's grid shows: a result's table, or a comparison's differences. Cells are made only when asked for.
import type { Difference, Subject } from '../../engine/compare.ts';
import { readableColumns } from '../../engine/file-columns.ts';
import type { Identity } from '../../engine/identity.ts';
import { identityAt, type Quantity, type Table } from '../../engine/result.ts';
import { differenceLines, type DifferenceLine } from '../../export/differences.ts';
import type { Comparison } from '../../scenario/analyse.ts';
import { formatCell, hasUnitBySize, scaleOf, shownScale, type Cell, type Units } from '../../text/display.ts';

export interface Column {
  readonly label: string;
  readonly isText: boolean;
  /** Empty unless all of its values have the same unit. */
  readonly unit: string;
  /** For a time or an area, whose cells are each shown in the unit that suits them: its size in `unit`, by symbol. */
  readonly shownUnits?: ReadonlyMap<string, number> | undefined;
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

function shownUnitsIn({ rows }: Table, { key, measure }: Quantity, units: Units): Column['shownUnits'] {
  if (!hasUnitBySize(measure)) return undefined;
  const { divisor } = scaleOf(measure, units);
  const cells = rows
    .map((row) => row[key])
    .filter((cell): cell is number => typeof cell === 'number' && cell !== 0);
  const scales = cells.map((cell) => shownScale(cell, measure, units));
  return new Map(scales.map((scale) => [scale.symbol, scale.divisor / divisor]));
}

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
        shownUnits: shownUnitsIn(table, quantity, units),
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
