import { fieldForFile, type Values } from '../../engine/input/field.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { usesWorldGround } from '../../terrain/ground-model.ts';
import type { Entry } from '../state/entry.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

function terrainOf({ analysis, input }: Entry): ElevationGrid[] {
  const [key] = fieldForFile(analysis.schema, 'terrain') ?? [];
  return key ? ((input as Values)[key] as ElevationGrid[]) : [];
}

/** Of every analysis that is not hidden, whether or not it is selected or has a result. */
export function shownTerrain(): ElevationGrid[] {
  return workspace.work.entries.filter(({ hidden }) => !hidden).flatMap(terrainOf);
}

export function isWorldGroundUsed(): boolean {
  return workspace.work.entries.some(({ hidden, input }) => !hidden && usesWorldGround(input));
}

/** Until the user chooses, the map shows the ground that its results stand on. */
export function hasWorldRelief(): boolean {
  return ui.wantsRelief ?? isWorldGroundUsed();
}
