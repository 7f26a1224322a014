// The graticule and the scale bar.
import { greatest, least, sum } from '../../base/lists.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import { DEGREES_PER_RADIAN } from '../../geodesy/angles.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { niceFloor } from '../../geodesy/numeric.ts';
import { pointsAlong, textWidthPx } from '../../plots/label-placer.ts';
import type { Point } from '../../shapes/planar.ts';
import { formatAngle, formatNumber, scaleOf, trimmed, type Units } from '../../text/display.ts';
import type { MapLabels, TextStyle } from './map-labels.ts';
import { markup, type Markup } from './markup.ts';
import { isInFrame, isOnEarth, pathData, pixelOf, clipToFrame } from './paths.ts';
import type { View } from './view.ts';

const STEPS_DEG = [0.0001, 0.001, 0.01, 0.1, 1]
  .flatMap((power) => [power, 2 * power, 5 * power])
  .concat(10, 15, 30);
const MIN_SPACING_PX = 85;
const MAX_MERIDIANS = 12;
const GRID: TextStyle = { sizePx: 8.5, look: 'grid', avoidsLines: true };
const BOTTOM_PX = 24;

const LONGEST_BAR_PX = 130;
const INSET_PX = 4;
/** With fewer pixels than this to the Earth's radius, the scale changes noticeably across the map. */
const EVEN_SCALE_PX = 1000;

export interface GridLine {
  readonly axis: 'lat' | 'lon';
  readonly text: string;
  readonly parts: readonly Point[][];
}

function multiplesIn(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

export function graticuleOf(view: View): GridLine[] {
  const boxes = view.windows.map(({ box }) => box);
  const stepFor = (leastDeg: number): number => STEPS_DEG.find((step) => step >= leastDeg) ?? 30;
  const latStepDeg = stepFor((DEGREES_PER_RADIAN * MIN_SPACING_PX) / view.pixelsPerRadian);
  const lonStepDeg = stepFor(
    Math.max(latStepDeg, sum(boxes.map(([west, , east]) => east - west)) / MAX_MERIDIANS),
  );
  const lats = multiplesIn(
    least(boxes.map((box) => box[1])),
    greatest(boxes.map((box) => box[3])),
    latStepDeg,
  );
  const lons = new Set(
    boxes
      .flatMap(([west, , east]) => multiplesIn(west, east, lonStepDeg))
      .map((lon) => (lon === -180 ? 180 : lon)),
  );
  const line = (axis: GridLine['axis'], degrees: number, from: Point, to: Point): GridLine => ({
    axis,
    text: degrees % 180 === 0 ? `${Math.abs(degrees)}°` : formatAngle(degrees, axis, 4),
    parts: clipToFrame(view, [from, to], 'line'),
  });
  return [
    ...lats.filter((lat) => Math.abs(lat) < 90).map((lat) => line('lat', lat, [-180, lat], [180, lat])),
    ...[...lons].map((lon) => line('lon', lon, [lon, -90], [lon, 90])),
  ];
}

export function graticuleMarkup(lines: readonly GridLine[]): Markup {
  return markup`<path d="${pathData(lines.flatMap(({ parts }) => parts))}" stroke="${LIGHT.grid}" stroke-width="0.5" stroke-opacity="0.35"/>`;
}

/**
 * Labels each line where it enters the map: a parallel from the left, and a meridian from below or far from a pole.
 */
export function labelGraticule(view: View, lines: readonly GridLine[], placer: MapLabels): void {
  const pole = view.projection.invert && [90, -90].map((lat) => pixelOf(view, [0, lat])).find(Boolean);
  for (const { axis, text, parts } of lines) {
    const halfPx = textWidthPx(text, GRID.sizePx) / 2 + 6;
    const fits = ([x, y]: Point): boolean =>
      [-1, 1].every(
        (side) =>
          isInFrame(view, [x + side * halfPx, y + side * 8]) &&
          isOnEarth(view, [x + side * halfPx, y + side * 4]),
      );
    const inward = ([x, y]: Point): number =>
      axis === 'lat' ? x : pole ? -Math.hypot(x - pole[0], y - pole[1]) : -y;
    const at = parts
      .flatMap((part) => pointsAlong(part, 1))
      .sort((a, b) => inward(a) - inward(b))
      .find(fits);
    // At the side of the map, a meridian's label would be mistaken for a parallel's.
    if (at && (axis === 'lat' || pole || at[1] > view.height - BOTTOM_PX))
      placer.write(text, GRID, [{ at, anchor: 'middle' }]);
  }
}

/** In the corner that hides the fewest of `busy`, which are pixels. */
export function scaleBar(view: View, units: Units, busy: readonly Point[], placer: MapLabels): Markup {
  const { metresPerPixel, projection, width, height } = view;
  const longestM = LONGEST_BAR_PX * metresPerPixel;
  const { divisor, symbol } = scaleOf(longestM < METRES_PER[units] ? 'height' : 'distance', units);
  const length = niceFloor(longestM / divisor);
  const barPx = (length * divisor) / metresPerPixel;
  const text = `${length < 1 ? trimmed(length, 3) : formatNumber(length)} ${symbol}`;
  const where = view.pixelsPerRadian < EVEN_SCALE_PX ? projection.trueAt.phrase : '';
  const boxWidth = Math.max(barPx, textWidthPx(text, 9), textWidthPx(where, 7.5)) + 12;
  const boxHeight = where ? 34 : 26;
  const hiddenBy = ([left, top]: Point): number =>
    busy.filter(([x, y]) => x > left - 8 && x < left + boxWidth + 8 && y > top - 8 && y < top + boxHeight + 8)
      .length;
  const [left, top] = [
    height - boxHeight - (isOnEarth(view, [width, height]) ? BOTTOM_PX : INSET_PX),
    INSET_PX,
  ]
    .flatMap((y) => [width - boxWidth - INSET_PX, INSET_PX].map((x): Point => [x, y]))
    .reduce((best, corner) => (hiddenBy(corner) < hiddenBy(best) ? corner : best));
  placer.reserve([left + boxWidth / 2, top + boxHeight / 2], boxWidth, boxHeight);
  return markup`<g class="scale" transform="translate(${left} ${top})">
    <rect width="${boxWidth}" height="${boxHeight}" rx="3" fill="#fff" fill-opacity="0.8"/>
    <rect x="6" y="17" width="${barPx}" height="3"/>
    <text x="6" y="12" font-size="9">${text}</text>${where && markup`<text x="6" y="30" font-size="7.5">${where}</text>`}</g>`;
}
