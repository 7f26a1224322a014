// Flown tracks against the geodesic between their ends. A planned route never loads this.
import { greatest, sum } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import { partOf, type Identified, type Identity } from '../../engine/identity.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  feature,
  figuresOf,
  gatherAll,
  nameQuantity,
  quantity,
  rowsOf,
  withExplanation,
  type Findings,
  type Item,
  type NamedRow,
  type Part,
} from '../../engine/result.ts';
import { quoteDistance } from '../../engine/verdicts.ts';
import { circuitM, type Earth } from '../../geodesy/earth.ts';
import { footNear, MAX_ACROSS_CIRCUITS, perpendicularFoot } from '../../geodesy/perpendicular.ts';
import { spread } from '../../geodesy/numeric.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { hasAltitudes, isOneLine } from '../../places/flown.ts';
import type { Note } from '../../places/note.ts';
import { nameOf, type PathPlace, type Place } from '../../places/place.ts';
import { geodesicCurve, legSampling } from '../../shapes/geodesic.ts';
import { lineGeometry, pointGeometry } from '../../shapes/geometry.ts';
import { counted, formatNumber } from '../../text/display.ts';
import { formatTime } from '../../text/times.ts';
import { describePath } from './editing.ts';
import { ALONG, TIME } from './flight.ts';
import { ALTITUDE, OFFSET, plotFlown, type Station } from './flown-plots.ts';
import type { Gauge } from './gauge.ts';
import type { RouteInput } from './input.ts';
import { describeFix } from './legs.ts';
import { describeAltitudes, describeTimes, measureFixesM, readTimes } from './recorded.ts';
import type { Role } from './roles.ts';
import { spanGeometry, trackOf, type Track } from './track.ts';

/** A track whose ends are nearer than this share of its length is a round trip, with no direct way to speak of. */
const ROUND_TRIP_SHARE = 0.1;
/** A long leg can bow away from the direct line, so it is measured at steps of this share of the track. */
const LONGEST_STEP_SHARE = 1 / 500;

const FLOWN = quantity('flownM', 'Flown', 'distance');
const COLUMNS = [
  quantity('flownS', 'Duration', 'duration'),
  withExplanation(
    quantity('directM', 'Direct', 'distance'),
    'The shortest path from the first fix to the last, or between the airports that the file marks there.',
  ),
  quantity('overDirectPercent', 'Over direct', 'percent'),
  withExplanation(
    quantity('greatestOffsetM', 'Farthest off direct', 'distance'),
    'Square to the direct line, which is extended past its ends.',
  ),
  quantity('highestAltitudeM', 'Highest altitude', 'altitude'),
  quantity('startTime', 'Start, UTC', 'time'),
  quantity('endTime', 'End, UTC', 'time'),
  quantity('fixCount', 'Fixes', 'count'),
];

interface Flown extends Item<NamedRow> {
  readonly path: readonly PathPlace[];
  readonly track: Track;
  readonly timesMs: Gauge | undefined;
  readonly directM: number;
  /** Every fix, and points along the long legs. */
  readonly stations: readonly Station[];
}

function findEnds(path: readonly PathPlace[]): [Place, Place] {
  const [from = path[0]!, to = path.at(-1)!] = path[0]!.terminals ?? [];
  return [from, to];
}

function isRoundTrip(flownM: number, directM: number): boolean {
  return directM <= ROUND_TRIP_SHARE * flownM;
}

function measureOverPercent(flownM: number, directM: number): number | null {
  return isRoundTrip(flownM, directM) ? null : 100 * Math.max(0, flownM / directM - 1);
}

/** Gives the distance to the right of the geodesic. It is quickest for points in order, each near the last. */
function createOffsetMeter(earth: Earth, from: LatLon, azimuthDeg: number): (point: LatLon) => number {
  const line = earth.line(from, azimuthDeg);
  let lastM = 0;
  return (point) => {
    const { alongM, acrossM } = footNear(earth, line, point, lastM, 1);
    const isNear =
      Math.abs(alongM - lastM) < 10_000 && Math.abs(acrossM) < MAX_ACROSS_CIRCUITS * circuitM(earth);
    const foot = isNear ? { alongM, acrossM } : perpendicularFoot(earth, from, azimuthDeg, point);
    lastM = foot.alongM;
    return foot.acrossM;
  };
}

function measureFlown({ identity, value: path }: Identified<readonly PathPlace[]>, earth: Earth): Flown {
  const track = trackOf(earth, path);
  const [{ lengthM }, [from, to]] = [track, findEnds(path)];
  const { distanceM: directM, azimuth1Deg } = earth.inverse(from, to);
  const measureOffsetM = isRoundTrip(lengthM, directM)
    ? undefined
    : createOffsetMeter(earth, from, azimuth1Deg);
  const stations = measureFixesM(track).flatMap((alongM, index, fixesM): Station[] => {
    const fromM = fixesM[index - 1] ?? 0;
    const steps = Math.ceil((alongM - fromM) / (LONGEST_STEP_SHARE * lengthM));
    const between = steps > 1 ? spread(fromM, alongM, steps).slice(1, -1) : [];
    return [
      ...between.map((atM) => ({ alongM: atM, offsetM: measureOffsetM?.(track.pointAt(atM)) })),
      { alongM, offsetM: measureOffsetM?.(path[index]!), fix: path[index]! },
    ];
  });
  const timesMs = readTimes(path, track);
  const row = {
    name: describePath(path),
    flownM: lengthM,
    flownS: timesMs ? (timesMs.most - timesMs.least) / 1000 : null,
    directM,
    overDirectPercent: measureOverPercent(lengthM, directM),
    greatestOffsetM: measureOffsetM ? greatest(stations.map(({ offsetM }) => Math.abs(offsetM!))) : null,
    highestAltitudeM: hasAltitudes(path) ? greatest(path.flatMap(({ heightM }) => heightM ?? [])) : null,
    startTime: timesMs ? formatTime(timesMs.least) : null,
    endTime: timesMs ? formatTime(timesMs.most) : null,
    fixCount: path.length,
  };
  return { identity: partOf(identity, 'track'), row, path, track, timesMs, directM, stations };
}

