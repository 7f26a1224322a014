// A result's figures and tables as a person reads them, in a terminal or in the report: nothing is said twice.
import { readableColumns } from '../engine/file-columns.ts';
import type { Figure, Findings, Quantity, Table } from '../engine/result.ts';
import { formatCell, scaleOf } from '../text/display.ts';

export interface ReadTable {
  readonly table: Table;
  readonly title: string;
  /** Without those that repeat a headline figure. If none is left, only the title is shown. */
  readonly columns: readonly Quantity[];
  /** Its one row gave the headline figures, and these columns are the rest of that row. */
  readonly isRemainder: boolean;
}

function decimalsOf({ decimals, measure }: Quantity): number {
  return decimals ?? scaleOf(measure, 'km').decimals;
}

function repeats({ rows }: Table, column: Quantity, figure: Figure): boolean {
  const isSameQuantity = column.key === figure.key || column.label === figure.label;
  return rows.length === 1 && !column.isCarried && isSameQuantity && rows[0]![column.key] === figure.value;
}

function readTable(table: Table, figures: readonly Figure[]): ReadTable {
  const all = readableColumns(table);
  const [first, ...others] = all.filter((column) => !figures.some((each) => repeats(table, column, each)));
  if (others.length + 1 === all.length && first)
    return { table, title: table.title, columns: all, isRemainder: false };
  const isNamed = first?.measure === 'text' && first === all[0];
  return {
    table,
    title: isNamed ? `${table.title}: ${formatCell(table.rows[0]![first.key], first, 'km')}` : table.title,
    columns: isNamed || !first ? others : [first, ...others],
    isRemainder: true,
  };
}

/**
 * Tables that are meant for export are left out. A figure that replaces a cell has at least as many decimals as it.
 */
export function readingOf({ figures, tables }: Findings): { figures: Figure[]; tables: ReadTable[] } {
  const shown = tables.filter(({ bulky }) => !bulky);
  return {
    figures: figures
      .filter(({ isUnread }) => !isUnread)
      .map((figure) => {
        const twins = shown.flatMap((table) =>
          table.columns.filter((column) => repeats(table, column, figure)),
        );
        return { ...figure, decimals: Math.max(...[figure, ...twins].map(decimalsOf)) };
      }),
    tables: shown
      .map((table) => readTable(table, figures))
      .filter(({ table, title, columns }) => columns.length > 0 || title !== table.title),
  };
}
