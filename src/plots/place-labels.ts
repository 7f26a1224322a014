// Names beside their points, none over another. A name that finds no room is left out.
import { clamp } from '../geodesy/angles.ts';

export type Pixel = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Wanted {
  readonly at: Pixel;
  readonly width: number;
}

export interface Placed<Label> {
  readonly label: Label;
  readonly box: Box;
  /** Where a line from the point meets the name, if the name had to stand off. */
  readonly leader?: Pixel | undefined;
}

const HEIGHT_PX = 13;
const DOT_PX = 4;
const CELL_PX = 3;
const REACHES_PX = [7, 23, 39];
/** With more names than this, long leaders would only make a tangle. */
const CROWD = 24;
const MAX_RETRIES = 4;
/** Above first, then the upper corners, below, and the sides. */
// prettier-ignore
const DIRECTIONS: readonly Pixel[] = [[0, -1], [0.7, -0.7], [-0.7, -0.7], [0, 1], [0.7, 0.7], [-0.7, 0.7], [1, 0], [-1, 0]];
const [FREE, LINE, TAKEN] = [0, 1, 2];
/**
 * A candidate's cost is its index, plus this if it lies on a line. So a short leader is preferred to covering a
 * line.
 */
const LINE_COST = 2 * DIRECTIONS.length;

/** What has been drawn, on a coarse grid. */
class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly frame: Box) {
    this.columns = Math.ceil(frame.width / CELL_PX) + 1;
    this.cells = new Uint8Array(Math.max(0, this.columns * (Math.ceil(frame.height / CELL_PX) + 1)));
  }

  copy(): Occupancy {
    const copy = new Occupancy(this.frame);
    copy.cells.set(this.cells);
    return copy;
  }

  /** The box's share of each row of the grid that it touches. */
  private rowsOf({ left, top, width, height }: Box): Uint8Array[] {
    const cellOf = (offsetPx: number, mostPx: number): number =>
      Math.floor(clamp(offsetPx, 0, mostPx) / CELL_PX);
    const [across, down] = [left - this.frame.left, top - this.frame.top];
    if (across + width < 0 || down + height < 0 || across > this.frame.width || down > this.frame.height)
      return [];
    const [first, last] = [cellOf(across, this.frame.width), cellOf(across + width, this.frame.width)];
    const rows: Uint8Array[] = [];
    for (let row = cellOf(down, this.frame.height); row <= cellOf(down + height, this.frame.height); row++)
      rows.push(this.cells.subarray(row * this.columns + first, row * this.columns + last + 1));
    return rows;
  }

  mark(box: Box, level: number): void {
    for (const row of this.rowsOf(box)) row.fill(level);
  }

  /** What lies outside the frame is taken. */
  worstIn(box: Box): number {
    const { left, top, width, height } = this.frame;
    const isInside =
      box.left >= left &&
      box.top >= top &&
      box.left + box.width <= left + width &&
      box.top + box.height <= top + height;
    const rows = this.rowsOf(box);
    if (!isInside || rows.some((row) => row.includes(TAKEN))) return TAKEN;
    return rows.some((row) => row.includes(LINE)) ? LINE : FREE;
  }
}

function along([fromX, fromY]: Pixel, [toX, toY]: Pixel): Pixel[] {
  // A line may run far outside the frame.
  const steps = Math.min(2000, Math.ceil(Math.hypot(toX - fromX, toY - fromY) / CELL_PX) || 1);
  return Array.from({ length: steps + 1 }, (_, step) => [
    fromX + ((toX - fromX) * step) / steps,
    fromY + ((toY - fromY) * step) / steps,
  ]);
}

function around([x, y]: Pixel, reachPx = 0): Box {
  return { left: x - reachPx, top: y - reachPx, width: 2 * reachPx, height: 2 * reachPx };
}

function candidatesFor<Label extends Wanted>(label: Label, reachesPx: readonly number[]): Placed<Label>[] {
  const { at, width } = label;
  return reachesPx.flatMap((reachPx, step) =>
    DIRECTIONS.map(([across, down]) => {
      const [x, y] = [
        at[0] + across * (reachPx + (across && down ? 3 : 0)),
        at[1] + down * (reachPx + (across && down ? 3 : 0)),
      ];
      const box = {
        left: x + ((Math.sign(across) - 1) * width) / 2,
        top: y + ((Math.sign(down) - 1) * HEIGHT_PX) / 2,
        width,
        height: HEIGHT_PX,
      };
      return { label, box, leader: step > 0 ? ([x, y] as const) : undefined };
    }),
  );
}

function placeInOrder<Label extends Wanted>(labels: readonly Label[], drawn: Occupancy): Placed<Label>[] {
  for (const { at } of labels) drawn.mark(around(at, DOT_PX), TAKEN);
  const reachesPx = labels.length > CROWD ? REACHES_PX.slice(0, 2) : REACHES_PX;
  return labels.flatMap((label) => {
    let best: { placed: Placed<Label>; leader: Box[] } | undefined;
    let leastCost = Infinity;
    for (const [order, placed] of candidatesFor(label, reachesPx).entries()) {
      if (order >= leastCost) break;
      const level = drawn.worstIn(placed.box);
      if (level === TAKEN || order + level * LINE_COST >= leastCost) continue;
      // A leader starts among the points, which it may pass.
      const leader = (placed.leader ? along(label.at, placed.leader).slice(4) : []).map((pixel) =>
        around(pixel),
      );
      if (leader.every((spot) => drawn.worstIn(spot) !== TAKEN))
        [best, leastCost] = [{ placed, leader }, order + level * LINE_COST];
    }
    for (const box of best ? [best.placed.box, ...best.leader] : []) drawn.mark(box, TAKEN);
    return best ? [best.placed] : [];
  });
}

/** The first labels have the first choice. They keep off every labelled point, and off the lines where they can. */
export function placeLabels<Label extends Wanted>(
  labels: readonly Label[],
  lines: readonly (readonly Pixel[])[],
  frame: Box,
): Placed<Label>[] {
  const ground = new Occupancy(frame);
  for (const line of lines)
    for (const [index, to] of line.entries())
      for (const pixel of along(line[index - 1] ?? to, to)) ground.mark(around(pixel), LINE);
  let order = labels;
  let placed = placeInOrder(order, ground.copy());
  let latest = placed;
  // Retries with the labels that found no room placed first.
  for (
    let retry = 0;
    retry < MAX_RETRIES && latest.length < labels.length && labels.length <= CROWD;
    retry++
  ) {
    const named = new Set(latest.map(({ label }) => label));
    order = [...order.filter((label) => !named.has(label)), ...named];
    latest = placeInOrder(order, ground.copy());
    if (latest.length > placed.length && latest.some(({ label }) => label === labels[0])) placed = latest;
  }
  return placed;
}
