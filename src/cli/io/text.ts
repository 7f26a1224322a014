import { REGISTRY } from '../../analyses/registry.ts';
import {
  differenceLines,
  leadSentence,
  summarySentence,
  type DifferenceLine,
} from '../../export/differences.ts';
import { readingOf, type ReadTable } from '../../export/reading.ts';
import { greatest } from '../../geodesy/numeric.ts';
import type { Comparison, Result } from '../../scenario/analyse.ts';
import { formatCell, type Units } from '../../text/display.ts';
import { printable } from './terminal.ts';

/** A table with more columns than this, and few rows, reads better turned on its side. */
const WIDE_COLUMNS = 7;

function aligned(rows: readonly string[][], isText: (column: number) => boolean): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) => greatest(cells.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    isText(column) ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

function tableText(read: ReadTable, units: Units): string {
  const {
    table: { rows },
    columns,
    isRemainder,
  } = read;
  const title = printable(read.title);
  if (columns.length === 0) return title;
  const cells = [
    columns.map(({ label }) => label),
    ...rows.map((row) => columns.map((column) => formatCell(row[column.key], column, units))),
  ];
  if (!isRemainder && (columns.length <= WIDE_COLUMNS || rows.length > 3))
    return `${title}\n${aligned(cells, (column) => columns[column]!.measure === 'text')}`;
  return `${title}\n${aligned(
    columns.map((_, column) => cells.map((row) => row[column]!)),
    (column) => column === 0,
  )}`;
}

function comparisonText(result: Result, comparison: Comparison, units: Units): string {
  const { earth } = result;
  const { leading, others } = differenceLines(comparison);
  const tableOf = (title: string, lines: readonly DifferenceLine[]): string[] => {
    const rows = lines.map(({ subject, cells }) => [subject.item, ...cells(units)]);
    return rows.length > 0
      ? [aligned([[title, '', earth, comparison.earth, 'Difference'], ...rows], (column) => column < 2)]
      : [];
  };
  return [
    [`Compared with ${comparison.earth}`, leadSentence(result, units), summarySentence(comparison, units)]
      .map(printable)
      .join('\n  '),
    ...tableOf('Greatest', leading),
    ...tableOf('Others', others),
  ].join('\n\n');
}

export function resultText(result: Result, units: Units): string {
  const { kind, name, earth, verdict, comparison, notes } = result;
  const { figures, tables } = readingOf(result);
  const heading = printable(`${name ?? REGISTRY[kind].title}, on ${earth}${verdict ? `. ${verdict}` : ''}`);
  const sections = [
    `${heading}\n${aligned(
      figures.map((figure) => [figure.label, formatCell(figure.value, figure, units)]),
      (column) => column === 0,
    )}`.trimEnd(),
    ...tables.map((table) => tableText(table, units)),
  ];
  if (comparison) sections.push(comparisonText(result, comparison, units));
  if (notes.length > 0)
    sections.push(['Notes', ...notes.map(({ text }) => `  ${printable(text)}`)].join('\n'));
  const bulky = result.tables.filter((table) => table.bulky).map(({ id }) => id);
  if (bulky.length > 0) sections.push(`More with --format csv --table ${bulky.join(' or ')}`);
  return `${sections.join('\n\n')}\n`;
}
