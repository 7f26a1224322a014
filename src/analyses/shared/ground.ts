// The ground under a mast, where there is no terrain to give it.
import type { Part } from '../../engine/result.ts';
import { METRES_PER } from '../../geodesy/lengths.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { abridgedList, counted, formatLength, formatNumber } from '../../text/display.ts';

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

export interface Ground {
  readonly name: string;
  /** Undefined if it is not known. */
  readonly groundM: number | undefined;
}

/** A clause that names the places whose ground is above an altitude. Undefined if there are none. */
export function describeUnderground(altitudeM: number, places: readonly Ground[]): string | undefined {
  const higher = places
    .filter(({ groundM = -Infinity }) => groundM > altitudeM)
    .map(({ name, groundM }) => `${name} (${formatNumber(groundM! / METRES_PER.ft, 0, 'up')} ft)`);
  if (higher.length === 0) return undefined;
  return `${formatLength(altitudeM, 'ft')} is under the ground at ${abridgedList([...new Set(higher)], MAX_NAMED)}`;
}

export function undergroundWarnings(altitudeM: number, places: readonly Ground[]): string[] {
  const clause = describeUnderground(altitudeM, places);
  return clause ? [`${clause}. Altitudes are above sea level.`] : [];
}
