import type { Comparison } from '../scenario/analyse.ts';
import { capitalised, formatNumber } from '../text/display.ts';
import { earthPhrase } from '../text/earth-names.ts';
import type { LegendItem } from './legend-item.ts';

export function gapLegend({ earth, gap, features }: Comparison, factor: number): LegendItem[] {
  if (features.every(({ geometry }) => geometry.type === 'Point')) return [];
  const { keptCount = 0, featureCount = 0 } = gap ?? {};
  const which =
    keptCount < featureCount ? `the ${keptCount} widest of ${formatNumber(featureCount)} gaps` : 'gap';
  const scale = factor > 1 ? `${which} magnified ×${formatNumber(factor)}` : 'at true scale';
  return [{ label: `${capitalised(earthPhrase(earth))}, ${scale}`, shape: 'dashes', colour: undefined }];
}
