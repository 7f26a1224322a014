// Whether a file is worth offering as a route. A list of sites is not.
import type { ImportedPlaces } from './imported.ts';
import { hasTimesOfDay } from './track-times.ts';

const SAMPLED_PLACES = 200;

/** What a route would be made of, if the file looks like a track. */
export function findTrackParts({ places, shapes, isGpx }: ImportedPlaces): 'lines' | 'points' | undefined {
  if (shapes.some(({ geometry }) => /Line/.test(geometry.type))) return 'lines';
  return places.length > 1 && (isGpx || hasTimesOfDay(places.slice(0, SAMPLED_PLACES)))
    ? 'points'
    : undefined;
}
