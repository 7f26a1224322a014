// Within a radar's coverage at the aircraft's altitude, as the radar analysis draws it.
import { greatest, sum } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { feature, gather } from '../../engine/result.ts';
import { clamp } from '../../geodesy/angles.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot } from '../../geodesy/vector.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { findLevelM } from '../../terrain/ground-model.ts';
import { planeOf, rangeLimitsM } from '../../terrain/radar-horizon.ts';
import { formatCell, formatLength, formatRounded } from '../../text/display.ts';
import { NOTATIONS } from '../../text/notations.ts';
import { describeUnderground, undergroundWarnings } from '../shared/ground.ts';
import {
  describeRadars,
  installRadars,
  isSmooth,
  nameGround,
  WORLD_CAVEAT,
  type InstalledRadar,
} from '../shared/radar/install-radars.ts';
import { limitNotes } from '../shared/radar/radar-limits.ts';
import { smoothDisc } from '../shared/radar/radar.ts';
import {
  listLevelCells,
  sitesOf,
  sitesWithin,
  type Condition,
  type FlightPath,
  type Levels,
  type Site,
  type Survey,
} from './condition.ts';
import type { RouteInput } from './input.ts';
import { sampleStretches } from './sampled-stretches.ts';
import type { Bounds, Score, Span } from './score.ts';
import { coveredStretches, mergeStretches, type Stretch } from './stretches.ts';
import { neighbourhoods, type Track } from './track.ts';

/**
 * The score is how far inside its range limits a radar has the aircraft. The range changes by at most a metre for
 * each metre flown, and 5% covers the limits' change with azimuth. They have corners, so its bend has no bound.
 */
const BOUNDS: Bounds = { slope: 1.05, leastBend: -Infinity, mostBend: Infinity, tie: 1e-3 };

/** Over the world's ground a path is tested this often, which is several times in each cell. */
const GROUND_STEP_M = 1000;
/** A track is tested at least this many times. */
const TRACK_SAMPLES = 4000;
/** An aircraft on the ground stands this far above it. */
const PARKED_M = 2;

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

