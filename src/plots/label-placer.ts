// Places the labels of a plot or of a report's map, first come first served. They touch no other label or mark,
// and the fewest lines.
import { pairs, sum } from '../base/lists.ts';
import { cosDeg, sinDeg, atan2Deg } from '../geodesy/angles.ts';
import { spread } from '../geodesy/numeric.ts';
import type { Point } from '../shapes/planar.ts';

const CELL_PX = 2;
/** Between one label and the next on its line. */
const SPACE_PX = 4;
const [FREE, LINE, TAKEN] = [0, 1, 2];
/** A leader line is worth using to avoid crossing so many cells of other lines. */
const LEADER_COST = 5;
/** From the east, anticlockwise, in the order that map makers prefer. */
const BEARINGS_DEG = [35, -35, 145, -145, 0, 180, 90, -90, 65, -65, 115, -115];

/** The share of a label's width that is left of its anchor point. */
export const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };

export interface LabelStyle {
  readonly sizePx: number;
  /** It is left out rather than cross a line, and never has a leader. */
  readonly avoidsLines?: boolean;
}

export interface Spot {
  /** The anchor point, at half the text's height. */
  readonly at: Point;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly angleDeg?: number;
  readonly leader?: readonly [Point, Point] | undefined;
  readonly cost?: number;
}

