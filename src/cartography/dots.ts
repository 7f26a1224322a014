// How points are drawn on a page or in another program, where no layer can be selected to bring it forward.
import type { Findings } from '../engine/result.ts';
import type { Point } from '../shapes/planar.ts';
import { hexOf, rampColour } from '../text/colours.ts';
import type { Drawn, Scene } from './scene.ts';
import { pointRadiusPx } from './weights.ts';

/** What a ring adds to the radius of the dot inside it. */
export const RING_PX = 2.5;

export function findDotColour(
  { swarms }: Findings,
  { feature, style }: Drawn<Point>,
  colour: string,
): string {
  const scale = swarms[0]?.scale;
  const value = scale && !style.chosen?.colour && feature.properties[scale.key];
  return typeof value === 'number' ? hexOf(rampColour(value, scale!)) : (style.colour ?? colour);
}

export interface Stacked {
  /** Its points that lie on those of an earlier layer. */
  readonly repeated: ReadonlySet<Drawn<Point>>;
  /** The radii of those that are drawn as rings, since they would hide a dot whose colour or size stands for a value. */
  readonly ringsPx: ReadonlyMap<Drawn<Point>, number>;
}

/** For each of a map's scenes, from the lowest up. */
export function stackDots(scenes: readonly Scene[]): Stacked[] {
  const beneath = new Map<string, { radiusPx: number; hasMeaning: boolean }>();
  return scenes.map((scene) => {
    const [repeated, ringsPx] = [new Set<Drawn<Point>>(), new Map<Drawn<Point>, number>()];
    if (scenes.length === 1) return { repeated, ringsPx };
    const keys = scene.points.map(({ shape }) => shape.join());
    scene.points.forEach((dot, index) => {
      const under = beneath.get(keys[index]!);
      if (under) repeated.add(dot);
      if (under?.hasMeaning) ringsPx.set(dot, under.radiusPx + RING_PX);
    });
    scene.points.forEach((dot, index) => {
      const { colour, sizePx } = dot.style.chosen ?? {};
      beneath.set(keys[index]!, {
        radiusPx: ringsPx.get(dot) ?? pointRadiusPx(scene, dot.style, false),
        hasMeaning: ringsPx.has(dot) || (colour ?? sizePx) !== undefined,
      });
    });
    return { repeated, ringsPx };
  });
}
