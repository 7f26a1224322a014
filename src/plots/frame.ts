// The axes and guides of each kind of plot.
import * as Observable from '@observablehq/plot';
import { greatest, least } from '../base/lists.ts';
import type { Plot, PlotAxis } from '../engine/result.ts';
import { formatNumber, trimmed, type Units } from '../text/display.ts';
import { cosDeg, sinDeg } from '../geodesy/angles.ts';
import { spread } from '../geodesy/numeric.ts';
import { DAY_MS } from '../text/times.ts';
import type { Drawing, Panorama } from './panorama.ts';
import { axisScale } from './project.ts';
import { laneOptions, topAxis } from './strips.ts';

export interface Frame {
  readonly options: Observable.PlotOptions & { readonly height: number };
  readonly guides: Observable.Markish[];
}

export interface FrameSettings {
  readonly width: number;
  readonly height: number | undefined;
  readonly units: Units;
  readonly muted: string;
}

const MARGINS = { marginLeft: 50, marginRight: 26, marginTop: 24, marginBottom: 36 };
const MARGINS_ACROSS = MARGINS.marginLeft + MARGINS.marginRight;
const MARGINS_DOWN = MARGINS.marginTop + MARGINS.marginBottom;
const GUIDE = { strokeOpacity: 0.18, strokeWidth: 1 };

function polar(radius: number, fromXDeg: number): [number, number] {
  return [radius * cosDeg(fromXDeg), radius * sinDeg(fromXDeg)];
}

function polarGuides(radii: number[], spokeStepDeg: number): Observable.Markish[] {
  const outer = greatest(radii);
  return [
    ...radii.map((radius) =>
      Observable.line(
        spread(0, 360, 120).map((angle) => polar(radius, angle)),
        { ...GUIDE, strokeOpacity: radius === outer ? 0.45 : 0.18 },
      ),
    ),
    Observable.link(spread(spokeStepDeg, 360, 360 / spokeStepDeg - 1), {
      ...GUIDE,
      x1: 0,
      y1: 0,
      x2: (angle: number) => polar(outer, angle)[0],
      y2: (angle: number) => polar(outer, angle)[1],
    }),
  ];
}

function axisOf(axis: PlotAxis, units: Units): Observable.ScaleOptions {
  const { label, measure, domain, log } = axis;
  if (measure === 'date')
    return {
      label,
      labelArrow: 'none',
      domain,
      type: 'utc',
      grid: true,
      tickSize: 0,
      tickFormat: (date: Date) =>
        Number(date) % DAY_MS === 0 ? date.toUTCString().slice(5, 11).replace(/^0/, '') : '',
    };
  const { symbol: own, divisor } = axisScale(axis, units);
  const symbol = axis.symbol ?? own;
  const tickFormat = (value: number): string =>
    Math.abs(value) >= 1000
      ? formatNumber(value)
      : measure === 'count' && value % 1 !== 0
        ? ''
        : trimmed(value, 6);
  return {
    label: symbol ? `${label} (${symbol})` : label,
    labelArrow: 'none',
    domain: domain?.map((value) => value / divisor),
    type: log ? 'log' : 'linear',
    grid: true,
    tickSize: 0,
    tickFormat,
    ticks: 6,
  };
}

function skyFrame({ y }: Plot, { width, height = 330, muted }: FrameSettings): Frame {
  const radius = 90 - (y.domain?.[0] ?? 0);
  const size = Math.min(width, height);
  // A small plot has narrow margins and labels only N, E, S and W.
  const [marginPx, stepDeg] = size < 300 ? [16, 90] : [24, 30];
  const side = (width - size) / 2 + marginPx;
  const scale = { domain: [-radius, radius], axis: null };
  const compass = spread(0, 360 - stepDeg, 360 / stepDeg - 1).map((azimuthDeg) => ({
    at: polar(radius * (1 + (0.6 * marginPx) / (size / 2 - marginPx)), 90 - azimuthDeg),
    text: 'NESW'[azimuthDeg / 90] ?? `${azimuthDeg}°`,
  }));
  return {
    options: {
      height: size,
      marginLeft: side,
      marginRight: side,
      marginTop: marginPx,
      marginBottom: marginPx,
      x: scale,
      y: scale,
    },
    guides: [
      ...polarGuides([...new Set([30, 60, 90, radius])], 30),
      Observable.text(compass, { x: ({ at }) => at[0], y: ({ at }) => at[1], text: 'text', fill: muted }),
      Observable.text([30, 60], {
        x: (ring: number) => polar(ring, 45)[0],
        y: (ring: number) => polar(ring, 45)[1],
        text: (ring: number) => `${90 - ring}°`,
        fill: muted,
        fontSize: 10,
      }),
    ],
  };
}

