// The rows of tables that are events, as iCalendar (RFC 5545).
import { InputError } from '../base/input-error.ts';
import { digestOf, identify } from '../engine/identity.ts';
import { identityAt, type Feature, type Table } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { formatCell } from '../text/display.ts';
import { formatTime, parseTimeMs } from '../text/times.ts';
import { briefInput } from './provenance.ts';

const MAX_LINE_BYTES = 75;
/** Revisions are counted in seconds from here, which fits an iCalendar integer until 2093. */
const FIRST_REVISION_MS = Date.UTC(2025, 0);

/** Escapes text as section 3.3.11 asks. Control characters are not allowed, and become spaces. */
function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|[\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ');
}

/** Section 3.1: a long line continues on the next, after a space, and is never broken inside a character. */
function folded(line: string): string {
  const pieces: string[] = [];
  let [start, end, bytes] = [0, 0, 0];
  for (const character of line) {
    const code = character.codePointAt(0)!;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (bytes + size > MAX_LINE_BYTES) {
      pieces.push(line.slice(start, end));
      [start, bytes] = [end, 1];
    }
    bytes += size;
    end += character.length;
  }
  return `${[...pieces, line.slice(start)].join('\r\n ')}\r\n`;
}

function dateTime(timeMs: number): string {
  return formatTime(timeMs).replace(/[-:]|\.\d+/g, '');
}

function placeLines(place: Feature | undefined): string[] {
  if (place?.geometry.type !== 'Point') return [];
  const [lon, lat] = place.geometry.coordinates;
  return [`LOCATION:${escaped(place.properties.name)}`, `GEO:${lat!.toFixed(6)};${lon!.toFixed(6)}`];
}

/** Each event's occasion, as a digest, and the content lines that describe it. */
function* eventsOf(
  { earth, features }: Result,
  table: Table,
): Generator<[occasion: string, lines: string[]]> {
  const { title, detail } = table.event!;
  const [naming, ...columns] = table.columns;
  const places = new Map(
    features.filter(({ geometry }) => geometry.type === 'Point').map((each) => [each.identity.key, each]),
  );
  for (const [index, row] of table.rows.entries()) {
    const { key, member = '', occasion = key } = identityAt(table, index);
    const place = places.get(member);
    const summary = `${title}: ${row[naming!.key]}${place ? ` at ${place.properties.name}` : ''}`;
    const [startMs, endMs] = [row.start, row.end].map((cell) => parseTimeMs(String(cell)));
    const facts = columns
      .filter((column) => (row[column.key] ?? '') !== '')
      .map((column) => `${column.label}: ${formatCell(row[column.key], column, 'km')}`);
    yield [
      `${digestOf(`${title}\n${occasion}`)}-${digestOf(occasion)}`,
      [
        `DTSTART:${dateTime(startMs!)}`,
        // Section 3.8.2.2: the end must be later than the start, however short the event.
        `DTEND:${dateTime(Math.max(endMs!, startMs! + 1000))}`,
        `SUMMARY:${escaped(summary)}`,
        `DESCRIPTION:${escaped([detail, ...facts, `Earth: ${earth}`].join('\n'))}`,
        ...placeLines(place),
        'TRANSP:TRANSPARENT',
      ],
    ];
  }
}

/** Section 3.8.7.4: of two events with one UID, a calendar keeps that with the higher SEQUENCE. */
function revisionLines(nowMs: number): string[] {
  const sequence = Math.max(0, Math.floor((nowMs - FIRST_REVISION_MS) / 1000));
  return [`DTSTAMP:${dateTime(nowMs)}`, `LAST-MODIFIED:${dateTime(nowMs)}`, `SEQUENCE:${sequence}`];
}

/** Events of one occasion, from twin stations or from two dishes, are numbered after the first. */
function* uniqueEvents(results: readonly Result[]): Generator<[uid: string, lines: string[]]> {
  const seen = new Set<string>();
  const counts = new Map<string, number>();
  for (const result of results)
    for (const table of result.tables.filter(({ event }) => event)) {
      const events = identify([...eventsOf(result, table)], ([occasion]) => ({ key: occasion }));
      for (const {
        identity,
        value: [occasion, lines],
      } of events) {
        // Two analyses may find the same event.
        const finding = `${identity.key} ${digestOf(table.event!.detail)}`;
        if (seen.has(finding)) continue;
        seen.add(finding);
        const count = (counts.get(occasion) ?? 0) + 1;
        counts.set(occasion, count);
        yield [`${occasion}${count > 1 ? `-${count}` : ''}@sightline`, lines];
      }
    }
}

function* calendarOf(results: readonly Result[]): Generator<string> {
  const revision = revisionLines(Date.now());
  const records = results.map(({ kind, earth, input }) => ({ kind, earth, input: briefInput(input) }));
  const head = [
    'VERSION:2.0',
    'PRODID:-//Sightline//Sightline//EN',
    `X-SIGHTLINE:${escaped(JSON.stringify(records))}`,
  ];
  yield ['BEGIN:VCALENDAR', ...head].map(folded).join('');
  for (const [uid, lines] of uniqueEvents(results))
    yield ['BEGIN:VEVENT', `UID:${uid}`, ...revision, ...lines, 'END:VEVENT'].map(folded).join('');
  yield folded('END:VCALENDAR');
}

/** The file in pieces. With no events it throws before the first piece, since a calendar must have one. */
export function calendarText(results: readonly Result[]): Iterable<string> {
  const eventful = results.filter(({ tables }) => tables.some(({ event }) => event));
  if (eventful.length > 0) return calendarOf(eventful);
  throw new InputError(
    'There are no events for a calendar. Ask for a station’s sun outages, with a satellite that it can see.',
  );
}

/** The events that analyses found, such as a station's sun outages, as the text of an .ics file. */
export function toIcs(results: Result | readonly Result[]): string {
  return [...calendarText([results].flat())].join('');
}
