// Within a radar's coverage at the cruising altitude, as the radar analysis draws it.
import { greatest } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { describeUnderground, undergroundWarnings } from '../../engine/parts/ground.ts';
import {
  describeRadars,
  installRadars,
  isSmooth,
  nameGround,
  WORLD_CAVEAT,
  type InstalledRadar,
} from '../../engine/parts/install-radars.ts';
import { limitNotes } from '../../engine/parts/radar-limits.ts';
import { smoothDisc } from '../../engine/parts/radar.ts';
import { feature, gather } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot } from '../../geodesy/vector.ts';
import { planeOf, rangeLimitsM } from '../../radio/radar-horizon.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { formatLength } from '../../text/display.ts';
import { NOTATIONS } from '../../text/notations.ts';
import { sitesOf, sitesWithin, type Condition, type Site, type Survey } from './condition.ts';
import type { RouteInput } from './input.ts';
import { sampleStretches } from './sampled-stretches.ts';
import type { Bounds, Score, Span } from './score.ts';
import { coveredStretches, mergeStretches } from './stretches.ts';
import { neighbourhoods, type Track } from './track.ts';

/**
 * The score is how far inside its range limits a radar has the aircraft. The range changes by at most a metre for
 * each metre flown, and 5% covers the limits' change with azimuth. They have corners, so its bend has no bound.
 */
const BOUNDS: Bounds = { slope: 1.05, leastBend: -Infinity, mostBend: Infinity, tie: 1e-3 };

/** Over the world's ground a path is tested this often, which is several times in each cell. */
const GROUND_STEP_M = 1000;

type RadarSite = Site & InstalledRadar;

/** On a smooth Earth, along an azimuth. */
function findRangeLimitsM(
  earth: Earth,
  { radar, limits }: RadarSite,
  altitudeM: number,
  azimuthDeg: number,
): [innerM: number, outerM: number] {
  return rangeLimitsM(planeOf(earth, radar, limits.k, azimuthDeg), altitudeM, limits);
}

function depth(earth: Earth, site: RadarSite, altitudeM: number, pointAt: (alongM: number) => LatLon): Score {
  return {
    site,
    at: memoised((alongM: number) => {
      const { distanceM, azimuth1Deg } = earth.inverse(site, pointAt(alongM));
      const [innerM, outerM] = findRangeLimitsM(earth, site, altitudeM, azimuth1Deg);
      return Math.min(outerM - distanceM, innerM > 0 ? distanceM - innerM : Infinity);
    }),
    boundsOn: () => BOUNDS,
  };
}

const coverageCache = contentCache<Region | undefined>(2);

function coverageOf(
  context: Context,
  sites: readonly RadarSite[],
  altitudeM: number,
  { ground }: RouteInput,
): Region | undefined {
  const { earth, toleranceM, isDraft } = context;
  const radars = sites.map(({ radar, limits, groundM, landscape }) => [
    radar,
    limits,
    groundM,
    landscape?.ceilingM,
  ]);
  return coverageCache([earth.name, toleranceM, isDraft, altitudeM, ground, radars], () =>
    coveredBy(
      sites.map(({ radar, limits, landscape }, index) => {
        if (!landscape) return smoothDisc(context, radar, altitudeM, limits).region;
        context.onProgress?.(index / sites.length);
        return landscape.coverage([{ heightM: altitudeM, above: 'sea' }], { isDraft }).layers[0]!.region;
      }),
    ),
  );
}

export async function radarCondition(input: RouteInput, context: Context): Promise<Condition> {
  const { earth } = context;
  const { radars = [], altitudeM = 0, k = 4 / 3, minElevationDeg, coneDeg, maxRangeM } = input;
  const installed = await installRadars(earth, radars, input);
  const all = sitesOf('radar', radars).map((site, index): RadarSite => ({ ...installed[index]!, ...site }));
  // The radius of curvature, and so the range, has its extremes to the north and to the east. Ground only shortens it.
  const reachM = greatest(
    all.flatMap((site) =>
      [0, 90].map((azimuthDeg) => findRangeLimitsM(earth, site, altitudeM, azimuthDeg)[1]),
    ),
  );
  const at = `at ${formatLength(altitudeM, 'ft')}`;
  const area = {
    identity: { key: 'radar coverage' },
    row: { name: `Radar coverage ${at}`, by: 'radar', altitudeM },
  };
  const coverage = feature('coverage', area, coverageOf(context, all, altitudeM, input));
  const sunken = new Set<unknown>(all.filter(({ groundM = 0 }) => groundM > altitudeM));
  const { notes, warnings } = gather(
    limitNotes({ minElevationDeg, coneDeg, maxRangeM }),
    await describeRadars(radars, installed, input),
    { warnings: undergroundWarnings(altitudeM, all) },
  );
  const isUnlimited = all.every(({ limits }) => limits.maxRangeM === undefined);
  const text = `Radar coverage is that of ${nameGround(input)} with k = ${NOTATIONS.number.format(k)}. ${isSmooth(input) ? 'Terrain is left out.' : WORLD_CAVEAT}${isUnlimited ? ' No radar has a maximum range.' : ''}`;

  // Nearest first: it is the likeliest to cover the whole span, which spares checking the others.
  const findNearby = (track: Track): (Span & { readonly sites: readonly RadarSite[] })[] =>
    neighbourhoods(track, all, (sites, vertical, radiusM) =>
      sitesWithin(earth, sites, vertical, reachM + radiusM).sort(
        (a, b) => dot(b.vertical, vertical) - dot(a.vertical, vertical),
      ),
    );

  function surveySmooth(track: Track): Survey {
    const pointAt = memoised(track.pointAt);
    const pieces = findNearby(track).map((piece) => ({
      ...piece,
      scores: piece.sites.map((site) => depth(earth, site, altitudeM, pointAt)),
    }));
    const stretches = coveredStretches(pieces, 0);
    // A radar on ground above the aircraft is credited with a view through that ground.
    const isSunken = ({ site }: Score): boolean => sunken.has(site);
    const open = pieces.map((piece) => ({
      ...piece,
      scores: piece.scores.filter((score) => !isSunken(score)),
    }));
    const needsSunken = sunken.size > 0 && coveredStretches(open, 0).some(({ state }) => !state);
    return { stretches, obstacle: needsSunken ? describeUnderground(altitudeM, all) : undefined };
  }

  function surveyGround(track: Track): Survey {
    const stretches = findNearby(track).flatMap(({ sites, ...span }) => {
      const isSeen = (alongM: number): boolean => {
        const point = track.pointAt(alongM);
        return sites.some(({ landscape }) => landscape!.sees(point, altitudeM));
      };
      return sampleStretches(isSeen, span, sites.length > 0 ? GROUND_STEP_M : Infinity);
    });
    return { stretches: mergeStretches(stretches) };
  }

  return {
    by: 'radar',
    phrases: { always: `Always in radar coverage ${at}`, without: `No radar ${at}` },
    survey: isSmooth(input) ? surveySmooth : surveyGround,
    findings: () => ({
      warnings,
      features: [
        ...coverage,
        ...all.flatMap(({ identity, name, radar }) =>
          feature('radar', { identity, row: { name, antennaM: radar.antennaM } }, pointGeometry(radar)),
        ),
      ],
      notes: [{ text, level: 'fact' }, ...notes],
    }),
  };
}
