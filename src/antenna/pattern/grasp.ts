// GRASP's .cut. Each cut is a line of text, a line `V_INI V_INC V_NUM C ICOMP ICUT NCOMP`, and V_NUM lines of fields.
import { InputError, quoted } from '../../base/input-error.ts';
import { sinCosDeg } from '../../geodesy/angles.ts';
import { counted, trimmed } from '../../text/display.ts';
import { mention } from '../../text/mentions.ts';
import { strictNumber } from '../../text/numbers.ts';
import type { Polarisation } from './names.ts';
import { onLine, Samples, type Reading, type ReadOptions } from './samples.ts';

const HEAD =
  /^[ \t]*(?:[-+.\d]+(?:[ED][-+]?\d+)?[ \t,]+){2}\d+[ \t,]+[-+.\d]+(?:[ED][-+]?\d+)?[ \t,]+-?\d[ \t,]+[12][ \t,]+[23][ \t]*$/i;
const [THETA_PHI, CIRCULAR, LUDWIG_3, MAJOR_MINOR, TOTAL_AND_RATIO] = [1, 2, 3, 4, 9];
const COMPONENTS: Readonly<Record<number, [first: string, second: string]>> = {
  [THETA_PHI]: ['along x, by Ludwig 3', 'along y, by Ludwig 3'],
  [CIRCULAR]: ['that is right-hand circular', 'that is left-hand circular'],
  [LUDWIG_3]: ['along x, by Ludwig 3', 'along y, by Ludwig 3'],
};
/** Fields that peak below this were probably scaled to their peak, and not in GRASP's usual way. */
const MIN_PEAK_DBI = 3;

interface Cut {
  /** The number of its header line. */
  readonly line: number;
  readonly firstDeg: number;
  readonly stepDeg: number;
  readonly constantDeg: number;
  readonly components: number;
  readonly isConical: boolean;
  /** Flat pairs: the power of each of the two components at each point. */
  readonly powers: Float64Array;
}

export function looksLikeGrasp(text: string): boolean {
  const lines = text
    .slice(0, 4000)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const at = lines.slice(0, 5).findIndex((line) => HEAD.test(line));
  return at >= 0 && [4, 6].includes(wordsOf(lines[at + 1] ?? '').length);
}

function wordsOf(line: string): string[] {
  return line.trim().split(/[\s,]+/);
}

function numbersOf(line: string): number[] {
  return wordsOf(line).map((word) => {
    // Fortran writes D for E, and drops the letter before an exponent of three digits.
    const value = strictNumber(word) ?? strictNumber(word.replace(/(?<=\d)D?([-+]\d+)$/i, 'E$1'));
    if (value === undefined) throw new InputError(`${quoted(word)} is not a number. Export the cuts again.`);
    return value;
  });
}

function requireUsable(components: number, perPoint: number): void {
  if (perPoint === 3) throw new InputError('The cut is of the near field. Export the far field.');
  if (![THETA_PHI, CIRCULAR, LUDWIG_3, MAJOR_MINOR, TOTAL_AND_RATIO].includes(Math.abs(components)))
    throw new InputError(
      `ICOMP is ${components}, so the cut holds ratios and no gain. Export linear or circular components.`,
    );
}

function cutAt(lines: readonly string[], head: number): Cut {
  const line = head + 1;
  const [firstDeg = 0, stepDeg = 0, count = 0, constantDeg = 0, components = 0, kind, perPoint = 0] = onLine(
    line,
    () => numbersOf(lines[head]!),
  );
  onLine(line, () => requireUsable(components, perPoint));
  if (line + count > lines.length)
    throw new InputError(
      `The cut on line ${line} should have ${counted(count, 'point')}, but the file ends first. Copy it again.`,
    );
  const powers = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    const fields = onLine(line + index + 1, () => numbersOf(lines[line + index]!));
    if (fields.length !== 4)
      throw new InputError(
        `Line ${line + index + 1} has ${counted(fields.length, 'number')}, where a point has 4. Export the cuts again.`,
      );
    const [re1, im1, re2, im2] = fields as [number, number, number, number];
    // Ludwig's third definition turns Eθ and Eφ back by φ.
    const planeDeg = kind === 2 ? firstDeg + index * stepDeg : constantDeg;
    const { sin, cos } = sinCosDeg(components === THETA_PHI ? planeDeg : 0);
    const second = Math.abs(components) === TOTAL_AND_RATIO ? 0 : 1;
    powers[2 * index] = (re1 * cos - re2 * sin) ** 2 + (im1 * cos - im2 * sin) ** 2;
    powers[2 * index + 1] = second * ((re1 * sin + re2 * cos) ** 2 + (im1 * sin + im2 * cos) ** 2);
  }
  return { line, firstDeg, stepDeg, constantDeg, components, isConical: kind === 2, powers };
}

