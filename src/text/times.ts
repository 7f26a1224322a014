import { InputError, quoted } from '../base/input-error.ts';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
export const DAY_S = 86_400;

const MONTHS = 'January February March April May June July August September October November December';

const ISO_TIME =
  /^(\d{4})-(?:(\d\d)-(\d\d)|(\d{3}))(?:[T ](\d\d):(\d\d)(?::(\d\d(?:[.,]\d+)?))?)? ?(?:Z|UTC|GMT|([-+])(\d\d)(?::?(\d\d))?)?$/i;

/** Milliseconds since 1970, with their fraction. A time with no zone is UTC on every computer. */
export function parseTimeMs(text: string): number {
  const [, year, month, day, dayOfYear, hours, minutes, seconds, zoneSign, zoneHours, zoneMinutes] =
    ISO_TIME.exec(text.trim()) ?? [];
  const value = (field: string | undefined): number => Number(field?.replace(',', '.') ?? 0);
  const date = new Date(Date.UTC(value(year), month ? value(month) - 1 : 0, value(day ?? dayOfYear)));
  const dateExists =
    date.getUTCFullYear() === Number(year) && (!month || date.getUTCMonth() === value(month) - 1);
  if (
    !dateExists ||
    value(hours) > 23 ||
    value(minutes) > 59 ||
    value(seconds) >= 61 ||
    value(zoneHours) > 14
  ) {
    throw new InputError(`${quoted(text)} is not a time. Give ISO 8601, such as 2026-04-27T12:00:00Z.`);
  }
  const offsetMinutes = (zoneSign === '-' ? -1 : 1) * (value(zoneHours) * 60 + value(zoneMinutes));
  return date.getTime() + ((value(hours) * 60 + value(minutes) - offsetMinutes) * 60 + value(seconds)) * 1000;
}

export function formatTime(timeMs: number): string {
  return new Date(Math.round(timeMs)).toISOString().replace('.000Z', 'Z');
}

/** The date in UTC, as `2027-03-04`. */
export function formatIsoDate(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 10);
}

/** Turns `now` into the present instant, so that what is stored gives the same answer on any later day. */
export function fixedTime(text: string): string {
  return /^\s*now\s*$/i.test(text) ? formatTime(1000 * Math.floor(Date.now() / 1000)) : text;
}

/** The UTC midnight at or before a time. */
export function dayStartMs(timeMs: number): number {
  return Math.floor(timeMs / DAY_MS) * DAY_MS;
}

/** The UTC midnight that starts a date such as `2027-03-04`. */
export function parseDayMs(text: string): number {
  const dayMs = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // Some engines take 30 February for a day in March.
  if (Number.isFinite(dayMs) && formatTime(dayMs).startsWith(text)) return dayMs;
  throw new InputError(`${quoted(text)} is not a day. Give the year, month and day, such as 2027-03-04.`);
}

/** Turns `today` into this computer's date, for the same reason as `fixedTime`. */
export function fixedDay(text: string): string {
  if (!/^(today|now)$/i.test(text)) return text;
  const now = new Date();
  return formatIsoDate(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

/** As `4 March`. */
export function formatDayOfYear(timeMs: number): string {
  const date = new Date(timeMs);
  return `${date.getUTCDate()} ${MONTHS.split(' ')[date.getUTCMonth()]}`;
}

/** As `4 March 2027`. */
export function formatDate(timeMs: number): string {
  return `${formatDayOfYear(timeMs)} ${new Date(timeMs).getUTCFullYear()}`;
}
