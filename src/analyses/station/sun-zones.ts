// Each station's time zone: that of its row in the file, or else the one given for all.
import { quoted, tryReading } from '../../base/input-error.ts';
import { memoised } from '../../base/memoised.ts';
import { headingsIn } from '../../engine/file-columns.ts';
import type { Part } from '../../engine/result.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { abridgedList } from '../../text/display.ts';
import { parseTimeZone, UTC, type TimeZone } from '../../text/time-zones.ts';
import type { StationInput } from './input.ts';

/** Without spaces or punctuation. A bare "zone" is as likely to be UTM's. */
const ZONE_HEADING = /^(?:iana|olson|local|tzdatabase)?(?:timezone|tz)(?:name|id)?$|^utcoffset$/i;

function cellOf({ properties }: Place, heading: string): string {
  return String(properties?.[heading] ?? '').trim();
}

/** A column of names comes before one of offsets, which know nothing of summer time. */
function zoneHeading(places: readonly Place[]): string | undefined {
  const headings = [...headingsIn(places.map(({ properties }) => properties))].filter((heading) =>
    ZONE_HEADING.test(heading.replace(/[^a-z]/gi, '')),
  );
  const hasNames = (heading: string): boolean => places.some((place) => cellOf(place, heading).includes('/'));
  return headings.find(hasNames) ?? headings[0];
}

/** A bare number is hours ahead of UTC: 5.5 is +05:30. */
function withOffsetSpelt(text: string): string {
  const [, sign, hours] = /^([-+]?)(\d\d?(?:\.(?:0+|50?|25|75))?)$/.exec(text) ?? [];
  if (hours === undefined) return text;
  const minutes = String(60 * (Number(hours) % 1)).padStart(2, '0');
  return `${sign || '+'}${Math.floor(Number(hours))}:${minutes}`;
}

/** A zone for each of the places, and what must be said of them. */
export function zonesOf({ places, timeZone }: StationInput): Part & { zones: TimeZone[] } {
  const zoneNamed = memoised((text: string) => tryReading(() => parseTimeZone(withOffsetSpelt(text))));
  const shared = timeZone === undefined ? UTC : zoneNamed(timeZone)!;
  const heading = zoneHeading(places);
  if (heading === undefined) return { zones: places.map(() => shared) };
  const own = places.map((place) => zoneNamed(cellOf(place, heading)));
  const faults = places
    .filter((_, index) => !own[index])
    .map(
      (place) => `${nameOf(place)} (${cellOf(place, heading) ? quoted(cellOf(place, heading)) : 'empty'})`,
    );
  const text = `Local times are in each station’s own zone, from the column ${quoted(heading)}.`;
  return {
    zones: own.map((zone) => zone ?? shared),
    notes: faults.length < places.length ? [{ text, level: 'fact' }] : [],
    warnings:
      faults.length > 0
        ? [
            `The column ${quoted(heading)} has no time zone for ${abridgedList(faults)}, so ${shared.name} time is used there. Give a region and city, such as America/New_York, or an offset, such as UTC+05:30.`,
          ]
        : [],
  };
}
