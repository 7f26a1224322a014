import * as z from 'zod';
import { combinationError, list, measured } from '../../engine/input/builders.ts';
import {
  ABOVE_GROUND,
  LATITUDE,
  LONGITUDE,
  mask,
  path,
  placeList,
  refraction,
} from '../../engine/input/common.ts';
import { unwrapSchema, declared, fieldOf, type Declaration } from '../../engine/input/field.ts';
import { hasAltitudes, isFlown } from '../../places/flown.ts';
import { gsoSatellites } from '../shared/gso-satellites.ts';
import { GROUND } from '../shared/radar/ground-field.ts';
import { ANTENNA, RADAR_COLUMNS, RADAR_LIMITS } from '../shared/radar/radar-fields.ts';
import { alternateFlags, limitFlag, radarsFlag } from './flags.ts';

const MAX_SITES = 5000;
const MAX_SATELLITES = 1000;
export const MAX_ALTITUDE_M = 100_000;
const SPEED = { measure: 'speed', range: [0.001, 100_000] } as const;
const DIVERSION = { group: 'Diversions:' };
const COVERAGE = { group: 'Satellites and radars:' };
const OF_RADARS = { ...COVERAGE, needs: 'radars' };

/** Reuses another analysis's field, with more declared on it. */
function shared<Value>(
  schema: z.ZodType<Value | undefined>,
  more: Partial<Declaration>,
): z.ZodOptional<z.ZodType<Value, Value>> {
  return declared(unwrapSchema(schema) as z.ZodType<Value, Value>, {
    ...fieldOf(schema)!,
    ...more,
  }).optional();
}

// No field has a default, so that a plain route records no more of its input than it was given.
const fields = z.strictObject({
  paths: list(path, { label: 'Paths', takes: 'lines' }),
  crossingLat: measured({
    ...LATITUDE,
    label: 'Latitude to cross',
    flag: 'crossing-lat',
    help: 'find the crossings of a latitude, and the share beyond it',
    example: '67N',
  }).optional(),
  crossingLon: measured({
    ...LONGITUDE,
    label: 'Meridian to cross',
    flag: 'crossing-lon',
    help: 'find the crossings of a meridian',
    example: '30W',
  }).optional(),
  speedMps: measured({
    ...SPEED,
    label: 'Speed',
    flag: 'speed',
    help: 'gives times in still air',
    example: '480kt',
  }).optional(),
  rhumb: declared(z.boolean(), {
    label: 'Rhumb line',
    flag: 'rhumb',
    help: 'also draw the rhumb line of each leg',
    explanation: 'The line of constant true course. It is never shorter than the geodesic.',
  }).optional(),

  alternates: placeList({
    ...DIVERSION,
    label: 'Alternates',
    count: [0, MAX_SITES],
    flag: alternateFlags,
  }).optional(),
  diversionSpeedMps: measured({
    ...SPEED,
    ...DIVERSION,
    label: 'Diversion speed',
    flag: 'diversion-speed',
    example: '420kt',
    explanation: 'The true airspeed of a diversion, such as with one engine out.',
    needs: 'alternates',
  }).optional(),
  diversionM: measured({
    ...DIVERSION,
    label: 'Diversion distance',
    measure: 'distance',
    usualUnit: 'nm',
    range: [1, 1e8],
    flag: [limitFlag],
    needs: 'alternates',
  }).optional(),
  diversionS: measured({ label: 'Diversion time', measure: 'duration', range: [1, 1e6] }).optional(),

  altitudeM: measured({
    ...ABOVE_GROUND,
    ...COVERAGE,
    label: 'Cruising altitude',
    measure: 'altitude',
    range: [0, MAX_ALTITUDE_M],
    flag: 'altitude',
    help: "above sea level, all the way. Without it, a track's own are used",
    example: 'FL350',
  }).optional(),
  satellites: gsoSatellites(MAX_SATELLITES, COVERAGE.group).optional(),
  maskDeg: shared(mask, {
    ...COVERAGE,
    whenAbsent: '0°',
    needs: 'satellites',
    explanation: 'The lowest elevation, above the horizontal, at which a satellite counts.',
  }),
  antennaM: shared(ANTENNA.antennaM, OF_RADARS),
  antennaAbove: declared(ANTENNA.antennaAbove, {
    ...fieldOf(ANTENNA.antennaAbove)!,
    ...OF_RADARS,
  }).optional(),
  radars: placeList({
    ...COVERAGE,
    label: 'Radars',
    count: [0, MAX_SITES],
    flag: [radarsFlag],
  }).optional(),
  k: shared(refraction, { ...OF_RADARS, whenAbsent: '4/3' }),
  minElevationDeg: shared(RADAR_LIMITS.minElevationDeg, OF_RADARS),
  coneDeg: shared(RADAR_LIMITS.coneDeg, OF_RADARS),
  maxRangeM: shared(RADAR_LIMITS.maxRangeM, OF_RADARS),
  ground: shared(GROUND, {
    ...OF_RADARS,
    help: "a smooth Earth at sea level or at a height, or the world's ground",
  }),
  rangeColumn: shared(RADAR_COLUMNS.rangeColumn, OF_RADARS),
  mastColumn: shared(RADAR_COLUMNS.mastColumn, OF_RADARS),
  minElevationColumn: shared(RADAR_COLUMNS.minElevationColumn, OF_RADARS),
});

