// Closes the contours of one gain. Longitudes are from the satellite's.
import { InputError } from '../../base/input-error.ts';
import { greatest, least, pairs, sampled, sum } from '../../base/lists.ts';
import { fillRing, intersection } from '../../shapes/overlay.ts';
import { polygonsOf, ringContains, samePoint, type Point } from '../../shapes/planar.ts';
import { formatNumber } from '../../text/display.ts';
import { elevationAtDeg, findSides, VISIBLE_EARTH } from './beam-horizon.ts';

/** A contour may stop this far above the horizon, or stray this far below it. */
const NEAR_HORIZON_DEG = 5.5;
/** Rounding, and another model of the Earth, move a point on the horizon by less. */
const ON_HORIZON_DEG = 0.1;
const WITNESSES_PER_CONTOUR = 5;
const MAX_WITNESSES = 50;
/** Contours crowd together at the horizon, where a few of their points may stray across each other. */
const CLEAR_MAJORITY = 0.8;

export interface Contour {
  readonly gainDb: number;
  readonly points: Point[];
  /** In the file. */
  readonly line: number;
}

export interface Outline {
  readonly gainDb: number;
  /** Anticlockwise, and not tangled. */
  readonly ring: Point[];
  /** It was closed along the horizon, so the gain is known to be higher inside it. */
  readonly wasOpen: boolean;
}

export type Remark = 'horizon' | 'straight' | 'beyond' | 'tangled';

const isClosed = (points: readonly Point[]): boolean => samePoint(points[0]!, points.at(-1)!);

/** Some writers split a long contour into sections, each starting where another ends. */
function joinPieces(pieces: readonly Point[][]): Point[][] {
  const waiting = new Set(pieces);
  const joined: Point[][] = [];
  for (let points of waiting) {
    waiting.delete(points);
    for (let end = 0; end < 2; end++) {
      while (!isClosed(points)) {
        const last = points.at(-1)!;
        const next = [...waiting].find(
          (other) => !isClosed(other) && (samePoint(other[0]!, last) || samePoint(other.at(-1)!, last)),
        );
        if (!next) break;
        waiting.delete(next);
        points = points.concat((samePoint(next[0]!, last) ? next : next.toReversed()).slice(1));
      }
      points = points.toReversed();
    }
    joined.push(points);
  }
  return joined;
}

/** Whether the gap between its ends is like one more of its steps. */
export function isNearlyClosed(points: readonly Point[]): boolean {
  const lengthDeg = ([from, to]: [Point, Point]): number => Math.hypot(to[0] - from[0], to[1] - from[1]);
  const stepsDeg = pairs(points).map(lengthDeg);
  const gapDeg = lengthDeg([points[0]!, points.at(-1)!]);
  return gapDeg <= 1.5 * greatest(stepsDeg) && gapDeg < sum(stepsDeg) / 2;
}

/** The side that has the peaks, or else the higher contours, or else not the lower ones. */
function chooseSide(
  lines: readonly Point[][],
  closed: readonly Point[][],
  gainDb: number,
  all: readonly Contour[],
  peaks: readonly Point[],
): Point[][] {
  const [first, second] = findSides(lines) as [Point[][], Point[][]];
  // Each closed contour of this gain round a point is one more crossing on the way to it.
  const isWithFirst = (point: Point): boolean =>
    [...first, ...closed].filter((ring) => ringContains(ring, point)).length % 2 === 1;
  const pointsOf = (sign: number): Point[] =>
    all
      .filter((other) => Math.sign(other.gainDb - gainDb) === sign)
      .flatMap(({ points }) => sampled(points.slice(1, -1), WITNESSES_PER_CONTOUR));
  const [witnesses, areHigher] = (
    [
      [peaks, true],
      [pointsOf(1), true],
      [pointsOf(-1), false],
    ] as const
  ).find(([points]) => points.length > 0) ?? [[], true];
  const votes = sampled(witnesses, MAX_WITNESSES).map((point) => Number(isWithFirst(point) === areHigher));
  if (votes.length > 0 && sum(votes) >= CLEAR_MAJORITY * votes.length) return first;
  if (votes.length > 0 && votes.length - sum(votes) >= CLEAR_MAJORITY * votes.length) return second;
  throw new InputError(
    'It is open, and the boresights and other contours do not settle which side has the higher gain. Close it.',
  );
}

/** Throws if any contour of this gain is in doubt, since the others might then enclose too much. */
export function closeContours(
  gainDb: number,
  all: readonly Contour[],
  peaks: readonly Point[],
): { outlines: Outline[]; remarks: Set<Remark> } {
  const pieces = all.filter((contour) => contour.gainDb === gainDb).map(({ points }) => points);
  if (pieces.some((points) => points.length < 2))
    throw new InputError('It has too few points. Add the rest.');
  const remarks = new Set<Remark>();
  const lowestDeg = least(pieces.flat().map(elevationAtDeg));
  if (lowestDeg < -NEAR_HORIZON_DEG)
    throw new InputError(
      `It reaches ${formatNumber(-lowestDeg, 1)}° below the satellite's horizon. Check that long_nom is in degrees east, and that points are longitude;latitude.`,
    );
  if (lowestDeg < -ON_HORIZON_DEG) remarks.add('beyond');

  const [closed, open]: [Point[][], Point[][]] = [[], []];
  for (const points of joinPieces(pieces)) {
    const endDeg = Math.max(elevationAtDeg(points[0]!), elevationAtDeg(points.at(-1)!));
    if (isClosed(points)) closed.push(points);
    else if (endDeg <= NEAR_HORIZON_DEG) open.push(points);
    else if (isNearlyClosed(points)) {
      closed.push([...points, points[0]!]);
      remarks.add('straight');
    } else
      throw new InputError(
        `It is open, and ends where the satellite is ${formatNumber(endDeg, 1)}° above the horizon, so its inside is unknown. Repeat its first point to close it, or continue it to the horizon.`,
      );
  }
  if (open.length > 0) remarks.add('horizon');

  function fill(points: Point[], wasOpen: boolean): Outline[] {
    const { region, isTangled } = fillRing(points);
    if (isTangled) remarks.add('tangled');
    const visible = wasOpen || lowestDeg < 0 ? intersection(region, VISIBLE_EARTH) : region;
    return visible ? polygonsOf(visible).map(([ring]) => ({ gainDb, ring: ring!, wasOpen })) : [];
  }
  const side = open.length > 0 ? chooseSide(open, closed, gainDb, all, peaks) : [];
  const outlines = [
    ...side.flatMap((ring) => fill(ring, true)),
    ...closed.flatMap((ring) => fill(ring, false)),
  ];
  if (outlines.length === 0)
    throw new InputError('It encloses nothing that the satellite sees. Check its points.');
  return { outlines, remarks };
}
