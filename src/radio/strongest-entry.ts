// The most that one satellite can put into the dish, wherever its orbit lets it be.
import { asinDeg } from '../geodesy/angles.ts';
import { spread } from '../geodesy/numeric.ts';
import { combine, dot, norm, type Vector } from '../geodesy/vector.ts';
import { ITU_RADIUS_M, perigeeHeightM, type Orbit } from '../orbit/kepler.ts';
import type { Victim } from './victim.ts';

const PLANES_DEG = spread(0, 337.5, 15);
/** The main beam is searched closely, and the side lobes out to the horizon. */
const OFF_AXIS_BEAMWIDTHS = spread(0, 2, 32);
const SIDE_LOBES_DEG = [...spread(0.25, 30, 119), ...spread(32, 180, 74)];
const ELLIPSE_RADII = 12;

/** The radii and latitudes that some orbits share. */
interface Shell {
  readonly plane: number | undefined;
  readonly radiusM: number;
  readonly highestLat: number;
}

function shellsOf(orbits: readonly Orbit[], { rules }: Victim): Shell[] {
  const shells = new Map<string, Shell>();
  for (const orbit of orbits) {
    const { plane, semiMajorM, inclinationDeg } = orbit;
    const perigeeM = ITU_RADIUS_M + perigeeHeightM(orbit);
    const highestLat = Math.min(inclinationDeg, 180 - inclinationDeg);
    const isCircular = semiMajorM - perigeeM < 1;
    for (const radiusM of isCircular
      ? [perigeeM]
      : spread(perigeeM, 2 * semiMajorM - perigeeM, ELLIPSE_RADII)) {
      // Real satellites' orbits all differ a little, so near ones are searched as one.
      const key = [
        Math.round(50 * Math.log(radiusM)),
        Math.round(highestLat),
        rules.planeExclusionsDeg.get(plane),
      ];
      shells.set(key.join(), { plane, radiusM, highestLat });
    }
  }
  return [...shells.values()];
}

/** Where a ray from inside a sphere round the Earth's centre leaves it. */
function pointAtRadius(origin: Vector, sight: Vector, radiusM: number): Vector {
  const along = dot(origin, sight);
  return combine(origin, 1, sight, Math.sqrt(along ** 2 + radiusM ** 2 - dot(origin, origin)) - along);
}

/** In 40 kHz. It searches directions from the station, so it does not depend on how long a run is. */
export function strongestEntryDbwM2(victim: Victim, orbits: readonly Orbit[], beamwidthDeg: number): number {
  const sights = [...OFF_AXIS_BEAMWIDTHS.map((share) => share * beamwidthDeg), ...SIDE_LOBES_DEG].flatMap(
    (offAxisDeg) => PLANES_DEG.map((planeDeg) => victim.sightAt(offAxisDeg, planeDeg)),
  );
  let strongestDbwM2 = -Infinity;
  for (const { plane, radiusM, highestLat } of shellsOf(orbits, victim))
    for (const sight of sights) {
      const position = pointAtRadius(victim.frame.origin, sight, radiusM);
      if (Math.abs(asinDeg(position.z / norm(position))) > highestLat + 1e-9) continue;
      strongestDbwM2 = Math.max(strongestDbwM2, victim.entryOf(0, plane, position)?.epfdDbwM2 ?? -Infinity);
    }
  return strongestDbwM2;
}
