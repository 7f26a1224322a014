// Whether the path keeps its limits and stays above the ground. It is said to clear them only if nothing is amiss.
import {
  asMargin,
  asRequirement,
  withExplanation,
  figure,
  type Figure,
  type Part,
} from '../../engine/result.ts';
import type { Note } from '../../places/note.ts';
import { formatMargin, isAbove, isBelow, marginOverM, type Fix } from './fixes.ts';
import { formatMiles } from './glide-path.ts';
import { clearanceM, tightestOf, type GroundPoint } from './ground.ts';

export type Checked = Pick<Fix, 'name' | 'altitudeM' | 'baroAltitudeM' | 'minimumM' | 'belowMinimum'> & {
  readonly maximumM?: number | null;
  readonly glideSlopeM?: number | null;
};

function marginM({ altitudeM, minimumM }: Checked): number {
  return marginOverM(altitudeM, minimumM!);
}

function excessM({ altitudeM, maximumM }: Checked): number {
  return altitudeM - maximumM!;
}

/** `tightestFirst` are the fixes that have a minimum. */
function minimaSentence(tightestFirst: readonly Checked[]): string {
  const tightest = tightestFirst[0]!;
  const { length } = tightestFirst;
  const margin = formatMargin(marginM(tightest));
  const belowCount = tightestFirst.filter(({ belowMinimum }) => belowMinimum).length;
  if (belowCount > 1)
    return `The path is below ${belowCount} of ${length} minima, by up to ${margin} at ${tightest.name}.`;
  if (belowCount === 1) return `The path misses the minimum at ${tightest.name} by ${margin}.`;
  if (typeof tightest.glideSlopeM === 'number' && marginM(tightest) === 0)
    return `The path is on the glide slope at ${tightest.name}${length > 1 ? ', and clears every other minimum' : ''}.`;
  if (length === 1) return `The path clears the minimum at ${tightest.name} by ${margin}.`;
  return `The path clears ${length === 2 ? 'both' : `all ${length}`} minima, most narrowly at ${tightest.name}, by ${margin}.`;
}

function maximaSentence([highest, ...others]: readonly Checked[]): string {
  const more = others.length > 0 ? `, and above ${others.length} more` : '';
  return `The path is above a maximum, by ${formatMargin(-excessM(highest!))} at ${highest!.name}${more}.`;
}

function terrainSentences(ground: readonly GroundPoint[]): string[] {
  const worst = tightestOf(ground);
  return worst && clearanceM(worst)! < 0
    ? [
        `The path is under the terrain, by ${formatMargin(clearanceM(worst)!)} at ${formatMiles(worst.distanceM)} out.`,
      ]
    : [];
}

function marginFigure(tightest: Checked): Figure {
  return withExplanation(
    { ...asMargin(figure('leastMarginM', 'Least margin', 'altitude', marginM(tightest))), symbol: 'ft' },
    'How far the straight path is above a fix’s minimum, where that is least. Negative is below it.',
  );
}

function excessFigure(highest: Checked): Figure {
  const excess = figure('greatestExcessM', 'Above a maximum by', 'altitude', excessM(highest));
  return { ...asRequirement(excess), symbol: 'ft', isAdded: true };
}

/** `obstacles` are clauses that rule out a pass. There is no verdict if there is nothing to judge. */
export function verdictFindings(
  fixes: readonly Checked[],
  ground: readonly GroundPoint[],
  obstacles: readonly string[],
): Part {
  const limited = fixes.filter(({ minimumM }) => minimumM !== null).sort((a, b) => marginM(a) - marginM(b));
  const high = fixes
    .filter(({ altitudeM, maximumM = null }) => isAbove(altitudeM, maximumM))
    .sort((a, b) => excessM(b) - excessM(a));
  const figures = [...high.slice(0, 1).map(excessFigure), ...limited.slice(0, 1).map(marginFigure)];
  const faults = [
    ...terrainSentences(ground),
    ...(limited[0]?.belowMinimum ? [minimaSentence(limited)] : []),
    ...(high.length > 0 ? [maximaSentence(high)] : []),
  ];
  if (faults.length > 0) return { verdict: faults.join(' '), figures };
  if (limited.length === 0) return {};
  if (obstacles.length > 0) return { verdict: `No verdict: ${obstacles.join('; ')}.`, figures };
  const gap = ground.some(({ groundM }) => groundM === null)
    ? ' Not all of the terrain under it is known.'
    : '';
  return { verdict: minimaSentence(limited) + gap, figures };
}

/** The verdict is on the straight path. A path flown by the altimeter is lower, and may break a minimum. */
export function baroNotes(fixes: readonly Checked[]): Note[] {
  return fixes
    .filter(({ belowMinimum, baroAltitudeM, minimumM }) => !belowMinimum && isBelow(baroAltitudeM, minimumM))
    .map(({ name, baroAltitudeM, minimumM }) => ({
      text: `At ${name} the straight path clears the minimum, but the barometric path is ${formatMargin(baroAltitudeM - minimumM!)} below it.`,
      level: 'fact',
    }));
}
