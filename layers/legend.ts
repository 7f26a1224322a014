import type { Result } from '../src/scenario/analyse.ts';
import { ALERT, ALPHA_RAMP, ALPHA_RAMP_END_DEG } from '../src/text/colours.ts';
import { sceneOf } from './scene.ts';

export interface LegendItem {
  readonly label: string;
  readonly shape: 'area' | 'line' | 'dashes' | 'dot';
  /** Undefined for the colour of the page's text. */
  readonly colour: string | undefined;
  readonly opacity?: number | undefined;
}

const MOST_ITEMS = 8;

export function legendOf(result: Result, colour: string): LegendItem[] {
  const { fills, strokes, dashes, points } = sceneOf(result);
  const items = new Map<string, LegendItem>();
  for (const [shape, drawn] of [
    ['area', fills],
    ['line', strokes],
    ['dashes', dashes],
    ['dot', points],
  ] as const) {
    for (const { style } of drawn) {
      const label = style.legend;
      if (label && !items.has(label))
        items.set(label, { label, shape, colour: style.colour ?? colour, opacity: style.fill });
    }
  }
  const ramp = ALPHA_RAMP.map((step, index): LegendItem => ({
    label: `Alpha ${index > 0 ? '±' : ''}${(index * ALPHA_RAMP_END_DEG) / (ALPHA_RAMP.length - 1)}°`,
    shape: 'dot',
    colour: step,
  }));
  return [
    ...[...items.values()].slice(0, MOST_ITEMS),
    ...(result.cloud
      ? [{ label: 'In view, inside the angle', shape: 'dot', colour: ALERT } as const, ...ramp]
      : []),
    ...(result.comparison
      ? [{ label: `On ${result.comparison.earth}`, shape: 'dashes', colour: undefined } as const]
      : []),
  ];
}
