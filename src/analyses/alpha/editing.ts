import type { Editing, Patch } from '../../engine/editing.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { NO_SOURCE, sourcesOf, type Sources } from '../shared/constellation-fields.ts';
import { alphaSchema } from './input.ts';

const USUAL_LIMITS = { maskDeg: 25, exclusionDeg: 10 };

/** The time starts again, since it may not suit the new satellites. */
export function withSources(sources: Sources): Patch<typeof alphaSchema> {
  return { ...NO_SOURCE, ...sources, time: undefined, elapsedS: 0 };
}

export const editing: Editing<typeof alphaSchema> = {
  describe: ({ place }) => nameOf(place),
  hints: {
    start: 'Click the map, or search, to place the station.',
    next: 'Click the map to move the station.',
  },
  prefers: 'city',
  create: ({ place }) => ({ place, walker: 'starlink', ...USUAL_LIMITS }),
  startFrom(loaded, place) {
    const sources = sourcesOf(loaded);
    return sources && { place, ...sources, ...USUAL_LIMITS };
  },
  take(_, loaded) {
    const sources = sourcesOf(loaded);
    return sources && withSources(sources);
  },
  click: (_, { place }) => ({ place }),
  handles: ({ place, satellite }) => [
    { label: nameOf(place), at: place, move: (to) => ({ place: to }) },
    ...(satellite
      ? [{ label: 'Satellite', at: satellite, move: (to: Place) => ({ satellite: { ...satellite, ...to } }) }]
      : []),
  ],
};
