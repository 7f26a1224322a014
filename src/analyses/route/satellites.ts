// A geostationary satellite above the mask, seen from the aircraft's altitude with no refraction.
import { least, pairs } from '../../base/lists.ts';
import { memoised } from '../../base/memoised.ts';
import type { Context } from '../../engine/analysis.ts';
import { contentCache } from '../../engine/cache.ts';
import { ELEVATION } from '../../engine/quantities.ts';
import { asMargin, withExplanation, feature, quantity } from '../../engine/result.ts';
import { sinDeg } from '../../geodesy/angles.ts';
import { meanRadiusM, type Earth } from '../../geodesy/earth.ts';
import { localFrame, type LocalFrame } from '../../geodesy/frames.ts';
import type { Location } from '../../geodesy/position.ts';
import { dot, norm, subtract } from '../../geodesy/vector.ts';
import { horizonElevationDeg } from '../../geodesy/vertical-plane.ts';
import { footprintEdge } from '../../orbit/footprint.ts';
import { gsoHeightM, gsoPosition, lookAtGso } from '../../orbit/gso.ts';
import { swingDeg, wellKnownNotes } from '../../orbit/well-known.ts';
import { outlinedDisc } from '../../shapes/disc.ts';
import { pointGeometry } from '../../shapes/geometry.ts';
import { coveredBy } from '../../shapes/overlay.ts';
import type { Region } from '../../shapes/planar.ts';
import { formatLength, trimmed } from '../../text/display.ts';
import { satelliteName } from '../shared/sky.ts';
import { bestAlong } from './best.ts';
import {
  distinctSites,
  extremeRadiiM,
  listLevelCells,
  sitesOf,
  type Condition,
  type FlightPath,
  type Levels,
  type Ranking,
  type Site,
  type Survey,
} from './condition.ts';
import type { RouteInput } from './input.ts';
import type { Bounds, Score } from './score.ts';
import { coveredStretches } from './stretches.ts';
import { indexAt, type Track } from './track.ts';

/** Beyond these masks a footprint is a speck or nearly the whole Earth, and is not drawn. */
const DRAWN_MASKS_DEG = { least: -45, most: 89.9 };

/** From the ground, a satellite's swing looks larger than from the Earth's centre by up to this. */
const PARALLAX = 1.18;

interface Sky extends Levels {
  readonly earth: Earth;
  readonly maskDeg: number;
}

/**
 * The score is the sine of the elevation: the dot product of the vertical and the line of sight. For each metre the
 * one turns by at most 1/R and the other by at most q/R, where R is the least radius of curvature and q is the
 * aircraft's radius over its least range. The product rule gives the rest, and 5% covers the change of curvature.
 * A climb of g for each metre adds at most g to the aircraft's speed, and 2g/R to its acceleration.
 */
function boundsOf({ earth, highestM }: Sky, climb: number): Bounds {
  const [radiusM] = extremeRadiiM(earth);
  const ratio = ((1 + 2 * Math.abs(climb)) * (radiusM + highestM)) / (gsoHeightM(earth) - highestM);
  const bend = (1.05 * (1 + ratio) * (1 + 2 * ratio)) / radiusM ** 2;
  return { slope: (1 + ratio) / radiusM, leastBend: -bend, mostBend: bend, tie: 1e-9 };
}

function height(
  sky: Sky,
  site: Site,
  frameAt: (alongM: number) => LocalFrame,
  boundsOn: Score['boundsOn'],
): Score<Site> {
  const position = gsoPosition(sky.earth, site.lon);
  return {
    site,
    at(alongM) {
      const { origin, up } = frameAt(alongM);
      const sight = subtract(position, origin);
      return dot(sight, up) / norm(sight);
    },
    boundsOn,
  };
}

function locate({ pointAt, altitudes }: FlightPath, alongM: number): Location {
  const { lat, lon } = pointAt(alongM);
  return { lat, lon, heightM: altitudes.at(alongM) };
}

function elevationDeg({ earth }: Sky, site: Site, track: FlightPath, alongM: number): number {
  return lookAtGso(earth, locate(track, alongM), site.lon).elevationDeg;
}

/** From the lowest altitude, where it is highest. */
function horizonDeg({ earth, lowestM }: Sky): number {
  return horizonElevationDeg({ radiusM: meanRadiusM(earth), observerM: lowestM });
}

/** Whether the cover needs a satellite that is behind the Earth, or one that its daily swing takes below the mask. */
function obstacleOf(sky: Sky, legs: Track['legs'], scores: readonly Score<Site>[]): string | undefined {
  const hasGap = (maskOfDeg: (site: Site) => number): boolean => {
    const margins = scores.map((score) => {
      const leastSine = sinDeg(Math.min(90, maskOfDeg(score.site)));
      return { ...score, at: (alongM: number) => score.at(alongM) - leastSine };
    });
    const pieces = legs.map(({ fromM, toM }) => ({ fromM, toM, scores: margins }));
    return coveredStretches(pieces, 0).some(({ state }) => !state);
  };
  const maskDeg = Math.max(sky.maskDeg, horizonDeg(sky));
  if (maskDeg > sky.maskDeg && hasGap(() => maskDeg))
    return `for part of the way every satellite ${sky.areOwn ? 'may be' : 'is'} behind the Earth`;
  const swinging = scores.filter(({ site }) => swingDeg(site) > 0).map(({ site }) => site.name);
  return swinging.length > 0 && hasGap((site) => maskDeg + PARALLAX * swingDeg(site))
    ? `the daily swing of ${swinging.join(' or ')} may take it below the mask`
    : undefined;
}

