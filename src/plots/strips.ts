// Stretches as strips in named lanes, and a second scale along the top, such as time over distance.
import * as Observable from '@observablehq/plot';
import type { Plot, PlotPoint, Series } from '../engine/result.ts';
import { shownScale, trimmed, type Units } from '../text/display.ts';
import { axisScale } from './project.ts';
import { CHARACTER_PX } from './svg.ts';

/** Half a strip's height, in lanes. A thin one differs from the others in more than its colour. */
const HALF_HEIGHT = { thin: 0.1, thick: 0.26 };
const TICK_SPACING_PX = 52;
/** The axis spans at least this many lanes, so that one or two strips are not drawn too thick. */
const MIN_LANES = 2.5;
const TOP_AXIS_PX = 38;

/** Each strip has an outline, so that even the shortest is visible. */
export function stripsMark(
  { mark, parts }: Series,
  xOf: (point: PlotPoint) => number,
  colour: string,
): Observable.Markish {
  const half = HALF_HEIGHT[mark === 'thin-strips' ? 'thin' : 'thick'];
  return Observable.rect(parts, {
    x1: (part: PlotPoint[]) => xOf(part[0]!),
    x2: (part: PlotPoint[]) => xOf(part.at(-1)!),
    y1: (part: PlotPoint[]) => part[0]!.y - half,
    y2: (part: PlotPoint[]) => part[0]!.y + half,
    fill: colour,
    stroke: colour,
  });
}

/** The first lane is at the top. */
export function laneOptions(lanes: readonly string[]): Observable.PlotOptions {
  return {
    marginLeft: 16 + CHARACTER_PX * Math.max(...lanes.map(({ length }) => length)),
    y: {
      label: '',
      domain: [1, -1].map((side) => (lanes.length - 1 + side * Math.max(MIN_LANES, lanes.length)) / 2),
      ticks: [...lanes.keys()],
      tickSize: 0,
      tickPadding: 8,
      tickFormat: (lane: number) => lanes[lane]!,
    },
  };
}

/** 1, 2 or 5 times a power of ten, and no less than `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
}

export function topAxis(
  { x }: Plot,
  widthPx: number,
  units: Units,
): { marginTop: number; guides: Observable.Markish[] } | undefined {
  const { also, domain } = x;
  if (!also || !domain || domain[1] <= 0) return undefined;
  const { divisor, symbol } = shownScale(domain[1] * also.factor, also.measure, units);
  const end = (domain[1] * also.factor) / divisor;
  const step = roundStep((end * TICK_SPACING_PX) / widthPx);
  const ticks = Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
  const xOf = (tick: number): number => (tick * divisor) / also.factor / axisScale(x, units).divisor;
  const text = (tick: number): string => `${trimmed(tick, 6)} ${symbol}`;
  return {
    marginTop: TOP_AXIS_PX,
    guides: [
      Observable.text(ticks, { x: xOf, text, frameAnchor: 'top', lineAnchor: 'bottom', dy: -8 }),
      Observable.vector(ticks, {
        x: xOf,
        frameAnchor: 'top',
        anchor: 'start',
        length: 5,
        r: 0,
        shape: 'spike',
      }),
    ],
  };
}
