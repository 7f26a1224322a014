import { roundedLon, type Editing, type Patch } from '../../engine/editing.ts';
import type { Loaded } from '../../engine/loaded.ts';
import type { SourceFile } from '../../files/source-file.ts';
import { nameOf, type Place } from '../../places/place.ts';
import { sourcesOf } from '../shared/constellation-fields.ts';
import type { epfdSchema } from './input.ts';

type Input = Patch<typeof epfdSchema>;

/** Long enough to resolve most limits, and short enough to run again after each click. */
export const QUICK_RUN_S = 7 * 86_400;

/**
 * Typed rules would override a file of operating parameters. So they are set aside when one comes, and come back
 * when it goes, except where others have been typed since.
 */
export function withOperating(input: Input, operating: SourceFile | undefined): Input {
  const {
    maskDeg = input.setAside?.maskDeg,
    exclusionDeg = input.setAside?.exclusionDeg,
    coFrequency = input.setAside?.coFrequency,
  } = input;
  const typed = { maskDeg, exclusionDeg, coFrequency };
  if (!operating) return { operating, ...typed, setAside: undefined };
  const setAside = Object.values(typed).some((value) => value !== undefined) ? typed : undefined;
  return { operating, maskDeg: undefined, exclusionDeg: undefined, coFrequency: undefined, setAside };
}

export const USUAL_DISH = { dishM: 1, frequencyHz: 17.8e9 };

function startAt(place: Place): Input & Required<Pick<Input, 'place' | 'satelliteLon'>> {
  return {
    place,
    satelliteLon: Math.round(place.lon),
    ...USUAL_DISH,
    walker: 'oneweb',
    madeUpMask: true,
    durationS: QUICK_RUN_S,
  };
}

function patchFor(input: Input, loaded: Loaded): Input | undefined {
  if (loaded.type !== 'attachment') return undefined;
  const { format, file } = loaded;
  if (format === 'pfd-mask') return { pfdMask: file, madeUpMask: false, maskId: undefined };
  return format === 'operating-parameters' ? withOperating(input, file) : undefined;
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
    const patch = patchFor({}, loaded);
    return patch && { ...startAt(place), ...patch };
  },
  take(input, loaded) {
    const sources = sourcesOf(loaded);
    return sources ? { ...sources, time: undefined } : patchFor(input, loaded);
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
