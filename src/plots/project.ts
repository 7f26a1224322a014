import type { Plot, PlotPoint } from '../engine/result.ts';
import { scaleOf, type Units } from '../text/display.ts';
import { cosDeg, sinDeg } from '../geodesy/angles.ts';

/** From a plot's stored values to the numbers on its axes. The sky is seen from above: north up, the zenith in the middle. */
export function projector({ view, x, y }: Plot, units: Units): (point: PlotPoint) => [number, number] {
  if (view === 'sky') return (point) => [(90 - point.y) * sinDeg(point.x), (90 - point.y) * cosDeg(point.x)];
  const [xDivisor, yDivisor] = [scaleOf(x.measure, units).divisor, scaleOf(y.measure, units).divisor];
  return (point) => [point.x / xDivisor, point.y / yDivisor];
}
