// What loaded terrain, or the world's ground, does to one radar.
import type { Context } from '../../../engine/analysis.ts';
import { atan2Deg, RADIANS_PER_DEGREE } from '../../../geodesy/angles.ts';
import type { Earth } from '../../../geodesy/earth.ts';
import type { LatLon } from '../../../geodesy/position.ts';
import { fromElevationAndGround } from '../../../geodesy/vertical-plane.ts';
import { nameOf, type Place } from '../../../places/place.ts';
import type { Region } from '../../../shapes/planar.ts';
import { terrainCoverage, type Layer } from '../../../terrain/coverage.ts';
import { VOID_M } from '../../../terrain/grid.ts';
import { describeLevel, type Height } from '../../../terrain/ground-model.ts';
import { rayTracer, type Ray } from '../../../terrain/horizon.ts';
import {
  highestAltitudeM,
  lowestAltitudeM,
  planeOf,
  rangeLimitsM,
  type Limits,
  type Radar,
  type SmoothPlane,
} from '../../../terrain/radar-horizon.ts';
import {
  missingShare,
  raisedWarnings,
  siteOf,
  terrainOf,
  type Site,
  type Terrain,
} from '../../../terrain/site.ts';
import { loadWorld } from '../../../terrain/world.ts';
import { formatNumber } from '../../../text/display.ts';
import { requireDrawable } from './radar.ts';

export interface Shadowed {
  readonly layers: { region: Region | undefined; rangeM: number }[];
  /** The share of the area in range that no loaded terrain covers. Undefined if none is loaded. */
  readonly missingPercent: number | undefined;
  readonly warnings: string[];
}

export interface Landscape {
  readonly radar: Radar;
  /** What had to be assumed about the ground at the radar. */
  readonly warnings: readonly string[];
  /** Undefined where there is no data. */
  readonly groundM: number | undefined;
  /** The height to which the world's ground is lowered close to the radar. */
  readonly ceilingM: number;
  /** Whether `ceilingM` lowers the ground by enough to tell the user. */
  readonly isLowered: boolean;
  coverage(altitudes: readonly Height[], context: Pick<Context, 'isDraft' | 'onProgress'>): Shadowed;
  /** Undefined where there is no data. */
  groundAtM(point: LatLon): number | undefined;
  /** The same, but never lowered round the radar, and whether it is only the world's coarse ground. */
  findTrueGround(point: LatLon): { groundM: number | undefined; isCoarse: boolean };
  /** Quick, and never above what `lowestM` gives. Null if that sees nothing. */
  lowestPossibleM(distanceM: number, azimuthDeg: number): number | null;
  /** The lowest altitude in sight at a range, which is never under the ground. Null if none is. */
  lowestM(distanceM: number, azimuthDeg: number): number | null;
  /** Whether an aircraft at an altitude above sea level is in sight. */
  sees(point: LatLon, altitudeM: number): boolean;
  /** The ground out to a range, and the altitude of the lowest line of sight to there. */
  profile(
    distanceM: number,
    azimuthDeg: number,
  ): { ray: Ray; sightM: (rangeM: number) => number | undefined };
  /** What had to be assumed about the ground at another place. */
  warningsAt(place: Place): string[];
}

/** `ownGroundM` is the ground at the place, where that is known. */
export type LandscapeMaker = (
  place: Place,
  antenna: Height,
  limits: Limits,
  ownGroundM: number | undefined,
) => Landscape;

/** Gives each radar of a run its landscape. */
export async function prepareLandscapes(
  earth: Earth,
  input: Parameters<typeof terrainOf>[0],
): Promise<LandscapeMaker> {
  const terrain = terrainOf(input, input.ground === 'world' ? await loadWorld() : undefined);
  return (place, antenna, limits, ownGroundM) =>
    createLandscape(siteOf(earth, terrain, place, antenna, limits.k, ownGroundM), terrain, limits, place);
}

/** `planeAt` gives a smooth Earth under all the ground, whose coverage bounds the true coverage. */
function createLayer(
  site: Site,
  planeAt: (azimuthDeg?: number) => SmoothPlane,
  altitude: Height,
  limits: Limits,
): Layer & { readonly reachM: number } {
  const { heightM, above } = altitude;
  const { k, maxRangeM } = limits;
  function limitsM(azimuthDeg?: number): [number, number] {
    const plane = planeAt(azimuthDeg);
    if (above === 'sea') return rangeLimitsM(plane, heightM, limits);
    // The rays find the limits of elevation, except where those end before a ray's first sample.
    const [innerM] = rangeLimitsM(plane, (site.groundM ?? site.levelM) + heightM, limits);
    const highestM = Math.max(site.levelM, site.summits.highestM) + heightM;
    return [Math.min(innerM, site.cellM / 4), rangeLimitsM(plane, highestM, { k, maxRangeM })[1]];
  }
  const [, reachM] = limitsM();
  requireDrawable(site.earth, reachM, heightM, k);
  return { altitude, limitsM, reachM };
}

