import type { Color, Layer } from '@deck.gl/core';
import type { PathStyleExtensionProps } from '@deck.gl/extensions';
import { PathLayer, ScatterplotLayer, SolidPolygonLayer } from '@deck.gl/layers';
import { memoised } from '../src/base/memoised.ts';
import type { RoleStyle } from '../src/cartography/styles/role-style.ts';
import type { Findings } from '../src/engine/result.ts';
import { isRegion, type Point } from '../src/shapes/planar.ts';
import { rampColour, rgbOf, themedColour } from '../src/text/colours.ts';
import { HairlineLayer, segmentsOf, type Segments } from './hairlines.ts';
import { DASHED, FLAT_LIMIT_LAT, onMap, plainLines } from './lines.ts';
import { inkOf, onSurface, backgroundRgb, withOpacity, type Look } from './look.ts';
import {
  backdropScene,
  unselectedScene,
  CROWD,
  keepsColour,
  sceneOf,
  type Drawn,
} from '../src/cartography/scene.ts';
import { sightTracks } from '../src/cartography/sights.ts';
import {
  DENSE_CROWD,
  fillOpacity,
  lineOpacity,
  lineWidthPx,
  pointRadiusPx,
} from '../src/cartography/weights.ts';

const BACKDROP_OPACITY = 0.2;

/** Among a great many regions an outline is always near the pointer, and it is as often the neighbour's. */
function arePickable(lines: readonly Drawn<unknown>[]): boolean {
  return lines.filter(({ feature }) => isRegion(feature.geometry)).length < DENSE_CROWD;
}

function pathLayer(
  id: string,
  data: Drawn<Point[]>[],
  look: Look,
  colourOf: (item: Drawn<unknown>) => Color,
  widthOf: (item: Drawn<unknown>) => number,
  dashed: boolean,
): Layer {
  return new PathLayer<Drawn<Point[]>, PathStyleExtensionProps>({
    ...onSurface(look),
    id: `${look.id}-${id}`,
    data,
    getPath: ({ shape }) => onMap(shape, look),
    getColor: colourOf,
    getWidth: widthOf,
    widthUnits: 'pixels',
    jointRounded: data.length < CROWD,
    pickable: arePickable(data),
    ...(dashed && DASHED),
    updateTriggers: { getColor: [look.colour.join(), look.isDark, look.isBackdrop, look.isSelected] },
  });
}

/** The segments of each scene, with the look that they were coloured for. */
const packed = new WeakMap<Drawn<Point[]>[], { key: string; segments: Segments; bold: Drawn<Point[]>[] }>();

/** The lines of a dense network on the flat map: hairlines, and over them those that are bold. */
function networkLayers(
  strokes: Drawn<Point[]>[],
  look: Look,
  colourOf: (item: Drawn<unknown>) => Color,
  widthOf: (item: Drawn<unknown>) => number,
): Layer[] {
  const key = [look.colour, look.isDark, look.isBackdrop, look.isSelected, look.pixelRatio].join();
  if (packed.get(strokes)?.key !== key) {
    const thin = strokes
      .filter((stroke) => widthOf(stroke) <= 1)
      .map((stroke) => {
        const [red, green, blue, alpha = 255] = colourOf(stroke);
        // A hairline's width is fixed, so its opacity gives it the weight that it should have.
        const weight = widthOf(stroke) * look.pixelRatio;
        return {
          object: stroke,
          points: onMap(stroke.shape, look),
          colour: [red, green, blue, Math.min(255, alpha * weight)] as Color,
        };
      });
    packed.set(strokes, {
      key,
      segments: segmentsOf(thin),
      bold: strokes.filter((stroke) => widthOf(stroke) > 1),
    });
  }
  const { segments, bold } = packed.get(strokes)!;
  const pickable = arePickable(strokes);
  return [
    new HairlineLayer({ ...onSurface(look), id: `${look.id}-hairlines`, data: segments, pickable }),
    pathLayer('bold', bold, look, colourOf, widthOf, false).clone({ pickable }),
  ];
}

