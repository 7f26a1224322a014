import type { Kind } from '../../analyses/registry.ts';
import type { Analysis } from '../../engine/analysis.ts';
import type { LatLon } from '../../geodesy/position.ts';
import type { Place } from '../../places/place.ts';
import type { Link } from '../../plots/link.ts';
import type { View } from '../../scenario/scenario.ts';
import type { Point } from '../../shapes/planar.ts';
import { themedColour } from '../../text/colours.ts';
import { readLocal, writeLocal } from './local-storage.ts';

const THEME_KEY = 'sightline-theme';

function startsDark(): boolean {
  const chosen = readLocal(THEME_KEY);
  return chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
}

export interface Highlight extends Link {
  readonly entryId: string;
}

export interface Tool {
  readonly kind: Kind;
  readonly analysis: Analysis;
}

export type CameraMove =
  | { readonly type: 'view'; readonly view: View; readonly next?: CameraMove }
  | { readonly type: 'entry'; readonly id: string; readonly pitchDeg?: number; readonly bearingDeg?: number }
  /** Moves only if less than `unless` of the analysis is in view. */
  | { readonly type: 'reveal'; readonly id: string; readonly unless: 'all' | 'some' }
  | { readonly type: 'ring'; readonly station: LatLon };

/** What the page is doing just now. None of it is part of the user's work, and none of it is undone. */
class Ui {
  isDark = $state(startsDark());
  isGlobe = $state(false);
  hasStreets = $state(false);
  /** Undefined until the user turns the world's relief on or off. */
  wantsRelief = $state<boolean>();
  hasMap = $state(true);
  /** The chosen tool, while it waits for a click or a search to give it a place. */
  armed = $state.raw<Tool>();
  /** A field that has asked for the next click on the map. */
  picker = $state.raw<{ readonly owner: string; take(place: Place): void }>();
  /** What the pointer is on, in a table, a plot or the map. */
  hovered = $state.raw<Highlight>();
  /** What a click or a key has selected. */
  selection = $state.raw<Highlight>();
  /** The field that made the last edit, which is where its error belongs. */
  errorFieldId = $state<string>();
  /** Every export of the selected analysis holds only its selected member. */
  exportsMember = $state(false);
  /** Set while a handle is dragged: a drawing tolerance of under a pixel at the present zoom. */
  dragToleranceM = $state<number>();
  view = $state.raw<View>();
  /** The gap between two Earths is not magnified. */
  isGapTrueScale = $state(false);
  /** Where the camera was before it went to the greatest gap. */
  viewBeforeGap = $state.raw<View>();
  /** Gives positions all over the ground that the map shows, while there is a map. */
  sampleView: (() => Point[]) | undefined;
  /** A requested camera move. The map clears it once it can carry it out. */
  move = $state.raw<CameraMove>();

  /** What the map, the plots and the tables all highlight. */
  get highlight(): Highlight | undefined {
    return this.hovered ?? this.selection;
  }

  /** Lightened on a dark page. */
  shownColour(colour: string): string {
    return themedColour(colour, this.isDark);
  }

  setDark(isDark: boolean): void {
    this.isDark = isDark;
    writeLocal(THEME_KEY, isDark ? 'dark' : 'light');
  }
}

export const ui = new Ui();
