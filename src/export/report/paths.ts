// From longitudes and latitudes to the pixels of a view, and from those to SVG's path data.
import { bboxClip } from '@turf/turf';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { boxOf } from '../../shapes/boxes.ts';
import { strokesOf } from '../../shapes/outline.ts';
import { ringContains, type Point } from '../../shapes/planar.ts';
import { douglasPeucker } from '../../shapes/thin.ts';
import type { Box } from './projection.ts';
import type { View } from './view.ts';

const TOLERANCE_PX = 0.15;
/** So that the ends and joins of lines that are cut stay out of sight. */
const BLEED_PX = 6;

type Form = 'line' | 'ring';

function clipped(points: Point[], box: Box, form: Form): Point[][] {
  const { left, bottom, right, top } = boxOf(points);
  const [west, south, east, north] = box;
  if (left > east || right < west || bottom > north || top < south) return [];
  if (left >= west && right <= east && bottom >= south && top <= north) return [points];
  return form === 'ring'
    ? (bboxClip({ type: 'Polygon', coordinates: [points] }, box).geometry.coordinates as Point[][])
    : strokesOf(bboxClip({ type: 'LineString', coordinates: points }, box).geometry);
}

/** With no step longer than `stepDeg`, since an edge is straight in longitude and latitude and not on the page. */
export function densified(points: readonly Point[], stepDeg: number): Point[] {
  const dense = points.slice(0, 1);
  for (let index = 1; index < points.length; index++) {
    const [[lon, lat], to] = [points[index - 1]!, points[index]!];
    const steps = Math.ceil(Math.hypot(to[0] - lon, to[1] - lat) / stepDeg);
    for (let step = 1; step < steps; step++)
      dense.push([lon + ((to[0] - lon) * step) / steps, lat + ((to[1] - lat) * step) / steps]);
    dense.push(to);
  }
  return dense;
}

/** The parts of a line or a ring that are in the frame, in pixels. */
export function clipToFrame(view: View, points: Point[], form: Form, tolerancePx = TOLERANCE_PX): Point[][] {
  const frame: Box = [-BLEED_PX, -BLEED_PX, view.width + BLEED_PX, view.height + BLEED_PX];
  // A chord of θ radians strays from its arc by about θ² / 8 of the radius. Half of that leaves room for distortion.
  const stepDeg = DEGREES_PER_RADIAN * Math.sqrt((4 * tolerancePx) / view.pixelsPerRadian);
  return view.windows.flatMap(({ box, shiftDeg }) =>
    clipped(points, box, form)
      .map((part) => densified(part, stepDeg).map((point) => view.toPixel(point, shiftDeg)))
      .flatMap((part) => clipped(part, frame, form))
      .map((part) => douglasPeucker(part, tolerancePx)),
  );
}

export function isInFrame({ width, height }: View, [x, y]: Point): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

export function isOnEarth({ outline }: View, pixel: Point): boolean {
  return ringContains([...outline, outline[0]!], pixel);
}

/** Undefined if it is outside the frame. */
export function pixelOf(view: View, point: Point): Point | undefined {
  const [lon, lat] = point;
  const window = view.windows.find(
    ({ box: [west, south, east, north] }) => lon >= west && lon <= east && lat >= south && lat <= north,
  );
  const pixel = window && view.toPixel(point, window.shiftDeg);
  return pixel && isInFrame(view, pixel) ? pixel : undefined;
}

function pair(tenthsX: number, tenthsY: number): string {
  return `${tenthsX / 10}${tenthsY < 0 ? '' : ' '}${tenthsY / 10}`;
}

/** To a tenth of a pixel, in steps from point to point, which is the shortest way to write it. */
export function pathData(parts: readonly (readonly Point[])[], form: Form = 'line'): string {
  return parts
    .map((part) => {
      const tenths = part.map(([x, y]): Point => [Math.round(10 * x), Math.round(10 * y)]);
      const steps = tenths
        .slice(1)
        .map(([x, y], index) => pair(x - tenths[index]![0], y - tenths[index]![1]));
      return `M${pair(...tenths[0]!)}l${steps.join(' ') || '0 0'}${form === 'ring' ? 'z' : ''}`;
    })
    .join('');
}