/** An overestimate, since the reader's fonts are not known. */
export function textWidthPx(text: string, sizePx: number): number {
  const ems = [...text].map((letter): number =>
    /[ .,:;'′|!()ijlfrt]/.test(letter)
      ? 0.37
      : /[mwMW%—@…\u2e80-\u{1faff}]/u.test(letter)
        ? 1
        : /\p{Lu}/u.test(letter)
          ? 0.73
          : 0.63,
  );
  return sizePx * sum(ems);
}

/** The candidate positions round a mark: first beside it, then at the end of ever longer leader lines. */
export function spotsAround(
  [x, y]: Point,
  radiusPx: number,
  { sizePx, avoidsLines }: LabelStyle,
  leadersPx = [0, 14, 30, 48],
): Spot[] {
  return (avoidsLines ? [0] : leadersPx).flatMap((leaderPx, leaderRank) =>
    BEARINGS_DEG.map((bearingDeg, rank): Spot => {
      const [east, north] = [cosDeg(bearingDeg), sinDeg(bearingDeg)];
      const out = (lengthPx: number): Point => [x + east * lengthPx, y - north * lengthPx];
      const [endX, endY] = out(radiusPx + 4 + leaderPx);
      return {
        at: [endX, endY - north * 0.65 * sizePx],
        anchor: east > 0.1 ? 'start' : east < -0.1 ? 'end' : 'middle',
        leader: leaderPx > 0 ? [out(radiusPx + 1), out(radiusPx + 2 + leaderPx)] : undefined,
        cost: LEADER_COST * leaderRank + rank / 10,
      };
    }),
  );
}

/** Raises the cost of positions nearer to another mark than to the label's own, where it would be misread. */
export function penaliseAmbiguous(
  spots: readonly Spot[],
  widthPx: number,
  own: Point,
  marks: readonly Point[],
): Spot[] {
  const distancePx = ([x, y]: Point, [toX, toY]: Point): number => Math.hypot(toX - x, toY - y);
  const others = marks.filter((mark) => distancePx(mark, own) > 1 && distancePx(mark, own) < 2 * widthPx);
  return spots.map((spot) => {
    const middle: Point = [spot.at[0] + widthPx * (0.5 - ANCHOR_SHARE[spot.anchor]), spot.at[1]];
    const isUnclear =
      !spot.leader && others.some((mark) => distancePx(mark, middle) < distancePx(own, middle));
    return isUnclear ? { ...spot, cost: (spot.cost ?? 0) + 3.5 * LEADER_COST } : spot;
  });
}

export function pointsAlong(line: readonly Point[], stepPx: number): Point[] {
  const points: Point[] = [];
  let aheadPx = 0;
  for (const [[x, y], [toX, toY]] of pairs(line)) {
    const lengthPx = Math.hypot(toX - x, toY - y);
    for (; aheadPx < lengthPx; aheadPx += stepPx)
      points.push([x + ((toX - x) * aheadPx) / lengthPx, y + ((toY - y) * aheadPx) / lengthPx]);
    aheadPx -= lengthPx;
  }
  return points;
}

/** The candidate positions beside a line and parallel to it. The nearer to horizontal, the lower the cost. */
export function spotsAlong(line: readonly Point[], { sizePx }: LabelStyle): Spot[] {
  const points = pointsAlong(line, 6);
  return points.slice(2).flatMap(([toX, toY], index) => {
    const [[fromX, fromY], [x, y]] = [points[index]!, points[index + 1]!];
    const angleDeg = atan2Deg((toY - fromY) * Math.sign(toX - fromX || 1), Math.abs(toX - fromX));
    return [1, -1].map((side): Spot => {
      const offsetPx = side * (0.6 * sizePx + 4);
      const at: Point = [x + offsetPx * sinDeg(angleDeg), y - offsetPx * cosDeg(angleDeg)];
      return { at, anchor: 'middle', angleDeg, cost: Math.abs(angleDeg) / 30 + (1 - side) / 4 };
    });
  });
}

export class LabelPlacer {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.ceil(width / CELL_PX);
    this.cells = new Uint8Array(this.columns * Math.ceil(height / CELL_PX));
  }

  /** -1 outside the frame. */
  private cellAt([x, y]: Point): number {
    const isInside = x >= 0 && x < this.width && y >= 0 && y < this.height;
    return isInside ? Math.floor(y / CELL_PX) * this.columns + Math.floor(x / CELL_PX) : -1;
  }

  /** Far quicker than sampling, which matters to a plot that is redrawn during a drag. */
  private cellsInBox([left, top]: Point, widthPx: number, heightPx: number): number[] {
    const [firstX, firstY] = [Math.floor(left / CELL_PX), Math.floor(top / CELL_PX)];
    const columns = Math.floor((left + widthPx) / CELL_PX) - firstX;
    const rows = Math.floor((top + heightPx) / CELL_PX) - firstY;
    const cells: number[] = [];
    for (let row = 0; row <= rows; row++)
      for (let column = 0; column <= columns; column++)
        cells.push(this.cellAt([(firstX + column) * CELL_PX, (firstY + row) * CELL_PX]));
    return cells;
  }

  private cellsUnder(
    { at: [x, y], anchor, angleDeg = 0 }: Spot,
    widthPx: number,
    heightPx: number,
  ): number[] {
    const startPx = -widthPx * ANCHOR_SHARE[anchor];
    if (angleDeg === 0) return this.cellsInBox([x + startPx, y - heightPx / 2], widthPx, heightPx);
    const [cos, sin] = [cosDeg(angleDeg), sinDeg(angleDeg)];
    const cells = new Set<number>();
    // Both edges are sampled, and the steps between are short enough to miss no cell at any angle.
    const samplesPx = (fromPx: number, lengthPx: number): number[] =>
      spread(fromPx, fromPx + lengthPx, Math.max(1, Math.ceil(lengthPx / (0.7 * CELL_PX))));
    const acrossPx = samplesPx(-heightPx / 2, heightPx);
    for (const along of samplesPx(startPx, widthPx))
      for (const across of acrossPx)
        cells.add(this.cellAt([x + along * cos - across * sin, y + along * sin + across * cos]));
    return [...cells];
  }

  avoidLine(line: readonly Point[]): void {
    for (const cell of pointsAlong(line, CELL_PX).map((point) => this.cellAt(point)))
      if (this.cells[cell] === FREE) this.cells[cell] = LINE;
  }

  /** Keeps labels off a rectangle, given by its middle. */
  reserve(at: Point, widthPx: number, heightPx = widthPx): void {
    for (const cell of this.cellsUnder({ at, anchor: 'middle' }, widthPx, heightPx)) this.cells[cell] = TAKEN;
  }

  isFree(at: Point): boolean {
    return this.cells[this.cellAt(at)] === FREE;
  }

  /** Takes the best of the spots for a label of that width. Undefined if there was no room for it. */
  place(widthPx: number, type: LabelStyle, spots: readonly Spot[]): Spot | undefined {
    const heightPx = type.sizePx + 2;
    let best: { spot: Spot; cells: number[]; cost: number } | undefined;
    for (const spot of spots.toSorted((a, b) => (a.cost ?? 0) - (b.cost ?? 0))) {
      if (best && best.cost <= (spot.cost ?? 0)) break;
      if ((this.cells[this.cellAt(spot.at)] ?? TAKEN) === TAKEN) continue;
      const cells = this.cellsUnder(
        spot,
        widthPx + (spot.anchor === 'middle' ? 2 * SPACE_PX : SPACE_PX),
        heightPx,
      );
      const leaderCells = pointsAlong(spot.leader ?? [], CELL_PX)
        .slice(3)
        .map((point) => this.cellAt(point));
      if ([...cells, ...leaderCells].some((cell) => (this.cells[cell] ?? TAKEN) === TAKEN)) continue;
      const crossings = cells.filter((cell) => this.cells[cell] === LINE).length;
      const cost = (spot.cost ?? 0) + (crossings > 0 ? 2 * LEADER_COST + crossings : 0);
      if ((crossings === 0 || !type.avoidsLines) && cost < (best?.cost ?? Infinity))
        best = { spot, cells: [...cells, ...leaderCells], cost };
    }
    for (const cell of best?.cells ?? []) this.cells[cell] = TAKEN;
    return best?.spot;
  }
}
