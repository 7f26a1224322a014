import { clamp, wrap180 } from '../geodesy/angles.ts';

import { greatest, least } from '../base/lists.ts';
import { firstIndexWhere } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import type { VerticalPlane } from '../geodesy/vertical-plane.ts';
import { closeRings } from '../shapes/close.ts';
import { samplingFor } from '../shapes/geometry.ts';
import { coveredBy } from '../shapes/overlay.ts';
import { regionOf, roundDeg, type Point, type Region } from '../shapes/planar.ts';
import { outlinesOfRays, type RayPoint, type Stretches } from '../shapes/rays.ts';
import { sampleCurve } from '../shapes/sample.ts';
import type { Height } from './ground-model.ts';
import { rayTracer, slopeTo, type Ray } from './horizon.ts';
import type { Site } from './site.ts';

/** Rays start this far out, so that each has a point of its own. */
const HUB_M = 2;
const RAY_LIMITS = { least: 1440, most: 5760 };
/** Over the world's ground alone. At 250 km, the rays of an exact result are then half a cell apart. */
const COARSE_RAYS = { exact: 360, draft: 120 };
/** An edge shorter than `straightM`, away from the poles, needs no points between its ends. */
const EDGES = { fine: { straightM: 4000, toleranceM: 5 }, coarse: { straightM: 25_000, toleranceM: 100 } };

export interface Layer {
  readonly altitude: Height;
  /** No nearer or farther target can be seen on an azimuth. */
  limitsM(azimuthDeg: number): readonly [innerM: number, outerM: number];
}