/** A long track is drawn as one line between its ends. A short one is drawn as any route is. */
function drawFlown(
  { identity, row, path, track, directM }: Flown,
  context: Context,
): Findings<Role>['features'] {
  const [start, end] = [path[0]!, path.at(-1)!];
  const direct = feature(
    'direct',
    { identity: partOf(identity, 'direct'), row: { name: `${row.name} direct`, directM } },
    row.overDirectPercent === null
      ? undefined
      : lineGeometry(geodesicCurve(context.earth, ...findEnds(path)).curve, legSampling(context, directM)),
  );
  if (!isOneLine(path)) return direct;
  const ends = Object.entries({ Start: start, End: end }).flatMap(([title, fix], index) =>
    feature(
      'track-end',
      {
        identity: partOf(identity, title),
        row: {
          name: start.terminals?.[index]!.name ?? ((start.name !== end.name && fix.name) || title),
          ...describeFix(fix),
        },
      },
      pointGeometry(fix),
    ),
  );
  const line = spanGeometry(context, track, { fromM: 0, toM: track.lengthM });
  return [
    ...ends,
    ...direct,
    ...feature('track', { identity, row: { distanceM: track.lengthM, ...row } }, line),
  ];
}

function listFixes({ identity, row: { name }, stations }: Flown): Item[] {
  // The file's columns are in the table of tracks, and need not be repeated for each fix.
  const bare: Identity = { key: identity.key, member: identity.member };
  return stations
    .filter(({ fix }) => fix)
    .map(({ alongM, offsetM = null, fix }, index) => ({
      identity: partOf(bare, index),
      row: { name, ...describeFix(fix!), lat: fix!.lat, lon: fix!.lon, alongM, offsetM },
    }));
}

function describeTerminals({ path, track }: Flown, earth: Earth): Note[] {
  const [from, to] = path[0]!.terminals ?? [];
  if (!from || !to) return [];
  const percent = measureOverPercent(track.lengthM, earth.inverse(path[0]!, path.at(-1)!).distanceM);
  const text = `The direct way is from ${nameOf(from)} to ${nameOf(to)}, which the file marks. Between its own first and last fixes, the track is ${describeExcess(percent, 1)}.`;
  return [{ text, level: 'fact' }];
}

function describeExcess(percent: number | null, count: number): string {
  if (percent === null) return count > 1 ? 'in round trips' : 'in a round trip';
  return percent < 0.05 ? 'direct' : `${formatNumber(percent, percent < 9.95 ? 1 : 0)}% over direct`;
}

function summarise(all: readonly Flown[], hasOtherPaths: boolean): Part {
  const flownM = sum(all.map(({ track }) => track.lengthM));
  const trips = all.filter(({ row }) => row.overDirectPercent !== null);
  const directM = sum(trips.map((each) => each.directM));
  const overDirectPercent = measureOverPercent(sum(trips.map(({ track }) => track.lengthM)), directM);
  const row = all.length > 1 ? { flownM, directM: directM || null, overDirectPercent } : all[0]!.row;
  const [flown, ...others] = figuresOf(row, [FLOWN, ...COLUMNS]).filter(({ value }) => value !== null);
  const tracks = all.length > 1 || hasOtherPaths ? ` on ${counted(all.length, 'track')}` : '';
  const text = `Round trips are left out of the comparison with the direct way: ${counted(all.length - trips.length, 'track')}.`;
  return {
    verdict: `${quoteDistance(flownM)} flown${tracks}, ${describeExcess(overDirectPercent, all.length)}`,
    figures: [
      // With no other paths, it is the total distance again.
      { ...flown!, isQuoted: true, isUnread: !hasOtherPaths },
      ...others.map((each) => ({ ...each, isUnread: each.key === 'overDirectPercent' })),
    ].map((each) => ({ ...each, isAdded: true })),
    notes: trips.length > 0 && trips.length < all.length ? [{ text, level: 'fact' }] : [],
  };
}

export async function flownFindings(
  members: readonly Identified<readonly PathPlace[]>[],
  input: RouteInput,
  context: Context,
): Promise<Findings<Role>> {
  const all = members.map((member) => measureFlown(member, context.earth));
  const paths = all.map(({ path }) => path);
  const isOverWorld = input.ground === 'world' && Boolean(input.radars?.length);
  return gatherAll<Role>([
    summarise(all, input.paths.length > all.length),
    {
      tables: [
        {
          id: 'tracks',
          title: 'Tracks',
          columns: [nameQuantity('Track'), FLOWN, ...COLUMNS],
          ...rowsOf(all),
          isAdded: true,
          bulky: all.length === 1,
        },
        {
          id: 'fixes',
          title: 'Fixes',
          columns: [nameQuantity('Track'), TIME, LAT, LON, ALTITUDE, ALONG, OFFSET],
          ...rowsOf(all.flatMap(listFixes)),
          isAdded: true,
          bulky: true,
        },
      ],
      features: all.flatMap((each) => drawFlown(each, context)),
      notes: all.flatMap((each) => describeTerminals(each, context.earth)),
      plots: input.paths.length === 1 ? await plotFlown(all[0]!, isOverWorld) : [],
    },
    describeAltitudes(paths),
    describeTimes(paths),
  ]);
}
