import { expect, test } from 'vitest';
import { formatTimeIn, ownTimeZone, parseTimeZone } from '../../src/text/time-zones.ts';
import { between, holds } from '../support/reference.ts';

test.each([
  ['America/New_York', '2027-03-14T06:59:59Z', 'New York', '2027-03-14T01:59:59-05:00'],
  ['America/New York', '2027-03-14T07:00:00Z', 'New York', '2027-03-14T03:00:00-04:00'],
  ['Asia/Kathmandu', '2027-12-31T23:00:00Z', 'Kathmandu', '2028-01-01T04:45:00+05:45'],
  ['Europe/London', '2027-01-01T12:00:00Z', 'London', '2027-01-01T12:00:00+00:00'],
  ['Etc/GMT+5', '2027-01-01T12:00:00Z', 'UTC-05:00', '2027-01-01T07:00:00-05:00'],
  ['utc+5:30', '2027-01-01T12:00:00Z', 'UTC+05:30', '2027-01-01T17:30:00+05:30'],
  ['−0330', '2027-01-01T12:00:00Z', 'UTC-03:30', '2027-01-01T08:30:00-03:30'],
  ['GMT', '2027-01-01T23:59:59.6Z', 'UTC', '2027-01-02T00:00:00Z'],
])('%s at %s', (text, time, name, local) => {
  const zone = parseTimeZone(text);
  expect([zone.name, formatTimeIn(Date.parse(time), zone)]).toEqual([name, local]);
});

test.each(['BST', 'IST', 'EST', 'Mars/Olympus', 'UTC+15', '5', ''])('"%s" is refused', (text) => {
  expect(() => parseTimeZone(text)).toThrow(/is not a time zone. Give/);
});

test('a local time is the same instant, in this computer’s zone too', () => {
  const zones = ['Australia/Lord_Howe', 'Africa/Monrovia', 'Pacific/Apia', ownTimeZone()].map(parseTimeZone);
  return holds([between(Date.UTC(1950, 0), Date.UTC(2101, 0))], (timeMs) => {
    for (const zone of zones)
      expect(Date.parse(formatTimeIn(timeMs, zone))).toBe(1000 * Math.round(timeMs / 1000));
  });
});
