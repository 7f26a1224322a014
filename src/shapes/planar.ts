import type { Geometry, MultiPolygon, Polygon } from 'geojson';

/** Longitude and latitude, as GeoJSON has them, or any other x and y. */
export type Point = [x: number, y: number];

export type Region = Polygon | MultiPolygon;

/** GeoJSON positions have seven decimals: about a centimetre. */
export const STEPS_PER_DEGREE = 1e7;

export function roundDeg(valueDeg: number): number {
  return Math.floor(valueDeg * STEPS_PER_DEGREE + 0.5) / STEPS_PER_DEGREE + 0;
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: readonly Point[]): number {
  const [originX, originY] = ring[0] ?? [0, 0];
  let doubled = 0;
  for (let index = 2; index < ring.length; index++) {
    const [from, to] = [ring[index - 1]!, ring[index]!];
    doubled += (from[0] - originX) * (to[1] - originY) - (to[0] - originX) * (from[1] - originY);
  }
  return doubled / 2;
}

export function ringContains(ring: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  for (let index = 1; index < ring.length; index++) {
    const [from, to] = [ring[index - 1]!, ring[index]!];
    if (from[1] > y === to[1] > y) continue;
    if (x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) inside = !inside;
  }
  return inside;
}

export function isRegion(geometry: Geometry | undefined): geometry is Region {
  return geometry?.type === 'Polygon' || geometry?.type === 'MultiPolygon';
}

export function polygonsOf(region: Region): Point[][][] {
  return (region.type === 'Polygon' ? [region.coordinates] : region.coordinates) as Point[][][];
}

export function regionOf(polygons: Point[][][]): Region | undefined {
  if (polygons.length > 1) return { type: 'MultiPolygon', coordinates: polygons };
  return polygons[0] && { type: 'Polygon', coordinates: polygons[0] };
}

export function regionContains(region: Region, point: Point): boolean {
  return polygonsOf(region).some(
    (rings) => rings.filter((ring) => ringContains(ring, point)).length % 2 === 1,
  );
}

export function pointBetween(from: Readonly<Point>, to: Readonly<Point>, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}
