import type { View } from '../../scenario/scenario.ts';

/** How the user has asked to see the gap between two Earths. */
class GapView {
  isTrueScale = $state(false);
  /** Where the camera was before it went to the greatest gap. */
  before = $state.raw<View>();
}

export const gapView = new GapView();
