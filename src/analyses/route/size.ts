import { InputError } from '../../base/input-error.ts';
import { pairs, sum } from '../../base/lists.ts';
import { getEarth } from '../../geodesy/earth-models.ts';
import { counted, formatNumber } from '../../text/display.ts';
import type { RouteInput } from './input.ts';

/** Both Earths' lines are held at once, and their vertices go with their length. OpenFlights' routes make 120 million km. */
const MAX_COMPARED_KM = 300e6;

export function requireComparable({ paths }: RouteInput): void {
  // A sphere is near enough for a limit, and far quicker.
  const earth = getEarth('sphere');
  const legs = paths.flatMap((path) => pairs(path));
  const lengthKm = sum(legs.map((leg) => earth.inverse(...leg).distanceM)) / 1000;
  if (lengthKm > MAX_COMPARED_KM)
    throw new InputError(
      `These ${counted(legs.length, 'leg')} make ${formatNumber(lengthKm)} km, and a comparison takes at most ${formatNumber(MAX_COMPARED_KM)} km. Give fewer at a time, or leave out the second Earth.`,
      { fields: ['compare'] },
    );
}
