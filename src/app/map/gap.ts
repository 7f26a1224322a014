// The comparison on the map. It loads when one is first shown.
import { comparedScene, type ComparedScene } from '../../cartography/compared-scene.ts';
import { gapFactor, gapLabel } from '../../cartography/gap.ts';
import { label, LABEL_RANK, type Label } from '../../cartography/labels.ts';
import type { Gap } from '../../engine/gap.ts';
import { clamp } from '../../geodesy/angles.ts';
import { sphereSolver } from '../../geodesy/sphere.ts';
import type { Comparison, Result } from '../../scenario/analyse.ts';
import type { View } from '../../scenario/scenario.ts';
import type { Units } from '../../text/display.ts';
import { ui } from '../state/ui.svelte.ts';
import { metresPerPixel, MAX_MAP_LAT } from './map-scale.ts';

export { comparisonLayers } from '../../../layers/comparison.ts';

/** Close in, the greatest gap is this wide. */
const CLOSE_PX = 130;
const MAX_ZOOM = 22;
const GROUND = sphereSolver(6_371_000);

const scenes = new WeakMap<Comparison, ComparedScene>();

export function shownScene(result: Result, comparison: Comparison): ComparedScene {
  const { gap } = comparison;
  const { view } = ui;
  const factor =
    gap && view && !ui.isGapTrueScale ? gapFactor(gap, metresPerPixel(view, gap.greatest.from.lat)) : 1;
  if (scenes.get(comparison)?.factor !== factor)
    scenes.set(comparison, comparedScene(result, comparison, factor));
  return scenes.get(comparison)!;
}

export function gapLabels({ gap }: Comparison, { labelAt }: ComparedScene, units: Units): Label[] {
  return gap && labelAt
    ? [
        label(
          { type: 'Point', coordinates: labelAt },
          gapLabel(gap, units).replace(/ (?=\d)/, '\n'),
          LABEL_RANK.gap,
        ),
      ]
    : [];
}

/** Close enough to see both lines as they are. Near a pole, it is as close as keeps the gap in view. */
export function viewOfGap({ greatest: { from, to, gapM } }: Gap, globe: boolean): View {
  const { azimuth1Deg, distanceM } = GROUND.inverse(from, to);
  const middle = GROUND.line(from, azimuth1Deg)(distanceM / 2);
  const lat = clamp(middle.lat, -MAX_MAP_LAT, MAX_MAP_LAT);
  const centre = {
    lat,
    lon: middle.lon,
    zoom: 0,
    bearingDeg: 0,
    pitchDeg: 0,
    globe: globe || lat !== middle.lat,
  };
  const spanM = Math.max(gapM, GROUND.inverse(centre, middle).distanceM);
  return {
    ...centre,
    zoom: Math.min(MAX_ZOOM, Math.log2((metresPerPixel(centre, lat) * CLOSE_PX) / spanM)),
  };
}
