// How heavily a scene is drawn. The more there is of it, the lighter each part.
import { CROWD, type Scene } from './scene.ts';
import type { RoleStyle } from './styles/role-style.ts';

/** Beyond this many lines or points, they are drawn as cheaply as they can be. */
export const DENSE_CROWD = 10 * CROWD;

export function lineOpacity({ strokes }: Scene): number {
  return strokes.length > DENSE_CROWD ? 0.22 : strokes.length > CROWD ? 0.5 : 1;
}

export function lineWidthPx({ strokes }: Scene, style: RoleStyle): number {
  return strokes.length <= CROWD ? style.width! : style.inCrowd === 'bold' ? 1.5 : 0.7;
}

export function fillOpacity({ fills }: Scene, style: RoleStyle): number {
  return style.fill! * Math.max(style.leastFillShare ?? 0.6, Math.min(1, Math.max(0.1, 6 / fills.length)));
}

/** Points that are coloured by a scale keep their size for longer, so that the colour can be read. */
export function pointRadiusPx({ points }: Scene, style: RoleStyle, hasScale: boolean): number {
  return (
    style.radius! * (points.length > DENSE_CROWD ? 0.4 : points.length > CROWD / 2 && !hasScale ? 0.65 : 1)
  );
}
