import { InputError, quoted } from '../base/input-error.ts';
import { memoised } from '../base/memoised.ts';
import { plainSigns } from './numbers.ts';
import { DAY_MS, dayStartMs, formatTime } from './times.ts';

const MINUTE_MS = 60_000;
const FIXED_OFFSET = /^(?:UTC|GMT)? ?([-+])(\d\d?)(?::?([0-5]\d))?$/i;
const MAX_OFFSET_MINUTES = 14 * 60;

export interface TimeZone {
  /** Short enough for a heading: `New York`, `UTC+05:30`. */
  readonly name: string;
  /** How far its clocks are ahead of UTC at an instant. */
  offsetMs(timeMs: number): number;
}

export const UTC: TimeZone = { name: 'UTC', offsetMs: () => 0 };

function offsetText(offsetMs: number): string {
  return (offsetMs < 0 ? '-' : '+') + formatTime(Math.abs(offsetMs)).slice(11, 16);
}

function offsetIn(text: string): number | undefined {
  const [, sign, hours, minutes = 0] = FIXED_OFFSET.exec(text) ?? [];
  const size = 60 * Number(hours) + Number(minutes);
  return size <= MAX_OFFSET_MINUTES ? (sign === '-' ? -size : size) * MINUTE_MS : undefined;
}

function namedZone(timeZone: string): TimeZone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  // `Intl` writes a zero offset as plain "GMT". The seconds of a few historical offsets are dropped, as ISO 8601 has
  // none.
  const exactMs = (timeMs: number): number =>
    offsetIn(/[-+]\d\d:\d\d/.exec(plainSigns(format.format(timeMs)))?.[0] ?? '+0')!;
  // `Intl` is slow, so offsets are cached at midnights. Only on a day when the clocks change is it asked about each
  // instant.
  const keptMs = memoised(exactMs);
  return {
    // `Etc/` zones have reversed signs (Etc/GMT+5 is five hours behind), so they are named by their offset.
    name: /^Etc\//i.test(timeZone)
      ? `UTC${offsetText(exactMs(0))}`
      : timeZone.split('/').at(-1)!.replaceAll('_', ' '),
    offsetMs(timeMs) {
      const dayMs = dayStartMs(timeMs);
      return keptMs(dayMs) === keptMs(dayMs + DAY_MS) ? keptMs(dayMs) : exactMs(timeMs);
    },
  };
}

/** An IANA name or a fixed offset. Abbreviations are refused: `Intl` takes BST for Bangladesh. */
export function parseTimeZone(text: string): TimeZone {
  const typed = plainSigns(text);
  const fixedMs = offsetIn(typed);
  if (fixedMs === 0 || /^(Etc\/)?(UTC|GMT|Z)$/i.test(typed)) return UTC;
  if (fixedMs !== undefined) return { name: `UTC${offsetText(fixedMs)}`, offsetMs: () => fixedMs };
  const zone = typed.includes('/') && namedZone(typed.replaceAll(' ', '_'));
  if (zone) return zone;
  throw new InputError(
    `${quoted(text)} is not a time zone. Give a region and city, such as America/New_York, or an offset, such as UTC+05:30.`,
  );
}

/** This computer's time zone, as text that `parseTimeZone` accepts. */
export function ownTimeZone(): string {
  const { timeZone = '' } = new Intl.DateTimeFormat().resolvedOptions() as { timeZone?: string };
  if (timeZone === 'UTC' || (timeZone.includes('/') && namedZone(timeZone))) return timeZone;
  return `UTC${offsetText(-new Date().getTimezoneOffset() * MINUTE_MS)}`;
}

/** What a zone's clocks and calendars show at an instant, as if that were UTC. */
export function wallClockMs(timeMs: number, zone: TimeZone): number {
  return timeMs + zone.offsetMs(timeMs);
}

/** ISO 8601 to the second, with the zone's offset. */
export function formatTimeIn(timeMs: number, zone: TimeZone): string {
  const wholeMs = 1000 * Math.round(timeMs / 1000);
  if (zone === UTC) return formatTime(wholeMs);
  return formatTime(wallClockMs(wholeMs, zone)).replace('Z', offsetText(zone.offsetMs(wholeMs)));
}

/** As `14:08:22`. */
export function clockIn(timeMs: number, zone: TimeZone): string {
  return formatTimeIn(timeMs, zone).slice(11, 19);
}
