// A heat map, as a picture inside the SVG, and its key.
import type { RenderFunction } from '@observablehq/plot';
import { ALERT_CELL, BLANK_CELL, type HeatMap } from '../engine/result.ts';
import { ALERT, blend, rgbOf } from '../text/colours.ts';
import { formatCell } from '../text/display.ts';
import { CHARACTER_PX, svgElement } from './svg.ts';

/**
 * Each ramp gains contrast steadily against its background, and has no red, so that outlines and alerts stand out.
 */
const LIGHT = ['#f1f5dc', '#c3e6c3', '#7ccbc4', '#3f9fc9', '#2565ae', '#1b2f7a'];
const DARK = ['#222a4d', '#27497a', '#277596', '#33a596', '#8ad07a', '#f5f08c'];
const BAR_PX = 110;

/** A cache: encoding the PNG takes longer than the rest of a plot, which is redrawn at every change of size. */
const addresses = new WeakMap<Uint8Array, [light?: string, dark?: string]>();

/** Gives a data URL for pixels of red, green, blue and alpha. */
export type EncodeImage = (image: { width: number; height: number; data: Uint8Array }) => string;

interface HeatLook {
  readonly isDark: boolean;
  readonly encodeImage: EncodeImage;
}

function addressOf(cells: Uint8Array, width: number, { isDark, encodeImage }: HeatLook): string {
  const stops = (isDark ? DARK : LIGHT).map(rgbOf);
  const palette = Array.from({ length: ALERT_CELL + 1 }, (_, cell) =>
    cell === BLANK_CELL
      ? [0, 0, 0, 0]
      : [...(cell === ALERT_CELL ? rgbOf(ALERT) : blend(stops, (cell - 1) / (ALERT_CELL - 2))), 255],
  );
  const data = new Uint8Array(4 * cells.length);
  for (let at = 0; at < data.length; at++) data[at] = palette[cells[at >> 2]!]![at & 3]!;
  return encodeImage({ width, height: cells.length / width, data });
}

export function heatMapMark({ cells, side }: HeatMap, look: HeatLook): RenderFunction {
  if (!addresses.has(cells)) addresses.set(cells, []);
  const href = (addresses.get(cells)![Number(look.isDark)] ??= addressOf(cells, side, look));
  return (
    _index,
    _scales,
    _values,
    { width, height, marginLeft, marginRight, marginTop, marginBottom },
    context,
  ) =>
    svgElement(context.document, 'image', {
      x: marginLeft,
      y: marginTop,
      width: width - marginLeft - marginRight,
      height: height - marginTop - marginBottom,
      href,
    });
}

/** One row of a legend, centred on `y`. */
export function heatMapKey(heatMap: HeatMap, look: HeatLook, y: number, page: Document): SVGElement[] {
  const { label, least, most, cells, alertLabel } = heatMap;
  const text = (x: number, words: string): SVGElement => svgElement(page, 'text', { x, y: y + 4 }, words);
  const [from, to] = [`${label} ${least}`, formatCell(most, heatMap, 'km')];
  const barX = 10 + CHARACTER_PX * from.length;
  const alertX = barX + BAR_PX + 16 + CHARACTER_PX * to.length;
  const levels = Uint8Array.from({ length: ALERT_CELL - 1 }, (_, index) => index + 1);
  const bar = { y: y - 5, height: 10 };
  return [
    text(8, from),
    svgElement(page, 'image', {
      ...bar,
      x: barX,
      width: BAR_PX,
      preserveAspectRatio: 'none',
      href: addressOf(levels, levels.length, look),
    }),
    text(barX + BAR_PX + 5, to),
    ...(cells.includes(ALERT_CELL)
      ? [
          svgElement(page, 'rect', { ...bar, x: alertX, width: 15, fill: ALERT }),
          text(alertX + 20, alertLabel),
        ]
      : []),
  ];
}
