import type { Kind, RoleOf } from '../../analyses/registry.ts';
import type { Row } from '../../engine/result.ts';
import type { Units } from '../../text/display.ts';

/** What a layer's style gives one feature. */
export interface ChosenStyle {
  readonly colour?: string | undefined;
  /** A point's radius, or a line's width. */
  readonly sizePx?: number | undefined;
  readonly label?: string | undefined;
  readonly opacity?: number | undefined;
  readonly filled?: boolean | undefined;
}

/** How the features of one role are drawn. */
export interface RoleStyle {
  /** The fill's opacity, from 0 to 1. */
  readonly fill?: number;
  /** The least share of that opacity which is left when many fills overlap. 0.6 when absent. */
  readonly leastFillShare?: number;
  /** It is not filled when features of this other role are there. */
  readonly unfilledBeside?: string;
  /** It is left out of the legend when features of this other role are there. */
  readonly unlistedBeside?: string;
  /** It is exported, but never drawn. */
  readonly isHidden?: boolean;
  /** It is not drawn when features of this other role are there. */
  readonly hiddenBeside?: string;
  /** A line is drawn over those of a lower layer. 0 when absent. */
  readonly layer?: number;
  /** In pixels. */
  readonly width?: number;
  readonly radius?: number;
  readonly dashed?: boolean;
  /** Overrides the analysis's colour. */
  readonly colour?: string;
  /** That colour is a verdict. It stays while the layer is not selected, and gives way only to colours by a column. */
  readonly yieldsColour?: boolean;
  /** A point has its name written beside it. A minor one gives way to others. */
  readonly named?: 'main' | 'minor';
  /** Labels may be written over it. */
  readonly isFaint?: boolean;
  /** A second line, under its name. */
  readonly subtitle?: (properties: Row) => string;
  /** What is written along a line, or at its middle. */
  readonly caption?: { readonly at: 'along' | 'middle'; text(properties: Row, units: Units): string };
  /** The longitudes of its ends are written, if it is the only one. */
  readonly hasEndLabels?: boolean;
  /** Among very many features it is left out, drawn once where it repeats, or kept bold and labelled. */
  readonly inCrowd?: 'hidden' | 'once' | 'bold' | undefined;
  /** In a list of more than a few, only the selected member has it drawn. */
  readonly isForOneMember?: boolean;
  /** Likewise, but only when features of this other role are there to stand for it. */
  readonly summedUpBy?: string;
  /** Features that would hide each other are in different sheets, and only the first sheet is drawn. */
  readonly sheet?: string;
  /** A click inside it selects it. */
  readonly isPickedInside?: boolean;
  /** It is left out of a list that is only the backdrop to its selected member. */
  readonly skipsBackdrop?: boolean;
  /**
   * How the view is fitted. A `patch` is framed with a margin, and `outlying` features are then ignored. `never` is
   * for background features.
   */
  readonly framing?: 'patch' | 'outlying' | 'never';
  /** It is one step of a colour bar in the legend. `from` and `to` are written at the step's edges, or `from` alone at its middle. */
  readonly ramp?: { readonly title: string; readonly from: string; readonly to?: string } | undefined;
  /** Its place in that bar. */
  readonly order?: number;
  /** Where features differ in this value, they take their colours from an ordered scale, lightest for the least. */
  readonly level?: { readonly title: string; readonly value: number; readonly label: string } | undefined;
  /** It is background to sites or routes, always or only beside other layers. A page's frame may leave it out. */
  readonly setting?: 'always' | 'beside-others';
  /** What the legend calls it. */
  readonly legend?: string | undefined;
  /** From a layer's style. These hold whether or not the layer is selected, and however crowded it is. */
  readonly chosen?: ChosenStyle;
}

/** A function where a feature's properties matter too. */
export type Styling = RoleStyle | ((properties: Row) => RoleStyle);

/** A role with no style does not compile. */
export type StylesOf<K extends Kind> = Readonly<Record<RoleOf<K>, Styling>>;