/** Groups the cuts into sets, one for each frequency. A new set starts where a cut is repeated. */
function setsIn(text: string): Cut[][] {
  const lines = text.trimEnd().split('\n');
  const sets: Cut[][] = [];
  const seen = new Set<string>();
  for (let at = 0, titles = 0; at < lines.length; at++) {
    if (!HEAD.test(lines[at]!)) {
      if (sets.length > 0 && /^[-+.\dE\s]+$/i.test(lines[at]!) && lines[at]!.trim() !== '' && ++titles > 1)
        throw new InputError(`Line ${at + 1} belongs to no cut. Export the cuts again.`);
      continue;
    }
    const cut = cutAt(lines, at);
    const key = [cut.constantDeg, cut.firstDeg, cut.isConical].join();
    if (seen.has(key)) seen.clear();
    if (seen.size === 0) sets.push([]);
    seen.add(key);
    sets.at(-1)!.push(cut);
    [at, titles] = [at + cut.powers.length / 2, 0];
  }
  return sets;
}

/** How much of each component's power counts. The co-polar one is that with the greater peak. */
function weightsFor(
  cuts: readonly Cut[],
  polarisation: Polarisation,
): { weights: [number, number]; note: string } {
  if (polarisation === 'total')
    return { weights: [1, 1], note: 'Polarisation: the total power of both components.' };
  const odd = cuts.find(({ components }) => !(components in COMPONENTS));
  if (odd)
    throw new InputError(
      `The cut on line ${odd.line} has no co-polar and cross-polar parts. Use the total power.`,
      { fields: ['polarisation'] },
    );
  const peaks = [0, 0];
  for (const { powers } of cuts)
    powers.forEach((power, index) => (peaks[index % 2] = Math.max(peaks[index % 2]!, power)));
  const isFirst = peaks[0]! >= peaks[1]! === (polarisation === 'co');
  return {
    weights: isFirst ? [1, 0] : [0, 1],
    note: `Polarisation: ${polarisation}-polar, the component ${COMPONENTS[cuts[0]!.components]![isFirst ? 0 : 1]}.`,
  };
}

function peakDbOf(cuts: readonly Cut[]): number {
  let peak = 0;
  for (const { powers } of cuts)
    for (let at = 0; at < powers.length; at += 2) peak = Math.max(peak, powers[at]! + powers[at + 1]!);
  return 10 * Math.log10(peak);
}

function setsNote(sets: readonly Cut[][], chosen: number | undefined): string[] {
  if (sets.length === 1) return [];
  const peaks = sets
    .slice(0, 12)
    .map((cuts) => trimmed(peakDbOf(cuts), 1))
    .join(', ');
  const used = chosen
    ? `Set ${chosen} is judged.`
    : `The greatest gain of them all is judged, unless one is chosen${mention('patternSet')}.`;
  return [
    `The file has ${sets.length} sets of cuts, at frequencies that it does not name, with peaks of ${peaks} dB. ${used}`,
  ];
}

export function readGrasp(text: string, { polarisation = 'total', patternSet }: ReadOptions): Reading {
  const sets = setsIn(text);
  const cuts = patternSet === undefined ? sets.flat() : sets[patternSet - 1];
  if (!cuts)
    throw new InputError(
      `It has ${counted(sets.length, 'set')} of cuts, so there is no set ${patternSet}. Choose another.`,
      { fields: ['patternSet'] },
    );
  const { weights, note } = weightsFor(cuts, polarisation);
  const samples = new Samples();
  for (const { line, firstDeg, stepDeg, constantDeg, isConical, powers } of cuts) {
    onLine(line, () => {
      for (let index = 0; 2 * index < powers.length; index++) {
        const angleDeg = firstDeg + index * stepDeg;
        const gainDb = 10 * Math.log10(weights[0] * powers[2 * index]! + weights[1] * powers[2 * index + 1]!);
        samples.add(isConical ? constantDeg : angleDeg, isConical ? angleDeg : constantDeg, gainDb);
      }
    });
  }
  const setNotes = setsNote(sets, patternSet);
  return {
    rings: samples.rings(),
    scale: peakDbOf(cuts) > MIN_PEAK_DBI ? 'absolute' : undefined,
    notes: [
      note,
      'Axes: GRASP’s z is the beam, its x the Az-axis and its y the El-axis, so its θ is φ and its φ is α.',
      ...(patternSet ? setNotes : []),
    ],
    doubts: patternSet ? [] : setNotes,
  };
}
