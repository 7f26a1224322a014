import * as z from 'zod';
import { list, MAX_ITEMS, measured, type ListDeclaration } from '../../engine/input/builders.ts';
import { LONGITUDE, place } from '../../engine/input/common.ts';
import { declared, fieldOf, type Declaration, type Flag } from '../../engine/input/field.ts';
import { parseGsoSatellite, parseGsoSatellites } from '../../orbit/well-known.ts';
import { splitList } from '../../text/lists.ts';
import { listNotation, NOTATIONS, type Notation } from '../../text/notations.ts';

const satelliteFlag: Flag = {
  name: 'satellite',
  hint: 'lon',
  help: 'a longitude such as 98W, or a well-known name',
  repeats: true,
  read: (text) => ({ satellites: parseGsoSatellites(text) }),
};

const satellitesFlag: Flag = {
  name: 'satellites',
  hint: 'file',
  help: 'a table of their names and longitudes, or a satellites.xml',
  repeats: true,
  async read(path, _given, _importPlaces, readFile) {
    const { readSatellites } = await import('../../orbit/satellite-list.ts');
    return { satellites: (await readFile(path, readSatellites)).satellites };
  },
};

/** A longitude, which may be typed as the name of a well-known satellite. */
const GSO_LONGITUDE: Notation<number> = { ...NOTATIONS.lon, parse: (text) => parseGsoSatellite(text).lon };

/** Spaces part longitudes, but not the words of a name. */
const GSO_LONGITUDES: Notation<number[]> = {
  ...listNotation('lon'),
  parse: (text) =>
    text
      .split(/[,;]/)
      .flatMap((item) => (/^\s*\p{L}{2}/u.test(item) ? [item] : splitList(item, 'numbers')))
      .map((item) => GSO_LONGITUDE.parse(item)),
};

/** The longitude of one satellite. */
export function gsoLongitude(declaration: Declaration): z.ZodNumber {
  const longitude = measured({ ...LONGITUDE, ...declaration });
  return declared(longitude, { ...fieldOf(longitude)!, notation: GSO_LONGITUDE });
}

export function gsoLongitudes(declaration: ListDeclaration): z.ZodArray<z.ZodNumber> {
  return list(measured(LONGITUDE), { ...declaration, notation: GSO_LONGITUDES });
}

const satellite = z.object({ name: place.shape.name, lon: place.shape.lon });

/** For a field called `satellites`. `group` is the heading of its flag in the help. */
export function gsoSatellites(most = MAX_ITEMS, group?: string): z.ZodArray<typeof satellite> {
  return list(satellite, {
    label: 'Satellites',
    count: [0, most],
    flag: [satelliteFlag, satellitesFlag],
    ...(group && { group }),
  });
}
