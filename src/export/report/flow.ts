// Text and legends, broken into lines of SVG. The reader's fonts are not known, so widths are overestimated.
import { grouped, sum } from '../../base/lists.ts';
import type { LegendItem } from '../../cartography/legend-item.ts';
import { textWidthPx } from '../../plots/label-placer.ts';
import { BAR_PX, drawBar, drawSwatch } from './legend.ts';
import { markup, shortened, type Content } from './markup.ts';
import type { LegendSection } from './page-map.ts';

/** `longest` leaves room for the whole of a comparison's label, which ends in the gap's magnification. */
const LEGEND = { sizePx: 11, rowPx: 19, barRowPx: 27, swatchPx: 27, gapPx: 12, longest: 90 };
const LINE_SPACING = 1.3;

export interface Block {
  readonly heightPx: number;
  /** With its top left corner at the origin. */
  readonly content: Content;
}

function breakLines<Piece>(
  pieces: readonly Piece[],
  measure: (piece: Piece) => number,
  widthPx: number,
): Piece[][] {
  const lines: Piece[][] = [];
  let leftPx = -Infinity;
  for (const piece of pieces) {
    if (measure(piece) > leftPx) [leftPx, lines[lines.length]] = [widthPx, []];
    lines.at(-1)!.push(piece);
    leftPx -= measure(piece);
  }
  return lines;
}

export function flowText(text: string, sizePx: number, widthPx: number, look: string): Block {
  // A word that is wider than the line is broken too, as in a script that has no spaces.
  const words =
    text
      .replace(/\s+/g, ' ')
      .match(new RegExp(`\\S{1,${Math.max(1, Math.floor(widthPx / sizePx) - 1)}} ?`, 'gu')) ?? [];
  const lines = breakLines(words, (word) => textWidthPx(word, sizePx), widthPx);
  return {
    heightPx: lines.length * LINE_SPACING * sizePx,
    content: lines.map(
      (line, index) =>
        markup`<text class="${look}" y="${(index * LINE_SPACING + 1) * sizePx}" font-size="${sizePx}">${line.join('').trimEnd()}</text>`,
    ),
  };
}

/** One under another. A number is a gap. */
export function stack(parts: readonly (Block | number)[]): Block {
  let heightPx = 0;
  const content = parts.map((part) => {
    const topPx = heightPx;
    heightPx += typeof part === 'number' ? part : part.heightPx;
    return typeof part !== 'number' && markup`<g transform="translate(0 ${topPx})">${part.content}</g>`;
  });
  return { heightPx, content };
}

function layOutItem(item: LegendItem): { widthPx: number; isBar: boolean; content: Content } {
  const { sizePx, swatchPx, gapPx, longest } = LEGEND;
  const label = shortened(item.label, longest) + (item.shape === 'heading' ? ':' : '');
  const labelPx = textWidthPx(label, sizePx);
  const write = (x: number): Content => markup`<text x="${x}" y="10">${label}</text>`;
  if (item.shape === 'heading') return { widthPx: labelPx + gapPx / 2, isBar: false, content: write(0) };
  if (item.shape === 'ramp')
    return {
      widthPx: labelPx + BAR_PX.width + 2 * BAR_PX.margin + gapPx,
      isBar: true,
      content: [
        write(0),
        markup`<g transform="translate(${labelPx} 1)" font-size="9" text-anchor="middle">${drawBar(item)}</g>`,
      ],
    };
  return { widthPx: swatchPx + labelPx + gapPx, isBar: false, content: [drawSwatch(item), write(swatchPx)] };
}

/** A line or more for each section, with the titles in a column of their own where there is room. */
export function flowLegend(sections: readonly LegendSection[], widthPx: number): Block {
  const { sizePx, rowPx, barRowPx, gapPx } = LEGEND;
  const titlesPx = Math.max(
    0,
    ...sections.map(({ title }) => (title ? textWidthPx(title, sizePx) + 2 * gapPx : 0)),
  );
  const isBeside = titlesPx < widthPx / 3;
  const rows = sections.flatMap(({ title, items }): Block[] => {
    const indentPx = title && isBeside ? titlesPx : 0;
    const heading = title && markup`<text class="strong" y="10">${title}</text>`;
    const roomPx = widthPx - indentPx;
    let headingCount = 0;
    // A heading and its swatches stay on one line if they can.
    const runs = grouped(items, ({ shape }) => (headingCount += Number(shape === 'heading')))
      .map((run) => run.map(layOutItem))
      .flatMap((run) => breakLines(run, (piece) => piece.widthPx, roomPx));
    const lines = breakLines(runs, (run) => sum(run.map((piece) => piece.widthPx)), roomPx)
      .map((line) => line.flat())
      .map((line): Block => {
        let x = indentPx;
        return {
          heightPx: line.some(({ isBar }) => isBar) ? barRowPx : rowPx,
          content: line.map(
            (piece) =>
              markup`<g transform="translate(${(x += piece.widthPx) - piece.widthPx} 0)">${piece.content}</g>`,
          ),
        };
      });
    return [{ heightPx: title && !isBeside ? rowPx : 0, content: heading }, ...lines];
  });
  const { heightPx, content } = stack(rows);
  return {
    heightPx,
    content: markup`<g class="legend" font-size="${sizePx}" aria-label="Legend">${content}</g>`,
  };
}
