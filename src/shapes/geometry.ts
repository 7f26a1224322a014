import type { LineString, MultiLineString, Point as PointGeometry } from 'geojson';
import { sum } from '../base/lists.ts';
import { clamp, wrap180 } from '../geodesy/angles.ts';
import { ringAreaM2 } from '../geodesy/area.ts';
import type { Ellipsoid } from '../geodesy/earth.ts';
import type { LatLon } from '../geodesy/position.ts';
import { closeRings } from './close.ts';
import { cutAtMapEdge } from './cut.ts';
import { polygonsOf, regionOf, roundDeg, type Point, type Region } from './planar.ts';
import { sampleCurve, type Curve, type Sampling } from './sample.ts';

export const MIN_TOLERANCE_M = 0.05;
/**
 * An outline round a pole is straight in longitude and latitude, so the tolerance alone would leave it a dozen
 * vertices. That is too few to restore its curve from, as a comparison does.
 */
const OUTLINE_STEP_DEG = 4;

/** The Earth that shapes are drawn on, and the user's tolerance if they gave one. */
export interface Drawing {
  readonly earth: Ellipsoid;
  readonly toleranceM?: number | undefined;
}

/** `sizeM` is a leg's length or a shape's radius, which sets the default tolerance. */
export function samplingFor({ earth, toleranceM }: Drawing, sizeM: number, stretches = 1): Sampling {
  return {
    toleranceM: toleranceM ?? clamp(0.0002 * sizeM, MIN_TOLERANCE_M, 100),
    radiusM: earth.equatorialRadiusM / (1 - earth.flattening),
    stretches,
  };
}

/** What `samplingFor` gives by default to a roundish region of that area. */
export function estimateToleranceM(earth: Ellipsoid, areaM2: number): number {
  return samplingFor({ earth }, Math.sqrt(areaM2 / Math.PI)).toleranceM;
}

export function pointGeometry({ lat, lon }: LatLon): PointGeometry {
  return { type: 'Point', coordinates: [roundDeg(wrap180(lon)), roundDeg(lat)] };
}

/** Joins points that `sampleCurve` gave. A line of no length becomes a point, since it needs two distinct positions to be valid. */
export function lineThrough(points: readonly Point[]): LineString | MultiLineString | PointGeometry {
  const pieces = cutAtMapEdge(points, 'line');
  if (pieces.length > 1) return { type: 'MultiLineString', coordinates: pieces };
  const [lon, lat] = points[0]!;
  return pieces[0] ? { type: 'LineString', coordinates: pieces[0] } : pointGeometry({ lat, lon });
}

export function lineGeometry(curve: Curve, sampling: Sampling): LineString | MultiLineString | PointGeometry {
  return lineThrough(sampleCurve(curve, sampling));
}

/** The region to the left of its boundaries. Each boundary is a list of curves, end to end, that closes. */
export function regionGeometry(boundaries: readonly Curve[][], sampling: Sampling): Region | undefined {
  const paths = boundaries.map((curves): Point[] => {
    const sampled = curves.map((curve) =>
      sampleCurve(curve, { ...sampling, longestStepDeg: OUTLINE_STEP_DEG }),
    );
    // `flatMap` would take a third of the time of a whole circle.
    return ([] as Point[]).concat(...sampled.map((points) => points.slice(0, -1)), [sampled[0]![0]!]);
  });
  return regionOf(closeRings(paths));
}

export function regionAreaM2(earth: Ellipsoid, region: Region | undefined): number {
  return region
    ? sum(polygonsOf(region).flatMap((rings) => rings.map((ring) => ringAreaM2(earth, ring))))
    : 0;
}