function survey(sky: Sky, sites: readonly Site[], track: FlightPath): Survey {
  const { legs, altitudes } = track;
  const frameAt = memoised((alongM: number) => localFrame(sky.earth, locate(track, alongM)));
  const level = boundsOf(sky, 0);
  const boundsOn = (fromM: number, toM: number): Bounds => {
    const climb = altitudes.slopeAt((fromM + toM) / 2);
    return climb === 0 ? level : boundsOf(sky, climb);
  };
  const scores = sites.map((site) => height(sky, site, frameAt, boundsOn));
  const pieces = legs.map(({ fromM, toM }) => ({ fromM, toM, scores }));
  const stretches = coveredStretches(pieces, sinDeg(sky.maskDeg));
  const { stretches: best, worst } = bestAlong(pieces);
  return {
    stretches,
    best,
    obstacle: obstacleOf(sky, legs, scores),
    changes: pairs(best)
      // Below the mask there is no link to hand over.
      .filter(([{ toM }]) => stretches[indexAt(stretches, toM)]!.state)
      .map(([{ state: from }, { state: to, fromM: alongM }]) => ({
        role: 'handover',
        key: `${from.identity.key} ${to.identity.key}`,
        title: `${from.name} to ${to.name}`,
        alongM,
        cells: {
          fromSatellite: from.name,
          toSatellite: to.name,
          elevationDeg: elevationDeg(sky, to, track, alongM),
        },
      })),
    worst: {
      role: 'lowest-elevation',
      key: '',
      title: 'lowest elevation',
      alongM: worst.alongM,
      cells: { lowestElevationDeg: elevationDeg(sky, worst.site, track, worst.alongM) },
    },
  };
}

function rankingOf(sky: Sky): Ranking {
  const lowest = withExplanation(
    asMargin(quantity('lowestElevationDeg', 'Lowest elevation', 'angle')),
    'Of the highest satellite, at the point of the route where that is lowest.',
  );
  return {
    changes: { id: 'handovers', title: 'Handovers', columns: [asMargin(ELEVATION)] },
    worst: { columns: [lowest], of: least },
    profile: {
      id: 'elevation',
      title: 'The highest satellite',
      siteColumn: quantity('satellite', 'Highest satellite', 'text'),
      column: asMargin(ELEVATION),
      limit: { name: 'Mask', value: sky.maskDeg },
      valueAt: (...where) => elevationDeg(sky, ...where),
    },
  };
}

const coverageCache = contentCache<Region | undefined>(2);

function coverageOf(
  context: Context,
  { earth, highestM: altitudeM, maskDeg }: Sky,
  sites: readonly Site[],
): Region | undefined {
  if (maskDeg < DRAWN_MASKS_DEG.least || maskDeg > DRAWN_MASKS_DEG.most) return undefined;
  // The surface at the altitude is an ellipsoid too, to within centimetres.
  const equatorialRadiusM = earth.equatorialRadiusM + altitudeM;
  const aloft = {
    equatorialRadiusM,
    flattening: (earth.flattening * earth.equatorialRadiusM) / equatorialRadiusM,
  };
  const heightM = gsoHeightM(earth) - altitudeM;
  const lons = sites.map(({ lon }) => lon);
  return coverageCache([earth.name, context.toleranceM, altitudeM, maskDeg, lons], () =>
    coveredBy(
      lons.map(
        (lon) =>
          outlinedDisc(context, equatorialRadiusM, footprintEdge(aloft, { lat: 0, lon, heightM }, maskDeg))
            .region,
      ),
    ),
  );
}

function maskWarnings(sky: Sky): string[] {
  return sky.maskDeg < horizonDeg(sky)
    ? [
        `The mask is below the horizon, which is at ${trimmed(horizonDeg(sky), 2)}° from ${formatLength(sky.lowestM, 'ft')}. Satellites behind the Earth count as seen.`,
      ]
    : [];
}

export function satelliteCondition(
  { satellites = [], maskDeg = 0 }: RouteInput,
  levels: Levels,
  context: Context,
): Condition {
  const sky = { earth: context.earth, ...levels, maskDeg };
  const all = sitesOf(
    'satellite',
    satellites.map((each) => ({ name: satelliteName(each), lat: 0, lon: each.lon })),
  );
  const sites = distinctSites(all);
  const above = `above ${trimmed(maskDeg, 6)}°`;
  const area = {
    identity: { key: 'satellite coverage' },
    row: { name: `A satellite ${above}`, by: 'satellite', ...listLevelCells(levels) },
  };
  return {
    by: 'satellite',
    phrases: { always: `Always a satellite ${above}`, without: `No satellite ${above}` },
    ranking: rankingOf(sky),
    survey: (track) => survey(sky, sites, track),
    findings: () => ({
      features: [
        ...feature('coverage', area, coverageOf(context, sky, sites)),
        ...all.flatMap((site) =>
          feature('satellite', { identity: site.identity, row: { name: site.name } }, pointGeometry(site)),
        ),
      ],
      notes: wellKnownNotes(satellites).map((text) => ({ text, level: 'fact' })),
      warnings: maskWarnings(sky),
    }),
  };
}
