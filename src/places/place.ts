import type { Location } from '../geodesy/position.ts';
import { formatPosition } from '../text/display.ts';

export interface Place extends Location {
  readonly name?: string | undefined;
}

export function nameOf(place: Place): string {
  return place.name ?? formatPosition(place);
}

export function legName(from: Place, to: Place): string {
  return from.name && to.name ? `${from.name}–${to.name}` : `${nameOf(from)} to ${nameOf(to)}`;
}
