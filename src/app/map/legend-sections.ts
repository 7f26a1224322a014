import type { LegendItem } from '../../cartography/legend-item.ts';
import { asideLegend, legendOf } from '../../cartography/legend.ts';
import { sceneOf } from '../../cartography/scene.ts';
import { shownColour } from '../state/theme.ts';
import { titleOf } from '../state/entry.ts';
import { comparisonOf, shownResults, type Shown } from './shown.svelte.ts';

function asideItems({ entry, result, isStale }: Shown): LegendItem[] {
  const scene = sceneOf(result);
  const label = titleOf(entry) + (isStale ? ' (out of date)' : '');
  return asideLegend(scene, label, shownColour(entry.colour));
}

/** The key to the analysis that answers, and a line for each of the others on the map. */
export function currentLegend(): { own: LegendItem[]; others: LegendItem[] } {
  const drawn = shownResults().filter(({ result }) => result.features.length > 0);
  const answering = drawn.find(({ isAnswering }) => isAnswering);
  return {
    own: answering
      ? legendOf(answering.result, shownColour(answering.entry.colour), comparisonOf(answering)?.scene.factor)
      : [],
    others: drawn.filter((each) => each !== answering).flatMap(asideItems),
  };
}
