// The `id` that a GeoJSON feature has beside its properties, as a column.
import { isRecord } from '../../files/json.ts';
import type { Cell } from '../../text/display.ts';
import { chooseFreeHeading, flatCell } from '../columns.ts';
import { isOurs } from './own-export.ts';

export function propertiesOf(feature: unknown): Record<string, unknown> {
  return isRecord(feature) && isRecord(feature.properties) ? feature.properties : {};
}

/** The ids of our own exports only count their features. */
export function idOf(feature: unknown): Cell {
  return isRecord(feature) && !isOurs(propertiesOf(feature)) ? flatCell(feature.id) : null;
}

/** Undefined if there are no ids, or if the property `id` already holds them all. */
export function chooseIdHeading(features: readonly unknown[]): string | undefined {
  const identified = features.filter((feature) => idOf(feature) !== null);
  const areRepeated = identified.every(
    (feature) => String(flatCell(propertiesOf(feature).id)) === String(idOf(feature)),
  );
  if (areRepeated) return undefined;
  const taken = new Set<string>();
  for (const feature of features) for (const key in propertiesOf(feature)) taken.add(key);
  return chooseFreeHeading('id', 'feature', taken);
}
