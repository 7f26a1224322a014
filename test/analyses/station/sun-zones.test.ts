import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/index.ts';
import { formatDate } from '../../../src/text/times.ts';
import { rowsOf } from '../../support/reference.ts';

const SYDNEY = { name: 'Sydney', lat: -33.8688, lon: 151.2093 };
const OUTAGES = { satellites: [{ lon: 156 }], sunOutagesYear: 2027, dishM: 1.2, frequencyHz: 12.5e9 };
const notesOf = ({ notes }) => notes.map(({ text }) => text).join(' ');
const dateOf = (time) => formatDate(Date.parse(time.slice(0, 10)));

describe('in a zone far from the station', () => {
  test.each([
    ['America/New_York', 156],
    [undefined, -170],
  ])('%s has the date and the time of the sentence, the table and the track', async (timeZone, lon) => {
    const result = await analyse('station', {
      places: [SYDNEY],
      satellites: [{ lon }],
      sunDay: '2027-04-02',
      timeZone,
    });
    const [{ time, localTime = time }] = rowsOf(result, 'sun-azimuth');
    expect(localTime).toMatch(/^2027-04-01/);
    expect(result.verdict).toMatch(new RegExp(`^On 1 April 2027 .* at ${localTime.slice(11, 19)} `));
    expect(result.plots[0].series.map(({ name }) => name).join()).toContain('Sun, 1 April 2027');
    expect(notesOf(result)).toContain('The day asked for, 2 April 2027, is the station’s own');
  });

  test('the longest outage is dated as its row is', async () => {
    const result = await analyse('station', { places: [SYDNEY], ...OUTAGES, timeZone: 'America/New_York' });
    const [{ localPeak }] = rowsOf(result, 'sun-outages').toSorted((a, b) => b.durationS - a.durationS);
    expect(notesOf(result)).toContain(`the longest outage, ${dateOf(localPeak)}.`);
    expect(notesOf(result)).toContain(`On ${dateOf(localPeak)} the Sun has`);
  });
});

describe('a list with a time zone column', () => {
  const run = (heading, cells, more) => {
    const places = cells.map((cell, index) => ({
      ...SYDNEY,
      name: `S${index}`,
      properties: { [heading]: cell },
    }));
    return analyse('station', { places, ...OUTAGES, timeZone: 'America/New_York', ...more });
  };
  /** At each station's first outage, which is on 2 April. */
  const offsetsOf = (result) =>
    [
      ...new Map(
        rowsOf(result, 'sun-outages')
          .toReversed()
          .map(({ station, localPeak }) => [station, localPeak.slice(19)]),
      ).values(),
    ].reverse();

  test.each(['timezone', 'Time zone', 'TZ', 'tz_name'])(
    'headed %s uses each station’s own',
    async (heading) => {
      const result = await run(heading, ['Australia/Sydney', 'Australia/Perth', 9.5, '-3', 'UTC']);
      expect(offsetsOf(result)).toEqual(['+11:00', '+08:00', '+09:30', '-03:00', 'Z']);
      expect(result.tables[0].columns.map(({ label }) => label)).toContain('Peak (local)');
      expect(rowsOf(result, 'sun-outages')[0].localZone).toBe('Sydney');
      expect(result.warnings).toEqual([]);
    },
  );

  test('names the zone of a station that is selected', async () =>
    expect(notesOf(await run('tz', ['Australia/Sydney']))).toMatch(/\d \(Sydney\)/));

  test('warns of a cell that is no zone, and says which is used', async () => {
    const result = await run('tz', ['Australia/Sydney', 'AEST', null]);
    expect(offsetsOf(result)).toEqual(['+11:00', '-04:00', '-04:00']);
    expect(result.warnings).toEqual([
      expect.stringContaining('no time zone for S1 ("AEST"), S2 (empty), so New York time is used there'),
    ]);
  });

  test('is not one headed "zone"', async () =>
    expect(offsetsOf(await run('zone', [10]))).toEqual(['-04:00']));
});
