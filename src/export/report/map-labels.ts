// The labels of a report's map, as SVG.
import { LabelPlacer, textWidthPx, type LabelStyle, type Spot } from '../../plots/label-placer.ts';
import { markup, type Markup } from './markup.ts';

export interface TextStyle extends LabelStyle {
  /** A class of the report's style sheet. */
  readonly look: 'main' | 'minor' | 'place' | 'grid';
}

function textAt(
  text: string,
  { sizePx, look }: TextStyle,
  { at: [x, y], anchor, angleDeg, leader }: Spot,
): Markup {
  const turn = angleDeg ? markup` transform="rotate(${angleDeg} ${x} ${y})"` : '';
  return markup`${leader && markup`<path class="leader" d="M${leader[0][0]} ${leader[0][1]}L${leader[1][0]} ${leader[1][1]}"/>`}
    <text class="${look}" x="${x}" y="${y + 0.35 * sizePx}" font-size="${sizePx}" text-anchor="${anchor}"${turn}>${text}</text>`;
}

export class MapLabels extends LabelPlacer {
  readonly written: Markup[] = [];

  /** False if there was no room for it. */
  write(text: string, type: TextStyle, spots: readonly Spot[]): boolean {
    const spot = this.place(textWidthPx(text, type.sizePx), type, spots);
    if (spot) this.written.push(textAt(text, type, spot));
    return spot !== undefined;
  }
}