export interface CoverageOptions {
  /** The tangents of the lowest and highest elevations. Above the sea, a layer's limits already allow for them. */
  readonly slopes: readonly [least: number, most: number];
  readonly isDraft?: boolean | undefined;
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** Ground that stays under this slope hides no target at the altitude. Only a level above the antenna has one. */
function lowestSlopeTo(plane: VerticalPlane, { heightM, above }: Height, outerM: number): number {
  return above === 'sea' && heightM >= plane.observerM && outerM > 0
    ? slopeTo(plane, heightM, outerM)
    : -Infinity;
}

function limitStretches(stretches: readonly number[], innerM: number, outerM: number): Stretches {
  const limited = stretches.map((distanceM) => clamp(distanceM, Math.max(HUB_M, innerM), outerM));
  return limited.filter((_, index) => limited[index | 1]! - limited[index & ~1]! > 1);
}

/** For a target that follows the ground, and so may rise into sight again and again. */
function stretchesAboveGround(
  { plane, distancesM, groundM, horizon, readCount }: Ray,
  heightM: number,
  [leastSlope, mostSlope]: CoverageOptions['slopes'],
): number[] {
  const stretches: number[] = [];
  const count = Math.min(readCount + 1, distancesM.length);
  for (let index = 0, beforeM = 0; index < count; index++) {
    const distanceM = distancesM[index]!;
    const slope = slopeTo(plane, groundM[index]! + heightM, distanceM);
    const clearanceM =
      distanceM * Math.min(slope - Math.max(horizon[index]!, leastSlope) + 1e-12, mostSlope - slope);
    if (clearanceM >= 0 !== (stretches.length % 2 === 1))
      stretches.push(
        index && distanceM - ((distanceM - distancesM[index - 1]!) * clearanceM) / (clearanceM - beforeM),
      );
    beforeM = clearanceM;
  }
  if (stretches.length % 2 === 1) stretches.push(distancesM[count - 1]!);
  return stretches;
}

function stretchesAboveSea({ plane, distancesM, horizon }: Ray, altitudeM: number, outerM: number): number[] {
  const stretches: number[] = [];
  const clearance = (index: number): number =>
    slopeTo(plane, altitudeM, distancesM[index]!) - horizon[index]! + 1e-12;
  /** Between the sample before and this one. */
  const crossingM = (index: number): number => {
    if (index === 0) return 0;
    const [before, after] = [clearance(index - 1), clearance(index)];
    return (
      distancesM[index - 1]! + ((distancesM[index]! - distancesM[index - 1]!) * before) / (before - after)
    );
  };
  if (altitudeM >= plane.observerM) {
    // From above the antenna a target only sinks as it recedes, and the horizon only rises.
    const hidden = firstIndexWhere(distancesM.length, (index) => !(clearance(index) >= 0));
    stretches.push(0, hidden < distancesM.length ? crossingM(hidden) : outerM);
  } else {
    for (let index = 0; index < distancesM.length; index++) {
      if (clearance(index) >= 0 !== (stretches.length % 2 === 1)) stretches.push(crossingM(index));
    }
    if (stretches.length % 2 === 1) stretches.push(outerM);
  }
  return stretches;
}

function regionOfRays(site: Site, rays: readonly Stretches[]): Region | undefined {
  const stepDeg = 360 / rays.length;
  const placeOf = ([ray, distanceM]: RayPoint): LatLon =>
    site.earth.track(site.position, ray * stepDeg)(distanceM);
  const { straightM, toleranceM } = site.isCoarse ? EDGES.coarse : EDGES.fine;
  const sampling = samplingFor({ earth: site.earth, toleranceM }, 0);
  const pathOf = (outline: RayPoint[]): Point[] =>
    outline.flatMap((to, index): Point[] => {
      const from = outline[index - 1] ?? to;
      const { lat, lon } = placeOf(to);
      if (Math.abs(to[1] - from[1]) < straightM && Math.abs(lat) < 85)
        return [[roundDeg(lon), roundDeg(lat)]];
      const turn = wrap180((to[0] - from[0]) * stepDeg) / stepDeg;
      return sampleCurve(
        (share) => placeOf([from[0] + share * turn, from[1] + share * (to[1] - from[1])]),
        sampling,
      ).slice(index && 1);
    });
  const outlines = outlinesOfRays(rays).filter((outline) =>
    outline.some(([, distanceM]) => distanceM > HUB_M),
  );
  const paths = outlines.map(pathOf).map((path) => [...path.slice(0, -1), path[0]!]);
  // Narrow notches can be crossed by their own sides once rounded. A union mends that.
  return coveredBy([regionOf(closeRings(paths, 'drop'))]);
}

function countRays({ cellM, detailReachM, isCoarse }: Site, rangeM: number, isDraft = false): number {
  if (isCoarse) return isDraft ? COARSE_RAYS.draft : COARSE_RAYS.exact;
  const wanted = (2 * Math.PI * Math.min(rangeM, detailReachM)) / cellM;
  return 360 * Math.ceil(clamp(wanted, RAY_LIMITS.least, RAY_LIMITS.most) / 360);
}

/** For each layer, where a target at its altitude is in sight, and the greatest range of that. */
export function terrainCoverage(
  site: Site,
  layers: readonly Layer[],
  { slopes, isDraft, onProgress }: CoverageOptions,
): { region: Region | undefined; rangeM: number }[] {
  const rangeM = greatest(
    layers.flatMap((layer) => [0, 90].map((azimuthDeg) => layer.limitsM(azimuthDeg)[1])),
  );
  const count = countRays(site, rangeM, isDraft);
  const liftM = greatest(layers.map(({ altitude }) => (altitude.above === 'ground' ? altitude.heightM : 0)));
  const trace = rayTracer(site, Math.max(rangeM, HUB_M), 'horizon', liftM);
  const stretches = layers.map((): Stretches[] => []);
  for (let index = 0; index < count; index++) {
    if (index % 120 === 0) onProgress?.(index / count);
    const azimuthDeg = (360 * index) / count;
    const limitsM = layers.map((layer) => layer.limitsM(azimuthDeg));
    const ray = trace(azimuthDeg, (plane) =>
      least(layers.map(({ altitude }, which) => lowestSlopeTo(plane, altitude, limitsM[which]![1]))),
    );
    layers.forEach(({ altitude: { heightM, above } }, which) => {
      const [innerM, outerM] = limitsM[which]!;
      const seen =
        above === 'sea'
          ? stretchesAboveSea(ray, heightM, outerM)
          : stretchesAboveGround(ray, heightM, slopes);
      stretches[which]!.push(limitStretches(seen, innerM, outerM));
    });
  }
  return stretches.map((rays) => ({
    region: regionOfRays(site, rays),
    rangeM: greatest(rays.map((ray) => ray.at(-1) ?? 0)),
  }));
}
