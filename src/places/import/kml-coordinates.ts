// KML puts commas within a position and spaces between positions. People and programs mix the two up.
import type { Position } from 'geojson';
import { quoted } from '../../base/input-error.ts';
import { pairs, sum } from '../../base/lists.ts';
import { wrap180 } from '../../geodesy/angles.ts';
import { plainSigns, strictNumber } from '../../text/numbers.ts';
import type { Assumptions } from './markup-document.ts';

/** The numbers that commas join, as text. */
type Run = string[];

const AXES = [/^([^°EW]+)°?(?:E|(W))?$/i, /^([^°NS]+)°?(?:N|(S))?$/i, /^([^m]+)m?$/];

/** Reads a longitude (`axis` 0), latitude (1) or altitude (2). It may carry a unit or a hemisphere letter. */
export function axisValue(text: string, axis: number): number | undefined {
  const plain = strictNumber(text);
  if (plain !== undefined) return plain;
  const [, digits = '', isNegative] = AXES[axis]!.exec(plainSigns(text)) ?? [];
  const value = strictNumber(digits.trim());
  return value !== undefined && isNegative ? -Math.abs(value) : value;
}

export function positionOf([lonText = '', latText = '', altitudeText]: Run): Position | undefined {
  const [lon, lat] = [axisValue(lonText, 0), axisValue(latText, 1)];
  if (lon === undefined || lat === undefined) return undefined;
  const altitudeM = altitudeText ? axisValue(altitudeText, 2) : undefined;
  return altitudeM === undefined ? [lon, lat] : [lon, lat, altitudeM];
}

function runsOf(text: string, separator: RegExp): Run[] {
  return text
    .split(separator)
    .map((run) => run.trim().replace(/^,|,$/g, ''))
    .filter((run) => run !== '')
    .map((run) => run.split(',').map((number) => number.trim()));
}

function isOnePosition(run: Run): boolean {
  return (run.length === 2 || run.length === 3) && !run.some((number) => /\s/.test(number));
}

function inGroups(runs: readonly Run[], size: number): Run[] {
  return runs.flatMap((run) =>
    Array.from({ length: run.length / size }, (_, group) => run.slice(group * size, (group + 1) * size)),
  );
}

/**
 * A rough length, for choosing between groupings. The wrong one mixes up the axes, so its line is far longer or out
 * of range.
 */
function pathLengthDeg(runs: readonly Run[]): number {
  const positions = runs.map(positionOf).filter((position) => position !== undefined);
  if (positions.some(([lon, lat]) => Math.abs(lon!) > 360 || Math.abs(lat!) > 90)) return Infinity;
  return sum(pairs(positions).map(([from, to]) => Math.hypot(wrap180(to[0]! - from[0]!), to[1]! - from[1]!)));
}

/** Cuts runs of more than three numbers into positions. Undefined if that cannot be done safely. */
function regrouped(runs: Run[], isPoint: boolean, assumptions: Assumptions): Run[] | undefined {
  if (isPoint || runs.length > 1) {
    const mayHaveDecimalCommas = !runs.some((run) => run.some((number) => number.includes('.')));
    if (mayHaveDecimalCommas) return undefined;
    if (runs.every((run) => run.length === 4)) {
      assumptions.note(
        'fourth',
        `Positions such as ${quoted(runs[0]!.join())} have a fourth number, which is not used.`,
      );
      return runs;
    }
  }
  const [triples, twos] = [3, 2].map((size) =>
    runs.every((run) => run.length % size === 0) ? inGroups(runs, size) : undefined,
  );
  if (!triples || !twos) return triples ?? twos;
  const chosen = pathLengthDeg(twos) < pathLengthDeg(triples) ? twos : triples;
  assumptions.note(
    `groups of ${chosen[0]!.length}`,
    `Some positions have commas between them, not spaces. They are read as ${chosen === twos ? 'longitude and latitude' : 'longitude, latitude and altitude'}, beginning ${quoted(chosen[0]!.join())}.`,
  );
  return chosen;
}

function positionRuns(text: string, isPoint: boolean, assumptions: Assumptions): Run[] | undefined {
  for (const separator of [/[\s;]+/, /\n/]) {
    const runs = runsOf(text, separator);
    if (runs.every(isOnePosition)) return runs;
  }
  const runs = runsOf(text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ','), /[ ;]/);
  return runs.every((run) => run.length <= 3) ? runs : regrouped(runs, isPoint, assumptions);
}

/** The positions that can be read, with a warning if only some can. */
export function positionsOfRuns(runs: readonly Run[], assumptions: Assumptions): Position[] {
  const read = runs.map(positionOf);
  const positions = read.filter((position) => position !== undefined);
  if (positions.length > 0 && positions.length < read.length) {
    const example = quoted(runs[read.indexOf(undefined)]!.join());
    assumptions.note(
      'unread',
      `Positions that cannot be read, such as ${example}, are left out of their features.`,
    );
  }
  return positions;
}

/** The positions in the text of a `coordinates` element. */
export function positionsOfText(text: string, isPoint: boolean, assumptions: Assumptions): Position[] {
  return positionsOfRuns(positionRuns(text, isPoint, assumptions) ?? [], assumptions);
}
