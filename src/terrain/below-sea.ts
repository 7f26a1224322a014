// A grid cannot tell dry land below sea level from the sea floor, so the user says which it is.
import { formatLength } from '../text/display.ts';
import { mention } from '../text/mentions.ts';

/** A little below the Dead Sea's shore, the lowest dry land. */
export const LOWEST_LAND_M = -500;

/** The field of each analysis that takes terrain. */
export const BELOW_SEA = {
  label: 'Keep land below sea level',
  flag: 'below-sea',
  needs: 'terrain',
  help: "take the terrain's negative heights as dry land, not as sea floor",
  explanation:
    'Negative heights usually lie under water, so they count as sea level. Keep them for dry land such as a polder, Death Valley or the shore of the Dead Sea.',
} as const;

/** Heights are whole metres in most grids, so less than this is sea level. */
const SLACK_M = 0.5;
/** Many grids dip a few metres along a coast, which hides nothing. */
const NOTABLE = { depthM: 5, share: 0.01 };

const KEEP_IT = `If it is dry land, keep land below sea level${mention('belowSea')}.`;

export function isBelowSea(heightM: number): boolean {
  return heightM < -SLACK_M;
}

export function raisedWarning(name: string, heightM: number): string {
  return `The terrain at ${name} is at ${formatLength(Math.round(heightM), 'm')}. Negative heights are taken as sea floor, so the ground there is sea level. ${KEEP_IT}`;
}

/** From the file's own heights at points spread evenly round a site. Says where the user's choice looks wrong. */
export function basinWarnings(name: string, heightsM: readonly number[], isKept: boolean): string[] {
  const lowM = heightsM.filter((heightM) => heightM < -NOTABLE.depthM);
  const isSea = lowM.some((heightM) => heightM < LOWEST_LAND_M);
  if (isKept && isSea)
    return [
      `Terrain near ${name} goes lower than any dry land. That sea floor is taken as ground, with no water over it.`,
    ];
  if (isKept || isSea || lowM.length <= NOTABLE.share * heightsM.length) return [];
  return [
    `Some terrain near ${name} is below sea level. It is taken as sea floor, and raised to sea level. ${KEEP_IT}`,
  ];
}
