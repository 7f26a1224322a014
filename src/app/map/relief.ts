import { terrainIn } from '../../cartography/credits.ts';
import type { ElevationGrid } from '../../terrain/grid.ts';
import { usesWorldGround } from '../../terrain/ground-model.ts';
import { ui } from '../state/ui.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

/** Of every analysis that is not hidden, whether or not it is selected or has a result. */
export function shownTerrain(): ElevationGrid[] {
  return workspace.work.entries.flatMap(({ hidden, input }) => (hidden ? [] : terrainIn(input)));
}

export function isWorldGroundUsed(): boolean {
  return workspace.work.entries.some(({ hidden, input }) => !hidden && usesWorldGround(input));
}

/** Until the user chooses, the map shows the ground that its results stand on. */
export function hasWorldRelief(): boolean {
  return ui.wantsRelief ?? isWorldGroundUsed();
}
