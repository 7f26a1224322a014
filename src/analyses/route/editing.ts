import { handlesOf, roundedLon, type Editing, type Patch } from '../../engine/editing.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { isFlown, isOneLine } from '../../places/flown.ts';
import { nameOf, type PathPlace, type Place } from '../../places/place.ts';
import { counted, formatAngle, formatNumber } from '../../text/display.ts';
import { reachOfM, routeSchema, type RouteInput } from './input.ts';

/** What the panel starts from, and shows. */
export const USUAL_DIVERSION = { diversionS: 3600, diversionSpeedMps: (420 * METRES_PER.nm) / 3600 };
export const USUAL_ALTITUDE_M = 35_000 * METRES_PER.ft;

/** A longer list of sites would leave the waypoints with no handles. */
const MAX_DRAGGED_SITES = 24;

function ifFew<Site>(sites: readonly Site[] = []): readonly Site[] {
  return sites.length > MAX_DRAGGED_SITES ? [] : sites;
}

export function withAlternates(input: RouteInput, alternates: Place[]): Patch<typeof routeSchema> {
  const { diversionSpeedMps = USUAL_DIVERSION.diversionSpeedMps } = input;
  return reachOfM(input) === undefined
    ? { ...USUAL_DIVERSION, diversionSpeedMps, alternates }
    : { alternates };
}

/** Its file's name for it, or the callsign that its fixes share, or the file's own name. */
function nameTrack(path: readonly PathPlace[]): string {
  const { name, source, pathProperties = {} } = path[0]!;
  const given = Object.values(pathProperties)[0] ?? (name === path.at(-1)!.name ? name : undefined);
  return String(given ?? source ?? `${formatNumber(path.length)} fixes`);
}

export function describePath(path: readonly PathPlace[]): string {
  if (isOneLine(path)) return nameTrack(path);
  return path.length > 5 ? counted(path.length, 'waypoint') : path.map(nameOf).join('–');
}

export const editing: Editing<typeof routeSchema> = {
  describe: ({ paths }) =>
    paths.length > 2 ? counted(paths.length, 'path') : paths.map(describePath).join(', '),
  hints: {
    start: 'Click the first waypoint, or search for a route such as BOS-NRT.',
    next: 'Click the map to add a waypoint. Drag one to move it.',
  },
  isFixed: ({ paths }) => isFlown(paths.at(-1) ?? []),
  create: ({ place }) => ({ paths: [[place]] }),
  startFrom: (loaded) => (loaded.type === 'routes' ? { paths: loaded.paths } : undefined),
  // A diversion limit with no alternates means that the user is about to add some. A file with its own style is a layer.
  take: (input, loaded) =>
    loaded.type === 'places' &&
    !loaded.style &&
    loaded.places.length > 0 &&
    reachOfM(input) &&
    !input.alternates?.length
      ? { alternates: loaded.places }
      : undefined,
  // Among several paths a click only selects, unless the last has just been begun.
  click: ({ paths }, { place }) =>
    (paths.length === 1 && !isFlown(paths[0]!)) || paths.at(-1)!.length === 1
      ? { paths: paths.with(-1, [...paths.at(-1)!, place]) }
      : undefined,
  handles: ({ paths, alternates, radars, satellites }) => [
    // A waypoint that is also an alternate is on top, so it is the one that moves.
    ...handlesOf(ifFew(alternates), (moved) => ({ alternates: moved })),
    ...handlesOf(ifFew(radars), (moved) => ({ radars: moved })),
    ...ifFew(satellites).map(({ name, lon }, index) => ({
      label: name ?? formatAngle(lon, 'lon'),
      at: { lat: 0, lon },
      move: (to: LatLon) => ({ satellites: satellites!.with(index, { lon: roundedLon(to) }) }),
    })),
    ...paths.flatMap((path, index) =>
      handlesOf(isFlown(path) ? [] : path, (moved) => ({ paths: paths.with(index, moved) })),
    ),
  ],
};
