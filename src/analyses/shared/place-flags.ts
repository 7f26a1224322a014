// Flags that give a list of places other than the command's argument.
import { InputError } from '../../base/input-error.ts';
import type { Flag } from '../../engine/input/field.ts';
import { findPlace } from '../../places/find.ts';
import type { Imported } from '../../places/import/imported.ts';
import type { Place } from '../../places/place.ts';

/** `noun` is what they are to be, in the plural. */
export function placesOfFile(file: Imported, noun: string): Place[] {
  if (file.type === 'places' && file.places.length > 0) return file.places;
  throw new InputError(`The file holds routes or shapes, not ${noun}. Give a file of points.`);
}

/** For a field called `targets`. */
export function targetFlag(help: string): Flag {
  return {
    name: 'target',
    hint: 'place',
    help,
    repeats: true,
    read: async (text) => ({ targets: [await findPlace(text)] }),
  };
}
