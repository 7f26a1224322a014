// Tables that fit the width of a page.
import { greatest, sum } from '../../base/lists.ts';
import type { Quantity } from '../../engine/result.ts';
import { textWidthPx } from '../../plots/label-placer.ts';
import type { Comparison } from '../../scenario/analyse.ts';
import { counted, formatCell, formatNumber, shownScale, type Units } from '../../text/display.ts';
import { differenceLines } from '../differences.ts';
import type { ReadTable } from '../reading.ts';
import { markup, shortened, type Content, type Markup } from './markup.ts';
import { PAGE_WIDTH_PX } from './view.ts';

const MAX_ROWS = 100;
const MAX_UNBROKEN_ROWS = 12;
const MAX_FILE_COLUMNS = 6;
const MAX_DIFFERENCES = 20;
const LONGEST_CELL = 200;
const LONGEST_UNBROKEN_CELL = 20;
const GUTTER_PX = 24;
const CELL_PX = { type: 10.5, padding: 12, widestText: 170 };

interface Column {
  readonly label: string;
  readonly unit?: string;
  readonly isText: boolean;
  readonly cells: readonly string[];
}

/** A unit that every number has is written once, in the heading. Degrees and percentages read better on each number. */
function columnOf(quantity: Quantity, rows: ReadTable['table']['rows'], units: Units): Column {
  const numbers = rows.map((row) => row[quantity.key]).filter((cell) => typeof cell === 'number');
  const [symbol = '', ...others] = new Set(
    numbers.map((cell) => quantity.symbol ?? shownScale(cell, quantity.measure, units).symbol),
  );
  const unit = others.length > 0 || ['°', '%'].includes(symbol) ? '' : symbol;
  const cells = rows.map((row) => formatCell(row[quantity.key], quantity, units));
  return {
    label: quantity.label,
    unit,
    isText: quantity.measure === 'text',
    cells: unit ? cells.map((cell) => cell.replace(` ${unit}`, '')) : cells,
  };
}

function widthPx({ label, isText, cells }: Column): number {
  const widest = (texts: readonly string[]): number =>
    greatest(texts.map((text) => textWidthPx(text, CELL_PX.type)));
  const headPx = Math.min(CELL_PX.widestText, 1.1 * widest(label.split(' ')));
  return CELL_PX.padding + Math.max(headPx, Math.min(isText ? CELL_PX.widestText : Infinity, widest(cells)));
}

function totalPx(columns: readonly Column[]): number {
  return sum(columns.map(widthPx));
}

/** Columns that the page cannot hold go on below. Names repeat in real files, so the rows are numbered then. */
function blocksOf([first, ...others]: readonly Column[]): Column[][] {
  if (totalPx([first!, ...others]) <= PAGE_WIDTH_PX) return [[first!, ...others]];
  const numbers = { label: 'Row', isText: false, cells: first!.cells.map((_, index) => String(index + 1)) };
  const blocks = [[numbers, first!]];
  for (const column of others) {
    if (totalPx([...blocks.at(-1)!, column]) > PAGE_WIDTH_PX) blocks.push([numbers, first!]);
    blocks.at(-1)!.push(column);
  }
  return blocks;
}

function blockMarkup(
  columns: readonly Column[],
  rows: readonly number[],
  alerts: readonly boolean[],
): Markup {
  const heads = columns.map(
    ({ label, unit, isText }) =>
      markup`<th scope="col"${!isText && markup` class="n"`}>${shortened(label, LONGEST_CELL)}${unit && markup` <small>${unit}</small>`}</th>`,
  );
  const cellOf = ({ isText }: Column, text: string): Markup => {
    const look = !isText ? 'n' : text.length <= LONGEST_UNBROKEN_CELL && 'word';
    return markup`<td${look && markup` class="${look}"`}>${shortened(text, LONGEST_CELL)}</td>`;
  };
  const lines = rows.map(
    (row) =>
      markup`<tr${alerts[row] && markup` class="alert"`}>${columns.map((column) => cellOf(column, column.cells[row]!))}</tr>\n`,
  );
  return markup`<table${rows.length <= MAX_UNBROKEN_ROWS && markup` class="short"`}><thead><tr>${heads}</tr></thead><tbody>${lines}</tbody></table>`;
}

