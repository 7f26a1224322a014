import { formatPosition } from '../text/display.ts';
import type { Location } from '../geodesy/position.ts';

export interface Place extends Location {
  readonly name?: string | undefined;
}

export function nameOf(place: Place): string {
  return place.name ?? formatPosition(place);
}
