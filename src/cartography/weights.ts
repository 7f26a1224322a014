// How heavily a scene is drawn. The more there is of it, the lighter each part.
import { CROWD, type Scene } from './scene.ts';
import type { RoleStyle } from './styles/role-style.ts';
import { CHOSEN_FILL } from './styling.ts';

/** Beyond this many lines or points, they are drawn as cheaply as they can be. */
export const DENSE_CROWD = 10 * CROWD;

/** Colours that stand for values must be read, so they fade less in a crowd. */
export function lineOpacity({ strokes }: Scene, { chosen }: RoleStyle): number {
  const crowded = strokes.length > DENSE_CROWD ? 0.22 : strokes.length > CROWD ? 0.5 : 1;
  return (chosen?.colour ? Math.min(1, 1.8 * crowded) : crowded) * (chosen?.opacity ?? 1);
}

export function lineWidthPx({ strokes }: Scene, { width, inCrowd, chosen }: RoleStyle): number {
  if (chosen?.sizePx !== undefined) return chosen.sizePx;
  if (strokes.length <= CROWD) return width!;
  return inCrowd === 'bold' ? 1.5 : chosen?.colour && strokes.length <= DENSE_CROWD ? 1.2 : 0.7;
}

/** A file's regions seldom overlap, so those alone are filled strongly where their colours stand for values. */
export function fillOpacity(
  { fills }: Scene,
  { fill, leastFillShare = 0.6, isPickedInside, chosen }: RoleStyle,
): number {
  const crowded = fill! * Math.max(leastFillShare, Math.min(1, Math.max(0.1, 6 / fills.length)));
  return (chosen?.colour && isPickedInside ? CHOSEN_FILL : crowded) * (chosen?.opacity ?? 1);
}

/** Points that are coloured by a scale keep their size for longer, so that the colour can be read. */
export function pointRadiusPx({ points }: Scene, style: RoleStyle, hasScale: boolean): number {
  const { radius, chosen } = style;
  const isColoured = hasScale || chosen?.colour !== undefined;
  return (
    chosen?.sizePx ??
    radius! *
      (points.length > DENSE_CROWD
        ? chosen?.colour
          ? 0.55
          : 0.4
        : points.length > CROWD / 2 && !isColoured
          ? 0.65
          : 1)
  );
}
