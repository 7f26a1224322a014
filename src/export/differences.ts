// A comparison in words, for the app and the command alike.
import { dimensionOf, signedDifference, type Difference, type Subject } from '../engine/compare.ts';
import { nounOf } from '../engine/input/field.ts';
import type { Lead } from '../engine/lead.ts';
import type { Figure } from '../engine/result.ts';
import type { Comparison, Result } from '../scenario/analyse.ts';
import {
  capitalised,
  counted,
  formatCell,
  formatNumber,
  formatRounded,
  scaleOf,
  type Format,
  type Measure,
  type Units,
} from '../text/display.ts';
import { earthPhrase } from '../text/earth-names.ts';

/** The summary names two dimensions that differ, and prefers these, in this order. */
const LEADING_DIMENSIONS = ['distance', 'angle', 'area', 'percent'];
const MAX_IN_SENTENCE = 2;

/** The two values and their difference as text, the difference with enough decimals to show it. */
export function formatDifference(
  row: Format & Pick<Difference, 'first' | 'second' | 'difference' | 'onlyOn'>,
  units: Units,
): [first: string, second: string, difference: string] {
  const scale = scaleOf(row.measure, units);
  const size = Math.abs(row.difference ?? 0) / scale.divisor;
  const needed = row.measure === 'count' || size === 0 ? 0 : Math.min(6, 1 - Math.floor(Math.log10(size)));
  const format = {
    measure: row.measure,
    symbol: row.symbol,
    rounding: row.rounding,
    decimals: Math.max(row.decimals ?? scale.decimals, needed),
  };
  const isPosition = row.measure === 'lat' || row.measure === 'lon';
  // The symbol is dropped, because the difference of two levels such as dBi is in plain dB.
  const change = { measure: isPosition ? 'angle' : row.measure, decimals: format.decimals } as const;
  const sign = row.first !== null && (row.difference ?? 0) > 0 ? '+' : '';
  const difference = row.onlyOn
    ? `only on ${row.onlyOn}`
    : sign + formatCell(row.difference, change, units).replace(' MSL', '');
  return [formatCell(row.first, format, units), formatCell(row.second, format, units), difference];
}

/** How the second Earth changes a figure, such as `+24 km`. Undefined if it does not. */
export function formatChange(
  figure: Figure,
  compared: readonly Figure[] | undefined,
  units: Units,
): string | undefined {
  const [first, second] = [figure.value, compared?.find(({ key }) => key === figure.key)?.value];
  if (typeof first !== 'number' || typeof second !== 'number' || first === second) return undefined;
  const difference = signedDifference(figure, first, second);
  return formatDifference({ ...figure, first, second, difference }, units)[2];
}

export function summarySentence({ earth, summary }: Comparison, units: Units): string {
  const { rowCount, differingCount, greatest, unpaired, reversals } = summary;
  const leaders = [
    ...new Set([...LEADING_DIMENSIONS, ...greatest.map(({ measure }) => dimensionOf(measure))]),
  ]
    .flatMap((dimension) => greatest.find(({ measure }) => dimensionOf(measure) === dimension) ?? [])
    .slice(0, MAX_IN_SENTENCE)
    .map((row) => `${formatDifference(row, units)[2].replace(/^[-+]/, '')} in ${nounOf(row)}`);
  const rows =
    rowCount > 1 && differingCount > 0
      ? `${formatNumber(differingCount)} of ${formatNumber(rowCount)} rows differ`
      : 'the answer differs';
  const alone = [...new Set(unpaired.map(({ onlyOn }) => onlyOn))].map((name) => {
    const count = unpaired.filter(({ onlyOn }) => onlyOn === name).length;
    return `${counted(count, 'row')} ${count === 1 ? 'is' : 'are'} only on ${name}.`;
  });
  const sentences = [
    ...(leaders.length > 0 ? [`On ${earth}, ${rows}, by up to ${leaders.join(' and ')}.`] : []),
    ...alone,
    ...(reversals.length > 0
      ? [
          `${counted(reversals.length, 'answer')} ${reversals.length === 1 ? 'turns' : 'turn'} between yes and no.`,
        ]
      : []),
  ];
  return (
    sentences.join(' ') ||
    (differingCount > 0 ? 'Some values are on one Earth only.' : `Nothing differs on ${earth}.`)
  );
}

export interface DifferenceLine {
  readonly subject: Subject;
  /** The quantity, its two values and their difference. */
  cells(units: Units): string[];
}

