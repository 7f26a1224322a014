import { REGISTRY } from '../../analyses/registry.ts';
import { wordVerdict } from '../../engine/verdicts.ts';
import { differenceLines, leadSentence, summarySentence } from '../../export/differences.ts';
import { readingOf, type ReadTable } from '../../export/reading.ts';
import type { Comparison, Result } from '../../scenario/analyse.ts';
import { describeFiltering } from '../../scenario/filtered.ts';
import { formatCell, type Units } from '../../text/display.ts';
import { withoutMentions } from '../../text/mentions.ts';
import { printable } from './terminal.ts';

/** A table with more columns than this, and few rows, reads better turned on its side. */
const WIDE_COLUMNS = 7;
/** A longer cell is written whole, but does not widen its column in every other row. */
const MAX_COLUMN_CHARACTERS = 100;

type Lines = Iterable<string>;

function* aligned(rows: Iterable<readonly string[]>, isText: (column: number) => boolean): Lines {
  const widths: number[] = [];
  // One string for a row takes a fraction of the memory of one for each cell. A printable cell holds no tab.
  const joinedRows = Array.from(rows, (row) => {
    row.forEach(({ length }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, length > MAX_COLUMN_CHARACTERS ? 0 : length);
    });
    return row.map(printable).join('\t');
  });
  const pad = (cell: string, column: number): string =>
    isText(column) ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  for (const row of joinedRows) yield `  ${row.split('\t').map(pad).join('  ')}`.trimEnd();
}

function* headedRows<Item>(
  heading: string[],
  items: readonly Item[],
  formatRow: (item: Item) => string[],
): Iterable<string[]> {
  yield heading;
  for (const item of items) yield formatRow(item);
}

function* tableLines({ table: { rows }, title, columns, isRemainder }: ReadTable, units: Units): Lines {
  yield* ['', printable(title)];
  if (columns.length === 0) return;
  const cells = headedRows(
    columns.map(({ label }) => label),
    rows,
    (row) => columns.map((column) => formatCell(row[column.key], column, units)),
  );
  if (!isRemainder && (columns.length <= WIDE_COLUMNS || rows.length > 3))
    return yield* aligned(cells, (column) => columns[column]!.measure === 'text');
  const few = [...cells];
  yield* aligned(
    columns.map((_, column) => few.map((row) => row[column]!)),
    (column) => column === 0,
  );
}

function* comparisonLines(result: Result, comparison: Comparison, units: Units): Lines {
  yield* ['', `Compared with ${comparison.earth}`];
  for (const sentence of [leadSentence(result, units), summarySentence(comparison, units)])
    yield `  ${printable(sentence)}`;
  const { leading, others } = differenceLines(comparison);
  for (const [title, lines] of Object.entries({ Greatest: leading, Others: others })) {
    if (lines.length === 0) continue;
    const heading = [title, '', result.earth, comparison.earth, 'Difference'];
    const rows = headedRows(heading, lines, ({ subject, cells }) => [subject.item, ...cells(units)]);
    yield '';
    yield* aligned(rows, (column) => column < 2);
  }
}

function* resultLines(result: Result, units: Units): Lines {
  const { kind, name, earth, comparison, notes } = result;
  const verdict = wordVerdict(result, units);
  const { figures, tables } = readingOf(result);
  yield printable(`${name ?? REGISTRY[kind].title}, on ${earth}${verdict ? `. ${verdict}` : ''}`);
  if (result.filter) yield `  ${printable(describeFiltering(result.filter))}`;
  yield* aligned(
    figures.map((figure) => [figure.label, formatCell(figure.value, figure, units)]),
    (column) => column === 0,
  );
  for (const table of tables) yield* tableLines(table, units);
  if (comparison) yield* comparisonLines(result, comparison, units);
  if (notes.length > 0)
    yield* ['', 'Notes', ...notes.map(({ text }) => `  ${printable(withoutMentions(text))}`)];
  const bulky = result.tables.filter((table) => table.bulky && table.rows.length > 1).map(({ id }) => id);
  if (bulky.length > 0) yield* ['', `More with --format csv --table ${bulky.join(' or ')}`];
}

/** A line at a time, since the whole can be longer than a string may be. */
export function* resultText(result: Result, units: Units): Iterable<string> {
  for (const line of resultLines(result, units)) yield `${line}\n`;
}
