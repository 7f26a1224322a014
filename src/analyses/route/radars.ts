// Within a radar's coverage at the cruising altitude, on a smooth Earth, as the radar analysis draws it.
import { greatest } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { describeUnderground, undergroundWarnings } from '../../engine/parts/ground.ts';
import { limitNotes } from '../../engine/parts/radar-limits.ts';
import {
  groundAssumptions,
  knownGroundM,
  ownHeightNotes,
  smoothDisc,
  smoothRadar,
} from '../../engine/parts/radar.ts';
import { feature, gather } from '../../engine/result.ts';
import type { Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot } from '../../geodesy/vector.ts';
import { nameOf } from '../../places/place.ts';
import { planeOf, rangeLimitsM, type Limits, type Radar } from '../../radio/radar-horizon.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { formatLength } from '../../text/display.ts';
import { NOTATIONS } from '../../text/notations.ts';
import { sitesOf, sitesWithin, type Condition, type Site } from './condition.ts';
import type { RouteInput } from './input.ts';
import type { Bounds, Score } from './score.ts';
import { coveredStretches } from './stretches.ts';
import { neighbourhoods } from './track.ts';

/**
 * The score is how far inside its range limits a radar has the aircraft. The range changes by at most a metre for
 * each metre flown, and 5% covers the limits' change with azimuth. They have corners, so its bend has no bound.
 */
const BOUNDS: Bounds = { slope: 1.05, leastBend: -Infinity, mostBend: Infinity, tie: 1e-3 };

type RadarSite = Site & Radar;

/** Along an azimuth. */
type RangeLimits = (radar: Radar, azimuthDeg: number) => [innerM: number, outerM: number];

function depth(
  earth: Earth,
  limitsM: RangeLimits,
  site: RadarSite,
  pointAt: (alongM: number) => LatLon,
): Score {
  return {
    site,
    at: memoised((alongM: number) => {
      const { distanceM, azimuth1Deg } = earth.inverse(site, pointAt(alongM));
      const [innerM, outerM] = limitsM(site, azimuth1Deg);
      return Math.min(outerM - distanceM, innerM > 0 ? distanceM - innerM : Infinity);
    }),
    boundsOn: () => BOUNDS,
  };
}

const coverageCache = contentCache<Region | undefined>(2);

function coverageOf(
  context: Context,
  radars: readonly Radar[],
  altitudeM: number,
  limits: Limits,
): Region | undefined {
  const antennas = radars.map(({ lat, lon, antennaM }) => [lat, lon, antennaM]);
  return coverageCache([context.earth.name, context.toleranceM, altitudeM, limits, antennas], () =>
    coveredBy(radars.map((radar) => smoothDisc(context, radar, altitudeM, limits).region)),
  );
}

export function radarCondition(input: RouteInput, context: Context): Condition {
  const { earth } = context;
  const { radars = [], altitudeM = 0, k = 4 / 3, minElevationDeg, coneDeg, maxRangeM } = input;
  const limits = { k, minElevationDeg, coneDeg, maxRangeM };
  const limitsM: RangeLimits = (radar, azimuthDeg) =>
    rangeLimitsM(planeOf(earth, radar, k, azimuthDeg), altitudeM, limits);
  const all = sitesOf('radar', radars).map((site, index) => ({
    ...smoothRadar(radars[index]!, input),
    ...site,
  }));
  // The radius of curvature, and so the range, has its extremes to the north and to the east.
  const reachM = greatest(all.flatMap((radar) => [0, 90].map((azimuthDeg) => limitsM(radar, azimuthDeg)[1])));
  const at = `at ${formatLength(altitudeM, 'ft')}`;
  const area = {
    identity: { key: 'radar coverage' },
    row: { name: `Radar coverage ${at}`, by: 'radar', altitudeM },
  };
  const coverage = feature('coverage', area, coverageOf(context, all, altitudeM, limits));
  const grounds = radars.map((place) => ({ name: nameOf(place), groundM: knownGroundM(place, input) }));
  const sunken = new Set<unknown>(all.filter((_, index) => (grounds[index]!.groundM ?? 0) > altitudeM));
  const { notes, warnings } = gather(
    limitNotes({ minElevationDeg, coneDeg, maxRangeM }),
    ownHeightNotes(radars, input, false),
    groundAssumptions(radars, input),
    { warnings: undergroundWarnings(altitudeM, grounds) },
  );
  const text = `Radar coverage is that of a smooth Earth with k = ${NOTATIONS.number.format(k)}. Terrain is left out.${maxRangeM === undefined ? ' No radar has a maximum range.' : ''}`;
  return {
    by: 'radar',
    phrases: { always: `Always in radar coverage ${at}`, without: `No radar ${at}` },
    survey(track) {
      const pointAt = memoised(track.pointAt);
      const pieces = neighbourhoods(track, all, (sites, vertical, radiusM) =>
        // Nearest first: it is the likeliest to cover the whole span, which spares checking the others.
        sitesWithin(earth, sites, vertical, reachM + radiusM).sort(
          (a, b) => dot(b.vertical, vertical) - dot(a.vertical, vertical),
        ),
      ).map((piece) => ({
        ...piece,
        scores: piece.sites.map((site) => depth(earth, limitsM, site, pointAt)),
      }));
      const stretches = coveredStretches(pieces, 0);
      // A radar on ground above the aircraft is credited with a view through that ground.
      const isSunken = ({ site }: Score): boolean => sunken.has(site);
      const open = pieces.map((piece) => ({
        ...piece,
        scores: piece.scores.filter((score) => !isSunken(score)),
      }));
      const needsSunken = sunken.size > 0 && coveredStretches(open, 0).some(({ state }) => !state);
      return { stretches, obstacle: needsSunken ? describeUnderground(altitudeM, grounds) : undefined };
    },
    findings: () => ({
      warnings,
      features: [
        ...coverage,
        ...all.flatMap(({ identity, name, antennaM, ...site }) =>
          feature('radar', { identity, row: { name, antennaM } }, pointGeometry(site)),
        ),
      ],
      notes: [{ text, level: 'fact' }, ...notes],
    }),
  };
}
