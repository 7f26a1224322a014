// Recorded fixes as paths: one for each vehicle, in order of time, and without the fixes that were lost.
import { quoted } from '../../base/input-error.ts';
import { groupBy, pairs } from '../../base/lists.ts';
import { columnName } from '../../files/table/columns.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { counted } from '../../text/display.ts';
import type { Note } from '../note.ts';
import { addPathNotes, type PathPlace, type Place } from '../place.ts';
import { timingOf, type Timing } from './track-times.ts';

/** Best first: one aircraft makes many flights, and may change its callsign in one. */
const TRACK_HEADINGS = [
  /^(flight|track|trip|trajectory|route|path|line)(f?id|name)$/,
  /^(icao24|icaoaddress|hex(id|ident|code)?|modes(code)?|mmsi|imo|(aircraft|vehicle|vessel|ship|device|tracker)(id|name)?|acid)$/,
  /^(callsign|flight(no|number)?|registration|reg|tail(no|number)?|indicatif|rufzeichen|kennzeichen|matricula|immatriculation|vol|vuelo|flug)$/,
];
/** These tell vehicles apart only in a table with times. */
const TIMED_TRACK_HEADING = /^(id|ident|icao)$/;
/** A fix at 0, 0 is lost if it is this many usual steps from the track. A path may also go there on purpose. */
const LOST_STEPS = 20;

function isAtZero({ lat, lon }: LatLon): boolean {
  return lat === 0 && lon === 0;
}

/** Receivers write 0, 0 when they have no position. */
export function withoutLostFixes(path: PathPlace[]): PathPlace[] {
  if (!path.some(isAtZero)) return path;
  const kept = path.filter((fix) => !isAtZero(fix));
  const stepsDeg = pairs(kept)
    .map(([from, to]) => Math.hypot(to.lat - from.lat, to.lon - from.lon))
    .sort((a, b) => a - b);
  const usualDeg = stepsDeg[Math.floor((stepsDeg.length - 1) / 2)];
  if (usualDeg === undefined || kept.some(({ lat, lon }) => Math.hypot(lat, lon) <= LOST_STEPS * usualDeg))
    return path;
  const { source, pathProperties, isFlown, notes } = path[0]!;
  const text = `A fix at 0, 0 is a lost one, so ${counted(path.length - kept.length, 'point')} of the file ${path.length - kept.length > 1 ? 'are' : 'is'} left out.`;
  return addPathNotes(kept.with(0, { ...kept[0]!, source, pathProperties, isFlown, notes }), {
    text,
    level: 'doubt',
  });
}

function moves(fixes: readonly Place[]): boolean {
  return fixes.some(({ lat, lon }) => lat !== fixes[0]!.lat || lon !== fixes[0]!.lon);
}

/** The fixes of each vehicle, if a column tells several apart. */
function tracksIn(
  places: readonly Place[],
  headings: readonly string[],
  isTimed: boolean,
): PathPlace[][] | undefined {
  const headed = [...TRACK_HEADINGS, ...(isTimed ? [TIMED_TRACK_HEADING] : [])].flatMap((pattern) =>
    headings.filter((heading) => pattern.test(columnName(heading).key)),
  );
  // A column of callsigns may have become the places' names, for which `undefined` stands.
  for (const heading of isTimed ? [...headed, undefined] : headed) {
    const groups = groupBy(places, (place) =>
      String((heading === undefined ? place.name : place.properties?.[heading]) ?? ''),
    );
    groups.delete('');
    const tracks = [...groups].filter(([, fixes]) => moves(fixes));
    const usedCount = tracks.reduce((count, [, fixes]) => count + fixes.length, 0);
    if (2 * usedCount <= places.length) continue;
    if (groups.size === 1) return undefined;
    const notes: Note[] = [
      {
        text: `There is a path for each ${heading === undefined ? 'name' : `value of ${quoted(heading)}`} in the file.`,
        level: 'guess',
      },
    ];
    if (usedCount < places.length)
      notes.push({
        text: `Left out, as on no path: ${counted(places.length - usedCount, 'point')} of the file.`,
        level: 'doubt',
      });
    return tracks.map(([id, fixes]) => {
      const path = addPathNotes(fixes, ...notes);
      return path.with(0, { ...path[0]!, pathProperties: { [heading ?? 'name']: id } });
    });
  }
  return undefined;
}

function inOrderOfTime(path: PathPlace[], timing: Timing): PathPlace[] {
  if (timing.isInOrder) return path;
  const said = `The rows are not in order of ${quoted(timing.heading)}`;
  const { instants } = timing;
  const unsorted = `${said}, and are joined as they stand. If they are a track, sort them.`;
  if (!instants) return addPathNotes(path, { text: unsorted, level: 'doubt' });
  const { pathProperties, notes = [] } = path[0]!;
  const sorted: PathPlace[] = [...path.keys()]
    .sort((a, b) => instants[a]! - instants[b]!)
    .map((index) =>
      index === 0 ? { ...path[0]!, pathProperties: undefined, notes: undefined } : path[index]!,
    );
  const text = `${said}, so they are sorted by it.`;
  return addPathNotes(sorted.with(0, { ...sorted[0]!, pathProperties }), ...notes, { text, level: 'doubt' });
}

/** Fixes with times of day are a flown track. */
function withTimes(fixes: PathPlace[], timing: Timing | undefined): PathPlace[] {
  if (!timing) return fixes;
  const { heading, timesMs, hasClock, hasZone } = timing;
  const timed = timesMs ? fixes.map((fix, index) => ({ ...fix, timeMs: timesMs[index] })) : fixes;
  const path = inOrderOfTime(timed, timing);
  if (!hasClock) return path;
  const text = timesMs
    ? `The times in ${quoted(heading)} name no zone, and are taken as UTC.`
    : `The times in ${quoted(heading)} are not used, since their date is missing or in doubt. Give ISO 8601, such as 2026-04-27T12:00:00Z.`;
  const flown = path.with(0, { ...path[0]!, isFlown: true });
  return timesMs && hasZone ? flown : addPathNotes(flown, { text, level: 'guess' });
}

/** The paths through a file's points. */
export function pathsOfPlaces(places: Place[]): PathPlace[][] {
  const headings = Object.keys(places[0]?.properties ?? {});
  const timing = timingOf(places, headings);
  const tracks = tracksIn(places, headings, timing !== undefined);
  const paths = tracks?.map((track) => withTimes(track, timingOf(track, headings))) ?? [
    withTimes(places, timing),
  ];
  return paths.map(withoutLostFixes);
}
