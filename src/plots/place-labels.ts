// A plot's names beside their points, none over another. A name that finds no room is left out.
import { pairs } from '../base/lists.ts';
import type { Point } from '../shapes/planar.ts';
import { ANCHOR_SHARE, LabelPlacer, spotsAround, type LabelStyle } from './label-placer.ts';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Wanted {
  readonly at: Point;
  readonly width: number;
}

export interface Placed<Label> {
  readonly label: Label;
  readonly box: Box;
  /** Where a line from the point meets the name, if the name had to stand off. */
  readonly leader?: Point | undefined;
}

const STYLE: LabelStyle = { sizePx: 11 };
const HEIGHT_PX = 13;
const DOT_PX = 4;
/** With more names than this, long leaders would only make a tangle. */
const CROWD = 24;
const CROWD_LEADERS_PX = [0, 14];
/** Points stand in rows along lines, so a name straight above or below its own is the easiest to read. */
const SIDE_COST = 1;
const MAX_RETRIES = 4;
/** A longer piece of a line is nearly all outside the frame, and too slow to follow. */
const LONGEST_STEP_PX = 10_000;

function placeInOrder<Label extends Wanted>(
  labels: readonly Label[],
  lines: readonly (readonly Point[])[],
  { left, top, width, height }: Box,
): Placed<Label>[] {
  const placer = new LabelPlacer(width, height);
  const inFrame = ([x, y]: Point): Point => [x - left, y - top];
  for (const [from, to] of lines.flatMap((line) => pairs(line.map(inFrame))))
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < LONGEST_STEP_PX) placer.avoidLine([from, to]);
  for (const { at } of labels) placer.reserve(inFrame(at), 2 * DOT_PX);
  const leadersPx = labels.length > CROWD ? CROWD_LEADERS_PX : undefined;
  return labels.flatMap((label) => {
    const spots = spotsAround(inFrame(label.at), DOT_PX, STYLE, leadersPx).map((spot) =>
      spot.anchor === 'middle' ? spot : { ...spot, cost: spot.cost! + SIDE_COST },
    );
    const spot = placer.place(label.width, STYLE, spots);
    if (!spot) return [];
    const [x, y] = [left + spot.at[0] - label.width * ANCHOR_SHARE[spot.anchor], top + spot.at[1]];
    const box = { left: x, top: y - HEIGHT_PX / 2, width: label.width, height: HEIGHT_PX };
    return { label, box, leader: spot.leader && [left + spot.leader[1][0], top + spot.leader[1][1]] };
  });
}

/** The first labels have the first choice. They keep off every labelled point, and off the lines where they can. */
export function placeLabels<Label extends Wanted>(
  labels: readonly Label[],
  lines: readonly (readonly Point[])[],
  frame: Box,
): Placed<Label>[] {
  let order = labels;
  let placed = placeInOrder(order, lines, frame);
  let latest = placed;
  // Retries with the labels that found no room placed first.
  for (
    let retry = 0;
    retry < MAX_RETRIES && latest.length < labels.length && labels.length <= CROWD;
    retry++
  ) {
    const named = new Set(latest.map(({ label }) => label));
    order = [...order.filter((label) => !named.has(label)), ...named];
    latest = placeInOrder(order, lines, frame);
    if (latest.length > placed.length && latest.some(({ label }) => label === labels[0])) placed = latest;
  }
  return placed;
}
