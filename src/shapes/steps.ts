// Which way round the Earth each step of someone else's line or ring goes.
import type { Position } from 'geojson';
import { pairs } from '../base/lists.ts';
import { wrap180 } from '../geodesy/angles.ts';
import { spread } from '../geodesy/numeric.ts';
import { roundDeg, samePoint, type Point } from './planar.ts';

export type Warn = (message: string) => void;

export interface Step {
  readonly from: Point;
  readonly to: Point;
  readonly eastDeg: number;
}

/** Longitudes past 180° are written so as not to jump, unless they run from 0° to 360° and pass 0°. */
const LONGEST_JUMP_PAST_180_DEG = 90;

/** Longitudes and latitudes to seven decimals, with no point repeated. */
export function pointsOf(positions: readonly Position[]): Point[] {
  return positions
    .map(([lon = 0, lat = 0]): Point => [roundDeg(lon), roundDeg(lat)])
    .filter((point, index, all) => index === 0 || !samePoint(point, all[index - 1]!));
}

export function stepsAsWritten(points: readonly Point[]): Step[] {
  return pairs(points).map(([from, to]) => ({ from, to, eastDeg: roundDeg(to[0] - from[0]) }));
}

/** Whether a step is taken the other way round the Earth than its two longitudes say. */
export function jumps({ from, to, eastDeg }: Step): boolean {
  return Math.abs(to[0] - from[0] - eastDeg) > 180;
}

/** Steps of over 180° go the short way, except where that cannot have been meant. */
export function likelySteps(points: readonly Point[], form: 'line' | 'ring'): Step[] {
  const steps = stepsAsWritten(points);
  const keepsMeridian = (index: number): boolean =>
    (steps[form === 'ring' ? (index + steps.length) % steps.length : index]?.eastDeg ?? 0) % 360 === 0;
  return steps.map((step, index) => {
    if (Math.abs(step.eastDeg) <= 180) return step;
    const shortDeg = roundDeg(wrap180(step.eastDeg));
    // From -180° to 180° is a parallel or the side of a band, unless the path is only passing through.
    const isAsWritten =
      shortDeg === 0
        ? keepsMeridian(index - 1) && keepsMeridian(index + 1)
        : Math.max(Math.abs(step.from[0]), Math.abs(step.to[0])) > 180 &&
          Math.abs(shortDeg) > LONGEST_JUMP_PAST_180_DEG;
    return isAsWritten ? step : { ...step, eastDeg: shortDeg };
  });
}

export function warnOfJumps(steps: readonly Step[], warn: Warn): void {
  const jump = steps.find((step) => jumps(step) && !(step.eastDeg === 0 && step.from[1] === step.to[1]));
  if (!jump) return;
  const [fromLon, toLon] = [jump.from[0], jump.to[0]];
  const meridian = Math.max(Math.abs(fromLon), Math.abs(toLon)) > 180 ? 0 : 180;
  warn(
    `Its step from longitude ${fromLon}° to ${toLon}° is taken the short way, across ${meridian}°. If the long way is meant, add a point between them.`,
  );
}

/** Longitudes within ±180°. A step of half a turn or more gains points, so that its way is never in doubt. */
export function pathOf(steps: readonly Step[]): Point[] {
  const path: Point[] = [];
  const push = (lon: number, lat: number): unknown => path.push([roundDeg(wrap180(lon)), roundDeg(lat)]);
  for (const { from, to, eastDeg } of steps) {
    if (path.length === 0) push(from[0], from[1]);
    if (Math.abs(eastDeg) >= 180)
      for (const share of spread(0, 1, Math.ceil(Math.abs(eastDeg) / 90)).slice(1, -1))
        push(from[0] + share * eastDeg, from[1] + share * (to[1] - from[1]));
    push(to[0], to[1]);
  }
  return path;
}
