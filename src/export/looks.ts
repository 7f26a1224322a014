// How each feature is drawn, in plain values that another program can follow.
import { findDotColour, type Stacked } from '../cartography/dots.ts';
import { LIGHT } from '../cartography/map-colours.ts';
import { sceneOf, type Drawn } from '../cartography/scene.ts';
import type { RoleStyle } from '../cartography/styles/role-style.ts';
import { resolveStyles } from '../cartography/styling.ts';
import { fillOpacity, lineOpacity, lineWidthPx, pointRadiusPx } from '../cartography/weights.ts';
import type { Feature } from '../engine/result.ts';
import { capitalised } from '../text/display.ts';
import { earthPhrase } from '../text/earth-names.ts';
import type { NamedLayer } from './layers.ts';

export interface Look {
  /** What the legend calls it, and its place there. */
  readonly legend: string;
  readonly rank: number;
  readonly colour: string;
  /** A dot's radius, or a line's width. */
  readonly sizePx: number;
  readonly opacity: number;
  readonly fillOpacity: number;
  /** A line is drawn over those of a lower layer. */
  readonly layer: number;
  readonly isDashed: boolean;
  readonly isRing: boolean;
  /** The map leaves it out, as it does the arcs of a long list of stations. */
  readonly isHidden: boolean;
  readonly label: string;
  readonly isLabelOnEdge: boolean;
}

function byFeature<Shape>(...lists: Drawn<Shape>[][]): Map<Feature, Drawn<Shape>> {
  return new Map(lists.flat().map((drawn) => [drawn.feature, drawn]));
}

/** For each of the layer's features, in order. */
export function listLooks({ result, colour }: NamedLayer, { repeated, ringsPx }: Stacked): Look[] {
  const [scene, { styles }] = [sceneOf(result), resolveStyles(result)];
  const [dots, fills] = [byFeature(scene.points), byFeature(scene.fills)];
  const lines = byFeature(scene.strokes, scene.dashes);

  function classify(
    { chosen, level, ramp, order, legend }: RoleStyle,
    { properties }: Feature,
  ): [string, number] {
    const rank = chosen?.colour ? scene.key.findIndex((swatch) => swatch.colour === chosen.colour) : -1;
    if (rank >= 0) return [scene.key[rank]!.label, rank];
    if (ramp) return [[ramp.from, ramp.to].filter(Boolean).join(' to '), order ?? 0];
    return level ? [level.label, level.value] : [legend ?? capitalised(properties.role), scene.key.length];
  }

  return result.features.map((feature, index) => {
    const [style, dot, { properties }] = [styles[index]!, dots.get(feature), feature];
    const { chosen, caption, named, width, radius } = style;
    const [legend, rank] = classify(style, feature);
    // A network's repeated lines are drawn once only to save time.
    const isHidden = !dot && !fills.has(feature) && !lines.has(feature) && style.inCrowd !== 'once';
    const isPoint = feature.geometry.type === 'Point';
    const dotPx =
      (dot && ringsPx.get(dot)) ??
      pointRadiusPx(scene, { radius: radius ?? 3, ...style }, result.swarms.length > 0);
    const linePx = width ? lineWidthPx(scene, style) : Number(isHidden);
    const ownLabel = isPoint
      ? named && !(dot && repeated.has(dot)) && properties.name
      : caption?.text(properties, result.units ?? 'km');
    return {
      legend: isHidden ? `${legend} (not shown)` : legend,
      rank,
      colour: dot ? findDotColour(result, dot, colour) : (style.colour ?? colour),
      sizePx: isPoint ? dotPx : linePx,
      opacity: isPoint ? (chosen?.opacity ?? 1) : lineOpacity(scene, style),
      fillOpacity: fills.has(feature) ? fillOpacity(scene, style) : 0,
      layer: style.layer ?? 0,
      isDashed: style.dashed === true,
      isRing: dot !== undefined && ringsPx.has(dot),
      isHidden,
      label: chosen?.label ?? (ownLabel || ''),
      isLabelOnEdge: chosen?.label === undefined || result.style?.labelAt === 'edge',
    };
  });
}

/** The second Earth of a comparison, at true scale. */
export function createComparedLook(earth: string, { geometry }: Feature): Look {
  return {
    legend: capitalised(earthPhrase(earth)),
    rank: 0,
    colour: LIGHT.ink,
    sizePx: geometry.type === 'Point' ? 1.5 : 1.25,
    opacity: 0.9,
    fillOpacity: 0,
    layer: 0,
    isDashed: true,
    isRing: false,
    isHidden: false,
    label: '',
    isLabelOnEdge: false,
  };
}
