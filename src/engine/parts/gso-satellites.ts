import * as z from 'zod';
import { parseGsoSatellite } from '../../orbit/well-known.ts';
import { list, MAX_ITEMS } from '../input/builders.ts';
import { place } from '../input/common.ts';
import type { Flag } from '../input/field.ts';

const satelliteFlag: Flag = {
  name: 'satellite',
  hint: 'lon',
  help: 'a longitude such as 98W, or a well-known name',
  repeats: true,
  read: (text) => ({ satellites: text.split(/(?<=[EW]),|,(?=-)/i).map(parseGsoSatellite) }),
};

/** For a field called `satelliteLon`, which holds one satellite. */
export function satelliteLonFlag(help: string): Flag {
  return {
    name: 'satellite',
    hint: 'lon',
    help,
    read: (text) => ({ satelliteLon: parseGsoSatellite(text).lon }),
  };
}

const satellite = z.object({ name: place.shape.name, lon: place.shape.lon });

/** For a field called `satellites`. `group` is the heading of its flag in the help. */
export function gsoSatellites(most = MAX_ITEMS, group?: string): z.ZodArray<typeof satellite> {
  return list(satellite, {
    label: 'Satellites',
    count: [0, most],
    flag: [satelliteFlag],
    ...(group && { group }),
  });
}
