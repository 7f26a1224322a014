import * as z from 'zod';
import { quoted } from '../base/input-error.ts';
import { createCellReader, findFeatureColumns } from '../engine/feature-cells.ts';
import { describeUnknownColumn, findColumn } from '../engine/filter/match.ts';
import { readCellNumber } from '../engine/filter/operands.ts';
import type { Findings, Quantity } from '../engine/result.ts';

/** How a layer is drawn, beyond its colour. Each `…By` names a column of its file or of its result. */
export const styleSchema = z.object({
  colourBy: z.string().optional(),
  sizeBy: z.string().optional(),
  labelBy: z.string().optional(),
  /** Regions have their labels along their edges, as contours do, and not in their middles. */
  labelAt: z.literal('edge').optional(),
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

/** A message for each column of the style that the findings lack, or that cannot serve. */
export function describeStyleFaults(findings: Findings, style: LayerStyle | undefined): string[] {
  if (!style || findings.features.length === 0) return [];
  const readCell = createCellReader(findings);
  return COLUMN_STYLES.flatMap((key) => {
    const [name, column] = [style[key], findStyleColumn(findings, style[key])];
    if (name === undefined) return [];
    if (!column) return describeUnknownColumn(name, findFeatureColumns(findings));
    const cells = findings.features.map((feature) => readCell(feature, column.key));
    if (cells.every((cell) => cell === undefined))
      return `Nothing on the map has the column ${quoted(name)}. Choose another.`;
    const isText = key === 'sizeBy' && cells.some((cell) => cell && readCellNumber(cell) === undefined);
    return isText
      ? `Some cells of ${quoted(name)} are not numbers, so they give no sizes. Choose another column.`
      : [];
  });
}
