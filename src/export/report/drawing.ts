// One result on the map, in the styles of its roles.
import { grouped, sampled } from '../../base/lists.ts';
import { comparedScene, type ComparedScene } from '../../cartography/compared-scene.ts';
import { gapFactor } from '../../cartography/gap.ts';
import { LIGHT } from '../../cartography/map-colours.ts';
import {
  unselectedScene,
  CROWD,
  keepsColour,
  sceneOf,
  type Drawn,
  type Scene,
} from '../../cartography/scene.ts';
import { sightTracks } from '../../cartography/sights.ts';
import {
  DENSE_CROWD,
  fillOpacity,
  lineOpacity,
  lineWidthPx,
  pointRadiusPx,
} from '../../cartography/weights.ts';
import type { Swarm } from '../../engine/result.ts';
import type { Result } from '../../scenario/analyse.ts';
import type { Point } from '../../shapes/planar.ts';
import { hexOf, rampColour } from '../../text/colours.ts';
import { formatNumber } from '../../text/display.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { pathData, pixelOf, clipToFrame } from './paths.ts';
import type { View } from './view.ts';

/** More would be unreadable, and make the file too large to print. */
const MAX_DRAWN = { lines: 25_000, regions: 2000 };
const CROWD_TOLERANCE_PX = 0.5;
/**
 * Translucent lines darken where they cross only if they are in different paths, so a network is split into this
 * many.
 */
const MAX_PATHS = 200;
const DASHES = '6 4';

export interface Layer {
  readonly result: Result;
  readonly colour: string;
  /** One of several on a map. It keeps to its own colour and its first Earth, and fills nothing. */
  readonly isAside?: boolean;
}

export interface Dot {
  readonly at: Point;
  readonly radiusPx: number;
  readonly colour: string;
}

export interface Drawing {
  readonly fills: Content;
  readonly strokes: Content;
  readonly marks: Content;
  /** What labels should keep off, in pixels. */
  readonly lines: readonly Point[][];
  readonly dots: readonly Dot[];
  readonly compared: ComparedScene | undefined;
  /** Sentences on what was left out. */
  readonly omissions: readonly string[];
}

/** A region is one path, so that no seam shows where it was cut at 180°. */
function fillsOf(view: View, scene: Scene, colour: string): Markup[] {
  const tolerancePx = scene.fills.length > CROWD ? CROWD_TOLERANCE_PX : undefined;
  return grouped(sampled(scene.fills, MAX_DRAWN.regions), ({ feature }) => feature).flatMap((parts) => {
    const { style } = parts[0]!;
    const rings = parts
      .flatMap(({ shape }) => shape)
      .flatMap((ring) => clipToFrame(view, ring, 'ring', tolerancePx));
    return rings.length > 0
      ? markup`<path d="${pathData(rings, 'ring')}" fill="${style.colour ?? colour}" fill-opacity="${fillOpacity(scene, style)}" fill-rule="evenodd"/>`
      : [];
  });
}

interface Stroke {
  readonly lines: Point[][];
  readonly colour: string;
  readonly widthPx: number;
  readonly opacity: number;
  readonly isDashed?: boolean | undefined;
}

function sceneStrokes(view: View, scene: Scene, colour: string): Stroke[] {
  const all = [...sampled(scene.strokes, MAX_DRAWN.lines), ...sampled(scene.dashes, MAX_DRAWN.lines)];
  const tolerancePx = all.length > CROWD ? CROWD_TOLERANCE_PX : undefined;
  const keyOf = ({ style }: Drawn<Point[]>, index: number): string =>
    [
      index % MAX_PATHS,
      style.colour,
      lineWidthPx(scene, style),
      lineOpacity(scene, style),
      style.dashed,
    ].join();
  return grouped(all, keyOf).map((group) => {
    const { style } = group[0]!;
    return {
      lines: group.flatMap(({ shape }) => clipToFrame(view, shape, 'line', tolerancePx)),
      colour: style.colour ?? colour,
      widthPx: lineWidthPx(scene, style),
      opacity: lineOpacity(scene, style),
      isDashed: style.dashed,
    };
  });
}

function strokeMarkup({ lines, colour, widthPx, opacity, isDashed }: Stroke): Content {
  const dashes = isDashed && markup` stroke-dasharray="${DASHES}" stroke-linecap="butt"`;
  return (
    lines.length > 0 &&
    markup`<path d="${pathData(lines)}" stroke="${colour}" stroke-width="${widthPx}" stroke-opacity="${opacity}"${dashes}/>`
  );
}

function sceneDots(view: View, scene: Scene, { swarms }: Result, colour: string): Dot[] {
  const scale = swarms[0]?.scale;
  return scene.points.flatMap(({ feature, style, shape }) => {
    const [at, value] = [
      pixelOf(view, shape),
      scale && !style.chosen?.colour && feature.properties[scale.key],
    ];
    const own = typeof value === 'number' ? hexOf(rampColour(value, scale!)) : (style.colour ?? colour);
    return at ? { at, radiusPx: pointRadiusPx(scene, style, scale !== undefined), colour: own } : [];
  });
}

