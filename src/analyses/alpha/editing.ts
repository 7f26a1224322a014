import type { Editing, Patch } from '../../engine/editing.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { alphaSchema } from './input.ts';

const USUAL_LIMITS = { maskDeg: 25, exclusionDeg: 10 };

export function withElements(file: SourceFile): Patch<typeof alphaSchema> {
  return { elements: file, walker: undefined, time: undefined, elapsedS: 0 };
}

export const editing: Editing<typeof alphaSchema> = {
  describe: ({ place }) => nameOf(place),
  hints: {
    start: 'Click the map, or search, to place the station.',
    next: 'Click the map to move the station. Play the time to watch the satellites.',
  },
  prefers: 'city',
  create: ({ place }) => ({ place, walker: 'starlink', ...USUAL_LIMITS }),
  startFrom: (loaded, place) =>
    loaded.type === 'elements' ? { place, elements: loaded.file, ...USUAL_LIMITS } : undefined,
  take: (_, loaded) => (loaded.type === 'elements' ? withElements(loaded.file) : undefined),
  click: (_, { place }) => ({ place }),
  handles: ({ place, satellite }) => [
    { label: nameOf(place), at: place, move: (to) => ({ place: to }) },
    ...(satellite
      ? [{ label: 'Satellite', at: satellite, move: (to: Place) => ({ satellite: { ...satellite, ...to } }) }]
      : []),
  ],
};
