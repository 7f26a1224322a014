import { memoised, memoisedWeakly } from '../base/memoised.ts';
import type { Feature, Findings } from '../engine/result.ts';
import { strokesOf } from '../shapes/outline.ts';
import { isRegion, polygonsOf, type Point } from '../shapes/planar.ts';
import { NEUTRAL } from '../text/colours.ts';
import type { RoleStyle } from './styles/role-style.ts';
import { styleOf } from './styles/styles.ts';
import { resolveStyles, type Styled, type Styling } from './styling.ts';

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
  readonly key: Styling['key'];
}

/** With more lines than this, they are drawn as a faint network. */
export const CROWD = 150;

const scenes = new WeakMap<Findings['features'], Pick<Styled, 'style' | 'units'> & { scene: Scene }>();

/**
 * Whether a line with the same two ends, in either direction, has been seen. A network repeats each route for every
 * airline and direction.
 */
function isRepeat(seen: Set<number>, strokes: Point[][]): boolean {
  const hash = ([lon, lat]: Point): number => Math.sin(lon * 12.9898 + lat * 78.233);
  const key = hash(strokes[0]![0]!) + hash(strokes.at(-1)!.at(-1)!);
  return seen.has(key) || !seen.add(key);
}

/** Up to this many members of a list are each drawn whole. */
const FEW_MEMBERS = 3;

function isLongList(features: readonly Feature[]): boolean {
  const members = new Set<string | undefined>([undefined]);
  return features.some(({ identity }) => members.add(identity.member).size > FEW_MEMBERS + 1);
}

type Drawable = Styled & { readonly comparison?: unknown };

function createRoleTest(features: readonly Feature[]): (role: string | undefined) => boolean {
  return memoised(
    (role: string | undefined) =>
      role !== undefined && features.some(({ properties }) => properties.role === role),
  );
}

/**
 * Gives a test for the styles that are not drawn: hidden ones, those of any sheet but the first, and those that a long
 * list draws only for its selected member. A comparison keeps the lines whose gap it shows.
 */
function createLeftOutTest(findings: Drawable): (style: RoleStyle) => boolean {
  const isCompared = findings.comparison !== undefined || 'differences' in findings;
  const isList = isLongList(findings.features);
  const hasRole = createRoleTest(findings.features);
  let firstSheet: string | undefined;
  return ({ isHidden, isForOneMember, summedUpBy, sheet, fill }) =>
    isHidden === true ||
    (sheet !== undefined && sheet !== (firstSheet ??= sheet)) ||
    (isList && !isCompared && hasRole(summedUpBy)) ||
    (isList && isForOneMember === true && (!isCompared || fill !== undefined));
}

export function findDrawnFeatures(findings: Drawable): Feature[] {
  const isLeftOut = createLeftOutTest(findings);
  return findings.features.filter((feature) => !isLeftOut(styleOf(feature)));
}

/** Kept for as long as its features and style are, so that deck.gl redoes its work only for a result that changed. */
export function sceneOf(findings: Styled): Scene {
  const known = scenes.get(findings.features);
  if (known && known.style === findings.style && known.units === findings.units) return known.scene;
  const [{ features }, { styles, key }] = [findings, resolveStyles(findings)];
  const scene: Scene = { fills: [], strokes: [], dashes: [], points: [], key };
  const hasRole = createRoleTest(features);

  const [repeats, isLeftOut] = [new Set<number>(), createLeftOutTest(findings)];
  let framedCount = 0;
  const isNetwork = styles.some(
    (style) => style.framing !== 'never' && !isLeftOut(style) && ++framedCount > CROWD,
  );
  for (let index = 0; index < features.length; index++) {
    const feature = features[index]!;
    const { geometry } = feature;
    const style = styles[index]!;
    if (
      isLeftOut(style) ||
      (isNetwork && style.inCrowd === 'hidden') ||
      (style.hiddenBeside && hasRole(style.hiddenBeside))
    )
      continue;
    if (geometry.type === 'Point') {
      scene.points.push({ feature, style, shape: geometry.coordinates as Point });
      continue;
    }
    const isFilled = style.fill && (style.chosen?.filled ?? !hasRole(style.unfilledBeside));
    if (isFilled && isRegion(geometry)) {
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
  scenes.set(findings.features, { scene, style: findings.style, units: findings.units });
  return scene;
}

/** What is left of an analysis that is not selected. Fills whose colours mean something are kept. */
export const unselectedScene = memoisedWeakly((scene: Scene): Scene => ({
  ...scene,
  fills: scene.fills.filter(
    ({ style }) => style.ramp ?? style.chosen?.filled ?? style.chosen?.colour ?? style.yieldsColour,
  ),
}));

/** What is left of a list while one of its members is drawn over it. */
export const backdropScene = memoisedWeakly((scene: Scene): Scene => {
  const isKept = ({ style }: Drawn<unknown>): boolean => !style.skipsBackdrop;
  const [strokes, points] = [scene.strokes.filter(isKept), scene.points.filter(isKept)];
  return { ...scene, fills: [], strokes, dashes: [], points };
});

/** A layer that is not selected has one colour, apart from those of a ramp or a verdict, and those that its style gives. */
export function keepsColour({ ramp, chosen, colour, yieldsColour }: RoleStyle): boolean {
  return Boolean(ramp ?? chosen?.colour ?? yieldsColour) || colour === NEUTRAL;
}

/** Its lines, except the edges between the steps of a colour ramp. */
export function linesOf({ strokes }: Scene): Scene['strokes'] {
  return strokes.filter(({ style }) => !style.ramp);
}
