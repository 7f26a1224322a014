// A pattern as a matrix of gains: with its angles in the first row and column, or bare.
import { InputError } from '../../base/input-error.ts';
import { greatest, least, pairs, sum } from '../../base/lists.ts';
import { counted, trimmed } from '../../text/display.ts';
import { gainUnitIn } from './headings.ts';
import { gainIn, hasNoNumber, numberIn, type Rows } from './rows.ts';
import { Samples, type Reading } from './samples.ts';
import { HEADER_ADVICE, tableDoubts, UNNAMED_POLARISATION } from './table.ts';

type Line = readonly (number | undefined)[];

interface Grid {
  readonly anglesDeg: readonly number[];
  readonly planesDeg: readonly number[];
  /** A line for each off-axis angle. */
  readonly gainsDb: readonly Line[];
  readonly isTransposed: boolean;
}

/** With fewer rows or columns than this, a bare table is more likely a few cuts beside their angles. */
const MIN_UNLABELLED_SIZE = 12;
/** The gain on the axis is the same in every plane, to within this. */
const ON_AXIS_DB = 0.2;
const PLANES_DOWN = /^\W*(plane|alpha|α|cut|(phi|φ)\W+(theta|θ))/i;
const ANGLES_DOWN = /^\W*(off|theta|θ|angle|(phi|φ)\W+(alpha|α))/i;

const known = (line: Line): number[] => line.filter((value) => value !== undefined);
const isConstant = (line: Line = []): boolean => greatest(known(line)) - least(known(line)) <= ON_AXIS_DB;
const columnOf = (lines: readonly Line[], index: number): Line => lines.map((line) => line[index]);
const transposed = (lines: readonly Line[]): Line[] => lines[0]!.map((_, index) => columnOf(lines, index));

function isEvenlySpaced(line: Line): boolean {
  const steps = pairs(known(line)).map(([from, to]) => to - from);
  return least(steps) > 0.01 && greatest(steps) < 1.01 * least(steps);
}

function labelledGrid([first = [], ...others]: readonly Line[], corner: string): Grid {
  const [across, down] = [first.slice(1), columnOf(others, 0)];
  if ([...across, ...down].includes(undefined))
    throw new InputError('A row or a column has no angle. Give each one.');
  if (/\b(az|el)/i.test(corner))
    throw new InputError(`It is a grid of azimuth and elevation. ${HEADER_ADVICE}`);
  const gainsDb = others.map((line) => line.slice(1));
  const hasAxisDown = across.includes(0) && isConstant(columnOf(gainsDb, across.indexOf(0)));
  const hasAxisAcross = down.includes(0) && isConstant(gainsDb[down.indexOf(0)]);
  const isTransposed =
    PLANES_DOWN.test(corner) || (!ANGLES_DOWN.test(corner) && hasAxisDown && !hasAxisAcross);
  return isTransposed
    ? { anglesDeg: known(across), planesDeg: known(down), gainsDb: transposed(gainsDb), isTransposed }
    : { anglesDeg: known(down), planesDeg: known(across), gainsDb, isTransposed };
}

/**
 * A matrix with no angles is assumed to start on the axis and cover the sphere: either φ to 180° with α to 360°, or
 * φ to 360° with α to 180°.
 */
function bareGrid(lines: readonly Line[]): Grid {
  const isTransposed = !isConstant(lines[0]);
  const gainsDb = isTransposed ? transposed(lines) : lines;
  if (Math.min(lines.length, lines[0]!.length) < MIN_UNLABELLED_SIZE || !isConstant(gainsDb[0]))
    throw new InputError(`It does not say which direction each gain is for. ${HEADER_ADVICE}`);
  const gapDb = (a: number, b: number): number =>
    sum(gainsDb.at(a)!.map((gainDb = 0, index) => Math.abs(gainDb - (gainsDb.at(b)![index] ?? 0))));
  const quarter = Math.round(gainsDb.length / 4);
  // If φ runs to 360°, the rows are symmetric about the middle one, which is the back of the antenna.
  const isFullCircle =
    gapDb(quarter, -quarter) + gapDb(1, -1) < gapDb(1, 2 * quarter) + gapDb(quarter, 2 * quarter) &&
    gainsDb.length > gainsDb[0]!.length;
  // An odd number of samples includes both ends of the span.
  const anglesOver = (spanDeg: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => (index * spanDeg) / (count - (count % 2)));
  return {
    anglesDeg: anglesOver(isFullCircle ? 360 : 180, gainsDb.length),
    planesDeg: anglesOver(isFullCircle ? 180 : 360, gainsDb[0]!.length),
    gainsDb,
    isTransposed,
  };
}

function linesIn(rows: Rows): { lines: Line[]; corner: string | undefined } {
  const { mark } = rows;
  const lines: Line[] = [];
  let corner: string | undefined;
  rows.each((cells) => {
    if (hasNoNumber(cells.slice(1), mark)) return;
    if (lines.length === 0 && numberIn(cells[0], mark) === undefined) corner = cells[0];
    const width = lines[0]?.length ?? cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    if (cells.length < width || !hasNoNumber(cells.slice(width), mark))
      throw new InputError(
        `It has ${counted(cells.length, 'cell')} where the first row has ${width}. Give each row the same.`,
      );
    lines.push(
      cells
        .slice(0, width)
        .map((cell, index) => (cell === corner && index === 0 ? undefined : gainIn(cell, mark))),
    );
  });
  if (lines.length < 2)
    throw new InputError(`It is not a GRASP .cut, a Planet .msi or a table of gains. ${HEADER_ADVICE}`);
  return { lines, corner };
}

export function readMatrix(rows: Rows): Reading {
  const { lines, corner } = linesIn(rows);
  const isOneCut = lines[0]!.length === 2 && corner === undefined && rows.header === undefined;
  const isLabelled =
    corner !== undefined ||
    (lines[0]!.length > MIN_UNLABELLED_SIZE &&
      isEvenlySpaced(lines[0]!.slice(1)) &&
      isEvenlySpaced(columnOf(lines, 0).slice(1)));
  const { anglesDeg, planesDeg, gainsDb, isTransposed } = isOneCut
    ? labelledGrid([[undefined, 0], ...lines], 'angle')
    : isLabelled
      ? labelledGrid(lines, corner ?? '')
      : bareGrid(lines);
  const samples = new Samples();
  let blanks = 0;
  gainsDb.forEach((line, row) =>
    line.forEach((gainDb, column) =>
      gainDb === undefined ? blanks++ : samples.add(anglesDeg[row]!, planesDeg[column]!, gainDb),
    ),
  );
  const span = (values: readonly number[]): string =>
    [...new Set([values[0]!, values.at(-1)!])].map((value) => `${trimmed(value, 3)}°`).join(' to ');
  const axes = `Axes: the ${isTransposed ? 'columns' : 'rows'} are φ = ${span(anglesDeg)}, and the ${isTransposed ? 'rows' : 'columns'} are α = ${span(planesDeg)}, from the Az-axis towards the El-axis.`;
  const { scale, isOverDipole } = gainUnitIn(rows.remarks);
  return {
    rings: samples.rings(),
    scale: isOverDipole ? undefined : scale,
    notes: [UNNAMED_POLARISATION, ...(isLabelled ? [axes] : [])],
    doubts: [
      ...(isLabelled
        ? []
        : [
            `The table does not name its angles, so they are guessed. ${axes} If that is wrong, give α in a first row and φ in a first column.`,
          ]),
      ...tableDoubts(rows, samples, blanks),
    ],
  };
}
