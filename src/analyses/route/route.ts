import { defineAnalysis } from '../../engine/analysis.ts';
import { gatherAll, quantity, type Part } from '../../engine/result.ts';
import { isFlown, isOneLine } from '../../places/flown.ts';
import { command } from './command.ts';
import { describePath, editing } from './editing.ts';
import { legsOf, pathMembers } from './identities.ts';
import { routeSchema, siteCountOf, type RouteInput } from './input.ts';
import { legFindings } from './legs.ts';
import { rhumbFindings } from './rhumb.ts';
import type { Role } from './roles.ts';
import { requireComparable } from './size.ts';

/** A network of more paths than this is drawn coarsely. Exports are always exact. */
const NETWORK_PATHS = 2000;
const NETWORK_TOLERANCE_M = 10_000;
/** A tolerance for the screen also keeps the legs that are not drawn off the page. */
const [LONG_TRACK_FIXES, LONG_TRACK_TOLERANCE_M] = [2000, 50];

/** Each is drawn with its coverage, and more than these take longer than a frame. */
const MAX_QUICK_SITES = 12;

/** Kept, since even a repeated `import()` waits for a turn of the event loop, which a drag cannot spare. */
let coverage: typeof import('./coverage.ts') | undefined;
let flown: typeof import('./flown.ts') | undefined;

function caveats(input: RouteInput): Part {
  const isPlanning = input.speedMps !== undefined || Boolean(input.alternates?.length);
  return {
    notes: isPlanning
      ? [{ text: 'There are no winds, and this is not for flight planning.', level: 'fact' }]
      : [],
  };
}

export const analysis = defineAnalysis({
  schema: routeSchema,
  command,
  editing,
  members: {
    noun: 'path',
    field: 'paths',
    of: ({ paths }) =>
      pathMembers(paths).map(({ identity, value }) => ({ identity, name: describePath(value) })),
  },
  offers: ({ paths }) => ({ as: 'members', role: paths.every(isOneLine) ? 'track' : 'leg' }),
  comparing: {
    subjects: ({ paths }) => ({
      longestDiversionM: 'the longest diversion',
      longestSatelliteGapM: 'the longest stretch without a satellite',
      longestRadarGapM: 'the longest stretch without radar',
      distanceM: paths.length > 1 ? 'these routes, in all,' : 'this route',
    }),
    lines: { leg: 'this route', track: 'this track' },
    unmeasured: ['rhumb', 'stretch', 'beyond-reach', 'coverage'],
    listedGap: {
      ...quantity('trackGapM', 'Greatest gap between tracks', 'distance'),
      role: 'leg',
      table: 'legs',
    },
    requireFeasible: requireComparable,
  },
  screenToleranceM: ({ paths }) =>
    paths.length > NETWORK_PATHS
      ? NETWORK_TOLERANCE_M
      : paths.some((path) => path.length > LONG_TRACK_FIXES && isOneLine(path))
        ? LONG_TRACK_TOLERANCE_M
        : undefined,
  isSlow(input) {
    const [{ paths }, siteCount] = [input, siteCountOf(input)];
    return (
      siteCount > MAX_QUICK_SITES ||
      input.ground === 'world' ||
      paths.length > (siteCount > 0 ? 2 : 12) ||
      paths.some((path) => path.length > 24)
    );
  },

  async run(input, context) {
    const members = pathMembers(input.paths);
    const rhumbs = input.rhumb && rhumbFindings(members.flatMap(legsOf), input.speedMps, context);
    const tracks = members.filter(({ value }) => isFlown(value));
    const ofTracks =
      tracks.length > 0
        ? await (flown ??= await import('./flown.ts')).flownFindings(tracks, input, context)
        : undefined;
    const plain = [legFindings(members, input, context), ofTracks, rhumbs, caveats(input)];
    if (siteCountOf(input) === 0) return gatherAll<Role>(plain);
    const { coverageFindings } = (coverage ??= await import('./coverage.ts'));
    const { figures, ...found } = await coverageFindings(members, input, context);
    const verdict = ofTracks && `${ofTracks.verdict}. ${found.verdict}`;
    return gatherAll<Role>([{ figures, verdict }, ...plain, found]);
  },
});
