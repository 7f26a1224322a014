import { InputError } from '../base/input-error.ts';
import { greatest, least } from '../base/lists.ts';
import { clamp } from '../geodesy/angles.ts';
import type { Earth } from '../geodesy/earth.ts';
import { spread } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { nameOf, type Place } from '../places/place.ts';
import { formatLength } from '../text/display.ts';
import { basinWarnings, isBelowSea, raisedWarning } from './below-sea.ts';
import {
  boundsOf,
  LOWEST_M,
  lowestM,
  METRES_PER_DEGREE,
  surfaceOf,
  VOID_M,
  type ElevationGrid,
  type Surface,
} from './grid.ts';
import { describeLevel, findLevelM, type GroundModel, type Height } from './ground-model.ts';
import { summitsOf, type Summits } from './summits.ts';
import type { World } from './world.ts';
import { standOnWorld } from './world-site.ts';

/** Farther terrain is too far below the horizon to hide anything. */
const FARTHEST_TERRAIN_M = 1_000_000;
const COARSEST_CELL_M = 250;
/** A site farther than this from all loaded terrain is sampled only as closely as the world's ground needs. */
const NEAR_TERRAIN_M = 500_000;
/** How far round a site to look for ground below sea level. */
const NEARBY_M = 50_000;
/** Heights are whole metres in most grids, so an antenna this little below the surface is on it. */
const GROUND_SLACK_M = 0.5;

/** An antenna among terrain. */
export interface Site {
  readonly earth: Earth;
  readonly position: LatLon;
  /** Its `along` measures distances from the antenna. */
  readonly surface: Surface;
  /** The height of ground that has no data. */
  readonly levelM: number;
  /** Undefined where there is no data. */
  readonly groundM: number | undefined;
  /** Present on the world's ground, which close to the site is kept under this. */
  readonly ceilingM?: number;
  /** That takes enough off the world's ground to matter. */
  readonly isLowered?: boolean;
  readonly antennaM: number;
  readonly k: number;
  /** Sets how closely the ground is sampled, out to `detailReachM`. */
  readonly cellM: number;
  readonly detailReachM: number;
  /** Only the world's ground is in reach, so far fewer samples and rays will do. */
  readonly isCoarse?: boolean;
  /** What had to be assumed about the ground at the site. */
  readonly warnings: readonly string[];
  readonly summits: Summits;
  /** No ground is lower than this. */
  readonly floorM: number;
  /** No terrain lies beyond this. */
  readonly dataReachM: number;
}

/** The terrain of one run, made ready once for all of its sites. */
export interface Terrain {
  readonly grids: readonly ElevationGrid[];
  readonly summits: Summits;
  /** The lowest ground: sea level, unless land below it is kept. */
  readonly floorM: number;
  readonly surface: Surface;
  /** The files' own heights, sea floor and all. */
  readonly solid: Surface;
  /** Where the grids have no data, the ground is the world's, or else level. */
  readonly world: World | undefined;
  readonly levelM: number;
}

export function terrainOf(
  input: {
    readonly terrain: readonly ElevationGrid[];
    readonly belowSea?: boolean | undefined;
    readonly ground?: GroundModel | undefined;
  },
  world?: World,
): Terrain {
  const { terrain: grids, belowSea } = input;
  const floorM = belowSea ? least([0, ...grids.map(lowestM)]) : 0;
  return {
    grids,
    summits: summitsOf(grids),
    floorM,
    surface: surfaceOf(grids, floorM),
    solid: surfaceOf(grids, LOWEST_M),
    world,
    levelM: findLevelM(input.ground),
  };
}

/** Says so if the ground at a place was raised to sea level. */
export function raisedWarnings({ surface, solid }: Terrain, place: Place): string[] {
  const solidM = solid.at(place.lat, place.lon);
  const isRaised = solidM !== VOID_M && isBelowSea(solidM) && surface.at(place.lat, place.lon) >= 0;
  return isRaised ? [raisedWarning(nameOf(place), solidM)] : [];
}

