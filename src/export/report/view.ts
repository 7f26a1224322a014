// Chooses a projection and a frame that suit what is to be drawn.
import { greatest } from '../../base/lists.ts';
import { clamp, wrap180 } from '../../geodesy/angles.ts';
import { capOf, directionOf } from '../../geodesy/directions.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { radiiOfCurvature } from '../../geodesy/curvature.ts';
import type { LatLon } from '../../geodesy/position.ts';
import { angleBetweenDeg } from '../../geodesy/vector.ts';
import { boxOf } from '../../shapes/boxes.ts';
import type { Point } from '../../shapes/planar.ts';
import { azimuthal, equalEarth, type Box, type Projection } from './projection.ts';

/** What fits between the margins of both A4 and Letter. */
export const PAGE_WIDTH_PX = 680;
const EDGE_MARGIN_PX = 6;

/** Up to this angular radius, the frame is fitted to the result and shows no edge of the Earth. */
const REGION_DEG = 55;
const HEMISPHERE_DEG = 88;
/** Beyond this, a map of the world bends shapes too much. */
const POLAR_LAT = 68;
/** The width shown round a lone point, and round anything else at the least, in radii of the Earth. */
const MIN_SPAN = { point: 0.1, other: 2e-5 };

/** In pixels. A map is as high as its subject needs, within these. */
export interface Frame {
  readonly width: number;
  readonly leastHeight: number;
  readonly mostHeight: number;
}

const REPORT_FRAME: Frame = { width: PAGE_WIDTH_PX, leastHeight: 330, mostHeight: 500 };

/** A box within ±180°, and what to add to its longitudes before they are projected. */
export interface Window {
  readonly box: Box;
  readonly shiftDeg: number;
}

export interface View {
  readonly width: number;
  readonly height: number;
  readonly projection: Projection;
  readonly windows: readonly Window[];
  /** The edge of the Earth, in pixels. It may lie outside the frame. */
  readonly outline: readonly Point[];
  readonly pixelsPerRadian: number;
  /** From west to east, where the projection is true. */
  readonly metresPerPixel: number;
  toPixel(point: Point, shiftDeg: number): Point;
  /** From a pixel to the projection's plane. */
  toPlane(pixel: Point): Point;
}

/** The longitude opposite the widest gap between the points. Undefined if no gap is 30° wide. */
function middleLon(points: readonly Point[]): number | undefined {
  const lons = points.map(([lon]) => lon).sort((a, b) => a - b);
  const gaps = lons.map((lon, index) => (lons[index + 1] ?? lons[0]! + 360) - lon);
  const widest = greatest(gaps);
  return widest < 30 ? undefined : wrap180(Math.round(lons[gaps.indexOf(widest)]! + widest / 2 + 180));
}

function windowsOf(boxes: readonly Box[]): Window[] {
  return boxes.flatMap(([west, south, east, north]) =>
    [-360, 0, 360].flatMap((shiftDeg): Window | [] => {
      const box: Box = [Math.max(-180, west - shiftDeg), south, Math.min(180, east - shiftDeg), north];
      return box[0] < box[2] ? { box, shiftDeg } : [];
    }),
  );
}

function fitted(projection: Projection, shown: readonly Point[], marginPx: number, frame: Frame): View {
  const { left, bottom, right, top } = boxOf(shown);
  const isLone = Math.max(right - left, top - bottom) < 1e-9;
  const spanX = Math.max(right - left, MIN_SPAN[isLone ? 'point' : 'other']);
  const { width, leastHeight, mostHeight } = frame;
  const scale = Math.min((width - 2 * marginPx) / spanX, (mostHeight - 2 * marginPx) / (top - bottom));
  const height = Math.round(clamp(scale * (top - bottom) + 2 * marginPx, leastHeight, mostHeight));
  // The frame slides north or south rather than show what lies beyond a pole.
  const slack = Math.max(0, boxOf(projection.outline).top - (height / 2 - EDGE_MARGIN_PX) / scale);
  const [middleX, middleY] = [(left + right) / 2, clamp((bottom + top) / 2, -slack, slack)];
  const placed = ([x, y]: Point): Point => [
    width / 2 + scale * (x - middleX),
    height / 2 - scale * (y - middleY),
  ];
  const reach = Math.hypot(middleX, middleY) + (0.51 * Math.hypot(width, height)) / scale;
  const { trueAt } = projection;
  return {
    width,
    height,
    projection,
    windows: windowsOf(projection.boxesWithin(reach)),
    outline: projection.outline.map(placed),
    pixelsPerRadian: scale,
    metresPerPixel: radiiOfCurvature(getEarth(), trueAt.lat).primeVerticalM / (scale * trueAt.scale),
    toPixel: ([lon, lat], shiftDeg) => placed(projection.project([lon + shiftDeg, lat])),
    toPlane: ([x, y]) => [middleX + (x - width / 2) / scale, middleY - (y - height / 2) / scale],
  };
}

/** The whole is easier to recognise, unless the part is much larger. */
function choose(part: View, whole: View): View {
  return part.pixelsPerRadian > 1.3 * whole.pixelsPerRadian ? part : whole;
}

/** The map is centred on the result's subject if that is near its middle, or if it goes all round the Earth. */
export function viewOf(
  points: readonly Point[],
  marginPx: number,
  subject?: LatLon,
  frame = REPORT_FRAME,
): View {
  const { centre, radiusDeg } = capOf(points.map(([lon, lat]) => directionOf({ lat, lon })));
  const isCentral = subject && angleBetweenDeg(directionOf(subject), directionOf(centre)) < 0.02 * radiusDeg;
  const isPolar = points.some(([, lat]) => Math.abs(lat) > POLAR_LAT);
  if (radiusDeg <= REGION_DEG || (radiusDeg <= HEMISPHERE_DEG && isPolar)) {
    const projection = azimuthal(isCentral ? subject : centre);
    const part = fitted(projection, points.map(projection.project), marginPx, frame);
    return radiusDeg <= REGION_DEG
      ? part
      : choose(part, fitted(projection, projection.outline, EDGE_MARGIN_PX, frame));
  }
  const middle = middleLon(points);
  const centreLon = middle ?? Math.round(subject?.lon ?? 0);
  const projection = equalEarth(centreLon);
  const world = fitted(projection, projection.outline, EDGE_MARGIN_PX, frame);
  if (middle === undefined) return world;
  const shown = points.map(([lon, lat]) => projection.project([centreLon + wrap180(lon - centreLon), lat]));
  return choose(fitted(projection, shown, marginPx, frame), world);
}
