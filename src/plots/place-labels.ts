// Names beside their points, none over another. A name that finds no room is left out.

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
const REACHES_PX = [7, 20, 34];
/** With more names than this, long leaders would only make a tangle. */
const CROWD = 24;
/** Above first, then the upper corners, below, and the sides. */
// prettier-ignore
const DIRECTIONS: readonly Pixel[] = [[0, -1], [0.7, -0.7], [-0.7, -0.7], [0, 1], [0.7, 0.7], [-0.7, 0.7], [1, 0], [-1, 0]];
const [FREE, LINE, TAKEN] = [0, 1, 2];
/** In places down the list of candidates: a name stands off by one step rather than lie on a line. */
const LINE_COST = 2 * DIRECTIONS.length;

/** What has been drawn, on a coarse grid. */
class Occupancy {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly frame: Box) {
    this.columns = Math.ceil(frame.width / CELL_PX) + 1;
    this.cells = new Uint8Array(Math.max(0, this.columns * (Math.ceil(frame.height / CELL_PX) + 1)));
  }

  /** Undefined for a pixel outside the frame. */
  private cellAt([x, y]: Pixel): number | undefined {
    const [across, down] = [x - this.frame.left, y - this.frame.top];
    if (!(across >= 0 && down >= 0 && across <= this.frame.width && down <= this.frame.height))
      return undefined;
    return Math.floor(down / CELL_PX) * this.columns + Math.floor(across / CELL_PX);
  }

  mark(pixels: readonly Pixel[], level: number): void {
    for (const pixel of pixels) {
      const cell = this.cellAt(pixel);
      if (cell !== undefined) this.cells[cell] = Math.max(this.cells[cell]!, level);
    }
  }

  worstOf(pixels: readonly Pixel[]): number {
    return pixels.reduce(
      (worst, pixel) => Math.max(worst, this.cells[this.cellAt(pixel) ?? -1] ?? TAKEN),
      FREE,
    );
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

function within({ left, top, width, height }: Box): Pixel[] {
  return along([left, top], [left, top + height]).flatMap(([, y]) => along([left, y], [left + width, y]));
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

/** The first labels have the first choice. They keep off every labelled point, and off the lines where they can. */
export function placeLabels<Label extends Wanted>(
  labels: readonly Label[],
  lines: readonly (readonly Pixel[])[],
  frame: Box,
): Placed<Label>[] {
  const drawn = new Occupancy(frame);
  for (const line of lines)
    for (let index = 0; index < line.length; index++)
      drawn.mark(along(line[index - 1] ?? line[0]!, line[index]!), LINE);
  for (const { at } of labels)
    drawn.mark(
      within({ left: at[0] - DOT_PX, top: at[1] - DOT_PX, width: 2 * DOT_PX, height: 2 * DOT_PX }),
      TAKEN,
    );
  const reachesPx = labels.length > CROWD ? REACHES_PX.slice(0, 2) : REACHES_PX;
  return labels.flatMap((label) => {
    let best: { placed: Placed<Label>; pixels: Pixel[] } | undefined;
    let leastCost = Infinity;
    for (const [order, placed] of candidatesFor(label, reachesPx).entries()) {
      if (order >= leastCost) break;
      const pixels = within(placed.box);
      // A leader starts among the points, which it may pass.
      const leader = placed.leader ? along(label.at, placed.leader).slice(4) : [];
      const level = drawn.worstOf(leader) === TAKEN ? TAKEN : drawn.worstOf(pixels);
      const cost = level === TAKEN ? Infinity : order + level * LINE_COST;
      if (cost < leastCost) [best, leastCost] = [{ placed, pixels: [...pixels, ...leader] }, cost];
    }
    if (best) drawn.mark(best.pixels, TAKEN);
    return best ? [best.placed] : [];
  });
}
