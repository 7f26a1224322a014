// The column and the notes for the apparent elevation of low satellites.
import { withExplanation, quantity, type Quantity } from '../../engine/result.ts';
import type { Note } from '../../places/note.ts';
import { isRefracted, MAX_REFRACTED_HEIGHT_M } from '../../radio/apparent-elevation.ts';

export const APPARENT: Quantity = {
  ...withExplanation(
    quantity('apparentElevationDeg', 'Apparent elevation', 'angle'),
    'Where to point the dish: the air bends a low path, so the satellite seems higher than it is. From ITU-R P.834.',
  ),
  isAdded: true,
};

/** None unless one of the elevations is low enough to be bent. */
export function refractionNotes(heightM: number, elevationsDeg: readonly number[]): Note[] {
  if (!elevationsDeg.some(isRefracted)) return [];
  const text =
    heightM > MAX_REFRACTED_HEIGHT_M
      ? 'No apparent elevation is given for a station above 3,000 m, where the formula of ITU-R P.834 ends.'
      : `Apparent elevations are by ITU-R P.834${heightM < 0 ? ', as at sea level for a station below it' : ''}. Visibility goes by the geometric ones.`;
  return [{ text, level: 'fact' }];
}
