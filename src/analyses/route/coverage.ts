// Checks every path for each condition that is asked. A plain route never loads this.
import { InputError } from '../../base/input-error.ts';
import { greatest, least } from '../../base/lists.ts';
import type { Context } from '../../engine/analysis.ts';
import type { Identified } from '../../engine/identity.ts';
import { gatherAll, type Findings } from '../../engine/result.ts';
import { hasAltitudes, isFlown } from '../../places/flown.ts';
import type { Note } from '../../places/note.ts';
import { nameOf, type PathPlace, type Place } from '../../places/place.ts';
import { formatLength } from '../../text/display.ts';
import { describeUnderground, undergroundWarnings, type Ground } from '../shared/ground.ts';
import type { Condition, FlightPath, Levels } from './condition.ts';
import { diversionCondition } from './diversion.ts';
import { describePath } from './editing.ts';
import { stretchFindings, type Flight } from './flight.ts';
import { createSteadyGauge } from './gauge.ts';
import { headline } from './headline.ts';
import { MAX_ALTITUDE_M, usesOwnAltitudes, type RouteInput } from './input.ts';
import { profilesOf } from './plots.ts';
import { radarCondition } from './radars.ts';
import { describeAltitudes, lacksEnd, readAltitudes, readTimes } from './recorded.ts';
import type { Role } from './roles.ts';
import { satelliteCondition } from './satellites.ts';
import { trackOf } from './track.ts';

async function conditionsOf(input: RouteInput, levels: Levels, context: Context): Promise<Condition[]> {
  return [
    input.alternates?.length ? diversionCondition(input, context) : [],
    input.satellites?.length ? satelliteCondition(input, levels, context) : [],
    input.radars?.length ? await radarCondition(input, levels, context) : [],
  ].flat();
}

function groundsOf(path: readonly Place[]): Ground[] {
  return path.flatMap((place) =>
    place.groundM === undefined ? [] : { name: nameOf(place), groundM: place.groundM },
  );
}

function traceFlightPath(path: readonly PathPlace[], input: RouteInput, { earth }: Context): FlightPath {
  const [track, { altitudeM = 0 }] = [trackOf(earth, path), input];
  const altitudes = usesOwnAltitudes(input)
    ? readAltitudes(path, track)!
    : { ...createSteadyGauge(altitudeM), overGroundAt: () => altitudeM };
  return { ...track, altitudes, isFlown: isFlown(path) };
}

function findLevels(input: RouteInput): Levels {
  const areOwn = usesOwnAltitudes(input);
  const heightsM = areOwn
    ? input.paths.flat().flatMap(({ heightM }) => heightM ?? [])
    : [input.altitudeM ?? 0];
  const [lowestM, highestM] = [least(heightsM), greatest(heightsM)];
  if (highestM > MAX_ALTITUDE_M)
    throw new InputError(
      `A path’s altitude of ${formatLength(highestM, 'm')} is above ${formatLength(MAX_ALTITUDE_M)}. Check the unit of its heights, or give a cruising altitude.`,
      { fields: ['altitudeM'] },
    );
  return { lowestM, highestM, areOwn };
}

/** Says where a field has taken the place of what a track recorded. */
function describeOverrides({ paths, speedMps }: RouteInput, isLevel: boolean): Note[] {
  const tracks = paths.filter(isFlown);
  return [
    isLevel &&
      tracks.some(hasAltitudes) &&
      'Coverage is at the cruising altitude, and not at the track’s own.',
    speedMps &&
      tracks.some(([first]) => first!.timeMs) &&
      'The times of stretches come from the speed, and not from the track.',
  ].flatMap((text) => (text ? { text, level: 'fact' } : []));
}

export async function coverageFindings(
  paths: readonly Identified<readonly PathPlace[]>[],
  input: RouteInput,
  context: Context,
): Promise<Findings<Role>> {
  const levels = findLevels(input);
  const conditions = await conditionsOf(input, levels, context);
  // A diversion is the same at any altitude.
  const isLevel = !levels.areOwn && conditions.some(({ by }) => by !== 'diversion');
  const altitudeM = isLevel ? levels.highestM : Infinity;
  const flights = paths
    .filter(({ value }) => value.length > 1)
    .map(({ identity, value: path }, index): Flight => {
      if (index % 100 === 99) context.onProgress?.(index / paths.length);
      const track = traceFlightPath(path, input, context);
      const obstacle =
        levels.areOwn && lacksEnd(path, 'heightM')
          ? 'the altitude at an end of the path is not known'
          : describeUnderground(altitudeM, groundsOf(path));
      const surveys = conditions.map((condition) => {
        const survey = condition.survey(track);
        return obstacle && condition.by !== 'diversion' ? { ...survey, obstacle } : survey;
      });
      const { speedMps } = input;
      const timesMs = speedMps ? undefined : readTimes(path, track);
      return { identity, name: describePath(path), track, speedMps, timesMs, surveys };
    });
  const sites = gatherAll(
    conditions.map((each, index) => each.findings(flights.map(({ surveys }) => surveys[index]!))),
  );
  if (flights.length === 0) return sites;
  const along = gatherAll(stretchFindings(context, flights, conditions));
  const stretches = along.features.filter(({ properties }) => properties.role === 'stretch');
  const hasProfile = flights.length === 1 && flights[0]!.track.lengthM > 0;
  const { features, ...summary } = headline(flights, conditions);
  return gatherAll<Role>([
    summary,
    {
      warnings: undergroundWarnings(
        altitudeM,
        paths.flatMap(({ value }) => groundsOf(value)),
      ),
      notes: input.rhumb
        ? [{ text: 'Coverage is judged along the geodesics, not the rhumb lines.', level: 'fact' }]
        : [],
    },
    { notes: describeOverrides(input, isLevel) },
    // Those of flown tracks are described with the tracks.
    levels.areOwn && describeAltitudes(input.paths.filter((path) => !isFlown(path))),
    { features: sites.features },
    along,
    { ...sites, features: features! },
    hasProfile && profilesOf(flights[0]!, conditions, stretches),
  ]);
}