export function usesOwnAltitudes({ satellites, radars, altitudeM }: z.output<typeof fields>): boolean {
  return altitudeM === undefined && Boolean(satellites?.length || radars?.length);
}

export const routeSchema = fields
  .refine(
    ({ diversionM, diversionS }) => diversionM === undefined || diversionS === undefined,
    combinationError('Give the diversion as a distance or as a time, not both', 'diversionM', 'diversionS'),
  )
  .refine(
    ({ diversionS, diversionSpeedMps }) => diversionS === undefined || diversionSpeedMps !== undefined,
    combinationError(
      'A diversion time needs the speed at which it is flown. Give that too',
      'diversionSpeedMps',
    ),
  )
  .refine(
    ({ alternates, diversionM, diversionS }) =>
      !alternates?.length || (diversionM ?? diversionS) !== undefined,
    combinationError('Give how far an alternate may be, as a distance or a time', 'diversionM', 'diversionS'),
  )
  .refine(
    ({ radars, rangeColumn, mastColumn, minElevationColumn }) =>
      radars !== undefined || (rangeColumn ?? mastColumn ?? minElevationColumn) === undefined,
    combinationError(
      'A column of ranges, masts or elevations needs a file of radars. Give that too',
      'radars',
    ),
  )
  .refine(
    (input) => !usesOwnAltitudes(input) || input.paths.every((path) => !isFlown(path) || hasAltitudes(path)),
    combinationError(
      'A track has no altitudes that can be used, and satellites and radars need them. Give a cruising altitude',
      'altitudeM',
    ),
  )
  .refine(
    (input) => !usesOwnAltitudes(input) || input.paths.every((path) => isFlown(path) || hasAltitudes(path)),
    combinationError('Satellites and radars need the cruising altitude. Give that too', 'altitudeM'),
  );

export type RouteInput = z.output<typeof routeSchema>;

/** How far an alternate may be. */
export function reachOfM({
  diversionM,
  diversionS,
  diversionSpeedMps,
}: Pick<RouteInput, 'diversionM' | 'diversionS' | 'diversionSpeedMps'>): number | undefined {
  return diversionS === undefined ? diversionM : diversionS * diversionSpeedMps!;
}

/** Alternates, satellites and radars together. */
export function siteCountOf({ alternates = [], satellites = [], radars = [] }: RouteInput): number {
  return alternates.length + satellites.length + radars.length;
}