function panoramaFrame(
  { x, y }: Plot,
  { centreDeg, halfWidthDeg, topDeg }: Panorama,
  settings: FrameSettings,
): Frame {
  const stepDeg = [15, 30, 45].find((step) => (step * settings.width) / (2 * halfWidthDeg) > 64) ?? 90;
  const steps = Math.floor(halfWidthDeg / stepDeg);
  const tickFormat = (unrolledDeg: number): string => {
    const azimuthDeg = (unrolledDeg + 360) % 360;
    return `${azimuthDeg}° ${'NESW'[azimuthDeg / 90] ?? ''}`.trim();
  };
  return {
    options: {
      ...MARGINS,
      height: settings.height ?? 260,
      x: {
        ...axisOf(x, settings.units),
        label: x.label,
        domain: [centreDeg - halfWidthDeg, centreDeg + halfWidthDeg],
        ticks: Array.from({ length: 2 * steps + 1 }, (_, index) => centreDeg + (index - steps) * stepDeg),
        tickFormat,
      },
      y: { ...axisOf(y, settings.units), domain: [y.domain?.[0] ?? 0, topDeg] },
    },
    guides: [],
  };
}

function patternFrame(plot: Plot, { width, height = width, units, muted }: FrameSettings): Frame {
  const reach = plot.x.domain?.[1] ?? 180;
  const size = Math.min(width - MARGINS_ACROSS, height - MARGINS_DOWN);
  const spare = (width - MARGINS_ACROSS - size) / 2;
  // A small plot has room for few labels.
  const isSmall = size < 180;
  const scale = { domain: [-reach, reach], grid: false, ticks: spread(-reach, reach, isSmall ? 2 : 6) };
  const cuts = size > 420 ? spread(-150, 180, 11).filter((angle) => angle % 90 !== 0) : [-120, -60, 60, 120];
  return {
    options: {
      ...MARGINS,
      marginLeft: MARGINS.marginLeft + spare,
      marginRight: MARGINS.marginRight + spare,
      height: size + MARGINS_DOWN,
      x: { ...axisOf(plot.x, units), ...scale },
      y: { ...axisOf(plot.y, units), ...scale, labelOffset: 40 },
      clip: 'frame',
    },
    guides: [
      ...polarGuides(spread(reach / 6, reach, 5), 30),
      Observable.frame({ ...GUIDE, clip: false }),
      Observable.text(isSmall ? [] : cuts, {
        x: (angle: number) => polar(reach * 1.07, angle)[0],
        y: (angle: number) => polar(reach * 1.07, angle)[1],
        text: (angle: number) => `α ${angle}°`,
        fill: muted,
        fontSize: 10,
      }),
    ],
  };
}

/** True to scale where that can be read. A long, low triangle is stretched upwards, and its axis says so. */
function diagramFrame(
  plot: Plot,
  { width, height = 280, units }: FrameSettings,
  points: readonly [number, number][],
): Frame {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [spanX, spanY] = [greatest(xs) - least(xs), 1.25 * (greatest(ys) - least(ys))];
  const [across, down] = [width - MARGINS_ACROSS, height - MARGINS_DOWN];
  const perPixel = Math.max(spanX / across, spanY / down);
  const stretch = spanY / perPixel < down / 4 ? Math.round((perPixel * down) / (spanY || 1) / 1.2) : 1;
  const around = (values: number[], span: number): number[] =>
    [-1, 1].map((side) => (least(values) + greatest(values) + side * span) / 2);
  const label = stretch > 1 ? `${plot.y.label}, stretched ${stretch} times` : plot.y.label;
  return {
    options: {
      ...MARGINS,
      height,
      x: { ...axisOf(plot.x, units), domain: around(xs, perPixel * across) },
      y: { ...axisOf({ ...plot.y, label }, units), domain: around(ys, (perPixel * down) / stretch) },
    },
    guides: [],
  };
}

export function frameOf(plot: Drawing, settings: FrameSettings, points: readonly [number, number][]): Frame {
  if (plot.panorama) return panoramaFrame(plot, plot.panorama, settings);
  if (plot.view === 'sky') return skyFrame(plot, settings);
  if (plot.view === 'pattern') return patternFrame(plot, settings);
  if (plot.view === 'diagram') return diagramFrame(plot, settings, points);
  const top = topAxis(plot, settings.width, settings.units);
  const zero = plot.series.some(({ mark }) => mark === 'area' || mark === 'bars');
  return {
    options: {
      ...MARGINS,
      height: settings.height ?? 220,
      x: { ...axisOf(plot.x, settings.units), ticks: plot.x.log ? 3 : Math.round(settings.width / 95) },
      y: { ...axisOf(plot.y, settings.units), zero, nice: true },
      ...(plot.y.lanes && laneOptions(plot.y.lanes)),
      ...(top && { marginTop: top.marginTop }),
    },
    guides: top?.guides ?? [],
  };
}
