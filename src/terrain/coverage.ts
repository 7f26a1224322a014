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
import { rayTracer, slopeTo, type Ray } from './horizon.ts';
import type { Site } from './site.ts';

/** Rays start this far out, so that each has a point of its own. */
const HUB_M = 2;
const RAY_LIMITS = { least: 1440, most: 5760 };
/** An edge this short, away from the poles, needs no points between its ends. */
const STRAIGHT_M = 4000;

export interface Layer {
  readonly altitudeM: number;
  /** The nearest and farthest that a smooth Earth would let the radar see, on an azimuth. */
  limitsM(azimuthDeg: number): readonly [innerM: number, outerM: number];
}

/** Ground that stays under this slope hides no target at the altitude. Below the antenna there is no such slope. */
function lowestSlopeTo(plane: VerticalPlane, altitudeM: number, outerM: number): number {
  return altitudeM >= plane.observerM && outerM > 0 ? slopeTo(plane, altitudeM, outerM) : -Infinity;
}

function visibleStretches(
  { plane, distancesM, horizon }: Ray,
  altitudeM: number,
  innerM: number,
  outerM: number,
): Stretches {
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
  const limited = stretches.map((distanceM) => clamp(distanceM, Math.max(HUB_M, innerM), outerM));
  return limited.filter((_, index) => limited[index | 1]! - limited[index & ~1]! > 1);
}

function regionOfRays(
  site: Site,
  tracks: readonly Ray['track'][],
  rays: readonly Stretches[],
): Region | undefined {
  const stepDeg = 360 / rays.length;
  const placeOf = ([ray, distanceM]: RayPoint): LatLon =>
    (tracks[ray] ?? site.earth.track(site.position, ray * stepDeg))(distanceM);
  const sampling = samplingFor({ earth: site.earth, toleranceM: 5 }, 0);
  const pathOf = (outline: RayPoint[]): Point[] =>
    outline.flatMap((to, index): Point[] => {
      const from = outline[index - 1] ?? to;
      const { lat, lon } = placeOf(to);
      if (Math.abs(to[1] - from[1]) < STRAIGHT_M && Math.abs(lat) < 85)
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

/** For each layer, where a target at its altitude is in sight, and the greatest range of that. */
export function terrainCoverage(
  site: Site,
  layers: readonly Layer[],
  onProgress?: (fraction: number) => void,
): { region: Region | undefined; rangeM: number }[] {
  const rangeM = greatest(
    layers.flatMap((layer) => [0, 90].map((azimuthDeg) => layer.limitsM(azimuthDeg)[1])),
  );
  const wanted = (2 * Math.PI * Math.min(rangeM, site.dataReachM)) / site.cellM;
  const count = 360 * Math.ceil(clamp(wanted, RAY_LIMITS.least, RAY_LIMITS.most) / 360);
  const trace = rayTracer(site, Math.max(rangeM, HUB_M));
  const tracks: Ray['track'][] = [];
  const stretches = layers.map((): Stretches[] => []);
  for (let index = 0; index < count; index++) {
    if (index % 120 === 0) onProgress?.(index / count);
    const azimuthDeg = (360 * index) / count;
    const limitsM = layers.map((layer) => layer.limitsM(azimuthDeg));
    const ray = trace(azimuthDeg, (plane) =>
      least(layers.map(({ altitudeM }, which) => lowestSlopeTo(plane, altitudeM, limitsM[which]![1]))),
    );
    tracks.push(ray.track);
    layers.forEach(({ altitudeM }, which) =>
      stretches[which]!.push(visibleStretches(ray, altitudeM, ...limitsM[which]!)),
    );
  }
  return stretches.map((rays) => ({
    region: regionOfRays(site, tracks, rays),
    rangeM: greatest(rays.map((ray) => ray.at(-1) ?? 0)),
  }));
}
