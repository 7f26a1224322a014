import type { Color } from '@deck.gl/core';
import type { Rgb } from '../src/text/colours.ts';

/** How one result is to be shown. */
export interface Look {
  readonly id: string;
  readonly colour: Rgb;
  readonly isDark: boolean;
  readonly isGlobe: boolean;
  readonly isTilted: boolean;
  /** Device pixels to a CSS pixel. */
  readonly pixelRatio: number;
  readonly isSelected: boolean;
  /** One of its members is drawn over it, so its lines are faint and nothing is filled. */
  readonly isBackdrop: boolean;
  /** Every filled region can be picked, and not only those whose role asks for it. */
  readonly isPickedInside?: boolean;
}

export function withOpacity(colour: Rgb, opacity: number): Color {
  return [...colour, Math.round(255 * opacity)];
}

export function backgroundRgb({ isDark }: Look): Rgb {
  return isDark ? [16, 22, 30] : [255, 255, 255];
}

export function inkOf({ isDark }: Look): Rgb {
  return isDark ? [232, 238, 245] : [24, 32, 44];
}

/** Layer props that skip the depth test, which would hide flat triangles under the globe's curved surface. */
export function onSurface({ isGlobe }: Look): {
  parameters: { depthCompare: 'always'; depthWriteEnabled: false; cullMode: 'back' | 'none' };
} {
  return {
    parameters: { depthCompare: 'always', depthWriteEnabled: false, cullMode: isGlobe ? 'back' : 'none' },
  };
}