function createLandscape(site: Site, terrain: Terrain, limits: Limits, place: Place): Landscape {
  const { earth } = site;
  const { k, minElevationDeg = -90, coneDeg = 90 } = limits;
  const name = nameOf(place);
  // The smooth Earth of its tables and plots. On the world's ground alone, that is level with the radar's own foot.
  const { levelM, groundM: footM = levelM } = site;
  const surfaceM = terrain.grids.length > 0 ? Math.min(levelM, footM) : footM;
  const radar = { name, lat: place.lat, lon: place.lon, antennaM: site.antennaM, surfaceM };
  const unhindered = { ...radar, surfaceM: site.floorM };
  const planeAt = (azimuthDeg?: number): SmoothPlane => planeOf(earth, unhindered, k, azimuthDeg);
  const lowestPossibleM = (distanceM: number, azimuthDeg: number): number | null =>
    lowestAltitudeM(planeAt(azimuthDeg), distanceM, limits);

  // Beyond both the data and the horizon of the level ground, nothing more can hide a target.
  const farthestHidingM = 1.1 * Math.max(site.dataReachM, rangeLimitsM(planeAt(), levelM, { k })[1]);

  function trace(
    distanceM: number,
    azimuthDeg: number,
    wanted: 'horizon' | 'profile',
  ): ReturnType<Landscape['profile']> {
    const ray = rayTracer(site, Math.max(1, distanceM), wanted)(azimuthDeg);
    const elevationDeg = Math.max(atan2Deg(ray.horizon.at(-1)!, 1), minElevationDeg);
    return { ray, sightM: (rangeM) => fromElevationAndGround(ray.plane, elevationDeg, rangeM)[0]?.altitudeM };
  }

  function lowestM(distanceM: number, azimuthDeg: number): number | null {
    if (lowestPossibleM(distanceM, azimuthDeg) === null) return null;
    const { ray, sightM } = trace(Math.min(distanceM, farthestHidingM), azimuthDeg, 'horizon');
    const groundM =
      distanceM <= farthestHidingM && ray.readCount === ray.groundM.length
        ? ray.groundM.at(-1)!
        : site.floorM;
    const overGroundM = Math.max(groundM, sightM(distanceM) ?? Infinity);
    return overGroundM < highestAltitudeM(planeAt(azimuthDeg), distanceM, limits) ? overGroundM : null;
  }

  return {
    radar,
    warnings: site.warnings,
    groundM: site.groundM,
    isLowered: site.isLowered ?? false,
    ceilingM: site.ceilingM ?? Infinity,
    lowestPossibleM,
    lowestM,
    profile: (distanceM, azimuthDeg) => trace(distanceM, azimuthDeg, 'profile'),
    warningsAt: (other) => raisedWarnings(terrain, other),
    groundAtM({ lat, lon }) {
      const groundM = site.surface.at(lat, lon);
      return groundM === VOID_M ? undefined : groundM;
    },

    findTrueGround(point) {
      const { world, surface } = terrain;
      return world && surface.at(point.lat, point.lon) === VOID_M
        ? { groundM: world.surface.at(point.lat, point.lon), isCoarse: true }
        : { groundM: this.groundAtM(point), isCoarse: false };
    },

    sees(point, altitudeM) {
      const { distanceM, azimuth1Deg } = earth.inverse(place, point);
      const isPossible =
        (lowestPossibleM(distanceM, azimuth1Deg) ?? Infinity) <= altitudeM &&
        altitudeM <= highestAltitudeM(planeAt(azimuth1Deg), distanceM, limits);
      return isPossible && (lowestM(distanceM, azimuth1Deg) ?? Infinity) <= altitudeM;
    },

    coverage(altitudes, { isDraft, onProgress }) {
      const layers = altitudes.map((altitude) => createLayer(site, planeAt, altitude, limits));
      const slopes = [
        Math.tan(minElevationDeg * RADIANS_PER_DEGREE),
        Math.tan(coneDeg * RADIANS_PER_DEGREE),
      ] as const;
      const reachM = Math.max(...layers.map((layer) => layer.reachM));
      const missingPercent =
        terrain.grids.length > 0
          ? 100 * missingShare({ ...site, surface: terrain.surface }, reachM)
          : undefined;
      const missing =
        missingPercent && !terrain.world
          ? [
              `${formatNumber(missingPercent, 1)}% of the area in range of ${name} has no terrain data and is taken as ${describeLevel(site.levelM)}.`,
            ]
          : [];
      return {
        layers: terrainCoverage(site, layers, { slopes, isDraft, onProgress }),
        missingPercent,
        warnings: missing,
      };
    },
  };
}
