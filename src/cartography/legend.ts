import type { ValueScale } from '../engine/result.ts';
import type { Result } from '../scenario/analyse.ts';
import { ALERT, RAMP } from '../text/colours.ts';
import { formatCell } from '../text/display.ts';
import { sceneOf } from './scene.ts';

export interface LegendItem {
  readonly label: string;
  readonly shape: 'area' | 'line' | 'dashes' | 'dot';
  /** Undefined for the colour of the page's text. */
  readonly colour: string | undefined;
  readonly opacity?: number | undefined;
}

const MOST_ITEMS = 8;

function scaleItems({ label, measure, end, alert }: ValueScale): LegendItem[] {
  const steps = RAMP.map((colour, index): LegendItem => {
    const value = formatCell((index * end) / (RAMP.length - 1), { measure, decimals: 0 }, 'km');
    return { label: `${label} ${index > 0 ? '±' : ''}${value}`, shape: 'dot', colour };
  });
  return alert ? [{ label: alert.label, shape: 'dot', colour: ALERT }, ...steps] : steps;
}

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
  return [
    ...[...items.values()].slice(0, MOST_ITEMS),
    ...result.swarms.flatMap(({ scale }) => scaleItems(scale)),
    ...(result.comparison
      ? [{ label: `On ${result.comparison.earth}`, shape: 'dashes', colour: undefined } as const]
      : []),
  ];
}