/** The greatest of each quantity, then what only one Earth has or says, and then all the rest. */
export function differenceLines({ differences, summary }: Comparison): {
  leading: DifferenceLine[];
  others: DifferenceLine[];
} {
  const lineOf = (row: Difference): DifferenceLine => ({
    subject: row,
    cells: (units) => [row.label, ...formatDifference(row, units)],
  });
  const rowOf = ({ table, rowKey }: Subject): string => `${table} ${rowKey}`;
  const shown = new Set([
    ...summary.unpaired.map(rowOf),
    ...summary.greatest.map((row) => `${rowOf(row)} ${row.key}`),
  ]);
  const shownKeys = new Set([...summary.unpaired, ...summary.greatest].map(({ rowKey }) => rowKey));
  const isShown = (row: Difference): boolean =>
    shownKeys.has(row.rowKey) && (shown.has(rowOf(row)) || shown.has(`${rowOf(row)} ${row.key}`));
  const yesNo = (value: boolean): string => (value ? 'yes' : 'no');
  return {
    leading: [
      ...summary.greatest.map(lineOf),
      ...summary.reversals.map((row) => ({
        subject: row,
        cells: () => [row.label, yesNo(row.first), yesNo(row.second), 'reversed'],
      })),
      ...summary.unpaired.map((row) => ({
        subject: row,
        cells: () => ['Whole row', '', '', `only on ${row.onlyOn}`],
      })),
    ],
    others: differences.filter((row) => !isShown(row)).map(lineOf),
  };
}

const COMPARATIVES: Partial<Record<Measure, readonly [less: string, more: string]>> = {
  distance: ['shorter', 'longer'],
  duration: ['shorter', 'longer'],
  minutes: ['shorter', 'longer'],
  milliseconds: ['shorter', 'longer'],
  height: ['lower', 'higher'],
  altitude: ['lower', 'higher'],
  lat: ['farther south', 'farther north'],
  lon: ['farther west', 'farther east'],
};

/** The size of a change, without N/S, E/W or MSL. */
function amountOf({ measure }: Format, difference: number, units: Units, digits: number): string {
  const own = { measure: measure === 'lat' || measure === 'lon' ? 'angle' : measure } as const;
  const text = formatRounded(Math.abs(difference), own, units, digits).replace(' MSL', '');
  return text.replace(/ ?%$/, ' percentage points');
}

function leadClause({ subject, first, difference, measure }: Lead, units: Units): string {
  const isSize = ['distance', 'area', 'squareDegrees'].includes(measure) && first !== 0;
  const percent = formatRounded(Math.abs((100 * difference) / first), { measure: 'number' }, units, 2);
  const amount = amountOf({ measure }, difference, units, isSize ? 3 : 2) + (isSize ? ` (${percent}%)` : '');
  if (measure === 'count' || measure === 'number')
    return `${difference > 0 ? 'raises' : 'lowers'} ${subject} by ${amount}`;
  const comparative = (COMPARATIVES[measure] ?? ['smaller', 'larger'])[Number(difference > 0)];
  return `${measure === 'lat' || measure === 'lon' ? 'puts' : 'makes'} ${subject} ${amount} ${comparative}`;
}

/** Used when there is no leading figure, as for a list of items. */
function greatestClause({ greatest }: Comparison['summary'], units: Units): string | undefined {
  const paired = greatest.filter(({ first }) => first !== null);
  const row = paired.find(({ measure }) => measure === 'angle') ?? paired[0];
  return row && `changes the answers by up to ${amountOf(row, row.difference!, units, 2)} (${nounOf(row)})`;
}

/** Names the line that strays, unless the sentence is about that line already. */
function gapClause({ gap, gapSubject, lead }: Comparison, units: Units): string | undefined {
  if (!gap) return undefined;
  const size = formatRounded(gap.greatest.gapM, { measure: 'distance' }, units, 2);
  // The subject may end in the name of one of its lines, such as a leg.
  const named =
    lead && gapSubject?.startsWith(lead.subject) ? gapSubject.slice(lead.subject.length) : undefined;
  return named === '' || named?.startsWith(' (')
    ? `strays up to ${size}${named}`
    : `moves ${gapSubject} by up to ${size}`;
}

/** What the second Earth does to the answer, in one sentence. Empty without a comparison. */
export function leadSentence({ comparison }: Result, units: Units): string {
  if (!comparison) return '';
  const { earth, lead, summary } = comparison;
  const change = lead ? leadClause(lead, units) : greatestClause(summary, units);
  const clauses = [
    change,
    gapClause(comparison, units),
    comparison.reversalClause ??
      (summary.reversals.length > 0 && `reverses ${counted(summary.reversals.length, 'yes-or-no answer')}`),
    !change && summary.unpaired.length > 0 && `differs in ${counted(summary.unpaired.length, 'whole row')}`,
  ].filter((clause) => typeof clause === 'string');
  const told = new Intl.ListFormat('en-GB').format(clauses);
  if (!told && summary.differingCount === 0)
    return `Comparing with ${earthPhrase(earth)} changes nothing here.`;
  return `${capitalised(earthPhrase(earth))} ${told || 'gives other values'}.`;
}
