import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toIcs } from '../../src/export/calendar.ts';
import { analyse } from '../../src/scenario/analyse.ts';
import { bytesOf, holds, rowsOf } from '../support/reference.ts';

const SITE = { name: 'Teleport', lat: 38.9072, lon: -77.0369 };
const ASKED = { satellites: [{ lon: -101 }], sunOutagesYear: 2027, dishM: 2.4, frequencyHz: 4e9 };
const outagesAt = (places, more) => analyse('station', { places, ...ASKED, ...more });

/** Each event's properties, after checking every line's form. */
function eventsIn(text) {
  const lines = text.split('\r\n');
  expect(lines.pop()).toBe('');
  expect(lines.filter((line) => bytesOf(line).length > 75 || /[\p{Cc}\p{Cs}]/u.test(line))).toEqual([]);
  const whole = text.replaceAll('\r\n ', '');
  expect(whole).toMatch(/^BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:.*END:VCALENDAR\r\n$/s);
  return [...whole.matchAll(/^BEGIN:VEVENT\r\n(.*?)\r\nEND:VEVENT\r$/gms)].map(([, body]) =>
    Object.fromEntries(body.split('\r\n').map((line) => /^([A-Z-]+):(.*)$/.exec(line).slice(1))),
  );
}

const idsOf = (results) => eventsIn(toIcs(results)).map(({ UID }) => UID);

test('each outage is an event, in UTC, at its station', async () => {
  const result = await outagesAt([SITE], { timeZone: 'America/New_York' });
  const events = eventsIn(toIcs(result));
  expect(events.map(({ DTSTART, DTEND }) => [DTSTART, DTEND])).toEqual(
    rowsOf(result, 'sun-outages').map(({ start, end }) =>
      [start, end].map((time) => time.replace(/[-:]/g, '')),
    ),
  );
  expect(events[0]).toMatchObject({
    DTSTAMP: expect.stringMatching(/^\d{8}T\d{6}Z$/),
    SUMMARY: 'Sun outage: 101°W at Teleport',
    DESCRIPTION: expect.stringMatching(/2.4 m at 4 GHz.*Peak \(New York\): 14:08:22.*7.1 min.*wgs84/),
    GEO: '38.907200;-77.036900',
  });
});

test('one calendar holds an event once, and tells twin stations and two dishes apart', async () => {
  const [one, again, twins, larger] = await Promise.all([
    outagesAt([SITE]),
    outagesAt([SITE]),
    outagesAt([SITE, SITE]),
    outagesAt([SITE], { dishM: 2.5 }),
  ]);
  expect(idsOf([one, again])).toEqual(idsOf(again));
  expect(new Set(idsOf(twins)).size).toBe(28);
  expect(new Set(idsOf([one, larger])).size).toBe(28);
});

test.each([
  ['dish', [SITE], { dishM: 3.7 }],
  ['frequency', [SITE], { frequencyHz: 12e9 }],
  ['time zone', [SITE], { timeZone: 'Asia/Tokyo' }],
  ['height', [{ ...SITE, heightM: 80 }], {}],
  ['column of the file', [{ ...SITE, properties: { dish: '3.7 m' } }], {}],
])('a corrected %s keeps the id of each day’s event', async (_, places, correction) => {
  const daysOf = (result) =>
    eventsIn(toIcs(result)).map(({ UID, DTSTART }) => `${DTSTART.slice(0, 8)} ${UID}`);
  const corrected = daysOf(await outagesAt(places, correction));
  expect(corrected.length).toBeGreaterThan(3);
  expect(daysOf(await outagesAt([SITE]))).toEqual(expect.arrayContaining(corrected));
});

test('another station, satellite or year has other ids', async () => {
  const results = await Promise.all([
    outagesAt([SITE]),
    outagesAt([{ ...SITE, lat: 39 }]),
    outagesAt([{ ...SITE, name: 'Next door' }]),
    outagesAt([SITE], { satellites: [{ name: 'A', lon: -101 }] }),
    outagesAt([SITE], { satellites: [{ name: 'A', lon: -103 }] }),
    outagesAt([SITE], { sunOutagesYear: 2028 }),
  ]);
  const ids = results.flatMap(idsOf);
  expect(new Set(ids).size).toBe(ids.length);
});

test('a later export is a later revision', async () => {
  const result = await outagesAt([SITE]);
  onTestFinished(() => vi.useRealTimers());
  const [earlier, later] = ['2027-01-05T10:00:00Z', '2027-01-05T10:00:01Z'].map((time) => {
    vi.setSystemTime(time);
    return eventsIn(toIcs(result))[0];
  });
  expect([later.SEQUENCE - earlier.SEQUENCE, later['LAST-MODIFIED']]).toEqual([1, '20270105T100001Z']);
});

test('any name stays text', () => {
  const piece = fc.constantFrom(
    '\r\nEND:VEVENT',
    '\n',
    ';',
    ',',
    '\\',
    '\\n',
    ':',
    '"',
    '\0',
    '📡',
    '東京',
    'é',
    'x',
  );
  return holds(
    [fc.array(piece, { minLength: 1, maxLength: 60, size: 'max' })],
    async (pieces) => {
      const name = `A${pieces.join('')}`;
      const events = eventsIn(toIcs(await outagesAt([{ ...SITE, name }])));
      expect(events).toHaveLength(14);
      expect(events[0].LOCATION).toMatch(/^([^\\;,]|\\[\\;,n])*$/);
      expect(events[0].LOCATION.replace(/\\(.)/g, (_, each) => (each === 'n' ? '\n' : each))).toBe(
        name.replaceAll('\r', '').replaceAll('\0', ' '),
      );
    },
    15,
  );
});

test('an event ends after it starts, however short it is', async () => {
  const result = await outagesAt([SITE]);
  const [row] = rowsOf(result, 'sun-outages');
  row.start = row.end = '2027-12-31T23:59:59Z';
  expect(eventsIn(toIcs(result))[0].DTEND).toBe('20280101T000000Z');
});

test('there is no empty calendar', async () => {
  const hidden = await outagesAt([SITE], { satellites: [{ lon: 100 }] });
  expect(() => toIcs(hidden)).toThrow(/no events for a calendar/);
});
