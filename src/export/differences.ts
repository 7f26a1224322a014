import type { Difference } from '../engine/compare.ts';
import { formatCell, scaleOf, type Units } from '../text/display.ts';

/** The two values and their difference as text, the difference with enough decimals to show it. */
export function formatDifference(
  row: Difference,
  units: Units,
): [first: string, second: string, difference: string] {
  const scale = scaleOf(row.measure, units);
  const size = Math.abs(row.difference ?? 0) / scale.divisor;
  const needed = row.measure === 'count' || size === 0 ? 0 : Math.min(6, 1 - Math.floor(Math.log10(size)));
  const format = { measure: row.measure, decimals: Math.max(row.decimals ?? scale.decimals, needed) };
  const isPosition = row.measure === 'lat' || row.measure === 'lon';
  const measure = isPosition ? 'angle' : row.measure;
  const difference = formatCell(row.difference, { ...format, measure }, units).replace(' MSL', '');
  const sign = row.first !== null && (row.difference ?? 0) > 0 ? '+' : '';
  return [formatCell(row.first, format, units), formatCell(row.second, format, units), sign + difference];
}
