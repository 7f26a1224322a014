import type { RenderFunction } from '@observablehq/plot';
import type { Point } from '../shapes/planar.ts';
import { placeLabels } from './place-labels.ts';
import { CHARACTER_PX, svgElement } from './svg.ts';

/** No plot has room for more. */
const MAX_NAMES = 300;
const CAPITAL_EXTRA_PX = 1.2;
/** A name may stand this far into the top and right margins, which hold no ticks. */
const OVERHANG_PX = 10;

export interface Name {
  readonly text: string;
  readonly colour: string;
  /** In axis units, as the lines are. */
  readonly at: readonly [number, number];
}

/** Every series' names as one mark, since each has to keep clear of all the others. */
export function namesMark(
  names: readonly Name[],
  lines: readonly (readonly [number, number][])[],
  paper: string,
): RenderFunction {
  return (
    _index,
    scales,
    _values,
    { width, height, marginLeft, marginRight, marginTop, marginBottom },
    context,
  ) => {
    const pixelOf = ([x, y]: readonly [number, number]): Point => [
      Number(scales.x!(x)),
      Number(scales.y!(y)),
    ];
    const labels = names.slice(0, MAX_NAMES).map((name) => ({
      ...name,
      at: pixelOf(name.at),
      width: CHARACTER_PX * name.text.length + CAPITAL_EXTRA_PX * name.text.replace(/[^A-Z]/g, '').length,
    }));
    const frame = {
      left: marginLeft,
      top: marginTop - OVERHANG_PX,
      width: width - marginLeft - marginRight + OVERHANG_PX,
      height: height - marginTop - marginBottom + OVERHANG_PX,
    };
    const page = context.document;
    const group = svgElement(page, 'g', {
      'text-anchor': 'middle',
      'paint-order': 'stroke',
      'stroke-linejoin': 'round',
    });
    for (const { label, box, leader } of placeLabels(
      labels,
      lines.map((line) => line.map(pixelOf)),
      frame,
    )) {
      const [[x1, y1], { colour }] = [label.at, label];
      if (leader)
        group.prepend(
          svgElement(page, 'line', {
            x1,
            y1,
            x2: leader[0],
            y2: leader[1],
            stroke: colour,
            'stroke-opacity': 0.5,
          }),
        );
      const place = { x: box.left + box.width / 2, y: box.top + box.height - 3 };
      group.append(
        svgElement(page, 'text', { ...place, fill: colour, stroke: paper, 'stroke-width': 3 }, label.text),
      );
    }
    return group;
  };
}
