import { InputError } from '../../base/input-error.ts';
import type { Earth } from '../../geodesy/earth.ts';
import { localFrame, lookAt } from '../../geodesy/frames.ts';
import { counted, formatNumber } from '../../text/display.ts';
import type { StationInput } from './input.ts';
import type { Target } from './satellites.ts';

/** Each row takes a kilobyte, with its feature. */
const MAX_LOOK_ANGLES = 750_000;

/** Counts the rows before any is made, so that a refusal is quick. */
export function requireListable(
  earth: Earth,
  { places, maskDeg }: StationInput,
  targets: readonly Target[],
): void {
  if (places.length * targets.length <= MAX_LOOK_ANGLES) return;
  let count = 0;
  for (const [index, place] of places.entries()) {
    const frame = localFrame(earth, place);
    for (const { chosen, position } of targets)
      if (chosen || lookAt(frame, position).elevationDeg >= maskDeg) count++;
    if (count > MAX_LOOK_ANGLES)
      throw new InputError(
        `${counted(places.length, 'station')} and ${counted(targets.length, 'satellite')} have too many look angles: a run lists at most ${formatNumber(MAX_LOOK_ANGLES)}, and the first ${counted(index, 'station')} fill that. Give fewer stations or satellites at a time.`,
      );
  }
}
