import type { Layer } from '@deck.gl/core';
import { ScatterplotLayer } from '@deck.gl/layers';
import type { ComparedScene } from '../src/cartography/compared-scene.ts';
import type { Point } from '../src/shapes/planar.ts';
import { onMap, plainLines } from './lines.ts';
import { inkOf, onSurface, backgroundRgb, withOpacity, type Look } from './look.ts';

/** The second Earth's lines, and the gap between them and the first's. */
export function comparisonLayers({ lines, ticks = [], span = [], ends }: ComparedScene, look: Look): Layer[] {
  const ink = inkOf(look);
  const marks =
    ends &&
    new ScatterplotLayer<Point>({
      ...onSurface(look),
      id: `${look.id}-gap-ends`,
      data: ends,
      getPosition: (end) => onMap([end], look)[0]!,
      getRadius: 3.5,
      radiusUnits: 'pixels',
      getFillColor: backgroundRgb(look),
      stroked: true,
      getLineColor: ink,
      getLineWidth: 1.75,
      lineWidthUnits: 'pixels',
    });
  return [
    ...plainLines('gap-ticks', ticks, look, { colour: withOpacity(ink, 0.28), widthPx: 1 }),
    ...plainLines('compared', lines, look, { colour: withOpacity(ink, 0.9), widthPx: 1.5, isDashed: true }),
    ...plainLines('gap-span', span, look, { colour: withOpacity(ink, 1), widthPx: 2 }),
    ...(marks ? [marks] : []),
  ];
}