function swarmDots(view: View, { positions, values, scale: { end } }: Swarm): Dot[] {
  return Array.from(values).flatMap((value, index) => {
    const at = pixelOf(view, [positions[3 * index]!, positions[3 * index + 1]!]);
    // In whole units, so that the dots share few colours and so few paths.
    return at ? { at, radiusPx: 1.7, colour: hexOf(rampColour(Math.round(value), { end })) } : [];
  });
}

/** Dots that would all but hide each other are drawn once, so a million of them take no more room than the map has. */
function crowdMarkup(dots: readonly Dot[], opacity: number): Markup[] {
  return grouped(dots, ({ colour, radiusPx }) => colour + radiusPx).map((group) => {
    const { colour, radiusPx } = group[0]!;
    const cellOf = ([x, y]: Point): number =>
      1e4 * Math.floor(y / (1.5 * radiusPx)) + Math.floor(x / (1.5 * radiusPx));
    const distinct = new Map(group.map(({ at }) => [cellOf(at), [at]]));
    return markup`<path d="${pathData([...distinct.values()])}" stroke="${colour}" stroke-width="${2 * radiusPx}" stroke-opacity="${opacity}"/>`;
  });
}

function dotMarkup({ at: [x, y], radiusPx, colour }: Dot, edge = '#fff'): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="${radiusPx}" fill="${colour}" stroke="${edge}"/>`;
}

function omissionsOf({ fills, strokes }: Scene): string[] {
  return Object.entries({ regions: fills.length, lines: strokes.length }).flatMap(([noun, count]) => {
    const most = MAX_DRAWN[noun as keyof typeof MAX_DRAWN];
    return count > most
      ? `An even sample of ${formatNumber(most)} of the ${formatNumber(count)} ${noun} is drawn.`
      : [];
  });
}

function inOneColour(scene: Scene, colour: string): Scene {
  const aside = unselectedScene(scene, false);
  const { fills, strokes, dashes, points } = aside;
  const plain = <Shape>(all: Drawn<Shape>[]): Drawn<Shape>[] =>
    all.map((drawn) => (keepsColour(drawn.style) ? drawn : { ...drawn, style: { ...drawn.style, colour } }));
  return {
    ...aside,
    fills: plain(fills),
    strokes: plain(strokes),
    dashes: plain(dashes),
    points: plain(points),
  };
}

export function drawingOf(view: View, { result: whole, colour, isAside }: Layer): Drawing {
  const result = isAside ? { ...whole, comparison: undefined, swarms: [], spaceLines: [] } : whole;
  const { comparison } = result;
  const factor = comparison?.gap ? gapFactor(comparison.gap, view.metresPerPixel) : 1;
  const compared = comparison && comparedScene(result, comparison, factor);
  const scene = isAside ? inOneColour(sceneOf(result), colour) : (compared?.first ?? sceneOf(result));
  const plain = (lines: Point[][] = [], look: Omit<Stroke, 'lines'>): Stroke => ({
    ...look,
    lines: sampled(lines, MAX_DRAWN.regions).flatMap((line) => clipToFrame(view, line, 'line')),
  });
  const strokes = [
    plain(sightTracks(result), { colour, widthPx: 1, opacity: 0.8 }),
    plain(compared?.ticks, { colour: LIGHT.ink, widthPx: 0.75, opacity: 0.28 }),
    ...sceneStrokes(view, scene, colour),
    plain(compared?.lines, { colour: LIGHT.ink, widthPx: 1.25, opacity: 0.9, isDashed: true }),
    plain(compared?.span, { colour: LIGHT.ink, widthPx: 2, opacity: 1 }),
  ];
  const dots = sceneDots(view, scene, result, colour);
  const gapEnds = (compared?.ends ?? []).flatMap((end): Dot | [] => {
    const at = pixelOf(view, end);
    return at ? { at, radiusPx: 3, colour: '#fff' } : [];
  });
  const opacity = result.style?.opacity ?? 1;
  const faded = (marks: Markup[]): Content =>
    opacity < 1 ? markup`<g opacity="${opacity}">${marks}</g>` : marks;
  const isDense = dots.length > DENSE_CROWD;
  return {
    // A crowd of dots would bury the lines.
    fills: [fillsOf(view, scene, colour), isDense && crowdMarkup(dots, opacity)],
    strokes: [
      result.swarms.map((swarm) => crowdMarkup(swarmDots(view, swarm), 0.6)),
      strokes.map(strokeMarkup),
    ],
    marks: [
      !isDense && faded(dots.map((dot) => dotMarkup(dot))),
      gapEnds.map((dot) => dotMarkup(dot, LIGHT.ink)),
    ],
    lines: strokes.flatMap(({ lines }) => lines),
    dots: [...sampled(dots, 20 * DENSE_CROWD), ...gapEnds],
    compared,
    omissions: omissionsOf(scene),
  };
}
