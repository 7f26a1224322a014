import type { Feature, Findings } from '../engine/result.ts';
import { strokesOf } from '../shapes/outline.ts';
import { polygonsOf, type Point } from '../shapes/planar.ts';
import { levelColour } from '../text/colours.ts';
import type { RoleStyle } from './styles/role-style.ts';
import { styleOf } from './styles/styles.ts';

export interface Drawn<Shape> {
  readonly feature: Feature;
  readonly style: RoleStyle;
  readonly shape: Shape;
}

/** A result's features, sorted by how they are drawn. */
export interface Scene {
  readonly fills: Drawn<Point[][]>[];
  readonly strokes: Drawn<Point[]>[];
  readonly dashes: Drawn<Point[]>[];
  readonly points: Drawn<Point>[];
}

/** With more lines than this, they are drawn as a faint network. */
export const CROWD = 150;

const scenes = new WeakMap<Findings['features'], Scene>();

/**
 * Whether a line with the same two ends, in either direction, has been seen. A network repeats each route for every
 * airline and direction.
 */
function isRepeat(seen: Set<number>, strokes: Point[][]): boolean {
  const hash = ([lon, lat]: Point): number => Math.sin(lon * 12.9898 + lat * 78.233);
  const key = hash(strokes[0]![0]!) + hash(strokes.at(-1)!.at(-1)!);
  return seen.has(key) || !seen.add(key);
}

/** Colours features by their level. If there is only one level, it keeps the analysis's colour. */
function withLevelColours(styles: RoleStyle[]): RoleStyle[] {
  const values = [...new Set(styles.flatMap(({ level }) => level?.value ?? []))].sort((a, b) => a - b);
  if (values.length < 2) return styles;
  const colours = new Map(values.map((value, rank) => [value, levelColour(rank, values.length)]));
  return styles.map((style) => (style.level ? { ...style, colour: colours.get(style.level.value)! } : style));
}

/** Kept for as long as its features are, so that deck.gl redoes its work only for a result that changed. */
export function sceneOf({ features }: Findings): Scene {
  const known = scenes.get(features);
  if (known) return known;
  const scene: Scene = { fills: [], strokes: [], dashes: [], points: [] };
  const roles = new Set(features.map(({ properties }) => properties.role));

  const repeats = new Set<number>();
  const styles = withLevelColours(features.map(styleOf));
  const isNetwork = styles.filter(({ framing }) => framing !== 'never').length > CROWD;
  for (const [index, feature] of features.entries()) {
    const { geometry } = feature;
    const style = styles[index]!;
    if ((isNetwork && style.inCrowd === 'hidden') || roles.has(style.hiddenBeside ?? '')) continue;
    if (geometry.type === 'Point') {
      scene.points.push({ feature, style, shape: geometry.coordinates as Point });
      continue;
    }
    const isFilled = style.fill && !roles.has(style.unfilledBeside ?? '');
    if (isFilled && (geometry.type === 'Polygon' || geometry.type === 'MultiPolygon')) {
      for (const shape of polygonsOf(geometry)) scene.fills.push({ feature, style, shape });
    }
    const strokes = style.width ? strokesOf(geometry) : [];
    if (isNetwork && style.inCrowd === 'once' && isRepeat(repeats, strokes)) continue;
    for (const shape of strokes)
      (style.dashed ? scene.dashes : scene.strokes).push({ feature, style, shape });
  }
  // The least level is usually the smallest, so it goes on top.
  scene.fills.sort((a, b) => (b.style.level?.value ?? 0) - (a.style.level?.value ?? 0));
  scene.strokes.sort((a, b) => (a.style.layer ?? 0) - (b.style.layer ?? 0));
  scenes.set(features, scene);
  return scene;
}

const asides = new WeakMap<Scene, Record<'unselected' | 'backdrop', Scene>>();

/** What is left of an analysis that is not selected, or of a list while one of its members is drawn over it. */
export function unselectedScene(scene: Scene, isBackdrop: boolean): Scene {
  const kept = <Shape>(all: Drawn<Shape>[]): Drawn<Shape>[] =>
    all.filter(({ style }) => !style.skipsBackdrop);
  const known = asides.get(scene) ?? {
    // Fills that are steps of a colour ramp are kept, since their outlines alone say nothing.
    unselected: { ...scene, fills: scene.fills.filter(({ style }) => style.ramp) },
    backdrop: { fills: [], strokes: kept(scene.strokes), dashes: [], points: kept(scene.points) },
  };
  asides.set(scene, known);
  return known[isBackdrop ? 'backdrop' : 'unselected'];
}

/** Its lines, except the edges between the steps of a colour ramp. */
export function linesOf({ strokes }: Scene): Scene['strokes'] {
  return strokes.filter(({ style }) => !style.ramp);
}
