// From the values of a column to colours and sizes, with the key that explains them.
import { greatest, least } from '../base/lists.ts';
import { isCode, readCellNumber } from '../engine/filter/operands.ts';
import type { Quantity } from '../engine/result.ts';
import { clamp } from '../geodesy/angles.ts';
import { CATEGORIES, classColour, NEUTRAL } from '../text/colours.ts';
import {
  formatCell,
  formatRounded,
  shownScale,
  type Cell,
  type Format,
  type Units,
} from '../text/display.ts';

export interface Scale<Look> {
  readonly key: readonly { readonly label: string; readonly look: Look }[];
  lookOf(cell: Cell): Look;
}

const MAX_CLASSES = 6;
const MAX_DIGITS = 8;
const MAX_LABEL_CHARACTERS = 40;

const isEmpty = (cell: Cell | undefined): boolean => cell === null || cell === undefined || cell === '';

/** Undefined unless every cell that is not empty is a number. A code, such as 007, is none. */
export function readNumbers(cells: readonly (Cell | undefined)[]): number[] | undefined {
  const numbers: number[] = [];
  for (const cell of cells) {
    if (isEmpty(cell)) continue;
    const value = typeof cell === 'string' && isCode(cell) ? undefined : readCellNumber(cell);
    if (value === undefined) return undefined;
    numbers.push(value);
  }
  return numbers.length > 0 ? numbers : undefined;
}

/** The commonest values each have a colour, in alphabetical order. */
function scaleCategories(
  cells: readonly (Cell | undefined)[],
  column: Quantity,
  units: Units,
): Scale<string> {
  const counts = new Map<Cell, number>();
  for (const cell of cells) if (!isEmpty(cell)) counts.set(cell!, (counts.get(cell!) ?? 0) + 1);
  const named = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, CATEGORIES.length)
    .map(([cell]) => ({ cell, label: formatCell(cell, column, units).slice(0, MAX_LABEL_CHARACTERS) }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
  const colours = new Map(named.map(({ cell }, index) => [cell, CATEGORIES[index]!]));
  const otherCount = counts.size - named.length;
  const rest = [
    otherCount > 0 && `${otherCount} other${otherCount > 1 ? 's' : ''}`,
    cells.some(isEmpty) && 'no value',
  ];
  const restLabel = rest.filter(Boolean).join(', or ');
  return {
    key: [
      ...named.map(({ cell, label }) => ({ label, look: colours.get(cell)! })),
      ...(restLabel ? [{ label: restLabel, look: NEUTRAL }] : []),
    ],
    lookOf: (cell) => colours.get(cell) ?? NEUTRAL,
  };
}

function formatOfNumbers(column: Quantity): Format {
  return column.measure === 'text' ? { measure: 'number' } : column;
}

/** Near the quantiles, so that each class has about as many, and as round as lets them stay apart. */
function findBreaks(
  sorted: Float64Array,
  format: Format,
  units: Units,
): { breaks: number[]; digits: number } {
  const quantiles = Array.from(
    { length: MAX_CLASSES - 1 },
    (_, at) => sorted[Math.floor(((at + 1) * sorted.length) / MAX_CLASSES)]!,
  );
  // Where most values are the least, the only break is just above it.
  const wanted = [
    ...new Set(quantiles.map((value) => sorted.find((each) => each >= value && each > sorted[0]!)!)),
  ];
  for (let digits = 2; ; digits++) {
    const rounded = wanted.map((value) => {
      const { divisor } = shownScale(value, format.measure, units);
      return Number((value / divisor).toPrecision(digits)) * divisor;
    });
    const breaks = [...new Set(rounded)].filter((value) => value > sorted[0]! && value <= sorted.at(-1)!);
    if (breaks.length === wanted.length || digits === MAX_DIGITS)
      return { breaks: breaks.length > 0 ? breaks : wanted, digits };
  }
}

function scaleNumbers(numbers: readonly number[], column: Quantity, units: Units): Scale<string> {
  const sorted = Float64Array.from(numbers).sort();
  const distinct = [...sorted.filter((value, at) => value !== sorted[at - 1])];
  const format = formatOfNumbers(column);
  const { breaks, digits } =
    distinct.length > MAX_CLASSES
      ? findBreaks(sorted, format, units)
      : { breaks: distinct.slice(1), digits: 0 };
  const texts = breaks.map((value) => formatRounded(value, format, units, digits));
  const labels =
    distinct.length > MAX_CLASSES
      ? [
          `under ${texts[0]}`,
          ...texts.map((text, at) => (texts[at + 1] ? `${text} to ${texts[at + 1]}` : `${text} or more`)),
        ]
      : distinct.map((value) => formatCell(value, column, units));
  const key = labels.map((label, rank) => ({ label, look: classColour(rank, labels.length) }));
  return {
    key,
    lookOf(cell) {
      const value = readCellNumber(cell);
      return value === undefined ? NEUTRAL : key[breaks.findLastIndex((each) => value >= each) + 1]!.look;
    },
  };
}

/** Numbers take an ordered scale, and anything else categories. */
export function scaleColours(
  cells: readonly (Cell | undefined)[],
  column: Quantity,
  units: Units,
): Scale<string> {
  const numbers = readNumbers(cells);
  if (!numbers) return scaleCategories(cells, column, units);
  const scale = scaleNumbers(numbers, column, units);
  return cells.some(isEmpty)
    ? { ...scale, key: [...scale.key, { label: 'no value', look: NEUTRAL }] }
    : scale;
}

/** Gives each value its share of the way from the least to the greatest. Undefined if they are not numbers. */
export function scaleShares(
  cells: readonly (Cell | undefined)[],
  column: Quantity,
  units: Units,
): Scale<number | undefined> | undefined {
  const numbers = readNumbers(cells);
  if (!numbers) return undefined;
  const [from, to] = [least(numbers), greatest(numbers)];
  const lookOf = (cell: Cell): number | undefined => {
    const value = readCellNumber(cell);
    return value === undefined ? undefined : to > from ? clamp((value - from) / (to - from), 0, 1) : 0.5;
  };
  const key = [...new Set([from, (from + to) / 2, to])].map((value) => ({
    label: formatRounded(value, formatOfNumbers(column), units, 3),
    look: lookOf(value),
  }));
  return {
    key: numbers.length < cells.length ? [...key, { label: 'no value', look: undefined }] : key,
    lookOf,
  };
}
