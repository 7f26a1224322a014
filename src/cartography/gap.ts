// What to draw of a comparison. At the scale of a whole route the two Earths' lines lie on each other, so the second
// is drawn farther from the first than it is.
import type { Gap, GapPoint } from '../engine/gap.ts';
import { DEGREES_PER_RADIAN } from '../geodesy/angles.ts';
import { directionOf, latLonOf } from '../geodesy/directions.ts';
import { niceFloor } from '../geodesy/numeric.ts';
import type { LatLon } from '../geodesy/position.ts';
import { angleBetweenDeg, combine, cross, norm, unit, type Vector } from '../geodesy/vector.ts';
import { cutAtMapEdge } from '../shapes/cut.ts';
import type { Point } from '../shapes/planar.ts';
import { sampleCurve } from '../shapes/sample.ts';
import { formatRounded, type Units } from '../text/display.ts';

/** The greatest gap is drawn no wider than this, nor than this share of its line's length. */
const WIDEST_PX = 54;
const WIDEST_SHARE = { open: 0.12, closed: 0.03 };
const TICKS_PER_LINE = 48;
const MAX_TICKED_LINES = 12;
/** A longer step in longitude would look bent near a pole. */
const STRAIGHT_DEG = 3;
const STEP_SAMPLING = { toleranceM: 2000, radiusM: 6.4e6 };

/**
 * How many times to magnify the gap: 1, 2 or 5 times a power of ten. `metresPerPixel` is the scale at the greatest
 * gap.
 */
export function gapFactor({ greatest, lines }: Gap, metresPerPixel: number): number {
  const roomsM = lines
    .filter(({ key }) => key === greatest.key)
    .map(({ points, isClosed }) => points.at(-1)!.alongM * WIDEST_SHARE[isClosed ? 'closed' : 'open']);
  const roomM = roomsM.reduce((a, b) => Math.max(a, b));
  return niceFloor(Math.max(1, Math.min(WIDEST_PX * metresPerPixel, roomM) / greatest.gapM));
}

/** On the great circle through two directions, at so many times their distance from the first. */
function beyond(from: Vector, to: Vector, factor: number): Vector {
  const normal = cross(from, to);
  if (norm(normal) === 0) return from;
  const angleRad = (factor * angleBetweenDeg(from, to)) / DEGREES_PER_RADIAN;
  return combine(from, Math.cos(angleRad), unit(cross(normal, from)), Math.sin(angleRad));
}

function magnified({ from, to }: GapPoint, factor: number): LatLon {
  return factor === 1 ? to : latLonOf(beyond(directionOf(from), directionOf(to), factor));
}

export function strokesThrough(positions: readonly LatLon[]): Point[][] {
  const path = positions.flatMap((to, index): Point[] => {
    const from = positions[index - 1];
    if (!from || Math.abs(to.lon - from.lon) < STRAIGHT_DEG) return [[to.lon, to.lat]];
    const ends = [directionOf(from), directionOf(to)] as const;
    return sampleCurve((share) => latLonOf(beyond(...ends, share)), STEP_SAMPLING).slice(1);
  });
  return cutAtMapEdge(path, 'line');
}

/** Every line is cut at 180°. */
export interface GapDrawing {
  /** The second Earth's lines. */
  readonly lines: Point[][];
  /** Each joins a point of the first Earth's line to the second's. */
  readonly ticks: Point[][];
  /** The tick at the greatest gap, and its two ends. */
  readonly span: Point[][];
  readonly ends: readonly [from: Point, to: Point];
  /** Where its label has most room: outside both lines, or between them at true scale. */
  readonly labelAt: Point;
}

/** At even steps along a line. */
function tickPoints(points: readonly GapPoint[]): GapPoint[] {
  const stepOf = ({ alongM }: GapPoint): number =>
    Math.floor((TICKS_PER_LINE * alongM) / points.at(-1)!.alongM);
  return points.filter((point, index) => index === 0 || stepOf(point) > stepOf(points[index - 1]!));
}

export function gapDrawing({ lines, greatest }: Gap, factor: number): GapDrawing {
  const across = (point: GapPoint): Point[][] => strokesThrough([point.from, magnified(point, factor)]);
  const ticked = factor > 1 && lines.length <= MAX_TICKED_LINES ? lines : [];
  const pointAt = (times: number): Point => {
    const { lat, lon } = magnified(greatest, times);
    return [lon, lat];
  };
  return {
    lines: lines.flatMap(({ points }) => strokesThrough(points.map((point) => magnified(point, factor)))),
    ticks: ticked.flatMap(({ points }) => tickPoints(points).flatMap(across)),
    span: across(greatest),
    ends: [pointAt(0), pointAt(factor)],
    labelAt: pointAt(factor === 1 ? 0.5 : greatest.isInside ? 0 : factor),
  };
}

/** The true distance, however it is drawn. */
export function gapLabel({ greatest }: Gap, units: Units): string {
  return `Greatest gap ${formatRounded(greatest.gapM, { measure: 'distance' }, units, 2)}`;
}
