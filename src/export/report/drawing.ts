// One result on the map, in the styles of its roles.
import { grouped, sampled } from '../../base/lists.ts';
import { comparedScene, type ComparedScene } from '../../cartography/compared-scene.ts';
import { findDotColour, RING_PX, stackDots, type Stacked } from '../../cartography/dots.ts';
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
  readonly isRing?: boolean;
}

export interface Drawing {
  readonly fills: Content;
  /** Very many dots, which go under the lines so as not to bury them. */
  readonly crowd: Content;
  /** Rings round other layers' dots, for a crowd and for a few. Both go under the dots of every layer. */
  readonly crowdRings: Content;
  readonly rings: Content;
  readonly hasRings: boolean;
  /** What of it is in the frame, for a legend. */
  readonly shown: Scene;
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

function sceneDots(view: View, scene: Scene, result: Result, colour: string, { ringsPx }: Stacked): Dot[] {
  return scene.points.flatMap((dot) => {
    const at = pixelOf(view, dot.shape);
    const radiusPx = ringsPx.get(dot) ?? pointRadiusPx(scene, dot.style, result.swarms.length > 0);
    return at ? { at, radiusPx, colour: findDotColour(result, dot, colour), isRing: ringsPx.has(dot) } : [];
  });
}

/** The lines and regions that reach the frame. A crowd is too slow to test, and is kept whole. */
function keepShown(view: View, scene: Scene): Scene {
  const keep = <Shape>(all: Drawn<Shape>[], clip: (shape: Shape) => Point[][]): Drawn<Shape>[] =>
    all.length > DENSE_CROWD ? all : all.filter(({ shape }) => clip(shape).some((part) => part.length > 1));
  const clipLine = (line: Point[]): Point[][] => clipToFrame(view, line, 'line', CROWD_TOLERANCE_PX);
  return {
    ...scene,
    fills: keep(scene.fills, ([ring]) => clipToFrame(view, ring!, 'ring', CROWD_TOLERANCE_PX)),
    strokes: keep(scene.strokes, clipLine),
    dashes: keep(scene.dashes, clipLine),
  };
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

function drawRing({ at: [x, y], radiusPx, colour }: Dot): Markup {
  return markup`<circle cx="${x}" cy="${y}" r="${radiusPx - RING_PX / 4}" stroke="${colour}" stroke-width="${RING_PX - 0.5}"/>`;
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
  const aside = unselectedScene(scene);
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

function drawLayer(
  view: View,
  { result: whole, colour, isAside }: Layer,
  own: Scene,
  stacked: Stacked,
): Drawing {
  const result = isAside ? { ...whole, comparison: undefined, swarms: [], spaceLines: [] } : whole;
  const { comparison } = result;
  const factor = comparison?.gap ? gapFactor(comparison.gap, view.metresPerPixel) : 1;
  const compared = comparison && comparedScene(result, comparison, factor);
  const scene = { ...(compared?.first ?? own), points: own.points };
  const plain = (lines: Point[][] = [], look: Omit<Stroke, 'lines'>): Stroke => ({
    ...look,
    lines: sampled(lines, MAX_DRAWN.regions).flatMap((line) => clipToFrame(view, line, 'line')),
  });
  const strokes = [
    plain(sightTracks(result.spaceLines), { colour, widthPx: 1, opacity: 0.8 }),
    plain(compared?.ticks, { colour: LIGHT.ink, widthPx: 0.75, opacity: 0.28 }),
    ...sceneStrokes(view, scene, colour),
    plain(compared?.lines, { colour: LIGHT.ink, widthPx: 1.25, opacity: 0.9, isDashed: true }),
    plain(compared?.span, { colour: LIGHT.ink, widthPx: 2, opacity: 1 }),
  ];
  const dots = sceneDots(view, scene, result, colour, stacked);
  const [rings, discs] = [dots.filter(({ isRing }) => isRing), dots.filter(({ isRing }) => !isRing)];
  const gapEnds = (compared?.ends ?? []).flatMap((end): Dot | [] => {
    const at = pixelOf(view, end);
    return at ? { at, radiusPx: 3, colour: '#fff' } : [];
  });
  const opacity = result.style?.opacity ?? 1;
  const faded = (marks: Markup[]): Content =>
    opacity < 1 ? markup`<g opacity="${opacity}">${marks}</g>` : marks;
  const isDense = dots.length > DENSE_CROWD;
  return {
    fills: fillsOf(view, scene, colour),
    crowd: isDense && crowdMarkup(discs, opacity),
    crowdRings: isDense && crowdMarkup(rings, opacity),
    rings: !isDense && faded(rings.map(drawRing)),
    hasRings: rings.length > discs.length,
    get shown() {
      return keepShown(view, scene);
    },
    strokes: [
      result.swarms.map((swarm) => crowdMarkup(swarmDots(view, swarm), 0.6)),
      strokes.map(strokeMarkup),
    ],
    marks: [
      !isDense && faded(discs.map((dot) => dotMarkup(dot))),
      gapEnds.map((dot) => dotMarkup(dot, LIGHT.ink)),
    ],
    lines: strokes.flatMap(({ lines }) => lines),
    dots: [...sampled(dots, 20 * DENSE_CROWD), ...gapEnds],
    compared,
    omissions: omissionsOf(scene),
  };
}

export function listInFrame(view: View, { points }: Scene): Scene['points'] {
  return points.filter(({ shape }) => pixelOf(view, shape));
}

export function drawLayers(view: View, layers: readonly Layer[]): Drawing[] {
  const scenes = layers.map(({ result, colour, isAside }) => {
    const scene = isAside ? inOneColour(sceneOf(result), colour) : sceneOf(result);
    // Only the points in the frame make a crowd.
    return { ...scene, points: listInFrame(view, scene) };
  });
  const stacks = stackDots(scenes);
  return layers.map((layer, index) => drawLayer(view, layer, scenes[index]!, stacks[index]!));
}
