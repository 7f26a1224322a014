import type { ColourBar, LegendItem, Swatch } from '../../cartography/legend-item.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import { markup, type Markup } from './markup.ts';

export const BAR_PX = { width: 220, height: 9, margin: 16 };

export function drawSwatch({ shape, colour = LIGHT.ink, opacity = 0.2, sizePx, isRing }: Swatch): Markup {
  if (isRing) return markup`<circle cx="11" cy="6" r="5.5" fill="none" stroke="${colour}" stroke-width="2"/>`;
  if (shape === 'dot') return markup`<circle cx="11" cy="6" r="${sizePx ?? 4}" fill="${colour}"/>`;
  if (shape === 'area')
    return markup`<rect x="1" y="1" width="20" height="10" rx="2" fill="${colour}" fill-opacity="${opacity}" stroke="${colour}"/>`;
  const widthPx = sizePx ?? (shape === 'hairline' ? 1 : shape === 'dashes' ? 1.5 : 3);
  return markup`<path d="M0 6h22" stroke="${colour}" stroke-width="${widthPx}" stroke-dasharray="${shape === 'dashes' ? '5 3' : 'none'}"/>`;
}

export function drawBar({ colours, opacity = 1, ticks }: ColourBar): Markup {
  const { width, height, margin } = BAR_PX;
  const stepPx = width / colours.length;
  return markup`${colours.map((colour, index) => markup`<rect x="${margin + index * stepPx}" width="${stepPx}" height="${height}" fill="${colour}" fill-opacity="${opacity}"/>`)}
    ${ticks.map(({ at, text }) => markup`<text x="${margin + at * width}" y="20">${text}</text>`)}`;
}

export function legendMarkup(items: readonly LegendItem[]): Markup | false {
  const entries = items.map((item) =>
    item.shape === 'ramp'
      ? markup`<li>${item.label}<svg width="${BAR_PX.width + 2 * BAR_PX.margin}" height="22" font-size="9" text-anchor="middle">${drawBar(item)}</svg></li>`
      : item.shape === 'heading'
        ? markup`<li><b>${item.label}</b></li>`
        : markup`<li><svg width="22" height="12" overflow="visible" aria-hidden="true">${drawSwatch(item)}</svg>${item.label}</li>`,
  );
  return items.length > 0 && markup`<ul class="legend" aria-label="Legend">${entries}</ul>`;
}
