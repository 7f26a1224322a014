import type { Earth } from '../geodesy/earth.ts';
import { InputError } from '../geodesy/input-error.ts';
import { greatest, least, spread } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { nameOf, type Place } from '../places/place.ts';
import { formatLength } from '../text/display.ts';
import {
  boundsOf,
  METRES_PER_DEGREE,
  summitM,
  surfaceOf,
  VOID_M,
  type ElevationGrid,
  type Surface,
} from './grid.ts';

/** Farther terrain is too far below the horizon to hide anything. */
const FARTHEST_TERRAIN_M = 1_000_000;
const COARSEST_CELL_M = 250;
/** Heights are whole metres in most grids, so an antenna this little below the surface is on it. */
const GROUND_SLACK_M = 0.5;

/** An antenna among terrain. */
export interface Site {
  readonly earth: Earth;
  readonly position: LatLon;
  readonly surface: Surface;
  /** Undefined where there is no data, which counts as sea level. */
  readonly groundM: number | undefined;
  readonly antennaM: number;
  readonly k: number;
  readonly cellM: number;
  /** What had to be assumed about the ground at the site. */
  readonly warnings: readonly string[];
  /** No terrain is higher than this. */
  readonly summitM: number;
  /** No terrain lies beyond this. */
  readonly dataReachM: number;
}

export interface AntennaHeight {
  readonly heightM: number;
  readonly above: 'sea' | 'ground';
}

/** The terrain of one run, made ready once for all of its sites. */
export interface Terrain {
  readonly grids: readonly ElevationGrid[];
  readonly summitM: number;
}

export function terrainOf({ terrain: grids }: { readonly terrain: readonly ElevationGrid[] }): Terrain {
  return { grids, summitM: greatest(grids.map(summitM)) };
}

export function siteOf(
  earth: Earth,
  terrain: Terrain,
  place: Place,
  antenna: AntennaHeight,
  k: number,
): Site {
  const { grids } = terrain;
  const surface = surfaceOf(grids);
  const sampledM = surface.at(place.lat, place.lon);
  const groundM = sampledM === VOID_M ? undefined : sampledM;
  const antennaM = antenna.heightM + (antenna.above === 'ground' ? (groundM ?? 0) : 0);
  if (antennaM < (groundM ?? 0) - GROUND_SLACK_M) {
    throw new InputError(
      `The antenna at ${nameOf(place)}, ${formatLength(antennaM, 'm')} above sea level, is below the ground, which is at ${Math.ceil(groundM ?? 0)} m there. Raise it, or give its height above the ground.`,
    );
  }
  const rimPoints = grids
    .map(boundsOf)
    .flatMap(({ west, south, east, north }) =>
      spread(west, east, 4).flatMap((lon) => spread(south, north, 2).map((lat) => ({ lat, lon }))),
    );
  const farthestM = greatest(rimPoints.map((point) => earth.inverse(place, point).distanceM));
  return {
    earth,
    position: place,
    surface,
    groundM,
    antennaM: Math.max(antennaM, groundM ?? 0),
    k,
    warnings:
      groundM === undefined
        ? [`The terrain does not cover ${nameOf(place)}, so the ground there is taken as sea level.`]
        : [],
    summitM: terrain.summitM,
    cellM: Math.min(COARSEST_CELL_M, least(grids.map((grid) => grid.latStepDeg)) * METRES_PER_DEGREE),
    dataReachM: Math.min(FARTHEST_TERRAIN_M, 1.01 * farthestM),
  };
}

/** The share of the area within a range that has no terrain data, from points spread evenly over it. */
export function missingShare({ earth, position, surface }: Site, rangeM: number): number {
  const [azimuths, rings] = [180, 100];
  let missing = 0;
  for (let azimuth = 0; azimuth < azimuths; azimuth++) {
    const line = earth.line(position, (360 * (azimuth + 0.5)) / azimuths);
    for (let ring = 0; ring < rings; ring++) {
      const { lat, lon } = line(rangeM * Math.sqrt((ring + (((azimuth * 0.618) % 1) + 1e-3)) / rings));
      if (surface.at(lat, lon) === VOID_M) missing++;
    }
  }
  return missing / (azimuths * rings);
}
