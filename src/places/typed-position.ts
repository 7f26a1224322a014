import { readCoordinates } from '../text/coordinates.ts';
import type { Place } from './place.ts';

/** Whether text is meant as a position, even one that will be refused. */
export function looksLikePosition(text: string): boolean {
  try {
    return readCoordinates(text) !== undefined;
  } catch {
    // Out of range or ambiguous, but meant as coordinates: looking the place up will say which.
    return true;
  }
}

/** A position in any form that can be typed. Undefined for text that is not meant as one. */
export async function readPosition(text: string): Promise<Place | undefined> {
  return readCoordinates(text);
}
