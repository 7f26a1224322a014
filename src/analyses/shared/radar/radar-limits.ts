import type { Part } from '../../../engine/result.ts';
import type { Limits } from '../../../terrain/radar-horizon.ts';
import { formatLength } from '../../../text/display.ts';
import { NOTATIONS } from '../../../text/notations.ts';

const STANDARD_K = 4 / 3;

/** One note of all that makes a radar's coverage other than line of sight in the standard atmosphere. */
export function limitNotes({ k = STANDARD_K, minElevationDeg, coneDeg, maxRangeM }: Partial<Limits>): Part {
  const { angle, number } = NOTATIONS;
  const blindSpots = [
    maxRangeM !== undefined && `beyond the maximum range of ${formatLength(maxRangeM)}`,
    minElevationDeg !== undefined && `below the minimum elevation of ${angle.format(minElevationDeg, 'km')}`,
    coneDeg !== undefined && `in the cone of silence above ${angle.format(coneDeg, 'km')}`,
  ].filter((phrase) => phrase !== false);
  const text = [
    ...(blindSpots.length > 0 ? [`A radar sees nothing ${blindSpots.join(', or ')}.`] : []),
    ...(k === STANDARD_K ? [] : [`Refraction is for k = ${number.format(k)}, not the standard 4/3.`]),
  ].join(' ');
  return { notes: text ? [{ text, level: 'fact' }] : [] };
}