/** A narrow table is not stretched across the page. If it is long, its parts stand side by side. */
function gridOf(columns: readonly Column[], alerts: readonly boolean[] = []): Markup[] {
  const rows = [...columns[0]!.cells.keys()];
  return blocksOf(columns).map((block) => {
    const abreast = Math.min(3, Math.floor(PAGE_WIDTH_PX / (totalPx(block) + GUTTER_PX)));
    if (abreast < 2) return blockMarkup(block, rows, alerts);
    const count = Math.min(abreast, Math.ceil(rows.length / MAX_UNBROKEN_ROWS));
    const length = Math.ceil(rows.length / count);
    const parts = Array.from({ length: count }, (_, part) => rows.slice(part * length, (part + 1) * length));
    return markup`<div class="abreast">${parts.map((part) => blockMarkup(block, part, alerts))}</div>`;
  });
}

function cutNote(parts: readonly (string | false)[], id: string): Content {
  const cuts = parts.filter((part) => part !== false);
  return (
    cuts.length > 0 &&
    markup`<p class="aside">This shows ${cuts.join(', and ')}. The table “${id}” exports whole as xlsx or CSV.</p>`
  );
}

/** Labels and values, two pairs to a line. */
export function pairsMarkup(pairs: readonly (readonly [label: string, value: Content])[]): Content {
  return (
    pairs.length > 0 &&
    markup`<dl class="pairs">${pairs.map(([label, value]) => markup`<div><dt>${shortened(label, LONGEST_CELL)}</dt><dd>${value}</dd></div>`)}</dl>`
  );
}

export function tableMarkup({ table, title, columns }: ReadTable, units: Units): Markup {
  const rows = table.rows.slice(0, MAX_ROWS);
  const carried = columns.filter(({ isCarried }) => isCarried);
  const shown = columns.filter((column) => !carried.slice(MAX_FILE_COLUMNS).includes(column));
  const alerts = rows.map((row) =>
    shown.some(({ key, alertIf }) => alertIf !== undefined && row[key] === alertIf),
  );
  const body =
    rows.length === 1
      ? pairsMarkup(
          shown.map((each) => [
            each.label,
            shortened(formatCell(rows[0]![each.key], each, units), LONGEST_CELL),
          ]),
        )
      : gridOf(
          shown.map((each) => columnOf(each, rows, units)),
          alerts,
        );
  const cuts = [
    rows.length < table.rows.length && `the first ${MAX_ROWS} of ${counted(table.rows.length, 'row')}`,
    carried.length > MAX_FILE_COLUMNS &&
      `${MAX_FILE_COLUMNS} of the file’s ${formatNumber(carried.length)} columns`,
  ];
  return markup`<h3>${shortened(title, LONGEST_CELL)}</h3>${cutNote(cuts, table.id)}${body}`;
}

/** The greatest difference in each quantity comes first. */
export function differencesMarkup(comparison: Comparison, earth: string, units: Units): Content {
  const { leading, others } = differenceLines(comparison);
  const all = [...leading, ...others];
  const rows = all.slice(0, MAX_DIFFERENCES).map(({ subject, cells }) => [subject.item, ...cells(units)]);
  const columns = ['Of', 'Quantity', earth, comparison.earth, 'Difference'].map((label, index) => ({
    label,
    isText: index < 2,
    cells: rows.map((row) => row[index]!),
  }));
  const cut =
    rows.length < all.length &&
    `${rows.length} of ${counted(all.length, 'difference')}, the greatest of each quantity first`;
  return rows.length > 0 && [cutNote([cut], 'comparison'), gridOf(columns)];
}
