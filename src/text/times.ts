import { InputError, quoted } from '../geodesy/input-error.ts';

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

/** Turns `now` into the present instant, so that what is stored gives the same answer on any later day. */
export function fixedTime(text: string): string {
  return /^\s*now\s*$/i.test(text) ? formatTime(1000 * Math.floor(Date.now() / 1000)) : text;
}
