// Shares the dock's room among plots. A round plot needs a square, and the others take all the width they can get.

export interface Box {
  readonly widthPx: number;
  readonly heightPx: number;
}

export type Shape = 'square' | 'wide';

/** A square plot's caption and legend. */
const CAPTION_PX = 60;
const MIN_HEIGHT_PX = 200;
const MIN_WIDE_PX = 310;
/** Beside a square plot. */
const GUTTER_PX = 24;
/** How much of the next row stays in view, to show that the plots scroll. */
const PEEK_PX = 26;

function leastWidthPx(shape: Shape, room: Box, heightPx: number): number {
  return Math.min(room.widthPx, shape === 'square' ? heightPx + GUTTER_PX : Math.max(MIN_WIDE_PX, heightPx));
}

function rowsOf(shapes: readonly Shape[], room: Box, heightPx: number): Shape[][] {
  const rows: Shape[][] = [];
  let freePx = 0;
  for (const shape of shapes) {
    const widthPx = leastWidthPx(shape, room, heightPx);
    if (rows.length === 0 || widthPx > freePx) {
      rows.push([]);
      freePx = room.widthPx;
    }
    rows.at(-1)!.push(shape);
    freePx -= widthPx;
  }
  return rows;
}

function boxesOf(row: readonly Shape[], room: Box, heightPx: number): Box[] {
  const wideCount = row.filter((shape) => shape === 'wide').length;
  const squarePx = wideCount > 0 ? leastWidthPx('square', room, heightPx) : room.widthPx / row.length;
  const widePx = (room.widthPx - squarePx * (row.length - wideCount)) / wideCount;
  return row.map((shape) => ({ widthPx: Math.floor(shape === 'square' ? squarePx : widePx), heightPx }));
}

/** Where plots are the main thing, the first has the whole height. Zero if that leaves the others no room beside it. */
export function leadWidthPx([first, ...others]: readonly Shape[], room: Box): number {
  if (!first || others.length === 0 || room.widthPx < 2.2 * MIN_WIDE_PX) return 0;
  const wantedPx = first === 'square' ? room.heightPx + GUTTER_PX : room.widthPx / 2;
  return Math.floor(Math.min(wantedPx, room.widthPx - MIN_WIDE_PX));
}

/** Whether one more wide plot would fit in the room that a round one leaves empty. */
export function hasSpareWidth(shapes: readonly Shape[], room: Box): boolean {
  const heightPx = arrange(shapes, room)[0]?.heightPx ?? 0;
  return rowsOf([...shapes, 'wide'], room, heightPx).length === rowsOf(shapes, room, heightPx).length;
}

/** A box for each plot, in rows that fill the width: as tall as lets all be seen at once, or else to be scrolled. */
export function arrange(shapes: readonly Shape[], room: Box): Box[] {
  const tallestPx = Math.min(room.heightPx, room.widthPx + CAPTION_PX);
  for (let heightPx = tallestPx; heightPx >= Math.min(MIN_HEIGHT_PX, tallestPx); heightPx -= 2) {
    const rows = rowsOf(shapes, room, heightPx);
    if (rows.length * heightPx <= room.heightPx) return rows.flatMap((row) => boxesOf(row, room, heightPx));
  }
  const heightPx = Math.max(MIN_HEIGHT_PX, Math.min(tallestPx, room.heightPx - PEEK_PX));
  return rowsOf(shapes, room, heightPx).flatMap((row) => boxesOf(row, room, heightPx));
}