/** Nothing at or below the altitude is seen beyond this. A radar on high ground may look out over the sea. */
function findFarthestM(
  earth: Earth,
  { radar, limits: { k, maxRangeM } }: RadarSite,
  altitudeM: number,
  azimuthDeg: number,
): number {
  const plane = planeOf(earth, { ...radar, surfaceM: Math.min(0, radar.surfaceM ?? 0) }, k, azimuthDeg);
  return rangeLimitsM(plane, Math.max(altitudeM, radar.antennaM), { k, maxRangeM })[1];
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

function sees(earth: Earth, site: RadarSite, point: LatLon, altitudeM: number): boolean {
  if (site.landscape) return site.landscape.sees(point, altitudeM);
  const { distanceM, azimuth1Deg } = earth.inverse(site, point);
  const [innerM, outerM] = findRangeLimitsM(earth, site, altitudeM, azimuth1Deg);
  return innerM <= distanceM && distanceM < outerM;
}

function warnOfBurial(surveys: readonly Survey[]): string[] {
  const lengthM = sum(surveys.map(({ undergroundM = 0 }) => undergroundM));
  return lengthM > 0
    ? [
        `For ${formatRounded(lengthM, { measure: 'distance' }, 'km', 2)} the path’s own altitude is under the ground, and so counts as without radar. Pressure altitudes and a coarse ground can both cause that near an airport.`,
      ]
    : [];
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

export async function radarCondition(
  input: RouteInput,
  levels: Levels,
  context: Context,
): Promise<Condition> {
  const { earth } = context;
  const { highestM: altitudeM, areOwn } = levels;
  const { radars = [], k = 4 / 3, minElevationDeg, coneDeg, maxRangeM } = input;
  const installed = await installRadars(earth, radars, input);
  const all = sitesOf('radar', radars).map((site, index): RadarSite => ({ ...installed[index]!, ...site }));
  // The radius of curvature, and so the range, has its extremes to the north and to the east. Ground only shortens it.
  const reachM = greatest(
    all.flatMap((site) => [0, 90].map((azimuthDeg) => findFarthestM(earth, site, altitudeM, azimuthDeg))),
  );
  const at = `at ${areOwn ? formatCell(altitudeM, { measure: 'feet' }, 'km') : formatLength(altitudeM, 'ft')}`;
  const level = areOwn ? '' : ` ${at}`;
  const area = {
    identity: { key: 'radar coverage' },
    row: { name: `Radar coverage ${at}`, by: 'radar', ...listLevelCells(levels) },
  };
  const coverage = feature('coverage', area, coverageOf(context, all, altitudeM, input));
  const sunken = new Set<unknown>(all.filter(({ groundM = 0 }) => groundM > altitudeM));
  const { notes, warnings } = gather(
    limitNotes({ minElevationDeg, coneDeg, maxRangeM }),
    await describeRadars(radars, installed, input),
    !areOwn && { warnings: undergroundWarnings(altitudeM, all) },
  );
  const isUnlimited = all.every(({ limits }) => limits.maxRangeM === undefined);
  const text = `Radar coverage is that of ${nameGround(input)} with k = ${NOTATIONS.number.format(k)}. ${isSmooth(input) ? 'Terrain is left out.' : WORLD_CAVEAT}${isUnlimited ? ' No radar has a maximum range.' : ''}`;

  // Nearest first: it is the likeliest to cover the whole span, which spares checking the others.
  const findNearby = (
    track: Parameters<typeof neighbourhoods>[0],
  ): (Span & { readonly sites: readonly RadarSite[] })[] =>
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

  /** Over the world's ground, or as the altitude changes, nothing bounds how fast the view can change. */
  function surveyBySamples(track: FlightPath): Survey {
    const { lengthM, pointAt, altitudes } = track;
    const isWhole = track.isFlown || areOwn;
    const stepM = isWhole ? clamp(lengthM / TRACK_SAMPLES, 1, GROUND_STEP_M) : GROUND_STEP_M;
    const pieces = findNearby(isWhole ? { pointAt, legs: [{ fromM: 0, toM: lengthM }] } : track);
    const findGroundM = ({ landscape }: RadarSite, point: LatLon): number =>
      landscape?.groundAtM(point) ?? findLevelM(input.ground);
    const findStretches = (isCounted: (site: RadarSite, altitudeM: number) => boolean): Stretch<boolean>[] =>
      mergeStretches(
        pieces.flatMap(({ sites, ...span }) => {
          const isSeen = (alongM: number): boolean => {
            const point = pointAt(alongM);
            return sites.some((site) => {
              const ownM = altitudes.overGroundAt(alongM, findGroundM(site, point) + PARKED_M);
              return isCounted(site, ownM) && sees(earth, site, point, ownM);
            });
          };
          return sampleStretches(isSeen, span, sites.length > 0 ? stepM : Infinity);
        }),
      );
    const stretches = findStretches(() => true);
    if (!areOwn) return { stretches };
    const gaps = stretches.filter(({ state }) => !state);
    const isUnderground = (alongM: number): boolean => {
      const groundM = findGroundM(all[0]!, pointAt(alongM));
      return altitudes.overGroundAt(alongM, groundM + PARKED_M) < groundM;
    };
    const buried = gaps
      .flatMap((gap) => sampleStretches(isUnderground, gap, stepM))
      .filter(({ state }) => state);
    // On a smooth Earth, a radar on ground above the aircraft is credited with a view through that ground.
    const needsSunken =
      isSmooth(input) &&
      gaps.length === 0 &&
      findStretches(({ groundM = 0 }, ownM) => groundM <= ownM).some(({ state }) => !state);
    return {
      stretches,
      undergroundM: sum(buried.map(({ fromM, toM }) => toM - fromM)),
      obstacle: needsSunken ? 'part of the path is below the ground of a radar that it needs' : undefined,
    };
  }

  return {
    by: 'radar',
    phrases: { always: `Always in radar coverage${level}`, without: `No radar${level}` },
    survey: isSmooth(input) && !areOwn ? surveySmooth : surveyBySamples,
    findings: (surveys) => ({
      warnings: [...warnings, ...warnOfBurial(surveys)],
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
