import type { LatLon } from './position.ts';

export interface Ellipsoid {
  readonly equatorialRadiusM: number;
  /** 0 for a sphere. */
  readonly flattening: number;
}

/** The shortest path between two points. Both azimuths point forward along it. */
export interface Geodesic {
  readonly distanceM: number;
  readonly azimuth1Deg: number;
  readonly azimuth2Deg: number;
  /** Set where Vincenty's solver could not be trusted and Karney's answered. */
  readonly fallback?: 'karney';
}

/** A point of a geodesic, with the forward azimuth there. */
export interface Waypoint extends LatLon {
  readonly azimuthDeg: number;
}

/** Stands in for cos(90°), so that an azimuth at a pole is measured from the meridian of the given longitude. */
export const TINY = 1e-100;

export type GeodesicLine = (distanceM: number) => Waypoint;

export interface Solver {
  inverse(from: LatLon, to: LatLon): Geodesic;
  /** The geodesic that leaves `from` on an azimuth. Quicker than `direct` for many of its points. */
  line(from: LatLon, azimuthDeg: number): GeodesicLine;
  /** As `line`, but positions only, which is quicker. */
  track(from: LatLon, azimuthDeg: number): (distanceM: number) => LatLon;
}

export interface Earth extends Ellipsoid, Solver {
  readonly name: string;
  readonly gsoRadiusM: number;
  direct(from: LatLon, azimuthDeg: number, distanceM: number): Waypoint;
}

export function eccentricitySquared({ flattening }: Ellipsoid): number {
  return flattening * (2 - flattening);
}

export function polarRadiusM({ equatorialRadiusM, flattening }: Ellipsoid): number {
  return equatorialRadiusM * (1 - flattening);
}

/** Volpe Eq. 21. */
export function meanRadiusM({ equatorialRadiusM, flattening }: Ellipsoid): number {
  return equatorialRadiusM * (1 - flattening / 3);
}

/** The equator's length. No geodesic takes longer to go round. */
export function circuitM({ equatorialRadiusM }: Ellipsoid): number {
  return 2 * Math.PI * equatorialRadiusM;
}
