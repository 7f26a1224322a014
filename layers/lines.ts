import type { Color, Layer } from '@deck.gl/core';
import { PathStyleExtension, type PathStyleExtensionProps } from '@deck.gl/extensions';
import { PathLayer } from '@deck.gl/layers';
import type { Point } from '../src/shapes/planar.ts';
import { onSurface, type Look } from './look.ts';

export const DASHED = {
  extensions: [new PathStyleExtension({ dash: true, highPrecisionDash: true })],
  getDashArray: [6, 4] as [number, number],
};

/** Web Mercator has no poles. */
export const FLAT_LIMIT_LAT = 85.06;

/** The points, with any latitudes that the flat map cannot show brought to its edge. */
export function onMap(points: Point[], { isGlobe }: Look): Point[] {
  if (isGlobe || points.every(([, lat]) => Math.abs(lat) <= FLAT_LIMIT_LAT)) return points;
  // Squeezed rather than clamped, so that a ring round the pole keeps a shape that can be filled.
  return points.map(([lon, lat]) => [
    lon,
    Math.abs(lat) > FLAT_LIMIT_LAT
      ? Math.sign(lat) * (FLAT_LIMIT_LAT + (Math.abs(lat) - FLAT_LIMIT_LAT) / 500)
      : lat,
  ]);
}

/** Lines of one colour and width that stand for no feature, and so cannot be picked. */
export function plainLines(
  id: string,
  lines: Point[][],
  look: Look,
  { colour, widthPx, isDashed = false }: { colour: Color; widthPx: number; isDashed?: boolean },
): Layer[] {
  if (lines.length === 0) return [];
  return [
    new PathLayer<Point[], PathStyleExtensionProps>({
      ...onSurface(look),
      id: `${look.id}-${id}`,
      data: lines,
      getPath: (line) => onMap(line, look),
      getColor: colour,
      getWidth: widthPx,
      widthUnits: 'pixels',
      ...(isDashed && DASHED),
    }),
  ];
}
