// When each fix of a track was made, as far as its columns tell.
import { tryReading } from '../../base/input-error.ts';
import { columnName } from '../../files/table/columns.ts';
import { strictNumber } from '../../text/numbers.ts';
import { DAY_MS, parseTimeMs } from '../../text/times.ts';
import type { Place } from '../place.ts';

const TIME_HEADING =
  /^(gps|fix|pos|position|base|unix|utc|local|event)?(t|ts|time|timestamp|datetime|epoch|utc|when|zeit|zeitstempel|uhrzeit|(date)?heure|horodatage|(fecha|data)?h?ora|tiempo|tijd)(utc|gmt|z|s|ms|iso|unix|position)?$/;
const DATE_HEADING = /^(utc)?(date|datum|fecha|data)(utc)?$/;
const WRITTEN_TIME =
  /^(?:(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[ T]?)?(?:(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:([AP])M|Z|UTC)?)?$/i;
/** A count of seconds since 1970 is larger than this. A smaller number may be the time of one leg. */
const MIN_UNIX_S = 1e8;

/** The span of time in which a track can have been logged. A time outside it has been misread. */
const [EARLIEST_MS, LATEST_MS] = [Date.UTC(1980, 0), Date.UTC(2100, 0)];
/** Counts since 1970 come in seconds, and in thousandths, millionths and billionths of them. */
const MS_PER_COUNT = [1000, 1, 1e-3, 1e-6];

/** The key under which a reader puts a line's times on its geometry. It is a symbol so that no GeoJSON can have it. */
export const FIX_TIMES = Symbol('fix times');

export interface Timing {
  readonly heading: string;
  readonly isInOrder: boolean;
  /** Numbers to sort by. Undefined unless every fix has a date and a time, and their order is beyond doubt. */
  readonly instants: readonly number[] | undefined;
  /** Of each fix that has one. Undefined unless they are dates and times that can be read in only one way. */
  readonly timesMs: readonly (number | undefined)[] | undefined;
  /** They have hours and minutes, or count from 1970. */
  readonly hasClock: boolean;
  /** They count from 1970, or they or their heading name a zone. */
  readonly hasZone: boolean;
}

function isLikely(timeMs: number): boolean {
  return timeMs >= EARLIEST_MS && timeMs < LATEST_MS;
}

/** The one likely meaning of the readings of a column, in milliseconds since 1970. */
function settleTimesMs(readings: readonly number[][], isCount: boolean): number[] | undefined {
  const [first = [], second = first] = readings;
  if (first.some((time, index) => time !== second[index])) return undefined;
  const factor = (isCount ? MS_PER_COUNT : [1]).find((each) => first.every((time) => isLikely(each * time)));
  return factor === undefined ? undefined : first.map((time) => factor * time);
}

export function isoTimeMs(text: string): number | undefined {
  return tryReading(() => parseTimeMs(text));
}

/** A date in figures, a time of day, or both. */
function writtenTimeMs(text: string, isDayFirst: boolean): number | undefined {
  const match = WRITTEN_TIME.exec(text);
  if (!match) return undefined;
  const [a = 0, b = 0, c = 0, hours = 0, minutes = 0, seconds = 0] = match
    .slice(1, 7)
    .map((field) => Number(field ?? 0));
  const [year, month, day] = a > 31 ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b];
  const half = match[7]?.toUpperCase();
  const hour = half ? (hours % 12) + (half === 'P' ? 12 : 0) : hours;
  return month > 12 ? undefined : Date.UTC(year, month - 1, day, hour, minutes) + 1000 * seconds;
}

/** Undefined if no column holds times. */
export function timingOf(fixes: readonly Place[], headings: readonly string[]): Timing | undefined {
  const headed = (pattern: RegExp): string[] =>
    headings.filter((heading) => pattern.test(columnName(heading).key));
  const [dateHeading] = headed(DATE_HEADING);
  const cellOf = ({ properties }: Place, heading = ''): string => String(properties?.[heading] ?? '');
  for (const heading of [...headed(TIME_HEADING), ...headed(DATE_HEADING)]) {
    const timed = fixes.filter((fix) => cellOf(fix, heading) !== '');
    const texts = timed.map((fix) =>
      (/^\d\d?:/.test(cellOf(fix, heading)) ? `${cellOf(fix, dateHeading)} ` : '')
        .concat(cellOf(fix, heading))
        .trim(),
    );
    const readAll = (read: (text: string) => number | undefined): number[][] => {
      const times: number[] = [];
      for (const text of texts) {
        const time = read(text);
        if (time === undefined) return [];
        times.push(time);
      }
      return times.length > 0 ? [times] : [];
    };
    const counts = readAll(strictNumber);
    const exact = [...counts, ...readAll(isoTimeMs)];
    const readings =
      exact.length > 0
        ? exact
        : [true, false].flatMap((isDayFirst) => readAll((text) => writtenTimeMs(text, isDayFirst)));
    if (readings.length === 0) continue;
    const isClock = texts.every((text) => /^\d\d?:/.test(text));
    const follows = (time: number, before: number): boolean =>
      time >= before || (isClock && before - time > DAY_MS / 2);
    const areDated = texts.every((text) => /.{6}\d:\d/.test(text) || Number(text) > MIN_UNIX_S);
    const areInstants = texts.length === fixes.length && readings.length === 1 && areDated;
    const timesMs = areDated ? settleTimesMs(readings, counts.length > 0) : undefined;
    let next = 0;
    return {
      heading,
      isInOrder: readings.some((times) =>
        times.every((time, index) => follows(time, times[index - 1] ?? time)),
      ),
      instants: areInstants ? readings[0] : undefined,
      timesMs: timesMs && fixes.map((fix) => (fix === timed[next] ? timesMs[next++] : undefined)),
      hasClock: areDated || isClock,
      hasZone:
        counts.length > 0 ||
        /utc|gmt/i.test(heading) ||
        /(z|utc|gmt|:\d\d(\.\d+)? ?[-+][\d:]+)$/i.test(texts[0]!),
    };
  }
  return undefined;
}

/** Dates alone are no sign of a track, since registers have them too. */
export function hasTimesOfDay(fixes: readonly Place[]): boolean {
  const heading = timingOf(fixes, Object.keys(fixes[0]?.properties ?? {}))?.heading;
  if (heading === undefined) return false;
  return (
    TIME_HEADING.test(columnName(heading).key) ||
    fixes.some(({ properties }) => /\d:\d/.test(String(properties?.[heading])))
  );
}
