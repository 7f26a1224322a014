import { roundedLon, type Editing, type Patch } from '../../engine/editing.ts';
import type { Loaded } from '../../engine/loaded.ts';
import { sourcesOf } from '../../engine/parts/constellation-fields.ts';
import { nameOf, type Place } from '../../places/place.ts';
import type { epfdSchema } from './input.ts';

type Input = Patch<typeof epfdSchema>;

/** Long enough to resolve most limits, and short enough to run again after each click. */
export const QUICK_RUN_S = 7 * 86_400;

/** Clears the fields that would override a file of operating parameters. */
export const AS_FILED = { maskDeg: undefined, exclusionDeg: undefined, coFrequency: undefined };

function startAt(
  place: Place,
): Input & Required<Pick<Input, 'place' | 'satelliteLon' | 'dishM' | 'frequencyHz'>> {
  return {
    place,
    satelliteLon: Math.round(place.lon),
    dishM: 1,
    frequencyHz: 17.8e9,
    walker: 'oneweb',
    madeUpMask: true,
    durationS: QUICK_RUN_S,
  };
}

function patchFor(loaded: Loaded): Input | undefined {
  if (loaded.type !== 'attachment') return undefined;
  const { format, file } = loaded;
  if (format === 'pfd-mask') return { pfdMask: file, madeUpMask: false, maskId: undefined };
  return format === 'operating-parameters' ? { operating: file, ...AS_FILED } : undefined;
}

export const editing: Editing<typeof epfdSchema> = {
  describe: ({ place }) => nameOf(place),
  hints: {
    start: 'Click the map, or search, to place the GSO earth station.',
    next: 'Click the map to move the station. Drop a pfd mask, operating parameters or orbits.',
  },
  prefers: 'city',
  create: ({ place }) => ({ ...startAt(place), maskDeg: 25, exclusionDeg: 10 }),
  startFrom(loaded, place) {
    const patch = patchFor(loaded);
    return patch && { ...startAt(place), ...patch };
  },
  take(_, loaded) {
    const sources = sourcesOf(loaded);
    return sources ? { ...sources, time: undefined } : patchFor(loaded);
  },
  click: (_, { place }) => ({ place }),
  handles: ({ place, satelliteLon }) => [
    { label: nameOf(place), at: place, move: (to) => ({ place: to }) },
    {
      label: 'GSO satellite',
      at: { lat: 0, lon: satelliteLon },
      move: (to) => ({ satelliteLon: roundedLon(to) }),
    },
  ],
};
