// Within reach of an alternate: a geodesic distance over the ground, in still air.
import { greatest, pairs } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { LAT, LON } from '../../engine/quantities.ts';
import {
  asRequirement,
  withExplanation,
  feature,
  nameQuantity,
  quantity,
  rowsOf,
  type Item,
  type NamedRow,
  type Part,
  type Quantity,
  type Row,
} from '../../engine/result.ts';
import { acosDeg, RADIANS_PER_DEGREE } from '../../geodesy/angles.ts';
import { polarRadiusM, type Earth } from '../../geodesy/earth.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { dot, type Vector } from '../../geodesy/vector.ts';
import { wholeWorld } from '../../shapes/close.ts';
import { geodesicDisc } from '../../shapes/disc.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy, difference } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { formatLength, formatSpeed, trimmed } from '../../text/display.ts';
import { bestAlong } from './best.ts';
import {
  distinctSites,
  extremeRadiiM,
  sitesOf,
  sitesWithin,
  type Condition,
  type Ranking,
  type Site,
  type Survey,
} from './condition.ts';
import { reachOfM, type RouteInput } from './input.ts';
import type { Role } from './roles.ts';
import type { Score } from './score.ts';
import { coveredStretches } from './stretches.ts';
import { neighbourhoods, type Track } from './track.ts';

const TIE_M = 1e-3;
/** A diversion that equals the limit, but for rounding, is within it. */
const ROUNDING = 1 + 1e-13;

const DIVERSION = asRequirement(quantity('diversionM', 'Diversion', 'distance', 1));
const DIVERSION_TIME = asRequirement(quantity('diversionS', 'Diversion time', 'minutes'));
const RATING =
  'From the point that is farthest from any alternate to the nearest one. The route needs a limit of at least this.';

/**
 * The score is -d²/2, which unlike the distance d is smooth over the alternate itself. Along a geodesic the second
 * derivative of d²/2 lies between x cot x and 1, where x = d/b, since the Gaussian curvature lies between 0 and 1/b²
 * (the Hessian comparison theorem). Within πb of the antipode only the upper bound holds.
 */
function nearness(earth: Earth, site: Site, pointAt: (alongM: number) => LatLon): Score<Site> {
  const distanceM = memoised((alongM: number) => earth.inverse(site, pointAt(alongM)).distanceM);
  return {
    site,
    at: (alongM) => -(distanceM(alongM) ** 2) / 2,
    boundsOn(fromM, toM) {
      const farthestM = (distanceM(fromM) + distanceM(toM) + toM - fromM) / 2 + TIE_M;
      const arc = farthestM / polarRadiusM(earth);
      const mostBend = arc < Math.PI ? -arc / Math.tan(arc) : Infinity;
      return { slope: farthestM, leastBend: -1, mostBend, tie: TIE_M * farthestM };
    },
  };
}

/** Those that may be the nearest somewhere within `radiusM` of a point. */
function mayBeNearest(earth: Earth, sites: readonly Site[], vertical: Vector, radiusM: number): Site[] {
  const cosine = sites.reduce((most, site) => Math.max(most, dot(site.vertical, vertical)), -1);
  const nearestM = acosDeg(cosine) * RADIANS_PER_DEGREE * extremeRadiiM(earth)[1];
  return sitesWithin(earth, sites, vertical, nearestM + 2 * radiusM);
}

function diversionCells(
  distanceM: number,
  speedMps: number | undefined,
): { diversionM: number; diversionS?: number } {
  return { diversionM: distanceM, ...(speedMps && { diversionS: distanceM / speedMps }) };
}

function survey(earth: Earth, sites: readonly Site[], input: RouteInput, track: Track): Survey {
  const pointAt = memoised(track.pointAt);
  const scoreOf = memoised((site: Site) => nearness(earth, site, pointAt));
  const pieces = neighbourhoods(track, sites, (...near) => mayBeNearest(earth, ...near)).map((piece) => ({
    ...piece,
    scores: piece.sites.map(scoreOf),
  }));
  const cellsAt = (site: Site, alongM: number): Row =>
    diversionCells(earth.inverse(site, pointAt(alongM)).distanceM, input.diversionSpeedMps);
  const { stretches: best, worst } = bestAlong(pieces);
  const { diversionM, diversionS } = cellsAt(worst.site, worst.alongM);
  return {
    stretches: coveredStretches(pieces, (-ROUNDING * reachOfM(input)! ** 2) / 2),
    best,
    changes: pairs(best).map(([{ state: from }, { state: to, fromM: alongM }]) => ({
      role: 'equal-time',
      key: `${from.identity.key} ${to.identity.key}`,
      title: `${from.name}/${to.name}`,
      alongM,
      cells: { fromAlternate: from.name, toAlternate: to.name, ...cellsAt(to, alongM) },
    })),
    worst: {
      role: 'longest-diversion',
      key: '',
      title: 'longest diversion',
      alongM: worst.alongM,
      cells: {
        ...(diversionS !== undefined && { longestDiversionS: diversionS }),
        longestDiversionM: diversionM!,
      },
    },
  };
}

