import type { PlotAxis, PlotPoint, Series } from '../engine/result.ts';
import { scaleOf, shownScale, type Scale, type Units } from '../text/display.ts';
import { cosDeg, sinDeg, wrap180 } from '../geodesy/angles.ts';
import { unrolled, type Drawing } from './panorama.ts';

/** From a plot's stored values to the numbers on its axes. The sky is seen from above: north up, the zenith in the middle. */
export function projector(
  { view, x, y, panorama }: Drawing,
  units: Units,
): (point: PlotPoint) => [number, number] {
  if (panorama) return (point) => [panorama.centreDeg + wrap180(point.x - panorama.centreDeg), point.y];
  if (view === 'sky') return (point) => [(90 - point.y) * sinDeg(point.x), (90 - point.y) * cosDeg(point.x)];
  const [xDivisor, yDivisor] = [axisScale(x, units).divisor, axisScale(y, units).divisor];
  return (point) => [point.x / xDivisor, point.y / yDivisor];
}

/** A series' lines or rings, in the numbers on the axes. */
export function pathsOf({ parts, mark }: Series, plot: Drawing, units: Units): [number, number][][] {
  const { panorama } = plot;
  const project = projector(plot, units);
  return parts.flatMap((part) =>
    panorama ? unrolled(part, panorama.centreDeg, mark === 'region') : [part.map(project)],
  );
}

/** An axis of time that says how far it reaches is marked in the unit that suits that. */
export function axisScale({ measure, domain }: PlotAxis, units: Units): Scale {
  return domain ? shownScale(domain[1], measure, units) : scaleOf(measure, units);
}
