// Checks every path for each condition that is asked. A plain route never loads this.
import type { Context } from '../../engine/analysis.ts';
import type { Identified } from '../../engine/identity.ts';
import { describeUnderground, undergroundWarnings, type Ground } from '../../engine/parts/ground.ts';
import { gatherAll, type Findings } from '../../engine/result.ts';
import { nameOf, type Place } from '../../places/place.ts';
import type { Condition } from './condition.ts';
import { diversionCondition } from './diversion.ts';
import { describePath } from './editing.ts';
import { stretchFindings, type Flight } from './flight.ts';
import { headline } from './headline.ts';
import type { RouteInput } from './input.ts';
import { profilesOf } from './plots.ts';
import { radarCondition } from './radars.ts';
import type { Role } from './roles.ts';
import { satelliteCondition } from './satellites.ts';
import { trackOf } from './track.ts';

async function conditionsOf(input: RouteInput, context: Context): Promise<Condition[]> {
  return [
    input.alternates?.length ? diversionCondition(input, context) : [],
    input.satellites?.length ? satelliteCondition(input, context) : [],
    input.radars?.length ? await radarCondition(input, context) : [],
  ].flat();
}

function groundsOf(path: readonly Place[]): Ground[] {
  return path.map((place) => ({ name: nameOf(place), groundM: place.groundM }));
}

export async function coverageFindings(
  paths: readonly Identified<readonly Place[]>[],
  input: RouteInput,
  context: Context,
): Promise<Findings<Role>> {
  const conditions = await conditionsOf(input, context);
  // A diversion is the same at any altitude.
  const altitudeM = conditions.some(({ by }) => by !== 'diversion') ? input.altitudeM! : Infinity;
  const flights = paths
    .filter(({ value }) => value.length > 1)
    .map(({ identity, value: path }, index): Flight => {
      if (index % 100 === 99) context.onProgress?.(index / paths.length);
      const track = trackOf(context.earth, path);
      const underground = describeUnderground(altitudeM, groundsOf(path));
      const surveys = conditions.map((condition) => {
        const survey = condition.survey(track);
        return underground && condition.by !== 'diversion' ? { ...survey, obstacle: underground } : survey;
      });
      return { identity, name: describePath(path), track, speedMps: input.speedMps, surveys };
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
    { features: sites.features },
    along,
    { ...sites, features: features! },
    hasProfile && profilesOf(flights[0]!, conditions, stretches),
  ]);
}
