// Where two geodesics cross, after Karney, "Geodesic intersections", 2024.
import { sinCosDeg } from './angles.ts';
import {
  azimuthAtDeg,
  distinct,
  isSamePoint,
  MAX_STEPS,
  ROUNDING_M,
  SAME_POINT_M,
  type Curve,
} from './curves.ts';
import { circuitM, meanRadiusM, type Earth, type Waypoint } from './earth.ts';
import { perpendicularFoot } from './perpendicular.ts';
import type { LatLon } from './position.ts';

/** Distances are from each line's start, and negative behind it. Azimuths point forward, at the crossing. */
export interface Intersection extends LatLon {
  readonly distance1M: number;
  readonly distance2M: number;
  readonly azimuth1Deg: number;
  readonly azimuth2Deg: number;
}

/** The angles of a triangle on a shorter base are too rounded to tell nearly parallel lines apart. */
const MIN_BASE_M = 200;
/** The resolution of coordinates held as doubles. */
const MET_M = 1e-8;

function remotenessM({ distance1M, distance2M }: Intersection): number {
  return Math.abs(distance1M) + Math.abs(distance2M);
}

/** How far each must go to the nearer crossing on a sphere, by the four-part formula on the base between them. */
function stepsToCrossingM(earth: Earth, first: Waypoint, second: Waypoint): [number, number] {
  const base = earth.inverse(first, second);
  if (base.distanceM < MET_M) return [0, 0];
  if (base.distanceM < MIN_BASE_M) {
    const shiftM = 3 * MIN_BASE_M;
    const [step1M, step2M] = stepsToCrossingM(earth, first, earth.direct(second, second.azimuthDeg, shiftM));
    return [step1M, step2M + shiftM];
  }
  const radiusM = meanRadiusM(earth);
  const [sinBase, cosBase] = [Math.sin(base.distanceM / radiusM), Math.cos(base.distanceM / radiusM)];
  const a = sinCosDeg(first.azimuthDeg - base.azimuth1Deg);
  const b = sinCosDeg(second.azimuthDeg - base.azimuth2Deg);
  const arcs = (side: number): [number, number] => [
    Math.atan2(side * b.sin * sinBase, side * (b.sin * a.cos * cosBase - b.cos * a.sin)),
    Math.atan2(side * a.sin * sinBase, side * (b.sin * a.cos - a.sin * b.cos * cosBase)),
  ];
  const [arc1, arc2] = arcs(1);
  const nearer = Math.abs(arc1) + Math.abs(arc2) <= Math.PI ? [arc1, arc2] : arcs(-1);
  return [radiusM * nearer[0]!, radiusM * nearer[1]!];
}

/** The crossing nearest to a distance along each line. */
export function intersectionNear(
  earth: Earth,
  [line1, line2]: readonly [Curve, Curve],
  distance1M: number,
  distance2M: number,
): Intersection | undefined {
  for (let step = 0; ; step++) {
    const [first, second] = [line1(distance1M), line2(distance2M)];
    const [step1M, step2M] = stepsToCrossingM(earth, first, second);
    if (Math.abs(step1M) + Math.abs(step2M) < ROUNDING_M || step === MAX_STEPS) {
      if (!isSamePoint(earth, first, second)) return undefined;
      const { lat, lon } = first;
      return {
        lat,
        lon,
        distance1M,
        distance2M,
        azimuth1Deg: first.azimuthDeg,
        azimuth2Deg: azimuthAtDeg(second, first),
      };
    }
    distance1M += step1M;
    distance2M += step2M;
  }
}

/** Whether the second starts on the first, and is still on it a quarter of the way round, where they part most. */
function isSameGeodesic(earth: Earth, line1: Curve, line2: Curve): boolean {
  const start = line1(0);
  const { alongM, acrossM } = perpendicularFoot(earth, start, start.azimuthDeg, line2(0));
  const quarterM = circuitM(earth) / 4;
  return (
    Math.abs(acrossM) < SAME_POINT_M &&
    [quarterM, -quarterM].some((onM) => isSamePoint(earth, line1(alongM + onM), line2(quarterM)))
  );
}

/**
 * The crossings within half a circuit of both starts, which are two as a rule. The first has the least sum of
 * distances. A geodesic does not cross itself, so two that coincide have none.
 */
export function intersectGeodesics(
  earth: Earth,
  from1: LatLon,
  azimuth1Deg: number,
  from2: LatLon,
  azimuth2Deg: number,
): Intersection[] {
  const lines = [earth.line(from1, azimuth1Deg), earth.line(from2, azimuth2Deg)] as const;
  if (isSameGeodesic(earth, ...lines)) return [];
  const reachM = circuitM(earth) / 2 + SAME_POINT_M;
  const seedsM = [0, circuitM(earth) / 3, -circuitM(earth) / 3];
  const found = seedsM
    .flatMap((seed1M) => seedsM.flatMap((seed2M) => intersectionNear(earth, lines, seed1M, seed2M) ?? []))
    .filter(({ distance1M, distance2M }) => Math.max(Math.abs(distance1M), Math.abs(distance2M)) <= reachM)
    .sort((a, b) => Math.round((remotenessM(a) - remotenessM(b)) / SAME_POINT_M));
  // Rounding moves a shallow crossing far along the lines. True crossings are half a circuit apart on one of them.
  const isRepeat = (a: Intersection, b: Intersection): boolean =>
    Math.abs(a.distance1M - b.distance1M) + Math.abs(a.distance2M - b.distance2M) < reachM;
  return distinct(found, (a, b) => isRepeat(a, b) || isSamePoint(earth, a, b));
}

/** The first result of `intersectGeodesics`, found several times as fast. */
export function nearestIntersection(
  earth: Earth,
  from1: LatLon,
  azimuth1Deg: number,
  from2: LatLon,
  azimuth2Deg: number,
): Intersection | undefined {
  const lines = [earth.line(from1, azimuth1Deg), earth.line(from2, azimuth2Deg)] as const;
  if (isSameGeodesic(earth, ...lines)) return undefined;
  const crossing = intersectionNear(earth, lines, 0, 0);
  if (crossing && remotenessM(crossing) < 0.49 * circuitM(earth)) return crossing;
  return intersectGeodesics(earth, from1, azimuth1Deg, from2, azimuth2Deg)[0];
}
