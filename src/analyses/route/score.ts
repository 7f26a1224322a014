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

/** Over this length, five values of a smooth score fix it to within a tie. */
const SMOOTH_M = 50_000;
/** A margin of more ties than this, or about 10 m, is soon settled by the bounds. */
const NARROW_TIES = 10_000;

/**
 * The same for a smooth margin that is narrow all along, as between sites that mirror each other across the path.
 * Bounds settle that only in tiny spans, so its sag is measured. Twice the sag also covers a corner at the antipode.
 */
export function staysNarrowlyPositive(
  margin: (alongM: number) => number,
  fromM: number,
  toM: number,
  tie: number,
): boolean {
  if (toM - fromM > SMOOTH_M) return false;
  const [atFrom, atTo] = [margin(fromM), margin(toM)];
  const spare = Math.min(atFrom, atTo);
  if (spare < 0 || spare > NARROW_TIES * tie) return false;
  return [0.5, 0.25, 0.75].every((share) => {
    const sag = atFrom + share * (atTo - atFrom) - margin(fromM + share * (toM - fromM));
    return 2 * Math.abs(sag) <= spare;
  });
}

/** Whether a function that changes by so much must be monotonic, and so crosses any level at most once. */
export function isMonotonic(change: number, lengthM: number, leastBend: number, mostBend: number): boolean {
  return Math.abs(change) >= (Math.max(mostBend, -leastBend) * lengthM ** 2) / 2;
}
