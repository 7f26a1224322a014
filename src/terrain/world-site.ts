// An antenna on the world's ground, whose cells are too wide to know the valley that a site lies in.
import { nameOf, type Place } from '../places/place.ts';
import { formatLength } from '../text/display.ts';
import { mention } from '../text/mentions.ts';
import { METRES_PER_DEGREE, VOID_M, type Surface } from './grid.ts';
import type { Height } from './ground-model.ts';
import type { Site } from './site.ts';
import type { World } from './world.ts';

/** Within this many cells of a site whose own height is known, the world's ground rises no higher than that. */
const CLEARED_CELLS = 1.5;
/** The grid is within this of 99 in 100 airports, so an antenna deeper under it more likely has a wrong height. */
const DOUBTFUL_DEPTH_M = 500;
/** Less than this is within the grid's own error. */
const NOTED_LOWERING_M = 100;

/** The site's loaded terrain, and the world's ground wherever that has no data. */
function underlaySurface(
  { surface: loaded, earth, position, dataReachM }: Site,
  world: World,
  ceilingM: number,
): Surface {
  const clearedM = CLEARED_CELLS * world.grid.latStepDeg * METRES_PER_DEGREE;
  const hasLoaded = dataReachM > 0;
  let loadedM = new Float32Array(0);
  return {
    at(lat, lon) {
      const heightM = loaded.at(lat, lon);
      if (heightM !== VOID_M) return heightM;
      const worldM = world.surface.at(lat, lon);
      return worldM > ceilingM && earth.inverse(position, { lat, lon }).distanceM < clearedM
        ? ceilingM
        : worldM;
    },
    along(transect, distancesM, intoM) {
      const count = intoM.length;
      world.surface.along(transect, distancesM, intoM);
      for (let index = 0; index < count && distancesM[index]! < clearedM; index++)
        intoM[index] = Math.min(ceilingM, intoM[index]!);
      if (!hasLoaded) return;
      if (loadedM.length !== count) loadedM = new Float32Array(count);
      loaded.along(transect, distancesM, loadedM);
      for (let index = 0; index < count; index++)
        if (loadedM[index] !== VOID_M) intoM[index] = loadedM[index]!;
    },
  };
}

/** The ground under an antenna, and the height that the ground round it is kept under. */
function findFooting(
  gridM: number,
  { heightM, above }: Height,
  ownGroundM: number | undefined,
): {
  groundM: number;
  antennaM: number;
  ceilingM: number;
} {
  // The world's ground has no land below sea level.
  const knownM = Math.max(0, ownGroundM ?? Infinity);
  if (above === 'sea') {
    const ceilingM = Math.min(knownM, heightM);
    return {
      groundM: ownGroundM === undefined ? Math.min(gridM, heightM) : ceilingM,
      antennaM: heightM,
      ceilingM,
    };
  }
  const groundM = ownGroundM === undefined ? gridM : knownM;
  return { groundM, antennaM: groundM + heightM, ceilingM: knownM };
}

/** Whether keeping the ground under the ceiling takes much off it anywhere. */
function isMuchLowered({ surface, grid }: World, { earth, position }: Site, ceilingM: number): boolean {
  const reachM = CLEARED_CELLS * grid.latStepDeg * METRES_PER_DEGREE;
  const spots = [0, 45, 90, 135, 180, 225, 270, 315].flatMap((azimuthDeg) =>
    [0.5, 0.95].map((share) => earth.direct(position, azimuthDeg, share * reachM)),
  );
  return spots.some(({ lat, lon }) => surface.at(lat, lon) > ceilingM + NOTED_LOWERING_M);
}

/** The grid's known faults, where a site is near enough for one to matter. */
function describeFaults({ surface }: World, place: Place): string[] {
  const { lat, lon } = place;
  const isLandAt180 = Math.abs(lon) > 179 && surface.at(lat, 179.85) + surface.at(lat, -179.85) > 0;
  const faults = [
    lat < -82 && 'is at sea level south of 85°S, where the ice really stands up to 4 km high',
    lat > 60 && lon > -58 && lon < -26 && 'lacks the ice sheet of Greenland, which is up to 3 km high',
    isLandAt180 && 'is at sea level for one cell on each side of 180°',
  ];
  return faults.flatMap((fault) =>
    fault
      ? `The world’s ground ${fault}, so the coverage of ${nameOf(place)} may be wrong. Load terrain there.`
      : [],
  );
}

/** Puts the world's ground under a site that knows only its loaded terrain. */
export function standOnWorld(
  site: Site,
  world: World,
  place: Place,
  antenna: Height,
  ownGroundM: number | undefined,
): Site {
  const gridM = world.surface.at(place.lat, place.lon);
  const { groundM, antennaM, ceilingM } =
    site.groundM === undefined
      ? findFooting(gridM, antenna, ownGroundM)
      : { groundM: site.groundM, antennaM: site.antennaM, ceilingM: site.groundM };
  const isUnderGrid = site.groundM === undefined && gridM > antennaM;
  const isBuried = isUnderGrid && gridM - antennaM > DOUBTFUL_DEPTH_M;
  const burial = `The antenna at ${nameOf(place)} is ${formatLength(Math.round(gridM - antennaM), 'm')} under the world’s ground, so it is taken to stand in a deep valley. If its height is a mast’s, measure from the ground${mention('antennaAbove')}.`;
  return {
    ...site,
    groundM,
    antennaM,
    ceilingM,
    isLowered: isUnderGrid || (site.groundM === undefined && isMuchLowered(world, site, ceilingM)),
    surface: underlaySurface(site, world, ceilingM),
    summits: {
      highestM: Math.max(site.summits.highestM, world.summits.highestM),
      along: (transect, nearM, farM) =>
        Math.max(site.summits.along(transect, nearM, farM), world.summits.along(transect, nearM, farM)),
    },
    warnings: [
      ...site.warnings,
      ...(isBuried ? [burial] : []),
      ...(site.groundM === undefined ? describeFaults(world, place) : []),
    ],
  };
}