function rankingOf(earth: Earth, input: RouteInput): Ranking {
  const { diversionS, diversionSpeedMps: speedMps } = input;
  const longest = (key: string, label: string, measure: 'minutes' | 'distance'): Quantity =>
    withExplanation(asRequirement(quantity(key, label, measure, 1)), RATING);
  // The profile is in the terms that the limit was given in.
  const perUnitM = diversionS === undefined ? 1 : speedMps!;
  return {
    changes: {
      id: 'equal-time',
      title: 'Equal-time points',
      columns: [DIVERSION, ...(speedMps ? [DIVERSION_TIME] : [])],
    },
    worst: {
      columns: speedMps
        ? [
            longest('longestDiversionS', 'Longest diversion', 'minutes'),
            asRequirement(quantity('longestDiversionM', 'Longest diversion distance', 'distance', 1)),
          ]
        : [longest('longestDiversionM', 'Longest diversion', 'distance')],
      of: greatest,
    },
    profile: {
      id: 'diversion',
      title: 'To the nearest alternate',
      siteColumn: quantity('alternate', 'Nearest alternate', 'text'),
      column: diversionS === undefined ? DIVERSION : DIVERSION_TIME,
      limit: { name: 'Limit', value: reachOfM(input)! / perUnitM },
      valueAt: (site, track, alongM) => earth.inverse(site, track.pointAt(alongM)).distanceM / perUnitM,
    },
  };
}

/** Dragging a waypoint leaves it as it is. */
const beyondReachCache = contentCache<Region | undefined>(2);

function beyondReach(context: Context, sites: readonly Site[], reachM: number): Region | undefined {
  const content = [context.earth.name, context.toleranceM, reachM, sites.map(({ lat, lon }) => [lat, lon])];
  return beyondReachCache(content, () =>
    difference(
      { type: 'Polygon', coordinates: [wholeWorld()] },
      coveredBy(sites.map((site) => geodesicDisc(context, site, reachM).region)),
    ),
  );
}

function alternateFindings(sites: readonly Site[], surveys: readonly Survey[]): Part<Role> {
  const nearestForM = new Map<Site, number>();
  for (const { state, fromM, toM } of surveys.flatMap(({ best }) => best!))
    nearestForM.set(state, (nearestForM.get(state) ?? 0) + toM - fromM);
  const itemOf = (site: Site): Item<NamedRow> => ({
    identity: site.identity,
    row: { name: site.name, lat: site.lat, lon: site.lon, nearestForM: nearestForM.get(site) ?? 0 },
  });
  const columns = [
    nameQuantity('Alternate'),
    LAT,
    LON,
    quantity('nearestForM', 'The nearest for', 'distance', 1),
  ];
  return {
    tables: [
      {
        id: 'alternates',
        title: 'Nearest alternates',
        columns,
        ...rowsOf([...nearestForM.keys()].map(itemOf)),
      },
    ],
    features: sites.flatMap((site) => feature('alternate', itemOf(site), pointGeometry(site))),
  };
}

export function diversionCondition(input: RouteInput, context: Context): Condition {
  const { earth } = context;
  const { diversionS, diversionSpeedMps } = input;
  const all = sitesOf('alternate', input.alternates!);
  const sites = distinctSites(all);
  const reachM = reachOfM(input)!;
  const limit = diversionS === undefined ? formatLength(reachM) : `${trimmed(diversionS / 60, 3)} min`;
  const area = {
    identity: { key: 'beyond reach' },
    row: { name: `Beyond ${limit} of an alternate`, label: limit, rangeM: reachM },
  };
  return {
    by: 'diversion',
    phrases: {
      always: `Always within ${limit} of an alternate`,
      without: `More than ${limit} from an alternate`,
    },
    ranking: rankingOf(earth, input),
    survey: (track) => survey(earth, sites, input, track),
    findings(surveys) {
      const { tables, features } = alternateFindings(all, surveys);
      const text = diversionS && `${limit} at ${formatSpeed(diversionSpeedMps!)} is ${formatLength(reachM)}.`;
      return {
        tables: tables!,
        features: [...feature('beyond-reach', area, beyondReach(context, sites, reachM)), ...features!],
        notes: text ? [{ text, level: 'fact' }] : [],
      };
    },
  };
}
