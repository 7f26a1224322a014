// The ground under a mast, where there is no terrain to give it.
import { nameOf, type Place } from '../../places/place.ts';
import { counted, formatNumber } from '../../text/display.ts';
import type { Part } from '../result.ts';

const MAX_NAMED = 3;

/** The place's own height, or its airport's elevation, or sea level. */
export function groundHeightM({ heightM, groundM }: Place): number {
  return heightM ?? groundM ?? 0;
}

/** Says what `groundHeightM` chose for the places that give no height of their own. */
export function groundFindings(places: readonly Place[]): Required<Pick<Part, 'notes' | 'warnings'>> {
  const chosen = places.filter(({ heightM }) => heightM === undefined);
  const unknown = chosen.filter(({ groundM }) => groundM === undefined);
  const where =
    unknown.length > MAX_NAMED ? counted(unknown.length, 'place') : unknown.map(nameOf).join('; ');
  return {
    notes: chosen
      .filter(({ groundM }) => groundM !== undefined)
      .map((place) => ({
        text: `The ground at ${nameOf(place)} is the airport's elevation, ${formatNumber(place.groundM!)} m.`,
        level: 'fact',
      })),
    warnings:
      unknown.length > 0
        ? [
            `The height of the ground at ${where} is not known, so sea level was assumed. Give the height above sea level, or terrain.`,
          ]
        : [],
  };
}
