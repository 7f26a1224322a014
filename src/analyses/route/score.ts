// A quantity along a path, with bounds on how it can change. From two of its values, the bounds tell what it cannot
// do between them, so a search that halves only what they leave in doubt misses nothing.

/** In metres from the start of the path. */
export interface Span {
  readonly fromM: number;
  readonly toM: number;
}

/** They hold throughout a span of one leg. */
export interface Bounds {
  /** The size of the first derivative, by distance, is at most this. */
  readonly slope: number;
  /** The second derivative lies between these, which may be infinite. */
  readonly leastBend: number;
  readonly mostBend: number;
  /** Two scores this close are equal. It stands for about a millimetre. */
  readonly tie: number;
}

/** How well one site, such as an airport or a satellite, serves each point. Higher is better. */
export interface Score<Site = unknown> {
  readonly site: Site;
  at(alongM: number): number;
  boundsOn(fromM: number, toM: number): Bounds;
}

/** A span of one leg, with every score that can matter on it. */
export interface Piece<Site = unknown> extends Span {
  readonly scores: readonly Score<Site>[];
}

/** Nothing shorter is halved. Rounding in the solvers already hides a circle that is grazed for less. */
export const RESOLUTION_M = 0.1;

/** A root is solved to this share of a tie. */
export const ROOT_SHARE = 1e-4;

/**
 * Whether a function surely stays at or above 0 between two of its values. It cannot fall faster than its slope
 * allows, nor sag below its chord by more than a parabola whose second derivative is `mostBend`.
 */
export function staysPositive(
  atFrom: number,
  atTo: number,
  lengthM: number,
  slope: number,
  mostBend: number,
): boolean {
  if (atFrom < 0 || atTo < 0) return false;
  return (
    atFrom + atTo >= slope * lengthM ||
    Math.sqrt(atFrom) + Math.sqrt(atTo) >= lengthM * Math.sqrt(Math.max(0, mostBend) / 2)
  );
}

/** Whether a function that changes by so much must be monotonic, and so crosses any level at most once. */
export function isMonotonic(change: number, lengthM: number, leastBend: number, mostBend: number): boolean {
  return Math.abs(change) >= (Math.max(mostBend, -leastBend) * lengthM ** 2) / 2;
}
