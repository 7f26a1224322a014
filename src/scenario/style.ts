import * as z from 'zod';
import { findFeatureColumns } from '../engine/feature-cells.ts';
import { describeUnknownColumn, findColumn } from '../engine/filter/match.ts';
import type { Findings, Quantity } from '../engine/result.ts';

/** How a layer is drawn, beyond its colour. Each `…By` names a column of its file or of its result. */
export const styleSchema = z.object({
  colourBy: z.string().optional(),
  sizeBy: z.string().optional(),
  labelBy: z.string().optional(),
  opacity: z.number().min(0).max(1).optional(),
  /** Its regions are filled always, or never. When absent, they are filled while it is selected. */
  filled: z.boolean().optional(),
});

export type LayerStyle = z.output<typeof styleSchema>;

export const COLUMN_STYLES = ['colourBy', 'sizeBy', 'labelBy'] as const;

export function findStyleColumn(findings: Findings, name: string | undefined): Quantity | undefined {
  if (name === undefined) return undefined;
  // The features' own properties are slow to list.
  return (
    findColumn(
      findings.tables.flatMap(({ columns }) => columns),
      name,
    ) ?? findColumn(findFeatureColumns(findings), name)
  );
}

/** A message for each column of the style that the findings lack, with the nearest names. */
export function describeMissingColumns(findings: Findings, style: LayerStyle | undefined): string[] {
  const names = findings.features.length > 0 ? COLUMN_STYLES.flatMap((key) => style?.[key] ?? []) : [];
  return names
    .filter((name) => !findStyleColumn(findings, name))
    .map((name) => describeUnknownColumn(name, findFeatureColumns(findings)));
}
