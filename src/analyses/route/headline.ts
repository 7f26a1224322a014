// What matters of each path, and of the worst of them: the longest gap, the share covered and the longest diversion.
import { greatest, sum } from '../../base/lists.ts';
import { partOf } from '../../engine/identity.ts';
import {
  asMargin,
  asRequirement,
  figuresOf,
  nameQuantity,
  quantity,
  rowsOf,
  type Part,
  type Quantity,
  type Row,
} from '../../engine/result.ts';
import { capitalised, counted, formatDuration, formatNumber } from '../../text/display.ts';
import { roundTowards } from '../../text/rounding.ts';
import type { Condition, Survey } from './condition.ts';
import { measureDurationS, pointItem, type Flight } from './flight.ts';
import { WORDS, type By, type Role } from './roles.ts';

function gapLengthsM({ stretches }: Survey): number[] {
  return stretches.filter(({ state }) => !state).map(({ fromM, toM }) => toM - fromM);
}

/** How long each gap of one condition lasts. Undefined unless every path has times. */
function measureGapsS(flights: readonly Flight[], index: number): number[] | undefined {
  if (!flights.every(({ speedMps, timesMs }) => speedMps ?? timesMs)) return undefined;
  return flights.flatMap((flight) =>
    flight.surveys[index]!.stretches.filter(({ state }) => !state).map((gap) =>
      measureDurationS(flight, gap)!,
    ),
  );
}

function coveredPercent(surveys: readonly Survey[]): number {
  const lengthM = sum(surveys.map(({ stretches }) => stretches.at(-1)!.toM));
  const gapsM = surveys.flatMap(gapLengthsM);
  return lengthM > 0 ? 100 * (1 - sum(gapsM) / lengthM) : gapsM.length > 0 ? 0 : 100;
}

function gapKey(by: By, unit: 'M' | 'S'): string {
  return `longest${capitalised(by)}Gap${unit}`;
}

/** The most important comes first. */
function columnsOf({ by, ranking }: Condition, isTimed: boolean, hasOwnTimes: boolean): Quantity[] {
  const { covered, gap } = WORDS[by];
  const gapLength = asRequirement(quantity(gapKey(by, 'M'), `Longest stretch ${gap}`, 'distance', 1));
  const gapTime = asRequirement(quantity(gapKey(by, 'S'), `Longest time ${gap}`, 'minutes'));
  const longestGap = isTimed ? gapTime : gapLength;
  const [worst = [], ...others] = ranking?.worst.columns ?? [];
  return [
    (by === 'diversion' ? [worst, longestGap] : [longestGap, worst]).flat(),
    asMargin(quantity(`${by}CoveredPercent`, capitalised(covered), 'percent')),
    others,
    isTimed ? gapLength : [],
    hasOwnTimes ? { ...gapTime, isAdded: true } : [],
  ].flat();
}

/** Of one path, or of several together. */
function cellsOf(
  { by, ranking }: Condition,
  surveys: readonly Survey[],
  gapsS: readonly number[] | undefined,
): Row {
  const longestM = Math.max(0, greatest(surveys.flatMap(gapLengthsM)));
  const cells: Row = { [gapKey(by, 'M')]: longestM, [`${by}CoveredPercent`]: coveredPercent(surveys) };
  if (gapsS) cells[gapKey(by, 'S')] = Math.max(0, greatest(gapsS));
  for (const { key } of ranking?.worst.columns ?? [])
    cells[key] = ranking!.worst.of(surveys.map(({ worst }) => Number(worst!.cells[key])));
  return cells;
}

function spokenTime(durationS: number): string {
  if (durationS <= 59) return durationS < 1 ? 'under a second' : `${formatNumber(durationS, 0, 'up')} s`;
  const minutes = roundTowards(durationS / 60, 0, 'up');
  if (minutes >= 48 * 60) return formatDuration(3600 * Math.ceil(minutes / 60));
  return minutes < 180 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function spokenShare(percent: number): string {
  return percent < 0.1 ? 'under 0.1%' : percent > 99.9 ? 'over 99.9%' : `${formatNumber(percent, 1, 'up')}%`;
}

function verdictOf(
  { by, phrases }: Condition,
  surveys: readonly Survey[],
  gapsS: readonly number[] | undefined,
): string {
  const failing = surveys.filter((survey) => gapLengthsM(survey).length > 0);
  const obstacle = surveys.find((survey) => survey.obstacle)?.obstacle;
  if (failing.length === 0) return obstacle ? `No verdict on ${by} coverage: ${obstacle}` : phrases.always;
  if (surveys.length > 1)
    return `${phrases.without} on part of ${formatNumber(failing.length)} of ${counted(surveys.length, 'path')}`;
  if (failing[0]!.stretches.length === 1) return `${phrases.without} all the way`;
  if (!gapsS) return `${phrases.without} for ${spokenShare(100 - coveredPercent(surveys))} of the way`;
  const among = gapsS.length > 1 ? `, the longest of ${counted(gapsS.length, 'gap')}` : '';
  return `${phrases.without} for ${spokenTime(greatest(gapsS))}${among}`;
}

/** `flights` must not be empty. */
export function headline(flights: readonly Flight[], conditions: readonly Condition[]): Part<Role> {
  const { speedMps } = flights[0]!;
  const rowOf = (some: readonly Flight[]): Row =>
    Object.assign(
      {},
      ...conditions.map((each, index) =>
        cellsOf(
          each,
          some.map(({ surveys }) => surveys[index]!),
          measureGapsS(some, index),
        ),
      ),
    ) as Row;
  const byCondition = conditions.map((condition) =>
    columnsOf(
      condition,
      speedMps !== undefined,
      flights.some(({ timesMs }) => timesMs),
    ),
  );
  const items = flights.map((flight) => ({
    identity: partOf(flight.identity, 'coverage'),
    row: { name: flight.name, ...rowOf([flight]) },
  }));
  // Each condition's first figure leads.
  const leading = [
    ...byCondition.map(([first]) => first!),
    ...byCondition.flatMap((columns) => columns.slice(1)),
  ];
  return {
    verdict: conditions
      .map((each, index) =>
        verdictOf(
          each,
          flights.map(({ surveys }) => surveys[index]!),
          measureGapsS(flights, index),
        ),
      )
      .join('. '),
    figures: figuresOf(rowOf(flights), leading)
      .filter(({ value }) => value !== null)
      .map((figure) => ({ ...figure, isAdded: true })),
    tables: [
      {
        id: 'coverage',
        title: 'Coverage',
        columns: [nameQuantity('Path'), ...byCondition.flat()],
        ...rowsOf(items),
      },
    ],
    features: flights.flatMap((flight, index) =>
      flight.surveys.flatMap(({ worst }) =>
        worst ? pointItem(flight, items[index]!.identity, worst).features : [],
      ),
    ),
  };
}
