// When each fix of a track was made, as far as its columns tell.
import { InputError } from '../../base/input-error.ts';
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

export interface Timing {
  readonly heading: string;
  readonly isInOrder: boolean;
  /** Numbers to sort by. Undefined unless every fix has a date and a time, and their order is beyond doubt. */
  readonly instants: readonly number[] | undefined;
}

function isoTimeMs(text: string): number | undefined {
  try {
    return parseTimeMs(text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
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
    const texts = fixes
      .filter((fix) => cellOf(fix, heading) !== '')
      .map((fix) =>
        (/^\d\d?:/.test(cellOf(fix, heading)) ? `${cellOf(fix, dateHeading)} ` : '')
          .concat(cellOf(fix, heading))
          .trim(),
      );
    const readAll = (read: (text: string) => number | undefined): number[][] =>
      texts.length > 0 && texts.every((text) => read(text) !== undefined)
        ? [texts.map((text) => read(text)!)]
        : [];
    const exact = [...readAll(strictNumber), ...readAll(isoTimeMs)];
    const readings =
      exact.length > 0
        ? exact
        : [true, false].flatMap((isDayFirst) => readAll((text) => writtenTimeMs(text, isDayFirst)));
    if (readings.length === 0) continue;
    const isClock = texts.every((text) => /^\d\d?:/.test(text));
    const follows = (time: number, before: number): boolean =>
      time >= before || (isClock && before - time > DAY_MS / 2);
    const areInstants =
      texts.length === fixes.length &&
      readings.length === 1 &&
      texts.every((text) => /.{6}\d:\d/.test(text) || Number(text) > MIN_UNIX_S);
    return {
      heading,
      isInOrder: readings.some((times) =>
        times.every((time, index) => follows(time, times[index - 1] ?? time)),
      ),
      instants: areInstants ? readings[0] : undefined,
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
