import { wrap180 } from '../geodesy/angles.ts';
import type { Findings, Quantity, Row, Table } from './result.ts';

export interface Difference extends Quantity {
  /** The row that it is about, or "Overall". */
  readonly item: string;
  readonly first: number | null;
  readonly second: number | null;
  /** The second Earth's value less the first's. Null if only one of them has a value. */
  readonly difference: number | null;
}

function differenceOf(item: string, quantity: Quantity, first: unknown, second: unknown): Difference[] {
  const [a, b] = [first, second].map((value) => (typeof value === 'number' ? value : null)) as [
    number | null,
    number | null,
  ];
  if (quantity.measure === 'text' || a === b) return [];
  const wraps = quantity.measure === 'angle' || quantity.measure === 'lon';
  const difference = a === null || b === null ? null : wraps ? wrap180(b - a) : b - a;
  const { key, label, measure, decimals } = quantity;
  return [{ item, key, label, measure, decimals, first: a, second: b, difference }];
}

/** Rows pair up by their first cell, and by their order among rows that share it. */
function keyed(table: Table | undefined): Map<string, Row> {
  const rows = new Map<string, Row>();
  const seen = new Map<string, number>();
  for (const row of table?.rows ?? []) {
    const name = String(row[table!.columns[0]!.key]);
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    rows.set(count > 1 ? `${name} (${count})` : name, row);
  }
  return rows;
}

export function groupedByItem(differences: readonly Difference[]): Difference[] {
  const order = new Map(
    [...new Set(differences.map(({ item }) => item))].map((item, index) => [item, index]),
  );
  return differences.toSorted((a, b) => order.get(a.item)! - order.get(b.item)!);
}

/** Every number that differs between one analysis's findings on two Earths. */
export function differencesBetween(first: Findings, second: Findings): Difference[] {
  const tables = new Map(
    [...first.tables, ...second.tables].filter((table) => !table.bulky).map((table) => [table.id, table]),
  );
  const inTables = [...tables.values()].flatMap(({ id, columns }) => {
    const [rowsA, rowsB] = [first, second].map((findings) =>
      keyed(findings.tables.find((table) => table.id === id)),
    );
    return [...new Set([...rowsA!.keys(), ...rowsB!.keys()])].flatMap((item) =>
      columns
        .slice(1)
        .flatMap((column) =>
          differenceOf(item, column, rowsA!.get(item)?.[column.key], rowsB!.get(item)?.[column.key]),
        ),
    );
  });
  const overall = first.figures
    .flatMap((figure) =>
      differenceOf(
        'Overall',
        figure,
        figure.value,
        second.figures.find(({ key }) => key === figure.key)?.value,
      ),
    )
    .filter(
      (figure) => !inTables.some((other) => other.first === figure.first && other.second === figure.second),
    );
  return [...overall, ...inTables];
}
