// What is typed for a diversion, and the files of alternates and radars.
import { InputError, quoted } from '../../base/input-error.ts';
import type { Flag } from '../../engine/input/field.ts';
import { lengthUnitNamed, parseLength, splitQuantity } from '../../geodesy/lengths.ts';
import { codesListedIn } from '../../places/code-list.ts';
import type { Place } from '../../places/place.ts';
import { findStop } from '../../places/stops.ts';
import { parseDurationS } from '../../text/durations.ts';
import { placesOfFile } from '../shared/place-flags.ts';

export interface Limit {
  readonly diversionM?: number | undefined;
  readonly diversionS?: number | undefined;
}

/** A length or a time. `60m` is metres, unless there is a speed, which leaves it in doubt. */
export function parseLimit(text: string, hasSpeed: boolean): Limit {
  const { value, unit } = splitQuantity(text) ?? {};
  if (unit === '')
    throw new InputError(
      `${quoted(text)} has no unit. Give a time or a length, such as ${value}min or ${value}nm.`,
    );
  if (unit?.toLowerCase() === 'm' && hasSpeed && value! < 1000)
    throw new InputError(
      `${quoted(text)} can be read in more than one way. Write ${value}min or ${value}metres.`,
    );
  if (unit && lengthUnitNamed(unit)) return { diversionM: parseLength(text) };
  if (unit && !/^[dhms]/i.test(unit))
    throw new InputError(`${quoted(text)} is not a time or a length. Give one such as 120min or 800nm.`);
  return { diversionS: parseDurationS(text) };
}

export const limitFlag: Flag = {
  name: 'diversion',
  hint: 'length|time',
  help: 'how far an alternate may be, such as 800nm or 120min',
  read: (text, given) => ({ ...parseLimit(text, given.diversionSpeedMps !== undefined) }),
};

async function findAlternates(text: string): Promise<Place[]> {
  return Promise.all(((await codesListedIn(text)) ?? [text]).map(findStop));
}

export const alternateFlags: Flag[] = [
  {
    name: 'alternate',
    hint: 'place',
    help: 'an airport to divert to',
    repeats: true,
    read: async (text) => ({ alternates: await findAlternates(text) }),
  },
  {
    name: 'alternates',
    hint: 'file',
    help: 'a file of them, as places or as airport codes',
    read: async (path, _, importPlaces) => ({
      alternates: placesOfFile(await importPlaces(path, 'unused'), 'alternates'),
    }),
  },
];

export const radarsFlag: Flag = {
  name: 'radars',
  hint: 'file',
  help: "a file of places, with each antenna's height above sea level",
  async read(path, { antennaAbove }, importPlaces) {
    return {
      radars: placesOfFile(await importPlaces(path, antennaAbove === 'sea' ? 'unused' : 'needed'), 'radars'),
    };
  },
};
