// Which points of a plot stand for a row, a feature or a spot on the map.
import type { Plot, PlotPoint } from '../engine/result.ts';
import { clamp, RADIANS_PER_DEGREE } from '../geodesy/angles.ts';
import { directionOf } from '../geodesy/directions.ts';
import type { LatLon } from '../geodesy/position.ts';
import { combine, dot, norm, subtract } from '../geodesy/vector.ts';

/** Between two samples, the line on the map may bow out from their chord by this share of its length. */
const BOW = 0.15;

export interface Link {
  /** The key of a row and of its features. */
  readonly key?: string | undefined;
  /** A point of a plot. */
  readonly point?: PlotPoint | undefined;
  /** Where that point is, to be marked on the map. */
  readonly at?: LatLon | undefined;
  /** A spot on or beside a line of the map. */
  readonly near?: LatLon | undefined;
  /** How far from the line that spot may be, which depends on the zoom. */
  readonly reachDeg?: number | undefined;
}

/** The runs of points that can be pointed at. A dot is a run of one. */
export function runsOf({ view, series }: Plot): (readonly PlotPoint[])[] {
  return series.flatMap(({ mark, parts }) => {
    if (mark === 'dots' || mark === 'labels') return parts.flat().map((point) => [point]);
    return mark === 'region' || mark === 'dashes' || view === 'pattern' ? [] : parts;
  });
}

/** The nearer end of the segment nearest to a spot. It works with vectors, so 180° needs no special case. */
function nearestTo(
  runs: readonly (readonly PlotPoint[])[],
  spot: LatLon,
  reachDeg: number,
): PlotPoint | undefined {
  const target = directionOf(spot);
  const reachRad = reachDeg * RADIANS_PER_DEGREE;
  let nearest: PlotPoint | undefined;
  let leastGap = Infinity;
  for (const run of runs)
    for (const [index, from] of run.entries()) {
      if (!from.at) continue;
      const to = run[index + 1]?.at ? run[index + 1]! : from;
      const start = directionOf(from.at);
      const [chord, offset] = [subtract(directionOf(to.at!), start), subtract(target, start)];
      const share = clamp(dot(offset, chord) / dot(chord, chord) || 0, 0, 1);
      const gap = norm(combine(offset, 1, chord, -share));
      if (gap < leastGap && gap <= reachRad + BOW * norm(chord))
        [nearest, leastGap] = [share < 0.5 ? from : to, gap];
    }
  return nearest;
}

/** One point where the link names a spot, and else all that have its key. */
export function linkedPoints(
  runs: readonly (readonly PlotPoint[])[],
  { key, point, at, near = at, reachDeg = 0 }: Link,
): PlotPoint[] {
  if (point && runs.some((run) => run.includes(point))) return [point];
  const keyedRuns = key === undefined ? [] : runs.map((run) => run.filter((each) => each.key === key));
  const keyed = keyedRuns.flat();
  const nearest =
    near && keyed.length !== 1 ? nearestTo(keyed.length > 0 ? keyedRuns : runs, near, reachDeg) : undefined;
  return nearest ? [nearest] : keyed;
}