/** An analysis that is not selected keeps to its own colour and fills nothing, so one line of the legend explains it. */
export function surfaceLayers(findings: Findings, look: Look, scene = sceneOf(findings)): Layer[] {
  const shown = look.isSelected ? scene : (look.isBackdrop ? backdropScene : unselectedScene)(scene);
  const { fills, strokes, dashes, points } = shown;
  const themed = memoised((colour: string) => rgbOf(themedColour(colour, look.isDark)));
  const rgbOfStyle = ({ colour, chosen }: RoleStyle): Look['colour'] =>
    chosen?.colour ? themed(chosen.colour) : rgbOf(colour!);
  const tint = ({ style }: Drawn<unknown>): Look['colour'] =>
    style.colour && (look.isSelected || keepsColour(style)) ? rgbOfStyle(style) : look.colour;
  const lineColour = (item: Drawn<unknown>): Color =>
    withOpacity(tint(item), lineOpacity(scene, item.style) * (look.isBackdrop ? BACKDROP_OPACITY : 1));
  const lineWidth = ({ style }: Drawn<unknown>): number => lineWidthPx(scene, style);
  const pointOpacity = points[0]?.style.chosen?.opacity ?? 1;
  const triggers = [look.colour.join(), look.isDark, look.isSelected];
  const scale = look.isSelected ? findings.swarms[0]?.scale : undefined;
  const pointRadius = ({ style }: Drawn<Point>): number => pointRadiusPx(shown, style, scale !== undefined);
  const pointColour = (item: Drawn<Point>): Color => {
    const value = scale && !item.style.chosen?.colour && item.feature.properties[scale.key];
    return withOpacity(typeof value === 'number' ? rampColour(value, scale!) : tint(item), pointOpacity);
  };
  // deck.gl takes one value for all much faster than it asks for each.
  const alike =
    points.length > DENSE_CROWD &&
    !scale &&
    points.every(({ style }) => style === points[0]!.style) &&
    points[0];
  return [
    new SolidPolygonLayer<Drawn<Point[][]>>({
      ...onSurface(look),
      id: `${look.id}-fills`,
      data: fills,
      getPolygon: ({ shape }) => shape.map((ring) => onMap(ring, look)),
      getFillColor: (item) => withOpacity(tint(item), fillOpacity(scene, item.style)),
      pickable: (look.isPickedInside ?? fills[0]?.style.isPickedInside) === true,
      updateTriggers: { getFillColor: triggers },
    }),
    ...(strokes.length > DENSE_CROWD && !look.isGlobe
      ? networkLayers(strokes, look, lineColour, lineWidth)
      : [pathLayer('strokes', strokes, look, lineColour, lineWidth, false)]),
    pathLayer('dashes', dashes, look, lineColour, lineWidth, true),
    new ScatterplotLayer<Drawn<Point>>({
      ...onSurface(look),
      id: `${look.id}-points`,
      data: points,
      getPosition: ({ shape }) => (Math.abs(shape[1]) < FLAT_LIMIT_LAT ? shape : onMap([shape], look)[0]!),
      getRadius: alike ? pointRadius(alike) : pointRadius,
      getFillColor: alike ? pointColour(alike) : pointColour,
      getLineColor: withOpacity(backgroundRgb(look), pointOpacity),
      stroked: points.length <= DENSE_CROWD,
      getLineWidth: 1,
      lineWidthUnits: 'pixels',
      radiusUnits: 'pixels',
      pickable: true,
      updateTriggers: { getFillColor: triggers },
    }),
  ].filter((layer) => (layer.props.data as unknown[]).length > 0);
}

/** The ground tracks of lines of sight, for the flat map. On the globe, `spaceLayers` draws the lines themselves. */
export function sightLayers(findings: Findings, look: Look): Layer[] {
  if (look.isGlobe || !look.isSelected) return [];
  const aimed = sightTracks(findings.spaceLines.filter(({ isAimed }) => isAimed));
  return [
    ...plainLines('sights', sightTracks(findings.spaceLines), look, {
      colour: withOpacity(look.colour, 0.8),
      widthPx: 1.25,
    }),
    ...plainLines('aim', aimed, look, { colour: withOpacity(look.colour, 1), widthPx: 3 }),
  ];
}

/** The features that share a hovered row's or plot point's key. */
export function highlightLayers(
  findings: Findings,
  look: Look,
  key: string | undefined,
  at: Point | undefined,
): Layer[] {
  const { strokes, dashes, points } = sceneOf(findings);
  const isLit = ({ feature }: Drawn<unknown>): boolean => feature.identity.key === key;
  const lines = [...strokes.filter(isLit), ...dashes.filter(isLit)];
  const spots = at ? [at] : points.filter(isLit).map(({ shape }) => shape);
  return [
    pathLayer(
      'lit',
      lines,
      look,
      () => withOpacity(look.colour, 0.35),
      ({ style }) => (style.chosen?.sizePx ?? style.width!) + 6,
      false,
    ).clone({ pickable: false }),
    new ScatterplotLayer<Point>({
      ...onSurface(look),
      id: `${look.id}-lit-points`,
      data: spots,
      getPosition: (point) => point,
      getRadius: 9,
      radiusUnits: 'pixels',
      filled: false,
      stroked: true,
      getLineColor: inkOf(look),
      getLineWidth: 2,
      lineWidthUnits: 'pixels',
    }),
  ].filter((layer) => (layer.props.data as unknown[]).length > 0);
}
