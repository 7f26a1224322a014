import { terrainCredits, terrainIn } from '../cartography/credits.ts';
import type { Result } from '../scenario/analyse.ts';
import { usesWorldGround } from '../terrain/ground-model.ts';

const NOTICES = 'Notices: https://github.com/tilezen/joerd/blob/master/docs/attribution.md';

/** For a file of data. Empty unless the result stands on terrain whose sources ask for a credit. */
export function creditTerrain({ input }: Result): { credits?: string } {
  const credits = terrainCredits(terrainIn(input), usesWorldGround(input));
  return credits.length > 0 ? { credits: [...credits, NOTICES].join(' ') } : {};
}