/** The heights of a surface at points spread evenly over the area within a range. */
function sampleAroundM(
  { earth, position }: Pick<Site, 'earth' | 'position'>,
  surface: Surface,
  rangeM: number,
  [azimuths, rings]: [number, number],
): Float64Array {
  const heightsM = new Float64Array(azimuths * rings);
  for (let azimuth = 0; azimuth < azimuths; azimuth++) {
    const track = earth.track(position, (360 * (azimuth + 0.5)) / azimuths);
    for (let ring = 0; ring < rings; ring++) {
      const { lat, lon } = track(rangeM * Math.sqrt((ring + (((azimuth * 0.618) % 1) + 1e-3)) / rings));
      heightsM[azimuth * rings + ring] = surface.at(lat, lon);
    }
  }
  return heightsM;
}

function groundWarnings(site: Omit<Site, 'warnings'>, terrain: Terrain, place: Place): string[] {
  const name = nameOf(place);
  if (site.groundM === undefined)
    return terrain.world
      ? []
      : [
          `The terrain does not cover ${name}, so the ground there is taken as ${describeLevel(site.levelM)}.`,
        ];
  const raised = raisedWarnings(terrain, place);
  if (raised.length > 0) return raised;
  const aroundM = sampleAroundM(site, terrain.solid, Math.min(NEARBY_M, site.dataReachM), [36, 20]);
  const knownM = [...aroundM].filter((heightM) => heightM !== VOID_M);
  const warnings = basinWarnings(name, knownM, terrain.floorM < 0);
  if (site.antennaM < 0 && knownM.length < aroundM.length) {
    warnings.push(
      `${name} is below sea level, so nearby ground with no data stands above it and may hide what is really in sight. Load terrain out to the basin's rim.`,
    );
  }
  return warnings;
}

/** `ownGroundM` is the ground at the place if that is known. It counts only on the world's ground, which is coarse. */
export function siteOf(
  earth: Earth,
  terrain: Terrain,
  place: Place,
  antenna: Height,
  k: number,
  ownGroundM?: number,
): Site {
  const { grids, surface, world, levelM, summits } = terrain;
  const sampledM = surface.at(place.lat, place.lon);
  const groundM = sampledM === VOID_M ? undefined : sampledM;
  const antennaM = antenna.heightM + (antenna.above === 'ground' ? (groundM ?? levelM) : 0);
  const isOnWorld = world && groundM === undefined && antenna.heightM >= 0;
  if (!isOnWorld && antennaM < (groundM ?? levelM) - GROUND_SLACK_M) {
    const [mend = 'Raise it, or give its height above the ground.'] = raisedWarnings(terrain, place);
    throw new InputError(
      `The antenna at ${nameOf(place)}, ${formatLength(antennaM, 'm')} above sea level, is below the ground, which is at ${Math.ceil(groundM ?? levelM)} m there. ${mend}`,
    );
  }
  const rimPoints = grids
    .map(boundsOf)
    .flatMap(({ west, south, east, north }) =>
      spread(west, east, 4).flatMap((lon) => spread(south, north, 2).map((lat) => ({ lat, lon }))),
    );
  const farthestM = greatest(rimPoints.map((point) => earth.inverse(place, point).distanceM));
  const dataReachM = clamp(1.01 * farthestM, 0, FARTHEST_TERRAIN_M);
  const site = {
    earth,
    position: place,
    surface,
    levelM,
    groundM,
    antennaM: Math.max(antennaM, groundM ?? levelM),
    k,
    floorM: Math.min(terrain.floorM, levelM),
    summits,
    cellM: Math.min(COARSEST_CELL_M, least(grids.map((grid) => grid.latStepDeg)) * METRES_PER_DEGREE),
    detailReachM: dataReachM,
    dataReachM,
  };
  const warnings = groundWarnings(site, terrain, place);
  if (!world) return { ...site, warnings };
  const standing = standOnWorld({ ...site, warnings }, world, place, antenna, ownGroundM);
  const isNearTerrain =
    groundM !== undefined ||
    rimPoints.some((point) => earth.inverse(place, point).distanceM < NEAR_TERRAIN_M);
  return {
    ...standing,
    dataReachM: FARTHEST_TERRAIN_M,
    isCoarse: !isNearTerrain,
  };
}

/** The share of the area within a range that has no terrain data, from points spread evenly over it. */
export function missingShare(site: Site, rangeM: number): number {
  const aroundM = sampleAroundM(site, site.surface, rangeM, [180, 100]);
  return aroundM.filter((heightM) => heightM === VOID_M).length / aroundM.length;
}
