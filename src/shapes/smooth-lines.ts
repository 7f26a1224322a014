// A feature's vertices lie on its true curve, but the chords between them do not, and a magnified gap would show
// that. So the curve is restored between vertices from how it bends at them, on the sphere of directions.
import type { Geometry } from 'geojson';
import { clamp, RADIANS_PER_DEGREE } from '../geodesy/angles.ts';
import { directionOf } from '../geodesy/directions.ts';
import { combine, cross, dot, norm, scale, subtract, type Vector } from '../geodesy/vector.ts';
import { strokesOf } from './outline.ts';
import type { Point } from './planar.ts';

/** A vertex is a corner if it turns by more than this, or bends so many times as tightly as its neighbours. */
const CORNER_RAD = 35 * RADIANS_PER_DEGREE;
const CORNER_RATIO = 8;

/** An arc of a great circle, and how the curve leaves it. Lengths are in radians. */
export interface Segment {
  readonly start: Vector;
  readonly forward: Vector;
  readonly left: Vector;
  readonly lengthRad: number;
  /** From the start of its line. */
  readonly alongRad: number;
  /** Geodesic curvatures at its two ends. Positive turns left. */
  bends: readonly [number, number];
}

export interface SmoothLine {
  readonly segments: readonly Segment[];
  readonly lengthRad: number;
  readonly isClosed: boolean;
}

function keyOf([lon, lat]: Point): string {
  return Math.abs(lat) === 90 ? String(lat) : `${lon === -180 ? 180 : lon} ${lat}`;
}

/** Rejoins lines that were cut at the map's edge, without the vertices that were added on 180°. */
function rejoined(pieces: readonly Point[][]): { points: Point[]; isClosed: boolean }[] {
  // Most lines are open and uncut, and making keys for their ends would take longer than measuring them.
  const [only] = pieces;
  if (pieces.length === 1 && only![0]![1] !== only!.at(-1)![1]) return [{ points: only!, isClosed: false }];
  const waiting = new Set(pieces);
  const byStart = new Map(pieces.map((piece) => [keyOf(piece[0]!), piece]));
  const lines: { points: Point[]; isClosed: boolean }[] = [];
  for (const first of waiting) {
    const parts: Point[][] = [];
    for (let piece: Point[] | undefined = first; piece && waiting.delete(piece);) {
      parts.push(piece);
      piece = byStart.get(keyOf(piece.at(-1)!));
    }
    const end = parts.at(-1)!.at(-1)!;
    const isClosed = keyOf(end) === keyOf(first[0]!);
    const points = parts.flatMap((part, index) =>
      part.slice((index > 0 || isClosed) && Math.abs(part[0]![0]) === 180 ? 1 : 0, -1),
    );
    if (points.length > 0) lines.push({ points: [...points, isClosed ? points[0]! : end], isClosed });
  }
  return lines;
}

function segmentsThrough(points: readonly Point[]): Segment[] {
  const directions = points.map(([lon, lat]) => directionOf({ lat, lon }));
  const segments: Segment[] = [];
  let alongRad = 0;
  for (let index = 1; index < directions.length; index++) {
    const [start, end] = [directions[index - 1]!, directions[index]!];
    const normal = cross(start, subtract(end, start));
    const sine = norm(normal);
    if (sine === 0) continue;
    const left = scale(normal, 1 / sine);
    const lengthRad = Math.atan2(sine, dot(start, end));
    segments.push({ start, forward: cross(left, start), left, lengthRad, alongRad, bends: [0, 0] });
    alongRad += lengthRad;
  }
  return segments;
}

/** At a corner or a line's end the curvature is unknown, so that at the segment's other end is used. */
function setBends(segments: readonly Segment[], isClosed: boolean): void {
  const count = segments.length;
  const bends = segments.map((after, index) => {
    const before = segments.at(index - 1)!;
    const turnRad = Math.atan2(dot(after.forward, before.left), dot(after.left, before.left));
    const isCorner = Math.abs(turnRad) > CORNER_RAD || (index === 0 && !isClosed);
    return isCorner ? undefined : (2 * turnRad) / (before.lengthRad + after.lengthRad);
  });
  const smooth = bends.map((bend, index) => {
    const neighbours = [bends.at(index - 1), bends[(index + 1) % count]];
    return neighbours.every(
      (other) => other !== undefined && Math.abs(bend ?? 0) > CORNER_RATIO * Math.abs(other),
    )
      ? undefined
      : bend;
  });
  segments.forEach((segment, index) => {
    const [atStart, atEnd] = [smooth[index], smooth[(index + 1) % count]];
    segment.bends = [atStart ?? atEnd ?? 0, atEnd ?? atStart ?? 0];
  });
}

/** The lines of a geometry, or its outlines, each in one piece. */
export function smoothLinesOf(geometry: Geometry): SmoothLine[] {
  return rejoined(strokesOf(geometry)).flatMap(({ points, isClosed }) => {
    const segments = segmentsThrough(points);
    const last = segments.at(-1);
    setBends(segments, isClosed);
    return last ? [{ segments, lengthRad: last.alongRad + last.lengthRad, isClosed }] : [];
  });
}

/** The cubic that has the segment's bends at its ends, a share of the way along. */
export function pointOn({ start, forward, left, lengthRad, bends }: Segment, share: number): Vector {
  const leftRad =
    (-(lengthRad ** 2) * share * (1 - share) * ((2 - share) * bends[0] + (1 + share) * bends[1])) / 6;
  const onArc = combine(start, Math.cos(share * lengthRad), forward, Math.sin(share * lengthRad));
  return combine(onArc, Math.cos(leftRad), left, Math.sin(leftRad));
}

export interface Foot {
  readonly segment: Segment;
  readonly point: Vector;
  readonly chord: number;
}

function footOn(segment: Segment, target: Vector): Foot {
  const { start, forward, left, lengthRad, bends } = segment;
  const onChord = Math.atan2(dot(target, forward), dot(target, start)) / lengthRad;
  // The curve leans away from its chord, which moves the foot of a target that lies to one side.
  const lean = ((bends[0] + bends[1]) / 2) * (clamp(onChord, 0, 1) - 0.5);
  const point = pointOn(segment, clamp(onChord + lean * dot(target, left), 0, 1));
  return { segment, point, chord: norm(subtract(point, target)) };
}

/** Finds the nearest point of some lines. It is quickest when each target is near the one before. */
export function footFinder(lines: readonly SmoothLine[]): (target: Vector) => Foot {
  const segments = lines.flatMap((line) => line.segments);
  // The length of a walk over all the segments, with its jumps between lines, bounds how far apart any two are.
  const walkedRad = [0];
  segments.forEach((segment, index) => {
    const next = segments[index + 1];
    const jump = next?.alongRad === 0 ? norm(subtract(next.start, pointOn(segment, 1))) : 0;
    walkedRad.push(walkedRad[index]! + segment.lengthRad + jump);
  });
  let last = segments[0]!;
  return (target) => {
    let best = footOn(last, target);
    const search = (from: number, to: number): void => {
      const middle = (from + to) >> 1;
      const reach = Math.max(walkedRad[to]! - walkedRad[middle]!, walkedRad[middle]! - walkedRad[from]!);
      if (norm(subtract(segments[middle]!.start, target)) - reach > best.chord) return;
      if (to - from > 1) {
        search(from, middle);
        search(middle, to);
      } else if (segments[from] !== last) {
        const foot = footOn(segments[from]!, target);
        if (foot.chord < best.chord) best = foot;
      }
    };
    search(0, segments.length);
    last = best.segment;
    return best;
  };
}
