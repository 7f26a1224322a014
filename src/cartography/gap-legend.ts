import type { Comparison } from '../scenario/analyse.ts';
import { capitalised, formatNumber } from '../text/display.ts';
import { earthPhrase } from '../text/earth-names.ts';
import type { LegendItem } from './legend-item.ts';
import { linesOf, sceneOf } from './scene.ts';

export function gapLegend(comparison: Comparison, factor: number): LegendItem[] {
  const { earth, gap } = comparison;
  if (linesOf(sceneOf(comparison)).length === 0) return [];
  const { keptCount = 0, featureCount = 0 } = gap ?? {};
  const which =
    keptCount < featureCount ? `the ${keptCount} widest of ${formatNumber(featureCount)} gaps` : 'gap';
  const scale = factor > 1 ? `${which} magnified ×${formatNumber(factor)}` : 'at true scale';
  return [{ label: `${capitalised(earthPhrase(earth))}, ${scale}`, shape: 'dashes', colour: undefined }];
}
