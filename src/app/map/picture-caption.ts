// The caption under the map in a saved picture: words and legend items, flowed into rows.
import type { ColourBar, LegendItem, Swatch } from '../../cartography/legend-item.ts';

const ROW_PX = 21;
const MARGIN_PX = 12;
const SWATCH_PX = 24;
const BAR = { widthPx: 220, marginPx: 20 };

export interface Paragraph {
  readonly pieces: readonly (string | LegendItem)[];
  readonly colour: string;
  readonly font: string;
}

function drawSwatch(
  context: CanvasRenderingContext2D,
  { shape, colour, opacity = 1, sizePx }: Swatch,
  x: number,
  y: number,
): void {
  context.strokeStyle = context.fillStyle = colour ?? context.fillStyle;
  context.lineWidth =
    sizePx ?? (shape === 'area' || shape === 'hairline' ? 1 : shape === 'dashes' ? 1.5 : 2.5);
  context.setLineDash(shape === 'dashes' ? [5, 3] : []);
  context.beginPath();
  if (shape === 'dot') context.arc(x + 9, y, sizePx ?? 4, 0, 2 * Math.PI);
  else if (shape === 'area') context.rect(x, y - 5, 18, 10);
  else {
    context.moveTo(x, y);
    context.lineTo(x + 18, y);
  }
  if (shape !== 'dot') context.stroke();
  context.globalAlpha = opacity;
  context.fill();
}

function drawBar(
  context: CanvasRenderingContext2D,
  { colours, ticks, opacity = 1 }: ColourBar,
  x: number,
  y: number,
): void {
  context.textAlign = 'center';
  context.font = context.font.replace(/[\d.]+px/, '10px');
  for (const { at, text } of ticks) context.fillText(text, x + at * BAR.widthPx, y + 7);
  const stepPx = BAR.widthPx / colours.length;
  context.globalAlpha = opacity;
  colours.forEach((colour, index) => {
    context.fillStyle = colour;
    context.fillRect(x + index * stepPx, y - 8, stepPx, 8);
  });
}

function drawPiece(
  context: CanvasRenderingContext2D,
  piece: string | LegendItem,
  x: number,
  y: number,
): void {
  if (typeof piece === 'string') return context.fillText(piece, x, y);
  context.fillText(
    piece.shape === 'heading' ? `${piece.label}:` : piece.label,
    piece.shape === 'ramp' ? x : x + SWATCH_PX,
    y,
  );
  if (piece.shape === 'ramp')
    drawBar(context, piece, x + context.measureText(piece.label).width + BAR.marginPx, y);
  else if (piece.shape !== 'heading') drawSwatch(context, piece, x, y);
}

/** With the space that follows it. */
function widthOf(context: CanvasRenderingContext2D, piece: string | LegendItem): number {
  if (typeof piece === 'string') return context.measureText(`${piece} `).width;
  const markPx = piece.shape === 'ramp' ? BAR.widthPx + BAR.marginPx : SWATCH_PX;
  return context.measureText(piece.label).width + markPx + 18;
}

export function layOutCaption(
  context: CanvasRenderingContext2D,
  paragraphs: readonly Paragraph[],
  widthPx: number,
): { heightPx: number; draw(topPx: number): void } {
  let row = -1;
  const placed = paragraphs.flatMap(({ pieces, colour, font }) => {
    context.font = font;
    let x = Infinity;
    return pieces.map((piece) => {
      const ownPx = widthOf(context, piece);
      if (x + ownPx > widthPx) [x, row] = [MARGIN_PX, row + 1];
      x += ownPx;
      return { piece, colour, font, x: x - ownPx, row };
    });
  });
  return {
    heightPx: (row + 1) * ROW_PX + MARGIN_PX,
    draw(topPx) {
      for (const { piece, colour, font, x, row: own } of placed) {
        context.save();
        Object.assign(context, { font, fillStyle: colour, textBaseline: 'middle' });
        drawPiece(context, piece, x, topPx + MARGIN_PX / 2 + (own + 0.5) * ROW_PX);
        context.restore();
      }
    },
  };
}
