import type { Gap } from '../engine/gap.ts';
import type { Findings } from '../engine/result.ts';
import type { Comparison } from '../scenario/analyse.ts';
import { gapDrawing, strokesThrough, type GapDrawing } from './gap.ts';
import { linesOf, sceneOf, type Drawn, type Scene } from './scene.ts';

/** Both Earths, as they are to be drawn. */
export interface ComparedScene extends Partial<GapDrawing> {
  readonly lines: GapDrawing['lines'];
  readonly factor: number;
  readonly first: Scene;
}

function idOf({ feature }: Drawn<unknown>): string {
  return `${feature.properties.role} ${feature.identity.key}`;
}

/**
 * Redraws each measured line through the points at which its gap was measured. The feature's own vertices may be so
 * far apart that its drawing error exceeds the gap.
 */
function asMeasured(scene: Scene, { lines }: Gap): Scene {
  const byId = new Map(scene.strokes.map((stroke) => [idOf(stroke), stroke]));
  const measured = lines.flatMap(({ role, key, points }) => {
    const stroke = byId.get(`${role} ${key}`);
    return stroke
      ? strokesThrough(points.map(({ from }) => from)).map((shape) => ({ ...stroke, shape }))
      : [];
  });
  const replaced = new Set(measured.map(idOf));
  return {
    ...scene,
    strokes: [...scene.strokes.filter((stroke) => !replaced.has(idOf(stroke))), ...measured],
  };
}

/**
 * When magnified, only the measured lines of the second Earth are drawn, since the others would seem to have no
 * gap.
 */
export function comparedScene(first: Findings, second: Comparison, factor: number): ComparedScene {
  const { gap } = second;
  const drawing = gap && gapDrawing(gap, factor);
  const measured = new Set(gap?.lines.map(({ role, key }) => `${role} ${key}`));
  const others = factor > 1 ? [] : linesOf(sceneOf(second)).filter((stroke) => !measured.has(idOf(stroke)));
  return {
    ...drawing,
    lines: [...(drawing?.lines ?? []), ...others.map(({ shape }) => shape)],
    factor,
    first: gap ? asMeasured(sceneOf(first), gap) : sceneOf(first),
  };
}
