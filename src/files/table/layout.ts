import { InputError } from '../../base/input-error.ts';
import { greatest } from '../../base/lists.ts';
import {
  delimitedSplitter,
  fixedWidthSplitter,
  isRuler,
  splitAtSpaces,
  splitAtWideGaps,
  type Splitter,
} from './split.ts';

/** How many of a row's cells are column names that the caller knows. */
export type HeaderTest = (cells: readonly string[]) => number;

export interface Layout {
  readonly split: Splitter;
  /** The index of the header among the lines, or -1. */
  readonly headerIndex: number;
}

export const MAX_TITLE_LINES = 40;

/** The name of a row that only adds up the others. */
export const SUMMARY_ROW = /^(grand |sub)?(totals?|sum|average|mean):?$/i;

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === '');
}

export function isRemark(line: string): boolean {
  return /^\s*(#(\s|#|$|[A-Za-z])|\/\/)/.test(line) || isRuler(line);
}

export function looksLikeData(cell: string): boolean {
  return /^[-+−]?[NSEW]?\s?\d[\d\s.,:°'"′″+-]*[NSEW]?$/.test(cell.trim());
}

/**
 * A row with numbers in it is data even if it has a known word, such as the "Long" of Long Beach, unless that word
 * stands above numbers. Years do not count as numbers, since they often head columns.
 */
function isDataRow(rows: readonly (readonly string[])[], index: number, known: HeaderTest): boolean {
  const cells = rows[index]!;
  if (cells.filter(looksLikeData).length * 2 > cells.length) return true;
  if (!cells.some((cell) => looksLikeData(cell) && !/^\s*(19|20)\d\d\s*$/.test(cell))) return false;
  const below = rows.slice(index + 1, index + 6);
  const isAboveNumbers = (column: number): boolean => below.some((row) => looksLikeData(row[column] ?? ''));
  return !cells.some((cell, column) => isAboveNumbers(column) && known([cell]) > 0);
}

/** The row with the most known names, or failing that a row of words above rows with numbers. */
export function findHeader(
  rows: readonly (readonly string[])[],
  known: HeaderTest,
): { index: number; names: number } {
  const top = rows.slice(0, MAX_TITLE_LINES);
  const scores = top.map((cells, index) => (isDataRow(rows, index, known) ? 0 : known(cells)));
  const filled = (cells: readonly string[]): number => cells.filter((cell) => cell.trim() !== '').length;
  const widest = greatest(top.map(filled));
  const names = Math.max(0, ...scores);
  const best = scores.findIndex(
    (score, index) => score === names && 2 * filled(top[index]!) >= Math.min(widest, 4),
  );
  const firstData = top.findIndex((cells) => cells.some(looksLikeData) && 2 * filled(cells) > widest);
  // One known word further down may be chance: the "to" of "LHR to JNB".
  const isUnderTitle = filled(top[best] ?? []) <= 2 && top.slice(0, best).every((cells) => filled(cells) < 2);
  const isLikely = names > 1 || ((firstData < 0 || best <= firstData) && (best === 0 || isUnderTitle));
  if (names > 0 && best >= 0 && isLikely) return { index: best, names };
  const words = top.findIndex((cells) => 2 * filled(cells) > widest && filled(cells) > 1);
  return { index: words >= 0 && words < firstData ? words : -1, names: 0 };
}

/** Throws if a better header than the one found, which has `names` known names, stands past the limit. */
export function refuseLateHeader(
  rows: readonly (readonly string[])[],
  known: HeaderTest,
  names: number,
): void {
  const index = rows.findIndex(
    (cells, row) =>
      row >= MAX_TITLE_LINES &&
      cells.length > 1 &&
      !cells.some(looksLikeData) &&
      rows[row + 1]?.length === cells.length &&
      known(cells) > Math.max(1, names),
  );
  // Under rows of data, it is the header of a second table.
  if (index < 0 || rows[index - 1]!.filter(looksLikeData).length > 1) return;
  throw new InputError(
    `The header is on line ${index + 1}, and must be within the first ${MAX_TITLE_LINES}, which is the limit. Delete some of the lines above it.`,
  );
}

interface Trial extends Layout {
  readonly names: number;
  /** The share of rows that have as many cells as the first. */
  readonly evenness: number;
  readonly width: number;
}

function tryLayout(lines: readonly string[], split: Splitter, known: HeaderTest): Trial {
  const rows = lines.map((line) => (isRuler(line) ? [] : (split(line.replace(/^#\s*/, '')) ?? [])));
  const { index, names } = findHeader(rows, known);
  const body = rows.filter((cells, row) => row > index && !isBlank(cells) && !isRemark(lines[row]!));
  const width = (rows[index] ?? body[Math.floor(body.length / 2)] ?? []).length;
  const evenness =
    body.length === 0 ? 1 : body.filter((cells) => cells.length === width).length / body.length;
  return { split, headerIndex: index, names, evenness, width };
}

/**
 * Tries every separator on the first lines. The one that finds most known column names wins, and then the one whose
 * rows are most equal in width.
 */
export function detectLayout(lines: readonly string[], known: HeaderTest): Layout {
  const declared = /^"?sep=([,;|\t])"?$/i.exec(lines[0] ?? '')?.[1];
  if (declared) return tryLayout(lines, delimitedSplitter(declared), known);
  // Semicolons and tabs come before commas, which may be decimal marks.
  const delimited = ['\t', ';', '|', ','].map((delimiter) =>
    tryLayout(lines, delimitedSplitter(delimiter), known),
  );
  const spaced = [splitAtWideGaps, splitAtSpaces].map((split) => tryLayout(lines, split, known));
  const headerIndex = Math.max(0, ...spaced.map((trial) => trial.headerIndex));
  const fixed = tryLayout(
    lines,
    fixedWidthSplitter(lines.slice(headerIndex).filter((line) => line.trim() !== '')),
    known,
  );

  const scoreOf = ({ names, evenness, width }: Trial): number =>
    width < 2 ? 0 : 2 * Math.min(names, 2) + evenness + names / 1000;
  const best = (trials: Trial[]): Trial =>
    trials.reduce((winner, trial) => (scoreOf(trial) > scoreOf(winner) ? trial : winner));
  const [separated, aligned] = [best(delimited), best([...spaced, fixed])];
  // Split at its spaces, a row of a delimited file can look like a header.
  const isDelimitedRow =
    separated.width > 2 && separated.split(lines[aligned.headerIndex] ?? '')?.length === separated.width;
  const winner = scoreOf(aligned) > scoreOf(separated) + 0.5 && !isDelimitedRow ? aligned : separated;
  if (winner.names < 2)
    for (const { split } of [...delimited, ...spaced])
      refuseLateHeader(
        lines.map((line) => split(line) ?? []),
        known,
        winner.names,
      );
  return scoreOf(winner) > 0 ? winner : delimited[0]!;
}
