import type { LegendItem } from '../../cartography/legend-item.ts';
import { asideLegend, joinLegends, legendOf } from '../../cartography/legend.ts';
import { sceneOf, type Scene } from '../../cartography/scene.ts';
import { titleOf } from '../state/entry.ts';
import { ui } from '../state/ui.svelte.ts';
import { comparisonOf, shownResults, type Shown } from './shown.svelte.ts';

/** The map lightens a style's colours on a dark page, as it does a layer's own. */
function themed(items: readonly LegendItem[], { key }: Scene): LegendItem[] {
  return items.map((item) =>
    item.shape !== 'ramp' && item.colour && key.includes(item)
      ? { ...item, colour: ui.shownColour(item.colour) }
      : item,
  );
}

function ownItems(shown: Shown): LegendItem[] {
  const { entry, result } = shown;
  return themed(
    legendOf(result, ui.shownColour(entry.colour), comparisonOf(shown)?.scene.factor),
    sceneOf(result),
  );
}

function asideItems({ entry, result, isStale }: Shown): LegendItem[] {
  const [scene, label] = [sceneOf(result), titleOf(entry) + (isStale ? ' (out of date)' : '')];
  return themed(asideLegend(scene, label, ui.shownColour(entry.colour)), scene);
}

/** The key to the analysis that answers, and a line for each of the others on the map. */
export function currentLegend(): { own: LegendItem[]; others: LegendItem[] } {
  const drawn = shownResults().filter(({ result }) => result.features.length > 0);
  const answering = drawn.find(({ isAnswering }) => isAnswering);
  return {
    own: answering ? ownItems(answering) : [],
    others: joinLegends(drawn.filter((each) => each !== answering).map(asideItems)),
  };
}
