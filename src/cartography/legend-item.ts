export interface Swatch {
  readonly label: string;
  /** A heading has no mark, and says what the swatches after it stand for. */
  readonly shape: 'area' | 'line' | 'hairline' | 'dashes' | 'dot' | 'heading';
  /** A dot's radius, or a line's width, where that is what it stands for. */
  readonly sizePx?: number | undefined;
  /** Undefined for the colour of the page's text. */
  readonly colour: string | undefined;
  readonly opacity?: number | undefined;
  /** A dot that is drawn round that of another layer. */
  readonly isRing?: boolean;
}

/** Steps of equal width, under their label. */
export interface ColourBar {
  readonly label: string;
  readonly shape: 'ramp';
  readonly colours: readonly string[];
  readonly opacity?: number | undefined;
  /** Each text is centred under the bar, from 0 at its left end to 1 at its right. */
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

export type LegendItem = Swatch | ColourBar;
